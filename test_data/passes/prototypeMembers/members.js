Cart.prototype.items = [];
Cart.prototype.options = {};
Cart.prototype.size = 0;
/** @enum */
Cart.prototype.State = {OPEN: 1};
