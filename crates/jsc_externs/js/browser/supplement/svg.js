// The interfaces of SVG 1.1, which SVG 2 has folded into its elements.

/** @interface */
function SVGLocatable() {}

/**
 * @type {!SVGElement}
 * @tstype {any}
 */
SVGLocatable.prototype.nearestViewportElement;

/**
 * @type {!SVGElement}
 * @tstype {any}
 */
SVGLocatable.prototype.farthestViewportElement;

/** @return {!DOMRect} */
SVGLocatable.prototype.getBBox = function() {};

/** @return {!DOMMatrix} */
SVGLocatable.prototype.getCTM = function() {};

/** @return {!DOMMatrix} */
SVGLocatable.prototype.getScreenCTM = function() {};

/**
 * @param {!SVGElement=} element
 * @return {!DOMMatrix}
 * @tstype {any}
 */
SVGLocatable.prototype.getTransformToElement = function(element) {};

/**
 * @interface
 * @extends {SVGLocatable}
 */
function SVGTransformable() {}

/** @type {!SVGAnimatedTransformList} */
SVGTransformable.prototype.transform;

/**
 * @constructor
 * @extends {SVGElement}
 * @implements {SVGTests}
 * @implements {SVGTransformable}
 */
function SVGGraphicsElement() {}

/**
 * @type {!SVGElement}
 * @tstype {any}
 */
SVGGraphicsElement.prototype.nearestViewportElement;

/**
 * @type {!SVGElement}
 * @tstype {any}
 */
SVGGraphicsElement.prototype.farthestViewportElement;

/**
 * @return {!DOMMatrix}
 * @tstype {() => DOMMatrix | null}
 */
SVGGraphicsElement.prototype.getCTM = function() {};

/**
 * @return {!DOMMatrix}
 * @tstype {() => DOMMatrix | null}
 */
SVGGraphicsElement.prototype.getScreenCTM = function() {};

/**
 * @param {!SVGElement=} element
 * @return {!DOMMatrix}
 * @tstype {any}
 */
SVGGraphicsElement.prototype.getTransformToElement = function(element) {};

/**
 * @type {!SVGStringList}
 * @tstype {any}
 */
SVGGraphicsElement.prototype.requiredFeatures;

/**
 * @param {string=} extension
 * @return {boolean}
 * @tstype {any}
 */
SVGGraphicsElement.prototype.hasExtension = function(extension) {};

/** @typedef {SVGElement} */
var SVGStylable;

/** @typedef {SVGElement} */
var SVGLangSpace;

/** @typedef {SVGElement} */
var SVGExternalResourcesRequired;

/** @typedef {SVGSVGElement|SVGViewElement} */
var SVGZoomAndPan;

/** @typedef {SVGAnimationElement} */
var ElementTimeControl;

/**
 * @type {!SVGSVGElement}
 * @tstype {SVGSVGElement | null}
 */
SVGElement.prototype.ownerSVGElement;

/**
 * @type {string}
 * @tstype {any}
 */
SVGElement.prototype.xmlbase;

/**
 * @type {string}
 * @tstype {any}
 */
SVGElement.prototype.xmllang;

/**
 * @type {string}
 * @tstype {any}
 */
SVGElement.prototype.xmlspace;

/**
 * @type {!SVGAnimatedBoolean}
 * @tstype {any}
 */
SVGElement.prototype.externalResourcesRequired;

/**
 * @param {string=} name
 * @return {?}
 * @tstype {any}
 */
SVGElement.prototype.getPresentationAttribute = function(name) {};

/**
 * @type {!SVGElement}
 * @tstype {SVGElement | null}
 */
SVGAnimationElement.prototype.targetElement;

/** @type {!SVGAnimatedString} */
SVGFilterElement.prototype.href;

/**
 * @type {!DOMRect}
 * @tstype {any}
 */
SVGSVGElement.prototype.viewport;

/**
 * @type {number}
 * @tstype {any}
 */
SVGSVGElement.prototype.zoomAndPan;

/**
 * @type {number}
 * @tstype {any}
 */
SVGSVGElement.prototype.pixelUnitToMillimeterX;

/**
 * @type {number}
 * @tstype {any}
 */
SVGSVGElement.prototype.pixelUnitToMillimeterY;

/**
 * @type {number}
 * @tstype {any}
 */
SVGSVGElement.prototype.screenPixelToMillimeterX;

/**
 * @type {number}
 * @tstype {any}
 */
SVGSVGElement.prototype.screenPixelToMillimeterY;

/**
 * @type {!SVGPathSegList}
 * @tstype {any}
 */
SVGPathElement.prototype.pathSegList;

/**
 * @type {!SVGPathSegList}
 * @tstype {any}
 */
SVGPathElement.prototype.normalizedPathSegList;

/**
 * @type {!SVGPathSegList}
 * @tstype {any}
 */
SVGPathElement.prototype.animatedPathSegList;

/**
 * @param {number=} distance
 * @return {number}
 * @tstype {any}
 */
SVGPathElement.prototype.getPathSegAtLength = function(distance) {};

/** @constructor */
function SVGPathSegList() {}

/** @type {number} */
SVGPathSegList.prototype.numberOfItems;

/** @return {undefined} */
SVGPathSegList.prototype.clear = function() {};

/**
 * @param {number} index
 * @return {?}
 */
SVGPathSegList.prototype.getItem = function(index) {};

/**
 * @param {number} index
 * @return {?}
 */
SVGPathSegList.prototype.removeItem = function(index) {};

/**
 * @param {!SVGPathSeg} segment
 * @return {?}
 */
SVGPathSegList.prototype.initialize = function(segment) {};

/**
 * @param {!SVGPathSeg} segment
 * @return {?}
 */
SVGPathSegList.prototype.appendItem = function(segment) {};

/**
 * @param {!SVGPathSeg} segment
 * @param {number} index
 * @return {?}
 */
SVGPathSegList.prototype.insertItemBefore = function(segment, index) {};

/**
 * @param {!SVGPathSeg} segment
 * @param {number} index
 * @return {?}
 */
SVGPathSegList.prototype.replaceItem = function(segment, index) {};

/** @constructor */
function SVGPathSeg() {}

/** @type {number} */
SVGPathSeg.prototype.pathSegType;

/** @type {string} */
SVGPathSeg.prototype.pathSegTypeAsLetter;

/**
 * @constructor
 * @extends {SVGElement}
 */
function SVGElementInstance() {}

/** @type {!SVGElement} */
SVGElementInstance.prototype.correspondingElement;

/** @type {!SVGUseElement} */
SVGElementInstance.prototype.correspondingUseElement;

/**
 * @type {!SVGElementInstance}
 * @tstype {any}
 */
SVGUseElement.prototype.instanceRoot;

/**
 * @type {!SVGElementInstance}
 * @tstype {any}
 */
SVGUseElement.prototype.animatedInstanceRoot;
