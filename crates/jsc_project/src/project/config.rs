//! Reading a configuration and those that it extends.

use std::path::{Path, PathBuf};

use oxc_resolver::{ResolveOptions, Resolver};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::CompilerOptions;
use crate::input::read_text;
use crate::{Error, paths};

/// Configurations that each extend another twice would otherwise take exponential time.
const MOST_CONFIGS: usize = 200;

pub(super) type OnFault<'a> = &'a mut dyn FnMut(Error) -> Result<(), Error>;

type Fields = Map<String, Value>;

const OPTIONS: &str = "compilerOptions";
/// The fields that hold a path or a list of them.
const PATH_FIELDS: [&str; 3] = ["files", "include", "exclude"];
const PATH_OPTIONS: [&str; 6] =
    ["baseUrl", "declarationDir", "outDir", "rootDir", "rootDirs", "typeRoots"];

/// Its paths are absolute once it is read, except for those in `paths`.
#[derive(Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Config {
    extends: Option<Extends>,
    pub(super) files: Option<Vec<PathBuf>>,
    pub(super) include: Option<Vec<PathBuf>>,
    pub(super) exclude: Option<Vec<PathBuf>>,
    pub(super) references: Vec<Reference>,
    pub(super) compiler_options: CompilerOptions,
    /// The folder of the file that gave `paths`.
    #[serde(skip)]
    pub(super) paths_folder: PathBuf,
}

#[derive(Debug, Deserialize)]
#[serde(untagged, expecting = "expected a string or an array of strings")]
enum Extends {
    One(String),
    Several(Vec<String>),
}

#[derive(Debug, Deserialize)]
#[serde(expecting = "an object with a `path`")]
pub(super) struct Reference {
    pub(super) path: PathBuf,
}

/// What a file and its bases say. A `null` is kept, since it hides what a base says.
#[derive(Default)]
struct Written {
    fields: Fields,
    options: Fields,
    paths_folder: PathBuf,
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
        let Written { mut fields, mut options, paths_folder } = reader.read(&path)?;
        options.retain(|_, value| !value.is_null());
        fields.retain(|_, value| !value.is_null());
        fields.insert(OPTIONS.to_owned(), options.into());
        let mut config = Self::deserialize(Value::from(fields)).map_err(Error::new)?;
        config.paths_folder = paths_folder;
        for reference in &mut config.references {
            reference.path = anchor(&reference.path, project, project);
        }
        Ok((config, project.to_owned()))
    }
}

impl Written {
    /// Of a key that is written twice, the last counts.
    fn parse(text: &str) -> Result<Self, String> {
        let parsed: Option<Value> = jsonc_parser::parse_to_serde_value(text, &Default::default())
            .map_err(|error| error.to_string())?;
        let object = |value: Option<Value>, what: &str| match value {
            None | Some(Value::Null) => Ok(Fields::new()),
            Some(Value::Object(fields)) => Ok(fields),
            Some(_) => Err(format!("{what} must be an object")),
        };
        let mut fields = object(parsed, "its content")?;
        let options = object(fields.remove(OPTIONS), "`compilerOptions`")?;
        validate::<Config>(&fields)?;
        validate::<CompilerOptions>(&options)?;
        Ok(Self { fields, options, paths_folder: PathBuf::new() })
    }

    /// Makes its paths absolute. It is the file in `folder`.
    fn anchor(&mut self, folder: &Path, project: &Path) {
        let fields = self.fields.iter_mut().filter(|it| PATH_FIELDS.contains(&it.0.as_str()));
        let options = self.options.iter_mut().filter(|it| PATH_OPTIONS.contains(&it.0.as_str()));
        for (_, value) in fields.chain(options) {
            let values = match value {
                Value::Array(values) => values.as_mut_slice(),
                one => std::slice::from_mut(one),
            };
            for value in values {
                if let Value::String(path) = value {
                    *path = anchor(path.as_ref(), folder, project).to_string_lossy().into_owned();
                }
            }
        }
        self.paths_folder = folder.to_owned();
    }

    /// Takes from `base` what it does not say itself.
    fn inherit(&mut self, base: Self) {
        if !self.options.contains_key("paths") {
            self.paths_folder = base.paths_folder;
        }
        for (name, value) in base.options {
            self.options.entry(name).or_insert(value);
        }
        for (name, value) in base.fields {
            if PATH_FIELDS.contains(&name.as_str()) {
                self.fields.entry(name).or_insert(value);
            }
        }
    }
}

/// Reads each of `fields` alone as a `T`, so that a fault can be named by its key.
fn validate<T: DeserializeOwned>(fields: &Fields) -> Result<(), String> {
    for (name, value) in fields.iter().filter(|it| !it.1.is_null()) {
        let alone = Value::from_iter([(name.clone(), value.clone())]);
        T::deserialize(alone).map_err(|error| format!("`{name}`: {error}"))?;
    }
    Ok(())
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
    fn read(&mut self, path: &Path) -> Result<Written, Error> {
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
        let mut config = Written::parse(&text).map_err(fail)?;
        let folder = path.parent().unwrap_or(path);
        config.anchor(folder, self.project);

        let bases = match config.fields.get("extends").and_then(|it| Extends::deserialize(it).ok())
        {
            Some(Extends::One(base)) => vec![base],
            Some(Extends::Several(bases)) => bases,
            None => Vec::new(),
        };
        self.open.push(path.to_owned());
        for base in bases.iter().rev() {
            let found = self
                .resolver
                .resolve(folder, &base.replace('\\', "/"))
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
