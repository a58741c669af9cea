import { a } from 'm';
let a;
const b;
function f(c, c) { await c; }
class D { constructor() { super(); } constructor() { this.#e; } }
a?.b = 010;
const options = { retries = 3 };
/(?<year>\d{4,2})/;
a ?? b || f;
export { missing, f, f };
