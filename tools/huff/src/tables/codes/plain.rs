//! The code as a table to read, after its merges as one would write them by hand.

use crate::console::{self, Out};
use huff_core::figures::{Line, digit};
use huff_core::report::{Baseline, Report};
use huff_core::weight::Weight;
use std::io;

/// A tree with more leaves than this is named after the merge that made it.
const MOST_NAMED: usize = 6;
/// With more symbols than this, the queue is too long to show at each merge.
const MOST_QUEUED: usize = 16;

pub fn write(report: &Report, shows_steps: bool, out: Out) -> io::Result<()> {
    if shows_steps {
        steps(report, out)?;
    }
    let alphabet = report.alphabet;
    let rows = report.built.rows().map(|(symbol, weight, codeword)| {
        let weight = alphabet.tally.unit.show(weight);
        let length = codeword.len().to_string();
        [alphabet.spell(symbol), weight, length, codeword.into()]
    });
    console::columns(out, ["symbol", "weight", "length", "code"], 1..3, rows)?;
    console::labelled(out, &summary(report))
}

fn summary(report: &Report) -> Vec<Line> {
    let (figures, digit) = (report.figures(), digit(report.radix()));
    let are_counts = report.alphabet.tally.unit.are_counts();
    let is_binary = report.radix() == 2;
    let total = if is_binary {
        "total bits"
    } else {
        "total digits"
    };
    let mut lines =
        Vec::from_iter(are_counts.then(|| (total, figures.cost.to_string())));
    lines.extend(figures.lines());
    if !is_binary {
        lines.push(("dummies", report.built.dummies().to_string()));
    }
    let fixed = format!("a fixed {}-{digit} code", report.fixed_width());
    let fixed = (report.against_fixed(&figures.cost), &*fixed);
    let bytes = report.against_bytes(&figures.cost).zip(Some("plain bytes"));
    for (Baseline { digits, saving }, name) in [fixed].into_iter().chain(bytes) {
        let Some(saving) = saving else { continue };
        let mut line = format!("{:.1}% on {name}", 100.0 * saving);
        if are_counts {
            line += &format!(" ({digits} {digit}s)");
        }
        lines.push(("saving", line + ", with no header"));
    }
    lines
}

fn steps(report: &Report, out: Out) -> io::Result<()> {
    let (built, unit) = (&report.built, &report.alphabet.tally.unit);
    let (leaves, names) = (built.leaves.len(), names(report));
    let weight = |tree: usize| unit.show(&built.weights[tree]);
    let mut dummies =
        vec![format!("dummy:{}", unit.show(&Weight::ZERO)); built.dummies()];
    for (done, merge) in built.merges.iter().enumerate() {
        let show = |trees: &[usize], joint| {
            let trees = trees
                .iter()
                .map(|&tree| format!("{}:{}", names[tree], weight(tree)));
            Vec::from_iter(dummies.iter().cloned().chain(trees)).join(joint)
        };
        if leaves <= MOST_QUEUED {
            writeln!(out, "queue    {}", show(&built.waiting(done), "  "))?;
        }
        let (taken, sum) = (show(merge, " + "), weight(leaves + done));
        writeln!(out, "merge {:<2} {taken} = {sum}", done + 1)?;
        dummies.clear();
    }
    if built.merges.is_empty() {
        out.write_all(b"With fewer than two symbols, there is nothing to merge.\n")?;
    }
    writeln!(out)
}

/// What to call each tree, by its number.
fn names(report: &Report) -> Vec<String> {
    let built = &report.built;
    let leaf = |&rank: &_| match report.alphabet.spell(rank) {
        bracket if bracket == "(" || bracket == ")" => format!("'{bracket}'"),
        name => name,
    };
    let mut names: Vec<String> = built.leaves.iter().map(leaf).collect();
    let mut sizes = vec![1; names.len()];
    for (number, merge) in (1..).zip(&built.merges) {
        let size = merge.iter().map(|&tree| sizes[tree]).sum();
        let mut children: Vec<_> = merge.iter().map(|&tree| &*names[tree]).collect();
        if built.setting.first_bit {
            children.reverse();
        }
        names.push(match size {
            ..=MOST_NAMED => format!("({})", children.join(" ")),
            _ => format!("(merge {number})"),
        });
        sizes.push(size);
    }
    names
}
