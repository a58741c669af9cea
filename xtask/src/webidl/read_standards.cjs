// Prints the syntax trees of the IDL files in a folder, and the CSS property names, as the JSON
// that idl.rs reads. Run it in the folder where the packages are installed.
const fs = require('node:fs');
const path = require('node:path');
const load = require('node:module').createRequire(path.resolve('package.json'));

const [idlFolder, cssFile] = process.argv.slice(2);
const files = fs.readdirSync(idlFolder).filter((name) => name.endsWith('.idl')).sort();
const specifications = files.map((name) =>
    load('webidl2').parse(fs.readFileSync(path.join(idlFolder, name), 'utf8'), {sourceName: name}));
const properties = cssFile ? JSON.parse(fs.readFileSync(cssFile, 'utf8')).properties : [];
const cssProperties = properties.flatMap((property) => property.styleDeclaration ?? []);

const withoutEmpty = (key, value) => (value && value.length !== 0 ? value : undefined);
console.log(JSON.stringify({specifications, cssProperties}, withoutEmpty));
