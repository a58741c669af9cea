/** @interface @template T */
function Source() {}
/** @return {T} */
Source.prototype.read = function() {};

/**
 * @constructor
 * @implements {Source<string>}
 * @param {string} path
 */
function Reader(path) {
  /** @private {number} */
  this.offset_ = 0;
}
/** @override */
Reader.prototype.read = function() { return ''; };
Reader.prototype.toString = function() { return 'reader'; };

/** @abstract */
class Buffered extends Reader {
  /** @param {number=} size */
  static create(size) {}
  /** @return {boolean} */
  get isFull() { return false; }
}

/** @constructor */
function Legacy() {}
Legacy.prototype = Object.create(Reader.prototype);

class Orphan extends NotDeclared {}
