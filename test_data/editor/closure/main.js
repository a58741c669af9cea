goog.module('app.main');

const shapes = goog.require('app.shapes');
const {Circle} = goog.require('app.shapes');

const circle = new Circle();
circle.scale(Math.round(circle.radius));
shapes.largest(circle, shapes.Unit.INCH);

/** @type {!Object<!Circle, number>} */
const sizes = {};

/** @param {!shapes.Options} options */
function draw(options, loose) {
  const lost = loose.length;
  options.label.missing();
  return loose;
}
// end
