// Prints the syntax trees of the IDL files in a folder as the JSON that idl.rs reads. Given the
// folder of Webref's packages too, it adds their CSS properties, events and elements. Run it in the
// folder where the packages are installed.
const fs = require('node:fs');
const path = require('node:path');
const load = require('node:module').createRequire(path.resolve('package.json'));

const [idlFolder, webref] = process.argv.slice(2);
const files = fs.readdirSync(idlFolder).filter((name) => name.endsWith('.idl')).sort();
const specifications = files.map((name) =>
    load('webidl2').parse(fs.readFileSync(path.join(idlFolder, name), 'utf8'), {sourceName: name}));
const read = (/** @type {string} */ name) => load(path.resolve(webref, name));
const properties = webref ? read('css/css.json').properties : [];
const cssProperties = properties.flatMap((property) => property.styleDeclaration ?? []);
const events = webref ? read('events/events.json') : [];
const languages = webref ? fs.readdirSync(path.join(webref, 'elements')).sort() : [];
const elements = languages.filter((name) => name.endsWith('.json'))
    .flatMap((name) => read(`elements/${name}`).elements ?? []);

const withoutEmpty = (key, value) => (value && value.length !== 0 ? value : undefined);
console.log(JSON.stringify({specifications, cssProperties, events, elements}, withoutEmpty));
