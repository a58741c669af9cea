/** @typedef {{size: number}} Options */
export {};
