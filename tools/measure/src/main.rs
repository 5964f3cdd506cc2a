//! `cargo measure FOLDER`: measures the corpus again, and writes the records.

mod corpus;
mod experiments;
mod formats;
#[cfg(test)]
mod tests;

use anyhow::{Context, Result, bail};
use clap::Parser;
use serde::Serialize;
use std::path::PathBuf;

/// Measures the corpus, and writes the records that the pages are drawn from
#[derive(Parser)]
#[command(name = "cargo measure", bin_name = "cargo measure")]
struct Arguments {
    /// The folder that holds the corpus files
    folder: PathBuf,
    /// Write nothing; fail if a record differs from what is measured
    #[arg(long)]
    check: bool,
}

fn main() -> Result<()> {
    let Arguments { folder, check } = Arguments::parse();
    let files = corpus::read(&folder)?;
    let (experiments, formats) =
        (experiments::record(&files)?, formats::record(&files)?);
    keep("experiments.json", &experiments, check)?;
    keep("formats.json", &formats, check)
}

fn keep(name: &str, record: &impl Serialize, only_check: bool) -> Result<()> {
    let place = format!("tools/records/data/{name}");
    if only_check {
        let recorded = std::fs::read_to_string(format!("{}/{name}", records::FOLDER));
        let recorded = recorded.with_context(|| format!("cannot read {place}"))?;
        compare(&place, &recorded, &serde_json::to_string_pretty(record)?)?;
        println!("{place} agrees with the corpus");
    } else {
        records::save(name, record)?;
        println!("wrote {place}");
    }
    Ok(())
}

fn compare(place: &str, recorded: &str, measured: &str) -> Result<()> {
    let [old, new] = [recorded, measured].map(|text| text.lines().chain(["nothing"]));
    let mut pairs = (1..).zip(old.zip(new));
    if let Some((line, (old, new))) = pairs.find(|(_, (a, b))| a != b) {
        let (old, new) = (old.trim(), new.trim());
        bail!("{place}:{line}: recorded {old} but measured {new}");
    }
    Ok(())
}
