//! Packages that check their JavaScript with TypeScript, set up as their authors check them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use globset::{GlobBuilder, GlobSetBuilder};
use serde_json::{Value, json};

use super::packages::{Package, output_of};

pub(super) struct Project {
    package: Package<'static>,
    sources: &'static [&'static str],
    /// The declaration files that are written by hand. Those of other sources are generated.
    declarations: &'static [&'static str],
    /// What the package has but its repository does not check.
    dropped: &'static [&'static str],
    /// Packages of types that it needs besides its dependencies.
    types: &'static [&'static str],
    /// Compiler options beyond the strict ones, in JSON.
    options: &'static str,
}

const fn project(
    name: &'static str,
    version: &'static str,
    sources: &'static [&'static str],
) -> Project {
    let package = Package { folder: name, name, version };
    Project { package, sources, declarations: &[], dropped: &[], types: &[NODE], options: "{}" }
}

const NODE: &str = "@types/node@22.20.8";
const CSS_TREE: &str = "@types/css-tree@2.3.10";

pub(super) const PROJECTS: [Project; 7] = [
    Project {
        types: &[NODE, "@types/graceful-fs@4.1.9"],
        ..project("enhanced-resolve", "5.27.3", &["lib/**/*.js"])
    },
    project("import-meta-resolve", "4.2.0", &["index.js", "lib/*.js"]),
    Project { dropped: &["dist/**", "*.test.js"], ..project("lib0", "0.2.120", &["*.js"]) },
    Project {
        declarations: &["lib/types.d.ts"],
        types: &[],
        options: r#"{"exactOptionalPropertyTypes": true}"#,
        ..project("mdast-util-to-markdown", "2.2.6", &["lib/**/*.js"])
    },
    Project {
        declarations: &["types/**/*.ts"],
        types: &[NODE, CSS_TREE],
        ..project("stylelint", "18.2.0", &["lib/**/*.mjs"])
    },
    Project {
        declarations: &["src/**/*.d.ts"],
        options: r##"{"module": "esnext", "moduleResolution": "bundler", "paths": {
            "#compiler": ["./src/compiler/types/index.d.ts"],
            "#client": ["./src/internal/client/types.d.ts"],
            "#server": ["./src/internal/server/types.d.ts"],
            "#shared": ["./src/internal/shared/types.d.ts"]}}"##,
        ..project("svelte", "5.0.0-next.150", &["src/**/*.js"])
    },
    Project {
        declarations: &["lib/**/*.ts"],
        dropped: &["dist/**", "types/**"],
        types: &[NODE, CSS_TREE, "@types/sax@1.2.7", "@types/csso@5.0.4"],
        ..project("svgo", "4.1.0", &["lib/**/*.js", "plugins/*.js"])
    },
];

impl Project {
    pub(super) fn name(&self) -> &'static str {
        self.package.name
    }

    /// Gives the folder of the package, beside which its dependencies lie.
    pub(super) fn install(&self, parent: &Path) -> Result<PathBuf> {
        let home = self.home(parent);
        let folder = self.package.install(&home)?;
        let manifest: Value = serde_json::from_slice(&fs::read(folder.join("package.json"))?)?;
        npm_install(&home, manifest.get("dependencies").unwrap_or(&json!({})), self.types)?;

        for path in files_in(&folder, self.dropped)? {
            fs::remove_file(folder.join(path))?;
        }
        let written = files_in(&folder, self.declarations)?;
        for source in self.sources_in(&folder)? {
            let is_module = source.extension().is_some_and(|it| it == "mjs");
            let path = source.with_extension(if is_module { "d.mts" } else { "d.ts" });
            if !written.contains(&path) && folder.join(&path).exists() {
                fs::remove_file(folder.join(path))?;
            }
        }
        fs::write(folder.join("tsconfig.json"), self.configuration()?.to_string())?;
        Ok(folder)
    }

    /// A copy called `name` of the installed package, with `edit` applied to each source.
    pub(super) fn edited_copy(
        &self,
        parent: &Path,
        name: &str,
        edit: fn(&str) -> String,
    ) -> Result<PathBuf> {
        let (folder, copy) = (self.home(parent).join(self.name()), self.home(parent).join(name));
        let sources = self.sources_in(&folder)?;
        for path in files_in(&folder, &["**"])? {
            fs::create_dir_all(copy.join(&path).parent().unwrap_or(&copy))?;
            match sources.binary_search(&path) {
                Ok(_) => {
                    fs::write(copy.join(&path), edit(&fs::read_to_string(folder.join(&path))?))?
                }
                Err(_) => _ = fs::copy(folder.join(&path), copy.join(&path))?,
            }
        }
        Ok(copy)
    }

    pub(super) fn sources_in(&self, folder: &Path) -> Result<Vec<PathBuf>> {
        files_in(folder, self.sources)
    }

    fn home(&self, parent: &Path) -> PathBuf {
        parent.join("projects").join(self.name())
    }

    fn configuration(&self) -> Result<Value> {
        // TypeScript 5 reads all packages of types unless told, and 7 none.
        let types: Vec<_> = self.types.iter().filter(|&&it| it == NODE).map(|_| "node").collect();
        let mut options = json!({
            "allowJs": true, "checkJs": true, "noEmit": true, "strict": true, "skipLibCheck": true,
            "target": "esnext", "module": "nodenext", "maxNodeModuleJsDepth": 0, "types": types,
        });
        for (name, value) in serde_json::from_str::<serde_json::Map<_, _>>(self.options)? {
            options[name] = value;
        }
        let included = [self.sources, self.declarations].concat();
        Ok(json!({"compilerOptions": options, "include": included}))
    }
}

/// Installs `dependencies` and `packages` in `folder`, unless that is done. No script is run.
pub(super) fn npm_install(folder: &Path, dependencies: &Value, packages: &[&str]) -> Result<()> {
    if folder.join("package-lock.json").exists() {
        return Ok(());
    }
    fs::create_dir_all(folder)?;
    fs::write(folder.join("package.json"), json!({"dependencies": dependencies}).to_string())?;
    let mut npm = Command::new("npm");
    npm.args([
        "install",
        "--ignore-scripts",
        "--legacy-peer-deps",
        "--no-audit",
        "--loglevel=error",
    ]);
    output_of(npm.args(packages).current_dir(folder)).map(drop)
}

/// The files in `folder` that match one of `patterns`, relative to it and sorted.
pub(super) fn files_in(folder: &Path, patterns: &[&str]) -> Result<Vec<PathBuf>> {
    let mut globs = GlobSetBuilder::new();
    for pattern in patterns {
        globs.add(GlobBuilder::new(pattern).literal_separator(true).build()?);
    }
    let (globs, mut files, mut pending) = (globs.build()?, Vec::new(), vec![PathBuf::new()]);
    while let Some(inner) = pending.pop() {
        let whole = folder.join(&inner);
        for entry in
            fs::read_dir(&whole).with_context(|| format!("cannot read {}", whole.display()))?
        {
            let entry = entry?;
            let path = inner.join(entry.file_name());
            if entry.file_type()?.is_dir() {
                pending.push(path);
            } else if globs.is_match(&path) {
                files.push(path);
            }
        }
    }
    files.sort();
    Ok(files)
}
