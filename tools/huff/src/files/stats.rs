//! `huff stats`: where the bytes of a compressed file go.

use crate::console::{self, Out, Status, report};
use crate::input;
use crate::tables::codes::source;
use anyhow::Result;
use listings::breakdown::{breakdown, ratio, saving};
use listings::counts::total;
use std::path::{Path, PathBuf};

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
    if let Some(first) = rows.first() {
        let titles = first.each_ref().map(|(title, _)| *title);
        let cells = rows.into_iter().map(|row| row.map(|(_, cell)| cell));
        console::columns(out, titles, 1..9, cells)?;
        writeln!(out, "\n{KEY}")?;
    }
    Ok(status)
}

fn row(path: &Path) -> Result<[(&'static str, String); 9]> {
    let alphabet = input::with(path, |reader| source::bytes(reader, 1))?;
    let weights = alphabet.tally.weights();
    let parts = breakdown(&weights, |_| 8);
    let (original, compressed) = (total(&weights), parts.bits() / 8);
    // Rounding in the entropy must not show as a loss of -0.0.
    let bytes = |bits: f64| format!("{:.1}", (bits / 8.0).abs());
    let ratio = ratio(original, compressed).map(|ratio| format!("{ratio:.3}"));
    let percent = |share: f64| format!("{:.1}%", 100.0 * share);
    let saving = saving(original, compressed).map(percent);
    Ok([
        ("file", input::name(path)),
        ("original", original.to_string()),
        ("entropy", bytes(parts.entropy)),
        ("loss", bytes(parts.coding_loss())),
        ("header", bytes(parts.header as f64)),
        ("padding", bytes(parts.padding as f64)),
        ("compressed", compressed.to_string()),
        ("ratio", ratio.unwrap_or("-".into())),
        ("saving", saving.unwrap_or("-".into())),
    ])
}
