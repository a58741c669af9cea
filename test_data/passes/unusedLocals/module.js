export const exported = 1;
const alias = shop.cart;
const unused = 1;
