//! What every experiment has: options, files to read, and a record to check or replace.

use anyhow::{Context, Result, ensure};
use itertools::Itertools;
use records::Run;
use sha2::{Digest, Sha256};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
pub const SAMPLE_SIZE: usize = 8 << 20;

#[derive(clap::Args)]
pub struct Options {
    /// Of each, the first 8 MiB are used; bench-repeats uses it all
    #[arg(required = true)]
    pub files: Vec<PathBuf>,
    /// How often to time each quick coder [default: 31 for bench-coders, 5 with --processes,
    /// 21 for bench-which, 15 for bench-repeats]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: Option<u16>,
    /// Check every round trip, and every size that the record has, and compare no time
    #[arg(long, conflicts_with_all = ["record", "rounds"])]
    pub check: bool,
    /// Replace the book's figures with these, as measured on HARDWARE
    #[arg(long, value_name = "HARDWARE")]
    pub record: Option<String>,
}

/// A coder's name, and the bytes that it writes.
pub type Size<'a> = (&'a str, usize);

pub struct Sample {
    pub name: String,
    pub bytes: Vec<u8>,
    pub sha256: String,
}

impl Options {
    pub fn rounds(&self, usual: usize) -> usize {
        self.rounds.map_or(usual, usize::from)
    }

    /// Each file, as far as `most` bytes.
    pub fn samples(&self, most: usize) -> Result<Vec<Sample>> {
        let read = |path: &PathBuf| {
            let mut bytes = Vec::new();
            File::open(path)
                .and_then(|file| file.take(most as u64).read_to_end(&mut bytes))
                .with_context(|| format!("cannot read {}", path.display()))?;
            ensure!(!bytes.is_empty(), "{} is empty", path.display());
            Ok(Sample {
                name: path.file_name().unwrap_or_default().display().to_string(),
                sha256: format!("{:x}", Sha256::digest(&bytes)),
                bytes,
            })
        };
        self.files.iter().map(read).collect()
    }

    /// What was measured, with the hardware and the compiler, if it is to be recorded.
    pub fn to_record<F>(&self, rounds: usize, files: Vec<F>) -> Result<Option<Run<F>>> {
        let Some(hardware) = &self.record else {
            return Ok(None);
        };
        let version = Command::new("rustc").arg("-V").output();
        let version = String::from_utf8(version.context("cannot run rustc")?.stdout)?;
        let version = version.split_whitespace().take(2).join(" ");
        Ok(Some(Run {
            machine: format!("{hardware}; {version}"),
            rounds,
            files,
        }))
    }
}

/// Fails unless each coder that has a recorded size gives it now.
pub fn confirm(file: &str, recorded: &[Size], now: &[Size]) -> Result<()> {
    for &(coder, size) in recorded {
        let now = now.iter().find(|now| now.0 == coder).map(|now| now.1);
        ensure!(
            now == Some(size),
            "the record has {size} bytes for {coder} on {file}, but it is now {now:?}"
        );
    }
    let sizes = match recorded {
        [] => "it is not in the record",
        _ => "the sizes are as recorded",
    };
    println!("{file}: every coder that ran round-trips, and {sizes}");
    Ok(())
}

/// Replaces what stands between `<!-- name -->` and `<!-- end -->` in the manual.
pub fn write_section(name: &str, text: &str) -> Result<()> {
    const MANUAL: &str = "docs/benchmark.md";
    let (path, start) = (Path::new(ROOT).join(MANUAL), format!("<!-- {name} -->"));
    let old = fs::read_to_string(&path).context(format!("cannot read {MANUAL}"))?;
    let missing = || format!("{MANUAL} has no section {start}");
    let (before, rest) = old.split_once(&start).with_context(missing)?;
    let (_, after) = rest.split_once("<!-- end -->").with_context(missing)?;
    let new = format!("{before}{start}\n{text}<!-- end -->{after}");
    fs::write(path, new).context(format!("cannot write {MANUAL}"))
}
