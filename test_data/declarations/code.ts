const braces = /[{'"`]/g, ratio = 4 / 2 / 1
if (ratio < 2) { console.log(`}${braces}`) } else throw new Error('}')
export const less = ratio < 3
export const table = { rows: [{ a: 1 }, { b: 'x' }], less, run(n: number): void {} };
export const fixed = ['a', { b: -1 }] as const, cast = load() as Map<string, number>;
export const arrow = async <T,>(value: T, count = 1): Promise<T> => value
export const { left, right: [renamed = 1] } = load();
export function twice(value: string): string;
export function twice(value: any) { return value + value; }
@sealed({ deep: true })
export class Point extends mix(Object) {
  static { init(); }
  @tracked origin = new Set<string>()
  id!: number;
  constructor(public x: number, private readonly y = 0, z?: string) { super(); }
  move(by: number): this;
  move(by: any) { return this; }
  async *steps() {}
}
export enum Direction { Up, Down, Other = load() }
export default { ratio };
