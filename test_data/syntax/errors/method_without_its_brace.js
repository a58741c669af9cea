class Queue {
  push(item) {
    switch (item) {
      case null:
        if (this.strict) {
          return;
    }
  pop() {
    return this.items.pop();
  }
  static of(items) {
    return new Queue(items);
  }
  peek() {
    for (const item of this.items) {
      return item;
  }
  get size() {
    return this.items.length;
  }
}
const queue = new Queue();
