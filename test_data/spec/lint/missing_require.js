// Namespaces must be required where they are used.
// flags: --jscomp_warning=missingRequire

// === a script needs a require for code and supertypes, and a requireType for other types
// --- prices.js
goog.provide('shop.prices');
goog.provide('shop.prices.Table');
// --- none.js
shop.prices.sum(); // ! MISSING_REQUIRE_IN_PROVIDES_FILE
/** @type {shop.prices.Table} */ let table; // ! MISSING_REQUIRE_TYPE_IN_PROVIDES_FILE
function local(shop) { shop.prices.sum(); }
// --- weak.js
goog.requireType('shop.prices.Table');
/** @type {shop.prices.Table} */ let other;
/** @implements {shop.prices.Table} */ class Sale {} // ! MISSING_REQUIRE_IN_PROVIDES_FILE
// --- parent.js
goog.require('shop.prices');
new shop.prices.Table();

// === a parent from another file is not enough
// --- shop.js
goog.provide('shop');
// --- prices.js
goog.provide('shop.prices');
// --- script.js
goog.require('shop');
shop.prices.sum(); // ! MISSING_REQUIRE_IN_PROVIDES_FILE
goog.scope(function() {
  const store = shop;
  store.prices.sum(); // ! MISSING_REQUIRE_IN_GOOG_SCOPE
  /** @type {store.prices.Table} */ let table; // ! MISSING_REQUIRE_TYPE_IN_GOOG_SCOPE
});
// --- alias.js
goog.module('alias');
const store = goog.require('shop');
store.open();
store.prices.sum(); // ! INDIRECT_NAMESPACE_REF_REQUIRE
/** @type {store.prices.Table} */ let table; // ! INDIRECT_NAMESPACE_REF_REQUIRE_TYPE
// --- destructured.js
goog.module('destructured');
const {prices} = goog.require('shop'); // ! INCORRECT_NAMESPACE_ALIAS_REQUIRE

// === modules
// --- prices.js
goog.provide('shop.prices');
// --- cart.js
goog.module('shop.cart');
shop.prices.sum(); // ! MISSING_REQUIRE
/** @type {shop.prices.Table} */ let table; // ! MISSING_REQUIRE_TYPE
// --- script.js
goog.scope(function() {
  const cart = goog.module.get('shop.cart'); // ! MISSING_REQUIRE_FOR_GOOG_MODULE_GET
});

// === goog.module.get uses a require, and needs none after loading | --jscomp_warning=extraRequire
// --- cart.js
goog.module('shop.cart');
// --- required.js
goog.require('shop.cart');
const cart = goog.module.get('shop.cart');
// --- late.js
function open() { return goog.module.get('shop.cart'); }
