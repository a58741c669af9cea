var exported = 1;
export {exported};
