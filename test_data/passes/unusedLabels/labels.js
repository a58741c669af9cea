rows: for (;;) {
  cells: for (;;) continue rows;
}
outer: { (() => { outer: for (;;) break outer; })(); }
const box = () => { size: 1 };
