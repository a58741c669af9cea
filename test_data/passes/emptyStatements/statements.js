;(function() {})();
class Cart {};
run();;
;
function strictByAccident() { ; 'use strict'; }
while (advance());
done: ;
