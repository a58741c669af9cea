let global = 1;
function run(parameter) {
  let never;
  let overwritten = 1;
  overwritten = 2;
  let counted = 0;
  counted++;
  const {destructured} = parameter;
  for (const item of parameter) {}
  for (const key in parameter) {}
  const Alias = shop.Cart;
  return /** @type {!Alias} */ (parameter);
}
