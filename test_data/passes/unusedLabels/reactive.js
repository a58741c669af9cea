$: { total = price * count; }
