import './example.js';
var exported = 1;
var kept = 2;
export {exported};
export default kept;
