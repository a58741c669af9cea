function fields(items) {
  for (var kept of items) later(class { at = kept; });
  for (var copied of items) later(class { static at = copied; });
  var shared = 1;
  return class { at = shared; };
}
function blocks() {
  var replaced = 1;
  { function replaced() {} }
}
