/** @typedef {{size: string}} Options */
/** @typedef {Options} Mine */
export {};
