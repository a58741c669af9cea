//! Packing the VS Code extension in `xtask/vscode`, with the native binary in it.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use serde_json::Value;

use crate::dist::{copy, npm};

const PACKER: &str = "@vscode/vsce@3.9.2";

/// `platform` is as npm names it, such as `linux-x64`.
pub(crate) fn pack(binary: &Path, dist: &Path, platform: &str) -> Result<PathBuf> {
    let (root, folder) = (crate::project_root(), dist.join("vscode"));
    let sources = root.join("xtask/vscode");
    fs::create_dir_all(folder.join("bin"))?;
    copy(binary, &folder.join("bin").join(format!("jsc-lite{}", std::env::consts::EXE_SUFFIX)))?;
    for (from, name) in
        [(&sources, "extension.js"), (&sources, "README.md"), (&root, "LICENSE"), (&root, "NOTICE")]
    {
        copy(&from.join(name), &folder.join(name))?;
    }
    let version = env!("CARGO_PKG_VERSION");
    let mut manifest: Value = serde_json::from_slice(&fs::read(sources.join("package.json"))?)?;
    manifest["version"] = version.into();
    fs::write(folder.join("package.json"), format!("{manifest:#}\n"))?;
    fs::write(folder.join(".vscodeignore"), "node_modules/.package-lock.json\n**/*.d.ts\n")?;

    npm(&folder, &["install", "--ignore-scripts", "--no-package-lock", "--no-audit"])?;
    let name = format!("jsc-lite-{version}-{platform}.vsix");
    let (target, out) = (format!("--target={platform}"), format!("--out=../{name}"));
    let pack = ["vsce", "package", "--allow-missing-repository", &target, &out];
    npm(
        &folder,
        &[&["exec", "--yes", "--ignore-scripts", "--package", PACKER, "--"], &pack[..]].concat(),
    )?;
    Ok(dist.join(name))
}
