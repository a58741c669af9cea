early(hoisted);
function early(a, b = outer, c = a) {
  var outer, a;
  return () => this.x + arguments.length;
}
let outer = 0;
{
  var hoisted = 1;
  let outer;
  function sloppy() { outer++; }
}
sloppy();
(function () {
  'use strict';
  { function inner() {} }
  inner();
})();
const walk = function again() { again(); throw walk; };
const Made = class Own extends Base { field = this; static { Own; } };
try {} catch ({ message }) { message; } finally { message; }
for (let i = 0; ; i += 1) [outer, { x: hoisted = i }] = [];
for (outer in walk);
switch (chosen) { case 1: let chosen; default: chosen = 2; }
