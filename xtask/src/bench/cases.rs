//! What is checked, and with which flags.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use super::packages::{self, CLOSURE_LIBRARY, Peer, SHAKA, WEBPACK};
use super::projects::files_in;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Case {
    /// Closure Library with objectKeys, which Closure Compiler has only as a part of checkTypes.
    LibraryKeys,
    /// Closure Library with checkTypes.
    LibraryTypes,
    /// Edits to Closure Library in the language server, beside a whole run of our own.
    LibraryEdits,
    /// Shaka Player with checkTypes.
    Shaka,
    /// webpack with --checkJs.
    Webpack,
    /// Ten lines that use the DOM, with checkTypes.
    TenLines,
    /// Seven packages with typeAware, and how far its findings agree with those of oxlint.
    TypeAware,
}

/// The two command lines of a case.
pub(super) struct Contest {
    pub(super) title: &'static str,
    pub(super) folder: PathBuf,
    pub(super) our_arguments: Vec<OsString>,
    pub(super) peer: Peer,
    pub(super) peer_arguments: Vec<OsString>,
}

const TYPESCRIPT_FLAGS: &str = "--allowJs --checkJs --noEmit --strict false --target esnext \
    --module esnext --moduleResolution bundler --skipLibCheck --pretty false";

impl Case {
    /// Installs in `parent` what this case needs.
    pub(super) fn prepare(self, parent: &Path) -> Result<Contest> {
        let against_closure = |title, group: &str, folder, inputs: Vec<OsString>| {
            let flags = |group| format!("--jscomp_warning={group} --dependency_mode=SORT_ONLY");
            Ok(Contest {
                title,
                folder,
                our_arguments: arguments(&flags(group), &inputs),
                peer: packages::closure(parent)?,
                peer_arguments: arguments(&(flags("checkTypes") + " --checks_only"), &inputs),
            })
        };
        let library = |title, group| {
            let folder = CLOSURE_LIBRARY.install(parent)?;
            let files = scripts_in(&folder, &["closure/goog", "third_party"])?;
            against_closure(title, group, folder, files)
        };
        match self {
            Self::TypeAware => bail!("this case is more than one pair of command lines"),
            Self::LibraryKeys => library("closure-library, objectKeys", "objectKeys"),
            Self::LibraryTypes | Self::LibraryEdits => {
                library("closure-library, checkTypes", "checkTypes")
            }
            Self::Shaka => {
                let folder = SHAKA.install(parent)?;
                let tags = ["listens", "exportDoc", "exportInterface"];
                let mut inputs =
                    Vec::from(tags.map(|tag| format!("--extra_annotation_name={tag}").into()));
                inputs.push(CLOSURE_LIBRARY.install(parent)?.join("closure/goog/base.js").into());
                inputs.push("dist/locales.js".into());
                inputs.extend(scripts_in(&folder, &["externs", "lib", "third_party", "ui"])?);
                against_closure("shaka, checkTypes", "checkTypes", folder, inputs)
            }
            Self::Webpack => {
                let folder = WEBPACK.install(parent)?;
                let files = scripts_in(&folder, &["lib"])?;
                Ok(Contest {
                    title: "webpack, --checkJs",
                    folder,
                    our_arguments: arguments("--checkJs --jscomp_off=moduleLoad", &files),
                    peer: packages::typescript(parent)?,
                    peer_arguments: arguments(TYPESCRIPT_FLAGS, &files),
                })
            }
            Self::TenLines => {
                let folder = crate::project_root().join("xtask/src/bench");
                let files = vec!["ten_lines.js".into()];
                against_closure("ten lines, checkTypes", "checkTypes", folder, files)
            }
        }
    }
}

fn arguments(flags: &str, inputs: &[OsString]) -> Vec<OsString> {
    flags.split_whitespace().map(OsString::from).chain(inputs.iter().cloned()).collect()
}

/// The `.js` files at any depth in `folders` of `project`, relative to it and sorted.
fn scripts_in(project: &Path, folders: &[&str]) -> Result<Vec<OsString>> {
    let patterns: Vec<String> = folders.iter().map(|it| format!("{it}/**/*.js")).collect();
    let files = files_in(project, &patterns.iter().map(String::as_str).collect::<Vec<_>>())?;
    Ok(files.into_iter().map(PathBuf::into_os_string).collect())
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn scripts_are_found_at_any_depth_of_the_named_folders() {
        let project = tempfile::tempdir().unwrap();
        fs::create_dir_all(project.path().join("lib/inner.js")).unwrap();
        for file in ["outside.js", "lib/z.js", "lib/notes.md", "lib/inner.js/a.js"] {
            fs::write(project.path().join(file), "").unwrap();
        }
        let found = scripts_in(project.path(), &["lib"]).unwrap();
        assert_eq!(found, ["lib/inner.js/a.js", "lib/z.js"].map(Path::new));
    }
}
