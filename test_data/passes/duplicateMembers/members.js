use({size: 1, 'size': 2, get area() {}, set area(area) {}, ...rest, ...rest, [key]: 1, [key]: 2});
class Cart {
  add() {}
  static add() {}
  get add() {}
}
