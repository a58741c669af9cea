//! `cargo xtask dist`: an npm tarball and a VS Code extension, with the native binary for this platform.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use crate::binary::Binary;

pub(crate) fn run(binary: Binary) -> Result<()> {
    let root = crate::project_root();
    let target = std::env::var_os("CARGO_TARGET_DIR").map_or(root.join("target"), Into::into);
    let built = binary.or_build("release")?;

    let binary = format!("jsc-lite{}", std::env::consts::EXE_SUFFIX);
    let (dist, package) = (target.join("dist"), target.join("dist/package"));
    std::fs::create_dir_all(package.join("bin"))?;
    copy(&built, &package.join("bin").join(&binary))?;
    for name in ["README.md", "LICENSE", "NOTICE"] {
        copy(&root.join(name), &package.join(name))?;
    }
    let manifest = manifest(&binary, std::env::consts::OS, std::env::consts::ARCH);
    std::fs::write(package.join("package.json"), format!("{manifest:#}\n"))?;

    println!("{}", dist.join(npm(&dist, &["pack", "--silent", "./package"])?.trim()).display());

    let platform = ["os", "cpu"].map(|key| manifest[key][0].as_str().unwrap_or_default()).join("-");
    println!("{}", crate::vscode::pack(&built, &dist, &platform)?.display());
    Ok(())
}

/// Runs npm in `folder`, and gives what it prints.
pub(crate) fn npm(folder: &Path, arguments: &[&str]) -> Result<String> {
    let mut npm = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
    let output = npm.args(arguments).current_dir(folder).output().context("cannot run npm")?;
    let cause = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "npm {} failed: {cause}", arguments.join(" "));
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

pub(crate) fn copy(from: &Path, to: &Path) -> Result<u64> {
    std::fs::copy(from, to).with_context(|| format!("cannot copy {}", from.display()))
}

/// npm links the command straight to the binary, so no Node.js process starts before it. It
/// refuses to install the package on another platform.
fn manifest(binary: &str, os: &str, architecture: &str) -> Value {
    let os = match os {
        "macos" => "darwin",
        "windows" => "win32",
        same => same,
    };
    let cpu = match architecture {
        "x86_64" => "x64",
        "x86" => "ia32",
        "aarch64" => "arm64",
        same => same,
    };
    json!({
        "name": "jsc-lite",
        "version": env!("CARGO_PKG_VERSION"),
        "description": "A fast checker for typed JavaScript",
        "license": env!("CARGO_PKG_LICENSE"),
        "bin": {"jsc-lite": format!("bin/{binary}")},
        "os": [os],
        "cpu": [cpu],
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_manifest_names_the_platform_as_npm_does() {
        let manifest = super::manifest("jsc-lite.exe", "windows", "aarch64");
        assert_eq!(manifest["os"][0], "win32");
        assert_eq!(manifest["cpu"][0], "arm64");
        assert_eq!(manifest["bin"]["jsc-lite"], "bin/jsc-lite.exe");
    }
}
