/**
 * @param size {number} Name first.
 * @param {string} [label="a]b"] With a default.
 * @param {Object[]} rows
 * @param {number} rows[].id
 * @param {Object} [rows[].cell]
 * @param {string} rows[].cell.text
 * @param untyped
 * @returns {size is 1}
 */

/**
 * @template {string} K, [V=number]
 * @typedef {Object} Entry An entry.
 * @property {K} key
 * @prop {Object} [meta]
 * @property {V} meta.value
 * @typedef Id
 * @type {string|number}
 */

/**
 * @typedef {{
 *   id: number // never reused
 *   name: string
 * }}
 *   shop.Row
 */

/**
 * @callback Visitor
 * @this {Basket}
 * @param {number} index
 * @returns {void}
 * @param {Visitor} visit
 */

/**
 * @template T
 * @overload
 * @param {T} value
 * @returns {T}
 */

/**
 * @import Basket, {Item, Shelf as Rack} from './basket.js'
 * @import * as shop
 *   from "./shop.js"
 */

/** The size. @type {number} */
/** @satisfies {Options} @readonly */
/** @event Change @property {not a type} detail */
