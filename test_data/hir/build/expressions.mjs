import first, { a as second } from './a.js';
import * as all from './b.js';
export { first as default, second };
export * as c from './c.js';
export * from './d.js';
/** @const */
export const chain = (all?.a.b(...first)?.[0]).c;
export class Box { #size = 1n; constructor() {} get size() { return #size in this; } static 'a b'() {} }
[`plain`, `a${first}`, first`b`, /x/, null, , 0x10, { first, [second]: -1, ...all }];
async function* each() { label: for await (const x of import('e')) { yield* await x; continue label; } }
second ??= first ? new Box() : (import.meta, typeof first);
<all.Row size={1} {...first}><b>text {second}</b></all.Row>;
