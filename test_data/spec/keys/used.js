// Which values are reported when they are used as keys.
// flags: --jscomp_off=* --jscomp_warning=objectKeyUses

// === only what is sure to collide
class Seat {}
/** @interface */ class Bookable {}
function book(/** !Seat */ seat, /** ?Seat */ maybe, /** (!Seat|string) */ either, /** !Object */ object, /** !Bookable */ bookable) {
  const taken = {};
  taken[seat] = true; // ! NON_STRINGIFIABLE_KEY_USE
  taken[maybe] = true; // ! NON_STRINGIFIABLE_KEY_USE
  taken[either] = taken[object] = taken[bookable] = true;
}

// === computed keys of classes, and borrowed hasOwnProperty
const tag = {};
class Tagged { [tag]() {} } // ! NON_STRINGIFIABLE_KEY_USE
Object.prototype.hasOwnProperty.call(Tagged, tag); // ! NON_STRINGIFIABLE_KEY_USE

// === toString that is added later counts
const token = {};
token.toString = () => 'token';
({})[token];

// === what checkTypes reports is not repeated | --jscomp_warning=checkTypes
class Seat {}
/** @type {!Object<string, boolean>} */ const taken = {};
taken[new Seat()] = true; // ! TYPE_MISMATCH
