export let count = 0, {size} = defaults;
let hidden = 0;
count = 1;
export function change() {
  count++;
  [size] = [2];
  hidden++;
  { let count = 0; count++; }
}
