//! The code's tree, for Graphviz.

use crate::console::Out;
use huff_core::report::Report;
use huff_core::tally::Rank;
use huff_core::weight::Weight;
use std::io;

type Row<'a> = (Rank, &'a Weight, &'a str);

pub fn write(report: &Report, out: Out) -> io::Result<()> {
    writeln!(out, "digraph code {{\n  ordering=out")?;
    let mut rows = Vec::from_iter(report.built.rows());
    rows.sort_by_key(|row| row.2);
    if !rows.is_empty() {
        node(report, &rows, 0, out)?;
    }
    writeln!(out, "}}")
}

/// Draws the node that these sorted rows share, `depth` digits down, and all under it.
fn node(report: &Report, rows: &[Row], depth: usize, out: Out) -> io::Result<()> {
    let (alphabet, (symbol, _, codeword)) = (report.alphabet, rows[0]);
    let (path, weight) = (&codeword[..depth], rows.iter().map(|row| row.1).sum());
    let weight = alphabet.tally.unit.show(&weight);
    if codeword.len() == depth {
        let label = format!(r"{}\n{weight}\n{path}", escape(&alphabet.spell(symbol)));
        return writeln!(out, "  n{path} [shape=box, label=\"{label}\"]");
    }
    writeln!(out, "  n{path} [label=\"{weight}\"]")?;
    for side in rows.chunk_by(|a, b| a.2[depth..=depth] == b.2[depth..=depth]) {
        let bit = &side[0].2[depth..=depth];
        writeln!(out, "  n{path} -> n{path}{bit} [label=\" {bit}\"]")?;
        node(report, side, depth + 1, out)?;
    }
    Ok(())
}

/// Graphviz reads backslashes and HTML entities even inside quotes.
fn escape(text: &str) -> String {
    let text = text.replace('\\', r"\\").replace('"', "\\\"");
    text.replace('&', "&amp;")
}
