use(!name in prices, name in 'text', !cart instanceof Cart);
use(!(name in prices), name in (prices || {}), cart instanceof Cart);
