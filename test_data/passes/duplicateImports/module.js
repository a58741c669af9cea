import {add} from './cart.js';
import {sum} from './prices.js';
import * as cart from './cart.js';
