/** @type {Array<} */
let a = ;
a.;
function kept() { return a; }
