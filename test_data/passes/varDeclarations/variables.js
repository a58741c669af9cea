var global = 1;
function safe(items) {
  var total = 0, read = () => total;
  for (var index = 0; index < 2; index++) { var item = items[index]; total += item; }
  for (var key in items) total += key;
}
function unsafe(items, parameter) {
  early = 1;
  var early;
  if (items) { var escapes = 1; }
  use(escapes);
  var twice = 1;
  var twice = 2;
  var parameter = 1;
  var own = own || 1;
  for (var captured of items) later(() => captured);
  while (items) { var kept; kept = use(kept); }
  hoisted();
  var late = 1;
  function hoisted() { return late; }
  switch (items) { case 1: var inCase = 1; }
  if (items) var bare = 1;
  try {} catch (error) { var error = 1; }
}
