const sizes = new Map([['small', 1]]);
localStorage.setItem('sizes', JSON.stringify(sizes));
