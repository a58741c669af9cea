//! The `jsc-lite` that a task works with.

use std::path::PathBuf;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

#[derive(Default, clap::Args)]
pub(crate) struct Binary {
    /// Take this binary, and build none.
    #[arg(long, value_name = "PATH")]
    bin: Option<PathBuf>,
}

impl Binary {
    /// Asks cargo where the binary went, since the target folder can be configured.
    pub(crate) fn or_build(self, profile: &str) -> Result<PathBuf> {
        if let Some(path) = self.bin {
            return path.canonicalize().with_context(|| format!("cannot find {}", path.display()));
        }
        let output = Command::new(env!("CARGO"))
            .args([
                "build",
                "--locked",
                "--profile",
                profile,
                "--package=jsc-lite",
                "--bin=jsc-lite",
            ])
            .arg("--message-format=json-render-diagnostics")
            .current_dir(crate::project_root())
            .stderr(Stdio::inherit())
            .output()
            .context("cannot run cargo")?;
        ensure!(output.status.success(), "jsc-lite did not build");
        let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
        messages
            .map_while(Result::ok)
            .find_map(|message: serde_json::Value| {
                message["executable"].as_str().map(PathBuf::from)
            })
            .context("cargo named no executable")
    }
}
