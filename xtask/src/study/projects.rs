//! The projects of the study, and how each is read.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::bench::packages::{CLOSURE_LIBRARY, Package, SHAKA, WEBPACK};

/// Whose notation a project's annotations are written in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Notation {
    Closure,
    TypeScript,
}

pub(super) struct Project {
    pub(super) package: Package<'static>,
    pub(super) notation: Notation,
    /// `~` stands for the package's folder.
    flags: &'static str,
}

const fn package(
    folder: &'static str,
    name: &'static str,
    version: &'static str,
) -> Package<'static> {
    Package { folder, name, version }
}

const fn closure(package: Package<'static>, flags: &'static str) -> Project {
    Project { package, notation: Notation::Closure, flags }
}

const fn typescript(package: Package<'static>, flags: &'static str) -> Project {
    Project { package, notation: Notation::TypeScript, flags }
}

/// Node's declarations, which all projects find above themselves.
const NODE_TYPES: Package = package("node_modules/@types/node", "@types/node", "22.20.8");

pub(super) const PROJECTS: [Project; 12] = [
    closure(CLOSURE_LIBRARY, "~/closure/goog ~/third_party"),
    closure(
        SHAKA,
        "--externs=~/externs closure-library/closure/goog/base.js ~/lib ~/ui ~/third_party \
         ~/dist/locales.js",
    ),
    closure(
        package("blockly", "blockly", "7.20211209.4"),
        "closure-library/closure/goog/base.js ~/core",
    ),
    closure(
        package("polymer", "@polymer/polymer", "3.5.1"),
        "--polymer_version=2 --externs=~/externs ~/lib/**.js",
    ),
    closure(package("flexsearch", "flexsearch", "0.7.43"), "~/src"),
    closure(
        package("mdl", "material-design-lite", "1.3.0"),
        "~/src/mdlComponentHandler.js ~/src/*/*.js !~/src/*/demo*.js !~/src/third_party/**",
    ),
    typescript(WEBPACK, "~/lib"),
    typescript(package("ol", "ol", "10.11.0"), "~/**.js !~/dist/** !~/worker/**"),
    typescript(package("svelte", "svelte", "5.0.0-next.150"), "~/src"),
    typescript(package("lib0", "lib0", "0.2.120"), "~/*.js !~/*.test.js !~/test.js"),
    typescript(package("svgo", "svgo", "4.1.0"), "~/lib ~/plugins"),
    typescript(package("enhanced-resolve", "enhanced-resolve", "5.27.3"), "~/lib"),
];

/// Fetches each project that is not in `parent`, and writes its flag file there.
pub(super) fn prepare(parent: &Path) -> Result<()> {
    fs::create_dir_all(parent.join("node_modules/@types"))?;
    NODE_TYPES.install(parent)?;
    for project in &PROJECTS {
        remove_generated_declarations(&project.package.install(parent)?)?;
        let dialect = match project.notation {
            Notation::Closure => "closure",
            Notation::TypeScript => "typescript",
        };
        let flags = project.flags.replace('~', project.package.folder);
        let path = parent.join(project.flag_file());
        fs::write(&path, format!("--dialect={dialect} {flags}\n"))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

impl Project {
    pub(super) fn flag_file(&self) -> String {
        format!("{}.flags", self.package.folder)
    }
}

/// An `a.d.ts` that was built from `a.js` would stand in for the code that is studied.
fn remove_generated_declarations(folder: &Path) -> Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let stem = path.to_str().and_then(|it| it.strip_suffix(".d.ts"));
        if path.is_dir() {
            remove_generated_declarations(&path)?;
        } else if stem.is_some_and(|it| Path::new(&format!("{it}.js")).exists()) {
            fs::remove_file(&path)?;
        }
    }
    Ok(())
}
