//! Builds and runs programs, and remembers the results of those that worked.

use super::library::Library;
use crate::read::Sources;
use crate::read::files::File;
use anyhow::{Context, Result, anyhow, ensure};
use serde::{Serialize, de::DeserializeOwned};
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use tempfile::{NamedTempFile, TempDir};

/// A new weaver may judge the same source differently.
const JUDGES: [&str; 2] = [include_str!("runner.rs"), include_str!("programs.rs")];

pub struct Runner<'a> {
    pub sources: &'a Sources<'a>,
    cache: PathBuf,
    compiler: String,
    pub(super) library: OnceLock<Result<Library>>,
    /// Where Rust's file to hand in is built, to run on every language's page.
    pub(super) stand_in: OnceLock<Result<Bench>>,
}

impl<'a> Runner<'a> {
    pub fn new(sources: &'a Sources) -> Result<Self> {
        let cache = sources.settings.root.join("target/weave");
        let made = fs::create_dir_all(&cache);
        made.with_context(|| format!("cannot make {}", cache.display()))?;
        Ok(Runner {
            sources,
            cache,
            compiler: succeed(Command::new("rustc").arg("--version"))?,
            library: OnceLock::new(),
            stand_in: OnceLock::new(),
        })
    }

    pub fn bench(&self) -> Result<Bench> {
        Ok(Bench(TempDir::new_in(&self.cache)?))
    }

    /// The result of `work`, which must depend on nothing but `label` and `key`.
    pub fn remember<T: Serialize + DeserializeOwned>(
        &self,
        label: &str,
        key: impl Hash,
        work: impl FnOnce(&Bench) -> Result<T>,
    ) -> Result<T> {
        let mut hasher = DefaultHasher::new();
        let rustc = (&self.compiler, self.sources.settings.rustc());
        (JUDGES, rustc, label, key).hash(&mut hasher);
        let entry = self.cache.join(format!("{:016x}", hasher.finish()));
        let earlier = fs::read(&entry).unwrap_or_default();
        if let Ok(result) = serde_json::from_slice(&earlier) {
            return Ok(result);
        }
        eprintln!("{:>12} {label}", "Running");
        let result = work(&self.bench()?)?;
        let whole = NamedTempFile::new_in(&self.cache)?.into_temp_path();
        fs::write(&whole, serde_json::to_string(&result)?)?;
        whole.persist(entry)?;
        Ok(result)
    }
}

/// What several pages need, made when the first of them asks.
pub fn once<T>(cell: &OnceLock<Result<T>>, make: impl Fn() -> Result<T>) -> Result<&T> {
    let made = cell.get_or_init(make).as_ref();
    made.map_err(|error| anyhow!("{error:#}"))
}

/// A new folder to build and run in.
pub struct Bench(pub TempDir);

impl Bench {
    pub fn write(&self, file: &File) -> Result<()> {
        Ok(fs::write(self.0.path().join(&file.path), &file.text)?)
    }

    /// A command line, as a reader would type it in this folder.
    pub fn command(&self, line: &str) -> Result<Command> {
        let words = shlex::split(line).context("a quotation is never closed")?;
        let mut command = match words[0].strip_prefix("./") {
            Some(name) => Command::new(self.0.path().join(name)),
            None => Command::new(&words[0]),
        };
        command.args(&words[1..]).current_dir(&self.0);
        command.env_remove("RUST_BACKTRACE");
        Ok(command)
    }

    pub fn obey(&self, line: &str) -> Result<String> {
        succeed(&mut self.command(line)?)
    }
}

/// What a command prints, or an error that holds all that it said.
pub fn succeed(command: &mut Command) -> Result<String> {
    let failure = format!("cannot start {:?}", command.get_program());
    let run = command.stdin(Stdio::null()).output().context(failure)?;
    let printed = String::from_utf8_lossy(&run.stdout).replace("\r\n", "\n");
    let said = String::from_utf8_lossy(&run.stderr);
    ensure!(run.status.success(), "{}\n{printed}{said}", run.status);
    Ok(printed)
}
