{
  run();
}
{ const scoped = 1; }
if (isOpen) { close(); } { open(); }
function box() {
  return
  { size: 1 };
}
function joined() {
  { first() }
  (second)();
}
switch (size) { case 1: { run(); } }
