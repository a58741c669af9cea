goog.module('app.main');
const Shape = goog.require('app.Shape');
const {Kind} = goog.require('app.kinds');
/** @type {!Shape} */ exports.shape;
/** @type {Kind} */ exports.kind;
/** @type {!app.Shape.Part} */ exports.part;
/** @return {number} */ Shape.prototype.addedThroughAlias = function() { return 1; };
// --- shape.js
goog.provide('app.Shape');
/** @constructor */ app.Shape = function() {};
app.Shape.Part = class {};
// --- kinds.js
goog.module('app.kinds');
/** @enum {number} */ const Kind = {ROUND: 1};
exports = {Kind};
// --- layer.js
export default class Layer {}
// --- index.js
export {default as Layer} from './layer.js';
// --- view.js
import * as index from './index.js';
/** @type {!index.Layer} */ let top;
/** @type {import('./layer.js').default} */ let bottom;
