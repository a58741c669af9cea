// jsc-lite-disable-next-line moduleLoad
import './needed.js';

// jsc-lite-disable-next-line moduleLoad -- the import is gone
export const removable = 1;

export const shared = 2; // jsc-lite-disable-next-line moduleLoad

/** @suppress {missingProvide, j2clChecks} */
export const tagged = 3;
