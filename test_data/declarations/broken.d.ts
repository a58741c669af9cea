export interface Partly { good: 1; bad: ; (: 2; later: 3 }
what is this;
export function unclosed(a: Array<number): void;
export function open(a: 1;
export const fine: string;
export namespace Open {
  const inside: 1;
