//! `huff stats`: where the bytes of a compressed file go.

use crate::console::{self, Out, Status, report};
use crate::input;
use crate::tables::codes::source;
use anyhow::Result;
use listings::breakdown::{breakdown, ratio, saving};
use listings::counts::total;
use std::path::{Path, PathBuf};

const TITLES: [&str; 9] = [
    "file",
    "original",
    "entropy",
    "loss",
    "header",
    "padding",
    "compressed",
    "ratio",
    "saving",
];

const KEY: &str = "\
In bytes, for the coursework layout, with the header counted:
entropy + coding loss + header + padding = compressed.
That is the size that `huff compress --layout princeton` writes. A .huf file is
laid out differently, in blocks with checksums, and has another size.";

/// A file that cannot be read fails the command, but the others are still measured.
pub fn run(files: &[PathBuf], out: Out) -> Result<Status> {
    let (mut rows, mut status) = (Vec::new(), Status::Right);
    for path in files {
        match row(path) {
            Ok(row) => rows.push(row),
            Err(error) => status = report(&error),
        }
    }
    if !rows.is_empty() {
        console::columns(out, TITLES, 1..9, rows)?;
        writeln!(out, "\n{KEY}")?;
    }
    Ok(status)
}

fn row(path: &Path) -> Result<[String; 9]> {
    let alphabet = input::with(path, |reader| source::bytes(reader, 1))?;
    let weights = alphabet.tally.weights();
    let parts = breakdown(&weights, |_| 8);
    let (original, compressed) = (total(&weights), parts.bits() / 8);
    // Rounding in the entropy must not show as a loss of -0.0.
    let bytes = |bits: f64| format!("{:.1}", (bits / 8.0).abs());
    let or_dash = |figure: Option<String>| figure.unwrap_or("-".into());
    Ok([
        input::name(path),
        original.to_string(),
        bytes(parts.entropy),
        bytes(parts.coding_loss()),
        bytes(parts.header as f64),
        bytes(parts.padding as f64),
        compressed.to_string(),
        or_dash(ratio(original, compressed).map(|ratio| format!("{ratio:.3}"))),
        or_dash(saving(original, compressed).map(|s| format!("{:.1}%", 100.0 * s))),
    ])
}
