export interface Config {
  /** How far to look. */
  depth: number;
}
