export function exported() {}
class Cart {
  add() {}
}
