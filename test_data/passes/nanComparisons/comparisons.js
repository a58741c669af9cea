use(price === NaN, Number.NaN != price, price + NaN);
function shadowed(NaN) { return price === NaN; }
