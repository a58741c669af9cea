/** @enum {string} */
const Side = {LEFT: 'left'};
/** @enum */
const Level = {LOW: 1};
/** @enum {Side} */
const Start = {DEFAULT: Side.LEFT};

/** @typedef {{value: number, children: !Array<Tree>}} */
let Tree;
/** @typedef {?Tree} */
let MaybeTree;
/** @type {!MaybeTree} */
let root;

/**
 * @template T
 * @typedef {Object} Page
 * @property {T[]} items
 * @property {string} [next]
 */
/** @type {Page<Side>} */
let page;

/**
 * @callback Visitor
 * @param {Tree} node
 * @returns {boolean}
 */
