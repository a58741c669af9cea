/** @enum {string} */
const Color = {RED: 'red', CRIMSON: 'red', [computed]: 'blue', GREEN: 'gr' + 'een', BLACK};
/** @enum {boolean} */
shop.Switch = {ON: true};
/** @enum */
const Size = {SMALL: 1, LARGE: 2, HUGE: 1 << 4};
