//! Which inputs the entry points depend on.

use std::path::Path;

use jsc_diagnostics::FileId;
use jsc_hir::{File, FileRole, Program};
use jsc_lint::{INTERNAL_ERROR, READ_ERROR};

use crate::{Error, Options, Pruning, paths};

/// For each file of `program` in order, whether it stays.
pub(crate) fn needed_files(
    program: &Program,
    pruning: &Pruning,
    options: &Options,
) -> Result<Vec<bool>, Error> {
    let is_root = |file: &&File| {
        let provides_nothing =
            || program.is_script(file.id) && program.summary(file.id).provides.is_empty();
        file.source.role != FileRole::Code
            || file.diagnostics.iter().any(|it| [READ_ERROR, INTERNAL_ERROR].contains(&it.code))
            || (pruning.keeps_scripts && provides_nothing())
            // Closure Library's base.js is needed by all, and required by none.
            || (provides_nothing() && file.source.text.contains("@provideGoog"))
    };
    let mut pending: Vec<FileId> = program.files().filter(is_root).map(|file| file.id).collect();

    let current_folder = paths::current_folder();
    let spelling = |path: &Path| paths::portable(path, &current_folder);
    let by_path: rustc_hash::FxHashMap<String, FileId> =
        program.files().map(|file| (spelling(file.source.path.as_ref()), file.id)).collect();
    let file_at = |name: &str| {
        let roots = [""].into_iter().chain(options.module_roots.iter().map(String::as_str));
        roots.map(|root| spelling(&Path::new(root).join(name))).find_map(|path| {
            let suffixes = ["", ".js", ".mjs", ".cjs", ".jsx"];
            suffixes.iter().find_map(|suffix| by_path.get(&format!("{path}{suffix}")).copied())
        })
    };
    for name in &pruning.entry_points {
        let found = match name.strip_prefix("goog:") {
            // A chunk's name may come before the namespace.
            Some(namespace) => namespace.rsplit(':').next().and_then(|it| program.provider_of(it)),
            // A leading slash stands for the root of the modules, as it does in an import.
            None => file_at(name)
                .or_else(|| file_at(name.strip_prefix('/')?))
                .or_else(|| program.provider_of(name)),
        };
        pending.push(
            found.ok_or_else(|| Error::new(format!("no input is the entry point `{name}`")))?,
        );
    }

    let mut needed = vec![false; program.files().len()];
    while let Some(file) = pending.pop() {
        if !std::mem::replace(&mut needed[program.position(file)], true) {
            pending.extend(program.dependencies(file));
        }
    }
    Ok(needed)
}
