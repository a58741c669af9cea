/**
 * @param {?Array<string>} names
 * @param {!Object<string>} table
 */
function count(names, table) {
  goog.object.getCount(names);
  goog.object.getCount(table);
  goog.object.createSet(names);
}
