a = b ? c + d * e ** -f : (g ?? h, i >>> 1);
new A.B(...c)?.d?.[0]?.(/[/]/u, 1n);
tag`x${{ y, [z]: 1, get w() {}, async *v() {} }}`;
[p.q, { r = 1, ...s }] = t++ / 2;
async (a, { b } = {}, ...c) => await a;
x => function* () { yield* new.target };
