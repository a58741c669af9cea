//! The options and files of a `jsconfig.json` or `tsconfig.json`.

mod config;
mod files;

use std::path::{Path, PathBuf};

pub use self::config::CompilerOptions;
use self::config::Config;
use crate::{Error, ModuleLookup};

/// A configuration, with all that it extends.
#[derive(Debug)]
pub struct Project {
    path: PathBuf,
    /// The absolute folder of `path`.
    folder: PathBuf,
    config: Config,
}

impl Project {
    /// Reads the file at `path`, or the configuration in that folder.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let mut path = path.to_owned();
        if path.is_dir() {
            let mut candidates =
                ["tsconfig.json", "jsconfig.json"].map(|it| path.join(it)).into_iter();
            path = candidates.find(|it| it.is_file()).ok_or_else(|| {
                Error::new(format!("{} has no tsconfig.json or jsconfig.json", path.display()))
            })?;
        }
        let (config, folder) = Config::read(&path, &mut Err)?;
        Ok(Self { path, folder, config })
    }

    /// Reads the file at `path`, without any base that cannot be read. Those go to `faults`.
    pub(crate) fn read_leniently(path: PathBuf, faults: &mut Vec<Error>) -> Result<Self, Error> {
        let mut note = |fault| {
            faults.push(fault);
            Ok(())
        };
        let (config, folder) = Config::read(&path, &mut note)?;
        Ok(Self { path, folder, config })
    }

    /// Its `compilerOptions`.
    pub fn compiler_options(&self) -> &CompilerOptions {
        &self.config.compiler_options
    }

    /// Where it says that modules and declarations are found.
    pub fn module_lookup(&self) -> ModuleLookup {
        let options = self.compiler_options();
        let base = options.base_url.as_ref().unwrap_or(&self.config.paths_folder);
        let place = |path: &PathBuf| config::anchor(path, base, &self.folder);
        let paths = options.paths.iter().flatten();
        ModuleLookup {
            base_url: options.base_url.clone(),
            paths: paths
                .map(|(pattern, places)| (pattern.clone(), places.iter().map(place).collect()))
                .collect(),
            types: options.types.clone(),
            type_roots: options.type_roots.clone(),
            project: self.folder.clone(),
        }
    }
}
