//! Reading a configuration and those that it extends.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use oxc_resolver::{ResolveOptions, Resolver};
use serde::Deserialize;

use crate::input::read_text;
use crate::{Error, paths};

/// Configurations that each extend another twice would otherwise take exponential time.
const MOST_CONFIGS: usize = 200;

type OnFault<'a> = &'a mut dyn FnMut(Error) -> Result<(), Error>;

/// Its paths are absolute once it is read, except for those in `paths`.
#[derive(Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "an object")]
pub(super) struct Config {
    extends: Option<Extends>,
    pub(super) files: Option<Vec<PathBuf>>,
    pub(super) include: Option<Vec<PathBuf>>,
    pub(super) exclude: Option<Vec<PathBuf>>,
    pub(super) compiler_options: CompilerOptions,
    /// The folder of the file that gave `paths`.
    #[serde(skip)]
    pub(super) paths_folder: PathBuf,
}

#[derive(Debug, Deserialize)]
#[serde(untagged, expecting = "`extends` takes a string or an array of strings")]
enum Extends {
    One(String),
    Several(Vec<String>),
}

/// The options that bear on checking. The others are ignored.
#[derive(Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "an object")]
pub struct CompilerOptions {
    /// `checkJs`
    pub check_js: Option<bool>,
    /// `strict`
    pub strict: Option<bool>,
    /// `strictNullChecks`
    pub strict_null_checks: Option<bool>,
    /// `noImplicitAny`
    pub no_implicit_any: Option<bool>,
    /// `strictFunctionTypes`
    pub strict_function_types: Option<bool>,
    /// `alwaysStrict`
    pub always_strict: Option<bool>,
    pub(super) base_url: Option<PathBuf>,
    pub(super) paths: Option<BTreeMap<String, Vec<PathBuf>>>,
    pub(super) types: Option<Vec<String>>,
    pub(super) type_roots: Option<Vec<PathBuf>>,
    pub(super) out_dir: Option<PathBuf>,
    pub(super) declaration_dir: Option<PathBuf>,
}

impl Config {
    /// The configuration at `path`, and its absolute folder. `on_bad_base` decides whether one
    /// that it extends may be left out.
    pub(super) fn read(path: &Path, on_bad_base: OnFault<'_>) -> Result<(Self, PathBuf), Error> {
        let current_folder = paths::current_folder();
        let path = paths::normalise(current_folder.join(path));
        let project = path.parent().unwrap_or(&path);
        let resolver = Resolver::new(ResolveOptions {
            extensions: vec![".json".into()],
            main_fields: vec!["tsconfig".into()],
            main_files: vec!["tsconfig".into()],
            condition_names: ["types", "node", "require"].map(String::from).into(),
            node_path: false,
            ..ResolveOptions::default()
        });
        let mut reader =
            Reader { current_folder, project, resolver, on_bad_base, open: Vec::new(), count: 0 };
        Ok((reader.read(&path)?, project.to_owned()))
    }

    /// Takes from `base` what it does not say itself.
    fn inherit(&mut self, base: Self) {
        if self.compiler_options.paths.is_none() {
            self.paths_folder = base.paths_folder;
        }
        macro_rules! fill {
            ($own:expr, $base:expr; $($field:ident),*) => { $($own.$field = $own.$field.take().or($base.$field);)* };
        }
        fill!(self, base; files, include, exclude);
        fill!(
            self.compiler_options, base.compiler_options;
            check_js, strict, strict_null_checks, no_implicit_any, strict_function_types,
            always_strict, base_url, paths, types, type_roots, out_dir, declaration_dir
        );
    }
}

/// The absolute form of `path`, which is written in `folder` and may start at the `project`'s.
pub(super) fn anchor(path: &Path, folder: &Path, project: &Path) -> PathBuf {
    let path = PathBuf::from(path.to_string_lossy().replace('\\', "/"));
    paths::normalise(match path.strip_prefix("${configDir}") {
        Ok(rest) => project.join(rest),
        Err(_) => folder.join(path),
    })
}

struct Reader<'a> {
    current_folder: PathBuf,
    project: &'a Path,
    resolver: Resolver,
    on_bad_base: OnFault<'a>,
    /// The files that are being read, outermost first.
    open: Vec<PathBuf>,
    count: usize,
}

impl Reader<'_> {
    fn read(&mut self, path: &Path) -> Result<Config, Error> {
        let name = paths::portable(path, &self.current_folder);
        let fail =
            |cause: String| Error::new(format!("cannot use the configuration {name}: {cause}"));
        self.count += 1;
        if self.open.iter().any(|it| it == path) {
            return Err(fail("it extends itself".into()));
        } else if self.count > MOST_CONFIGS {
            return Err(fail(format!("`extends` leads to more than {MOST_CONFIGS} files")));
        }
        let text = read_text(name.as_ref(), "configuration")?;
        let parsed: Option<Config> = jsonc_parser::parse_to_serde_value(&text, &Default::default())
            .map_err(|error| fail(error.to_string()))?;
        let mut config = parsed.unwrap_or_default();

        let folder = path.parent().unwrap_or(path);
        let options = &mut config.compiler_options;
        let lists =
            [&mut config.files, &mut config.include, &mut config.exclude, &mut options.type_roots];
        let folders = [&mut options.base_url, &mut options.out_dir, &mut options.declaration_dir];
        for written in lists.into_iter().flatten().flatten().chain(folders.into_iter().flatten()) {
            *written = anchor(written, folder, self.project);
        }
        config.paths_folder = folder.to_owned();

        let bases = match config.extends.take() {
            Some(Extends::One(base)) => vec![base],
            Some(Extends::Several(bases)) => bases,
            None => Vec::new(),
        };
        self.open.push(path.to_owned());
        for base in bases.iter().rev() {
            let found = self
                .resolver
                .resolve(folder, base)
                .map_err(|_| fail(format!("it extends `{base}`, which is not there")));
            match found.and_then(|found| self.read(found.path())) {
                Ok(base) => config.inherit(base),
                Err(fault) => (self.on_bad_base)(fault)?,
            }
        }
        self.open.pop();
        Ok(config)
    }
}
