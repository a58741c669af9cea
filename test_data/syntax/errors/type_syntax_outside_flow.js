import type { Shape } from './shape.js';
let count: number = 0;
function area<T>(shape: Map<string, T>, scale?: number): number { return count; }
const double = (n: number): number => n * 2;
class Box implements Shape { width: number = 1; }
interface Size {
  width: number
  height: number
}
type Id = string | number;
const id = count as Id;
export { Size };
