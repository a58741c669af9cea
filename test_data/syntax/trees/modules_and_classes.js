import a, { b as c, 'd e' as f } from 'm' with { type: 'json' };
import defer * as g from 'm';
import source h from 'm';
export { a as default, c };
export { if as i } from 'm';
export * as j from 'm';
@register(1) export class K extends a {
  static #count = 0;
  accessor size
  static { #count in K; }
  @bound set value(v) { super.value = import.meta; }
}
await import('m');
