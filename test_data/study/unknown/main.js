// @ts-check
import {load, parse} from './store.js';

const settings = load('settings');
const port = settings.port + 1;
const first = parse('{}')[0];
first.extra.size;
const raw = JSON.parse('1');
raw.a.b;

function describe() {
  return this.name + this.age;
}
const lists = [raw];
