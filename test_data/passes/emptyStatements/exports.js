export class Cart {};
export const size = 1;;
