// Assignments to what is constant.
// flags: --jscomp_warning=checkTypes

// === variables
/** @const */ var limit = 1;
limit = 2; // ! CONSTANT_REASSIGNED_VALUE_ERROR
limit++; // ! CONSTANT_REASSIGNED_VALUE_ERROR
/** @const */ var late;
late = 1;
late = 2; // ! CONSTANT_REASSIGNED_VALUE_ERROR
var UPPER = 1;
UPPER = 2;
const fixed = 1;
fixed = 2; // ! REASSIGNED_CONSTANT
fixed += 2; // ! REASSIGNED_CONSTANT
[fixed] = [2]; // ! REASSIGNED_CONSTANT
function local() {
  /** @const */ let inner = 1;
  inner = 2; // ! CONSTANT_REASSIGNED_VALUE_ERROR
}
class Shape {}
Shape = Shape;

// === properties
/** @const */ var ns = {};
/** @const */ ns.limit = 1;
ns.limit = 2; // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
ns.limit++; // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
delete ns.limit; // ! CONSTANT_PROPERTY_DELETED
ns.UPPER = 1;
ns.UPPER = 2;
/** @const {number} */ ns.stub;
ns.stub = 1;
ns.stub = 2; // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
/** @enum */ ns.Size = {BIG: 1};
ns.Size.BIG = ns.Size.BIG;
class Box {
  constructor(x) {
    /** @const */ this.size = 1;
    /** @const {number} */ this.depth;
    if (x) this.depth = 1;
    else this.depth = 2; // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
    /** @final */ this.last = 1;
  }
  /** @const */ field = 1;
  grow() {
    this.size = 2; // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
    this.field = 2; // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
    this.last = 2;
  }
}
/** @const */ Box.prototype.shared = 1;
class Crate extends Box {
  constructor() {
    super(1);
    this.size = 3; // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
    this.shared = 2; // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
  }
}
new Box(1).size = 4; // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
function change(/** ?Box */ box) { box.size = 5; } // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
const literal = {/** @const */ size: 1};
literal.size = 2; // ! CONSTANT_PROPERTY_REASSIGNED_VALUE
