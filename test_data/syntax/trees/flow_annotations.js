// @flow
import { type A, typeof b } from 'm';
function f<+T: A = *>(a?: ?T[], ...r: Array<Set<T>>): boolean %checks { return (a: any); }
const g = <T>(x: T, y?: 1 = 1): T => h<T>(x);
c ? (d): e => f : (g);
class C extends D<A> implements I { static +p: -1 | 'a' = 0; }
