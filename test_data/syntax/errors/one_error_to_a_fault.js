const missingValue = ;
call(first second, third);
const point = { x: 1; y: 2 };
if (ready { start(); }
const text = 'unclosed;
function lacksComma(a b) { return a; }
const list = [1, 2;
object.
const price = 3px;
class Shape {
  area() { return this.w * ; }
  , stray() {}
}
send(a, {
  b: 1 2,
  c: 3,
});
)
const euro = €;
const view = <a><b></a></a>;
const [head, ...tail] = (1, );
function neverClosed() {
  const fine = 1;
