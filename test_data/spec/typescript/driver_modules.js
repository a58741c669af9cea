// What TypeScript's dialect finds on disk.
// flags: --checkJs

// === a missing module is one finding
import {a, B} from './absent.js'; // ! JS_MODULE_LOAD_WARNING
const c = require('absent'); // ! JS_MODULE_LOAD_WARNING
/** @type {B} */ const b = a.anything(c.other);

// === what is not read is unknown
// --- main.js
const fs = require('fs'), {test} = require('node:test'), data = require('./data.json');
const plain = require('plain'), part = require('mapped/part'), typed = require('@only/types');
const hidden = require('mapped/hidden.js'); // ! JS_MODULE_LOAD_WARNING
const {count} = require('./described'), source = require('./source.js');
/** @type {string} */ const text = count;
/** @type {import('./source').Shape} */ const shape = fs.x(test, data.y, plain.z, part, typed, source);
/** @type {NodeJS.Timeout|Buffer} */ const timer = process.env.TIMER;
// --- data.json
{}
// --- described.js
exports.count = 1;
// --- described.d.ts
export const count: string;
// --- source.ts
export interface Shape {}
// --- node_modules/plain/index.js
/** @type {string} */ exports.wrong = 1;
// --- node_modules/mapped/package.json
{"exports": {"./part": {"require": "./hidden.js"}}}
// --- node_modules/mapped/hidden.js
// --- node_modules/@types/only__types/index.d.ts
export {};

// === declared globals
// --- main.js
/// <reference path="./globals.d.ts" />
/** @type {Runner.Suite<string>} */ const suite = describe('a', VERSION.major);
/** @type {Settings} */ const settings = window.settings;
'text'.shout();
'text'.whisper(); // ! INEXISTENT_PROPERTY
/** @type {Local} */ let local; // ! UNRECOGNIZED_TYPE_ERROR
// --- globals.d.ts
declare const VERSION: {major: number};
interface Settings {}
interface Window { settings: Settings }
interface String { shout(): string }
// --- node_modules/@types/runner/index.d.ts
export interface Local {}
declare global {
  namespace Runner { interface Suite<T> {} }
  function describe(name: string, size: number): Runner.Suite<string>;
}
