//! `huff inspect`: prints what the library finds in a file.

use crate::console::{self, Out, Status};
use crate::input::{self, is_dash};
use anyhow::{Context, Result, bail};
use clap::Args;
use huff_core::inspect::{FILE_LIMIT, Leaf, PROBE, Report, Wanted, inspect};
use listings::code::spell;
use listings::layouts::Layout;
use std::fs::File;
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(Args)]
pub struct Options {
    /// A .huf file, or one that your own compressor wrote; - or a pipe is standard input
    file: Option<PathBuf>,
    /// The layout that it should be in [default: whichever fits]
    #[arg(long, value_name = "NAME", value_parser = super::layout_parser())]
    layout: Option<Layout>,
    /// What it should decode to; with this, the layout need not be a known one
    #[arg(long, value_name = "FILE")]
    original: Option<PathBuf>,
    /// Write a short text to compress, on which a wrong tree is found too
    #[arg(long, value_name = "OUT", exclusive = true)]
    probe: Option<PathBuf>,
}

const GET_ORIGINAL: &str =
    "Add --original FILE, or name the --layout that it is meant to have.";
const GET_PROBE: &str = "Run `huff inspect --probe probe.txt`, compress that text, and \
                         inspect the result with --original probe.txt.";

pub fn run(options: &Options, out: Out) -> Result<Status> {
    if let Some(path) = &options.probe {
        File::create_new(path)
            .and_then(|mut file| file.write_all(PROBE.as_bytes()))
            .with_context(|| format!("cannot write {}", path.display()))?;
        return Ok(Status::Right);
    }
    let path = &input::or_piped(options.file.as_slice())?[0];
    let original = options.original.as_deref();
    if is_dash(path) && original.is_some_and(is_dash) {
        bail!("the file and its original cannot both be standard input");
    }
    input::refuse_terminal(path)?;
    let file = input::whole_file(path, FILE_LIMIT)?;
    let original = original.map(|path| input::whole_file(path, FILE_LIMIT));
    let original = original.transpose()?;
    let report = inspect(&file, options.layout.as_ref(), original.as_deref());
    write(&report, out)?;
    match report.is_undecided {
        true => Ok(Status::Trouble),
        false => Ok(Status::of(report.is_right())),
    }
}

fn write(report: &Report, out: Out) -> io::Result<()> {
    writeln!(out, "{}\n", report.heading.join("\n"))?;
    if !report.rows.is_empty() {
        let rows = report.rows.iter().map(|row| {
            let (bits, meaning) = (row.bits.clone(), row.meaning.clone());
            [row.start.to_string(), row.field.into(), bits, meaning]
        });
        console::columns(out, ["bit", "field", "bits", "meaning"], 0..1, rows)?;
        writeln!(out)?;
    }
    if let Some(depth) = report.leaves.iter().map(|leaf| leaf.codeword.len()).max() {
        let rows = report.leaves.iter().map(|leaf| tree_line(leaf, depth));
        console::columns(out, ["tree", "symbol", "weight", "codeword"], 2..3, rows)?;
        writeln!(out)?;
    }
    for finding in &report.findings {
        writeln!(out, "{}", finding.text)?;
    }
    match report.wanted {
        Some(Wanted::Original) => writeln!(out, "{GET_ORIGINAL}"),
        Some(Wanted::Probe) => writeln!(out, "{GET_PROBE}"),
        None => Ok(()),
    }
}

/// The tree lies on its side, a leaf to a line, with each 0 side above its 1 side.
fn tree_line(leaf: &Leaf, deepest: usize) -> [String; 4] {
    // The line starts at the last turn to a 1 side, since a leaf above has the rest.
    let turn = leaf.codeword.iter().rposition(|&bit| bit);
    let stroke = |depth| match leaf.codeword.get(depth) {
        None => '─',
        Some(true) if Some(depth) == turn => '└',
        Some(true) => ' ',
        Some(false) if Some(depth) < turn => '│',
        Some(false) => '┬',
    };
    let (symbol, weight) = match &leaf.symbol {
        Some(symbol) => (symbol.clone(), leaf.weight.to_string()),
        None => ("(not seen)".into(), String::new()),
    };
    let strokes = (0..=deepest).map(stroke).collect();
    [strokes, symbol, weight, spell(&leaf.codeword)]
}
