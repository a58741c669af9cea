export const named = 1;
export default named;
