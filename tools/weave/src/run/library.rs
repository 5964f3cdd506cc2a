//! Builds the `figures` and `listings` crates, which a page's expressions use.

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use std::collections::BTreeSet;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::SystemTime;

/// How to link the two crates, and when they were built.
#[derive(Hash)]
pub struct Library {
    pub flags: BTreeSet<String>,
    built: BTreeSet<SystemTime>,
}

impl Library {
    /// Cargo's folders change from version to version, so go only by what it reports.
    pub fn build(root: &Path) -> Result<Self> {
        let mut cargo = Command::new("cargo");
        cargo.current_dir(root).stderr(Stdio::inherit());
        cargo.args(["build", "--package=figures"]);
        cargo.arg("--message-format=json-render-diagnostics");
        let run = cargo.output().context("cannot start cargo")?;
        let compiles = run.status.success();
        ensure!(compiles, "the listings or the figures do not compile");
        let (mut flags, mut built) = (BTreeSet::new(), BTreeSet::new());
        for line in String::from_utf8_lossy(&run.stdout).lines() {
            let message: Value = serde_json::from_str(line)?;
            let name = message["target"]["name"].as_str().unwrap_or_default();
            let files = message["filenames"].as_array().into_iter().flatten();
            for file in files.filter_map(Value::as_str) {
                let path = Path::new(file);
                let folder = path.parent().unwrap_or(path).display();
                flags.insert(format!("-Ldependency={folder}"));
                // Where an rlib holds only a stub of its metadata, rustc needs the rmeta too.
                let is_crate = file.ends_with(".rlib") || file.ends_with(".rmeta");
                if is_crate && matches!(name, "figures" | "listings") {
                    built.insert(path.metadata()?.modified()?);
                    flags.insert(format!("--extern={name}={file}"));
                }
            }
        }
        Ok(Library { flags, built })
    }
}
