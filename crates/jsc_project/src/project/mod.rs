//! The options and files of a `jsconfig.json` or `tsconfig.json`.

mod config;
mod files;
mod options;

use std::path::{Path, PathBuf};

use self::config::Config;
pub use self::options::CompilerOptions;
use crate::node::{Build, Resolution, Search, is_javascript};
use crate::{Error, ModuleLookup, paths};

/// A configuration, with all that it extends.
#[derive(Debug)]
pub struct Project {
    path: PathBuf,
    /// The absolute folder of `path`.
    folder: PathBuf,
    config: Config,
    resolution: Resolution,
    /// The projects that its `references` lead to, at any depth.
    referenced: Vec<Project>,
}

impl Project {
    /// Reads the file at `path`, or the configuration in that folder. One that has no JavaScript
    /// and only lists other projects stands for the one of them that has some.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let project = Self::read_with(configuration_at(path)?, &mut Err)?;
        let has_code = |it: &Self| it.files().is_ok_and(|it| it.iter().any(|it| is_javascript(it)));
        if project.referenced.is_empty() || has_code(&project) {
            return Ok(project);
        }
        let with_code = project.referenced.iter().filter(|it| has_code(it));
        match &with_code.map(|it| it.path.clone()).collect::<Vec<_>>()[..] {
            [] => Ok(project),
            [only] => Self::read_with(only.clone(), &mut Err),
            several => {
                let runs = several.iter().map(|it| format!("`-p {}`", it.display()));
                Err(project.fault(format!(
                    "it only lists other projects, each with options of its own; check them with {}",
                    runs.collect::<Vec<_>>().join(", ")
                )))
            }
        }
    }

    /// Reads the file at `path`, without any base or reference that cannot be read. Those go to
    /// `faults`.
    pub(crate) fn read_leniently(path: PathBuf, faults: &mut Vec<Error>) -> Result<Self, Error> {
        Self::read_with(path, &mut |fault| {
            faults.push(fault);
            Ok(())
        })
    }

    fn read_with(path: PathBuf, on_fault: config::OnFault<'_>) -> Result<Self, Error> {
        let mut project = Self::read_alone(path, on_fault)?;
        let listed =
            |it: &Self| Vec::from_iter(it.config.references.iter().map(|it| it.path.clone()));
        let current_folder = paths::current_folder();
        let mut seen = vec![PathBuf::from(paths::portable(&project.path, &current_folder))];
        let mut pending = std::collections::VecDeque::from(listed(&project));
        while let Some(path) = pending.pop_front() {
            let found = configuration_at(paths::portable(path, &current_folder).as_ref());
            if found.as_ref().is_ok_and(|path| seen.contains(path)) {
                continue;
            }
            seen.extend(found.clone());
            match found.and_then(|path| Self::read_alone(path, on_fault)) {
                Ok(other) => {
                    pending.extend(listed(&other));
                    project.referenced.push(other);
                }
                Err(fault) => on_fault(project.fault(format!("in its `references`: {fault}")))?,
            }
        }
        Ok(project)
    }

    fn read_alone(path: PathBuf, on_fault: config::OnFault<'_>) -> Result<Self, Error> {
        let (config, folder) = Config::read(&path, on_fault)?;
        let resolution = Resolution::default();
        let mut project = Self { path, folder, config, resolution, referenced: Vec::new() };
        project.resolution =
            project.compiler_options().resolution().map_err(|cause| project.fault(cause))?;
        project.compiler_options().check_libraries().map_err(|cause| project.fault(cause))?;
        Ok(project)
    }

    /// Remarks on the options that are written in vain.
    pub fn notes(&self) -> Vec<String> {
        let options = self.compiler_options();
        let note = |what: &str, names: Vec<&str>| {
            (!names.is_empty())
                .then(|| format!("{}: {what}: {}", self.path.display(), names.join(", ")))
        };
        let lost = note("not honoured, so `tsc` may report otherwise", options.not_honoured());
        lost.into_iter().chain(note("TypeScript has no such option", options.unknown())).collect()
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
            search: Search {
                resolution: self.resolution,
                root_dirs: options.root_dirs.clone(),
                conditions: options.custom_conditions.clone(),
                suffixes: options.module_suffixes.clone(),
                ignores_json: !options.resolve_json_module.unwrap_or_else(|| {
                    options.implies_json_modules(self.resolution)
                        || self.path.ends_with("jsconfig.json")
                }),
                ignores_exports: options.resolve_package_json_exports == Some(false),
                ignores_imports: options.resolve_package_json_imports == Some(false),
                infers_from_packages: options
                    .package_depth()
                    .map_or(self.path.ends_with("jsconfig.json"), |depth| depth > 0),
                preserves_links: options.preserve_symlinks,
                builds: self.referenced.iter().chain([self]).flat_map(Self::builds).collect(),
                referenced: self.referenced.iter().map(|it| it.folder.clone()).collect(),
                libraries: options.libraries(),
            },
        }
    }

    /// Where it has its sources built to.
    fn builds(&self) -> impl Iterator<Item = Build> {
        let options = self.compiler_options();
        // Without `rootDir` the root depends on the files, and is most often one of these.
        let usual = || vec![self.folder.clone(), self.folder.join("src")];
        let roots = options.root_dir.clone().map_or_else(usual, |root| vec![root]);
        let outputs = options.declaration_dir.iter().chain(&options.out_dir);
        outputs.map(move |output| Build { output: output.clone(), roots: roots.clone() })
    }
}

/// `path`, or the configuration in that folder.
fn configuration_at(path: &Path) -> Result<PathBuf, Error> {
    if !path.is_dir() && !path.as_os_str().is_empty() {
        return Ok(path.to_owned());
    }
    let mut candidates = ["tsconfig.json", "jsconfig.json"].map(|it| path.join(it)).into_iter();
    candidates.find(|it| it.is_file()).ok_or_else(|| {
        Error::new(format!("{} has no tsconfig.json or jsconfig.json", path.display()))
    })
}
