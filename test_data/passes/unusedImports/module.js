import Cart, {add, remove} from './cart.js';
import './polyfills.js';
export {add};
