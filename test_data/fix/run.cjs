// Runs each program that is named on standard input, and prints as JSON what each one logged.
// A script gets a new global object. A module is imported, with whatever it imports.
const fs = require('node:fs');
const {pathToFileURL} = require('node:url');
const vm = require('node:vm');

function host(trace) {
  const pending = [];
  let ticks = 10;
  let fuel = 200;
  // The text of a function, and of an error, may change.
  const show = (value) => typeof value === 'function' ? 'function' : String(value);
  const globals = {
    log: (...values) => void trace.push(values.map(show).join()),
    tick: () => ticks++,
    more: () => fuel-- > 0,
    later: (callback) => void pending.push(callback),
    call(callback) {
      try {
        if (typeof callback === 'function' && globals.more()) globals.log(callback());
      } catch (error) {
        globals.log(error?.name);
      }
    },
    goog: {
      module() {},
      require: (name) => (globals.log(name), {name}),
      requireType: () => ({}),
    },
  };
  // So that a mention of a variable that is out of scope does not end the program.
  for (let index = 0; index < 100; index++) globals[`v${index}`] = 'global';
  return {globals, finish: () => pending.forEach(globals.call)};
}

async function run(path) {
  const trace = [];
  const {globals, finish} = host(trace);
  try {
    if (path.endsWith('.mjs')) {
      Object.assign(globalThis, globals);
      await import(pathToFileURL(path));
    } else {
      let text = fs.readFileSync(path, 'utf8');
      if (text.startsWith('goog.module(')) text = `(function(exports) {'use strict';${text}\n})({})`;
      globals.log(vm.runInNewContext(text, globals));
    }
  } catch (error) {
    globals.log(error?.name);
  }
  finish();
  trace.push(Object.keys(globals).filter((key) => typeof globals[key] === 'number').join());
  return trace.join(' ');
}

(async () => {
  const traces = [];
  for (const path of fs.readFileSync(0, 'utf8').split('\n')) traces.push(await run(path));
  console.log(JSON.stringify(traces));
})();
