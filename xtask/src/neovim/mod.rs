//! `cargo xtask neovim`: a real editor at work on a small project.

use std::fs;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::binary::Binary;

const PROJECT: [(&str, &str); 3] = [
    ("jsc.flags", "--jscomp_warning=objectKeys\n--jscomp_warning=semicolons\n"),
    ("layer.js", "/** One sheet of a map. */\nexport class Layer {}\n"),
    (
        "main é.js",
        "import {Layer} from './layer.js';\n\n\
         /** 😀 @type {!Object<!Layer, number>} */\n\
         export const opacity = {}\n",
    ),
];

pub(crate) fn run(binary: Binary) -> Result<()> {
    let (binary, folder) = (binary.or_build("dev")?, tempfile::tempdir()?);
    let (project, home) = (folder.path().join("a project"), folder.path().join("home"));
    fs::create_dir(&project)?;
    for (name, text) in PROJECT {
        fs::write(project.join(name), text)?;
    }
    let mut neovim = Command::new("nvim");
    neovim
        .args(["--headless", "--clean", "-n", "-S"])
        .arg(crate::project_root().join("xtask/src/neovim/session.lua"));
    neovim.current_dir(&project).env("JSC_LITE", binary).stdin(Stdio::null());
    neovim.envs(["XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"].map(|it| (it, &home)));
    ensure!(neovim.status().context("cannot run nvim")?.success(), "a step failed in Neovim");
    Ok(())
}
