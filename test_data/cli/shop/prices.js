export const price = (item) => item.cents / 100;
