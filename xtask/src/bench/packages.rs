//! The pinned peers and projects, from npm.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};

const CLOSURE_VERSION: &str = "20260830.0.0";
const TYPESCRIPT_VERSION: &str = "7.0.2";

/// An npm package, and the name of the folder that it is unpacked in.
pub(crate) struct Package<'a> {
    pub(crate) folder: &'a str,
    pub(crate) name: &'a str,
    pub(crate) version: &'a str,
}

pub(crate) const CLOSURE_LIBRARY: Package =
    Package { folder: "closure-library", name: "google-closure-library", version: "20230802.0.0" };
pub(crate) const SHAKA: Package =
    Package { folder: "shaka", name: "shaka-player", version: "5.2.12" };
pub(crate) const WEBPACK: Package =
    Package { folder: "webpack", name: "webpack", version: "5.113.0" };

/// A checker to compare with.
pub(super) struct Peer {
    pub(super) name: &'static str,
    pub(super) program: PathBuf,
}

/// Closure Compiler's native build, which starts faster than its jar.
pub(super) fn closure(parent: &Path) -> Result<Peer> {
    let platform = match (OS, ARCH) {
        ("linux", "x86_64") => "linux",
        ("linux", "aarch64") => "linux-arm64",
        ("macos", "aarch64") => "macos",
        _ => bail!("no native Closure Compiler is known for {OS} on {ARCH}"),
    };
    let name = format!("google-closure-compiler-{platform}");
    let package = Package { folder: "closure", name: &name, version: CLOSURE_VERSION };
    Ok(Peer { name: "Closure Compiler", program: package.install_program(parent, "compiler")? })
}

/// TypeScript's native build.
pub(super) fn typescript(parent: &Path) -> Result<Peer> {
    let platform = match (OS, ARCH) {
        ("linux", "x86_64") => "linux-x64",
        ("linux", "aarch64") => "linux-arm64",
        ("macos", "aarch64") => "darwin-arm64",
        _ => bail!("no native TypeScript is known for {OS} on {ARCH}"),
    };
    let name = format!("@typescript/typescript-{platform}");
    let package = Package { folder: "tsgo", name: &name, version: TYPESCRIPT_VERSION };
    Ok(Peer { name: "TypeScript 7", program: package.install_program(parent, "lib/tsc")? })
}

impl Package<'_> {
    /// The package's folder in `parent`, which is fetched unless it is there.
    pub(crate) fn install(&self, parent: &Path) -> Result<PathBuf> {
        let Self { name, version, .. } = self;
        let folder = parent.join(self.folder);
        if !folder.exists() {
            eprintln!("fetching {name}@{version}");
            self.fetch(parent, &folder)
                .with_context(|| format!("cannot install {name} in {}", parent.display()))?;
        }
        ensure!(
            self.is_in(&folder),
            "{} is not {name}@{version}: remove it, or pass another --folder",
            folder.display()
        );
        Ok(folder)
    }

    fn install_program(&self, parent: &Path, path: &str) -> Result<PathBuf> {
        let program = self.install(parent)?.join(path);
        // A tarball need not mark its programs, since npm does so when it links them.
        output_of(Command::new("chmod").arg("+x").arg(&program))?;
        Ok(program)
    }

    fn is_in(&self, folder: &Path) -> bool {
        let manifest = fs::read(folder.join("package.json")).unwrap_or_default();
        serde_json::from_slice::<serde_json::Value>(&manifest)
            .is_ok_and(|it| it["name"] == self.name && it["version"] == self.version)
    }

    /// Takes the tarball alone, so no dependency is fetched and no install script runs.
    fn fetch(&self, parent: &Path, folder: &Path) -> Result<()> {
        fs::create_dir_all(parent)?;
        // An interrupted run must leave nothing that the next one takes for the package.
        let scratch = tempfile::tempdir_in(parent)?;
        let specifier = format!("{}@{}", self.name, self.version);
        let mut pack = Command::new("npm");
        pack.args(["pack", "--loglevel=error", &specifier]).current_dir(&scratch);
        let listing = output_of(&mut pack)?;
        let tarball = listing.lines().last().context("npm named no tarball")?;

        let unpacked = scratch.path().join("unpacked");
        fs::create_dir(&unpacked)?;
        let mut unpack = Command::new("tar");
        unpack.arg("-xzf").arg(scratch.path().join(tarball)).arg("--strip-components=1");
        output_of(unpack.current_dir(&unpacked))?;
        Ok(fs::rename(unpacked, folder)?)
    }
}

pub(super) fn output_of(command: &mut Command) -> Result<String> {
    let program = command.get_program().display().to_string();
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot run `{program}`"))?;
    ensure!(output.status.success(), "`{program}` failed: {}", output.status);
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(manifest: &str) -> Result<PathBuf> {
        let parent = tempfile::tempdir()?;
        fs::create_dir(parent.path().join("here"))?;
        fs::write(parent.path().join("here/package.json"), manifest)?;
        Package { folder: "here", name: "sample", version: "1.0.0" }.install(parent.path())
    }

    #[test]
    fn a_folder_is_reused_only_if_it_holds_the_pinned_version() {
        assert!(check(r#"{"name": "sample", "version": "1.0.0"}"#).unwrap().ends_with("here"));
        let error = check(r#"{"name": "sample", "version": "2.0.0"}"#).unwrap_err();
        assert!(error.to_string().contains("is not sample@1.0.0"));
    }
}
