//! The files that `files`, `include` and `exclude` select.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use globset::{GlobBuilder, GlobSet};
use ignore::WalkBuilder;

use super::Project;
use crate::node::{is_javascript, is_typescript};
use crate::walk::walk;
use crate::{Error, paths};

const PACKAGE_FOLDERS: [&str; 3] = ["node_modules", "bower_components", "jspm_packages"];

impl Project {
    /// Its JavaScript and TypeScript files, relative to the working folder if they are below it.
    pub fn files(&self) -> Result<Vec<PathBuf>, Error> {
        let (config, current_folder) = (&self.config, paths::current_folder());
        let spelling = |path: &PathBuf| PathBuf::from(paths::portable(path, &current_folder));
        let mut found = config.files.clone().unwrap_or_default();
        if let Some(missing) = found.iter().find(|path| !path.is_file()) {
            return Err(
                self.fault(format!("it lists {}, which is not there", spelling(missing).display()))
            );
        }

        let options = &config.compiler_options;
        let outputs = || options.out_dir.iter().chain(&options.declaration_dir).cloned().collect();
        let excluded = self.compile(&config.exclude.clone().unwrap_or_else(outputs))?;
        let everything = Vec::from_iter(config.files.is_none().then(|| self.folder.clone()));
        for pattern in config.include.as_ref().unwrap_or(&everything) {
            found.extend(self.matches(pattern, &excluded)?);
        }
        Ok(found.iter().map(spelling).collect())
    }

    /// The error for a configuration that cannot be used.
    pub fn fault(&self, cause: impl std::fmt::Display) -> Error {
        Error::new(format!("cannot use the configuration {}: {cause}", self.path.display()))
    }

    fn matches(&self, pattern: &Path, excluded: &GlobSet) -> Result<Vec<PathBuf>, Error> {
        let is_plain = |part: &&OsStr| !part.to_string_lossy().contains(['*', '?']);
        let base: PathBuf = pattern.iter().take_while(is_plain).collect();
        if !base.exists() || base.ancestors().any(|it| excluded.is_match(it)) {
            return Ok(Vec::new());
        }
        // As for TypeScript, a last name without a dot or a wildcard is that of a folder.
        let last = pattern.file_name().unwrap_or_default().to_string_lossy();
        let is_folder = pattern.is_dir() || !last.contains(['.', '*', '?']);
        let pattern = if is_folder { pattern.join("**/*") } else { pattern.to_owned() };
        let glob = self.compile(std::slice::from_ref(&pattern))?;
        let wild: Vec<_> = pattern.iter().skip_while(is_plain).map(OsStr::to_owned).collect();
        let takes_minified = pattern.to_string_lossy().ends_with(".min.js") || wild.is_empty();

        let mut walker = WalkBuilder::new(&base);
        walker
            .standard_filters(false)
            .max_depth((!wild.iter().any(|it| it == "**")).then_some(wild.len()));
        let is_hidden = |name: &OsStr| name.as_encoded_bytes().starts_with(b".");
        let names_hidden_files = pattern.file_name().is_some_and(is_hidden);
        let excluded_folders = excluded.clone();
        // A wildcard stands for no hidden folder and no folder of packages.
        let enters = move |folder: &Path| {
            let name = folder.file_name().unwrap_or_default();
            let is_special = is_hidden(name) || PACKAGE_FOLDERS.iter().any(|it| name == *it);
            (!is_special || wild.iter().any(|it| it == name)) && !excluded_folders.is_match(folder)
        };
        let is_wanted = |path: &Path| {
            (is_typescript(path) || is_javascript(path) && !is_compiled(path))
                && (names_hidden_files || !path.file_name().is_some_and(is_hidden))
                && (takes_minified || !path.to_string_lossy().ends_with(".min.js"))
                && glob.is_match(path)
                && !excluded.is_match(path)
        };
        walk(walker, &base, enters, is_wanted)
    }

    /// Only `*`, `?` and `**` are special, so that `[id].js` is a name.
    fn compile(&self, patterns: &[PathBuf]) -> Result<GlobSet, Error> {
        let mut set = GlobSet::builder();
        for pattern in patterns {
            let spelled = pattern.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
            let escaped = globset::escape(&spelled).replace("[*]", "*").replace("[?]", "?");
            set.add(
                GlobBuilder::new(&escaped)
                    .literal_separator(true)
                    .build()
                    .map_err(|it| self.fault(it))?,
            );
        }
        set.build().map_err(|it| self.fault(it))
    }
}

/// Whether the TypeScript source of `path` lies beside it.
fn is_compiled(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    path.with_extension(extension.replace('j', "t")).is_file()
}
