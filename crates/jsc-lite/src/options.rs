//! How to read and check the inputs.

use std::path::PathBuf;

use jsc_hir::ModuleResolution;
use jsc_lint::Settings;
use jsc_lower::TypeOptions;
use jsc_project::Pruning;

use crate::{Charset, Error};

/// The options of one check. The defaults are those of the command with `--dialect=closure`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Which checks run, and at what level.
    pub checks: Settings,
    /// The typing rules.
    pub types: TypeOptions,
    /// Whether to work out from each file and its project how it is loaded and annotated, as the
    /// command does when no flag says so. The other options hold where there is no evidence.
    pub detects: bool,
    /// Which built-in declarations exist.
    pub environment: Environment,
    /// The encoding of files without a byte-order mark.
    pub charset: Charset,
    /// Whether scripts of Closure's dialect are in strict mode without saying so.
    pub strict_mode: bool,
    /// The same for scripts of TypeScript's and Flow's: TypeScript's `alwaysStrict`.
    pub always_strict: bool,
    /// Tags that are not to be reported as unknown.
    pub extra_annotations: Vec<String>,
    /// Which inputs are checked.
    pub dependency_mode: DependencyMode,
    /// Where pruning starts: a file's path, or `goog:` and a namespace.
    pub entry_points: Vec<String>,
    /// How an import names a file.
    pub module_resolution: ModuleResolution,
    /// Where files of TypeScript's and Flow's dialects find modules and declarations.
    pub module_lookup: ModuleLookup,
    /// Folders that are left out of a file's module path.
    pub module_roots: Vec<String>,
    /// Prefixes of imported paths, each with what replaces it. The longest that fits is taken.
    pub import_prefixes: Vec<(String, String)>,
    /// Whether Polymer's calls, classes and behaviors declare elements and their properties.
    pub polymer: bool,
    /// Whether Chromium's `cr.define` and its kin declare names.
    pub chrome: bool,
    /// Whether `require` and `module.exports` make modules.
    pub common_js: bool,
    /// The fields of a `package.json` that may name its main file, best first.
    pub package_entry_names: Vec<String>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            checks: Settings::default(),
            types: TypeOptions::default(),
            detects: false,
            environment: Environment::default(),
            charset: Charset::default(),
            strict_mode: true,
            always_strict: false,
            extra_annotations: Vec::new(),
            dependency_mode: DependencyMode::default(),
            entry_points: Vec::new(),
            module_resolution: ModuleResolution::default(),
            module_lookup: ModuleLookup::default(),
            module_roots: Vec::new(),
            import_prefixes: Vec::new(),
            polymer: false,
            chrome: false,
            common_js: false,
            package_entry_names: ["browser", "module", "main"].map(String::from).into(),
        }
    }
}

impl Options {
    /// Has the house rules in `configs` checked, as `--conformance_configs` does. Each is the name
    /// and the text of a file. The result is a note on each requirement that cannot be run.
    ///
    /// ```
    /// use jsc_lite::{Checker, Input, Options};
    ///
    /// let rules = "requirement { type: BANNED_NAME value: 'eval' error_message: 'no eval' }";
    /// let mut options = Options::default();
    /// options.set_conformance(&[("rules.textproto".into(), rules.into())])?;
    /// let report = Checker::new(options).check(&[Input::text("main.js", "eval('1');")])?;
    /// assert_eq!(report.findings()[0].diagnostic.message, "no eval");
    /// # Ok::<(), jsc_lite::Error>(())
    /// ```
    pub fn set_conformance(&mut self, configs: &[(String, String)]) -> Result<Vec<String>, Error> {
        let config = jsc_conformance::Config::parse(configs).map_err(Error::new)?;
        let notes = config.notes().to_vec();
        config.apply(&mut self.checks);
        Ok(notes)
    }

    /// The part that decides which program is read.
    pub(crate) fn for_project(&self, checks_types: bool) -> jsc_project::Options {
        let ModuleLookup { base_url, paths, types, type_roots, project, search } =
            self.module_lookup.clone();
        jsc_project::Options {
            types: self.types,
            checks_types,
            detects: self.detects,
            has_browser: self.environment == Environment::Browser,
            charset: self.charset.0,
            strict_mode: self.strict_mode,
            always_strict: self.always_strict,
            extra_annotations: self.extra_annotations.clone(),
            pruning: (self.dependency_mode != DependencyMode::All).then(|| Pruning {
                entry_points: self.entry_points.clone(),
                keeps_scripts: self.dependency_mode == DependencyMode::PruneLegacy,
            }),
            module_resolution: self.module_resolution,
            module_lookup: jsc_project::ModuleLookup {
                base_url,
                paths,
                types,
                type_roots,
                project,
                search,
            },
            module_roots: self.module_roots.clone(),
            import_prefixes: self.import_prefixes.clone(),
            polymer: self.polymer,
            chrome: self.chrome,
            common_js: self.common_js,
            package_entry_names: self.package_entry_names.clone(),
        }
    }
}

/// Where TypeScript's and Flow's files look for modules and declarations, besides where Node does.
/// Relative paths start at the working folder.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ModuleLookup {
    /// TypeScript's `baseUrl`: a folder in which any specifier that is not a path may lie.
    pub base_url: Option<PathBuf>,
    /// TypeScript's `paths`: a pattern with at most one `*`, and the places that it stands for.
    pub paths: Vec<(String, Vec<PathBuf>)>,
    /// TypeScript's `types`: the packages that declare global names. By default, all in the roots.
    pub types: Option<Vec<String>>,
    /// TypeScript's `typeRoots`. By default, each `node_modules/@types` from `project` upwards.
    pub type_roots: Option<Vec<PathBuf>>,
    /// The folder of the project's configuration.
    pub project: PathBuf,
    /// What else a configuration says.
    search: jsc_project::Search,
}

impl ModuleLookup {
    /// What the configuration of `project` says.
    pub(crate) fn of(project: &jsc_project::Project) -> Self {
        let jsc_project::ModuleLookup { base_url, paths, types, type_roots, project, search } =
            project.module_lookup();
        Self { base_url, paths, types, type_roots, project, search }
    }
}

/// Where the program runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Environment {
    /// ECMAScript and the web platform are declared.
    #[default]
    Browser,
    /// Only ECMAScript is declared.
    Custom,
}

/// Which inputs are checked. They keep the order in which they were given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DependencyMode {
    /// All of them.
    #[default]
    All,
    /// Externs, the entry points, and what they depend on.
    Prune,
    /// The same, but every script that provides no namespace is an entry point too.
    PruneLegacy,
}
