//! `jsc-lite new-pass`: a crate of its own for a pass, with its test.

use std::fs;
use std::path::{Path, PathBuf};

use jsc_lint::Registry;
use jsc_project::cause;

use crate::Error;

/// The crate starts as this example, which the tests keep working.
const EXAMPLE: &str = include_str!("../../examples/house_rules.rs");
const EXAMPLE_NAME: &str = "jsonCollections";
const EXAMPLE_CODE: &str = "JSON_COLLECTIONS";

#[derive(Debug, clap::Args)]
pub(super) struct NewPass {
    /// The name of the pass, in camel case, such as emptyCatch
    name: String,
    /// Where to write the crate [default: the name, such as empty-catch]
    #[arg(long, value_name = "FOLDER")]
    out: Option<PathBuf>,
    /// Depend on jsc-lite in this Git repository
    #[arg(long, value_name = "URL", conflicts_with = "path")]
    git: Option<String>,
    /// Depend on jsc-lite in this checkout [default: the one that this command was built from]
    #[arg(long, value_name = "FOLDER")]
    path: Option<PathBuf>,
}

impl NewPass {
    /// Gives what to tell the user.
    pub(super) fn write(&self, registry: &Registry) -> Result<String, Error> {
        let name = &self.name;
        let is_camel_case = name.starts_with(|it: char| it.is_ascii_lowercase())
            && name.chars().all(|it| it.is_ascii_alphanumeric());
        if !is_camel_case {
            return Err(Error::new(format!("`{name}` is not in camel case, as emptyCatch is")));
        }
        if registry.pass(name).is_some() || registry.group(name).is_some() {
            return Err(Error::new(format!("jsc-lite already has a check named `{name}`")));
        }
        let words = joined_with('-', name);
        let folder = self.out.clone().unwrap_or_else(|| words.clone().into());
        if folder.exists() && !fs::read_dir(&folder).is_ok_and(|mut it| it.next().is_none()) {
            return Err(Error::new(format!(
                "{} exists and is not an empty folder",
                folder.display()
            )));
        }

        // The prefix keeps the name of the binary clear of those that cargo reserves.
        let manifest = format!(
            "[package]\nname = \"jsc-lite-{words}\"\nversion = \"0.1.0\"\nedition = \"2024\"\n\
             rust-version = \"{}\"\n\n[dependencies]\njsc-lite = {{ {} }}\n\n\
             # This crate stands alone, even in the folder of another workspace.\n[workspace]\n",
            env!("CARGO_PKG_RUST_VERSION"),
            self.dependency()?
        );
        let code = joined_with('_', name).to_uppercase();
        let main = EXAMPLE.replace(EXAMPLE_NAME, name).replace(EXAMPLE_CODE, &code);
        let files =
            [("Cargo.toml", &*manifest), ("src/main.rs", &main), (".gitignore", "/target\n")];
        let write = || {
            fs::create_dir_all(folder.join("src"))?;
            files.iter().try_for_each(|(path, text)| fs::write(folder.join(path), text))
        };
        let folder = folder.display();
        write().map_err(|error| Error::new(format!("cannot write {folder}: {}", cause(&error))))?;
        Ok(format!(
            "Wrote {folder}, with a working pass in src/main.rs. In that folder:\n    \
             cargo test\n    cargo run --release -- path/to/your/sources\n"
        ))
    }

    /// The keys of the dependency on jsc-lite, in TOML, whose strings are escaped as JSON's are.
    fn dependency(&self) -> Result<String, Error> {
        if let Some(url) = &self.git {
            return Ok(format!("git = {}", serde_json::Value::from(url.as_str())));
        }
        let given = self.path.as_deref().unwrap_or(Path::new(env!("CARGO_MANIFEST_DIR")));
        let is_the_crate = |it: &PathBuf| it.join("src/pass/mod.rs").is_file();
        let found =
            [given.join("crates/jsc-lite"), given.to_owned()].into_iter().find(is_the_crate);
        let absolute = found.and_then(|it| std::path::absolute(it).ok());
        match absolute.as_deref().and_then(Path::to_str) {
            Some(path) => Ok(format!("path = {}", serde_json::Value::from(path))),
            None => Err(Error::new(format!(
                "{} holds no checkout of jsc-lite; name one with --path, or a repository with --git",
                given.display()
            ))),
        }
    }
}

/// The words of `camel_case` in lower case, with `separator` between them.
fn joined_with(separator: char, camel_case: &str) -> String {
    let part = |it: char| {
        it.is_ascii_uppercase().then_some(separator).into_iter().chain([it.to_ascii_lowercase()])
    };
    camel_case.chars().flat_map(part).collect()
}
