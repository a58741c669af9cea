// @flow
type Point = {| +x: number, y?: ?number |};
export const places: {[name: string]: Point} = {};
