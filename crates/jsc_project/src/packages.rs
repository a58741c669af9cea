//! The inputs that are not JavaScript: `package.json` files, data that code requires, and
//! TypeScript.

use std::path::Path;

use crate::{Error, Input, Options, node};

/// The inputs as code, TypeScript files, and the folder and main file of each package.
pub(crate) struct Sorted {
    pub(crate) code: Vec<Input>,
    pub(crate) declarations: Vec<Input>,
    pub(crate) packages: Vec<(String, String)>,
}

pub(crate) fn sort_out(inputs: &[Input], options: &Options) -> Result<Sorted, Error> {
    let mut sorted = Sorted { code: Vec::new(), declarations: Vec::new(), packages: Vec::new() };
    for input in inputs {
        let path = Path::new(&input.path);
        if node::is_typescript(path) {
            sorted.declarations.push(input.clone());
            continue;
        }
        if !input.path.ends_with(".json") {
            sorted.code.push(input.clone());
            continue;
        }
        if path.ends_with("package.json") {
            let folder = path.parent().unwrap_or(path).to_string_lossy();
            sorted.packages.extend(main_file(input, options)?.map(|main| (folder.into(), main)));
        }
        if options.common_js {
            sorted.code.push(input.clone());
        }
    }
    Ok(sorted)
}

fn main_file(manifest: &Input, options: &Options) -> Result<Option<String>, Error> {
    let fail = |cause: String| Error::new(format!("cannot read {}: {cause}", manifest.path));
    let text = manifest.load(options.charset).map_err(fail)?.text;
    let fields: serde_json::Value =
        serde_json::from_str(&text).map_err(|it| fail(it.to_string()))?;
    let mut candidates = options.package_entry_names.iter();
    Ok(candidates.find_map(|name| fields.get(name)?.as_str()).map(String::from))
}
