//! What can be seen to go wrong with one input, before any experiment. A refusal or a
//! choice of layout is only a warning, on an input that hand-outs differ on.

use super::inputs::is_edge_case;
use super::problem::*;
use super::trial::Trial;
use crate::grade::process::{End, Run};
use crate::grade::program::Way;
use huff_core::inspect::{Slip, examine};
use listings::layouts::Layout;

const SHOWN: usize = 40;

pub fn problem(input: &[u8], result: &str, entry: &'static str) -> Problem {
    let what = format!("Input:  {}\n{result}", shown(input, 0));
    Problem::new(what, entry, input)
}

/// For a run that gave no output.
pub fn halted(input: &[u8], way: Way, run: &Run) -> Problem {
    let result = format!("The {} {}", way.half(), run.account());
    let entry = if run.was_stopped() { ENDLESS } else { CRASHES };
    let mut problem = problem(input, &result, entry);
    // What Python and Java say when they cannot order two nodes.
    let says = |words: [&str; 2]| words.iter().all(|word| run.said.contains(word));
    let compares = says(["not supported between instances", "heap"])
        || says(["lang.Comparable", "PriorityQueue"]);
    if compares && matches!(run.end, End::Failed(_)) {
        problem.likely =
            "The heap tries to compare two trees, and has not been told how.";
    }
    problem.is_warning = match way {
        Way::Compress => is_edge_case(input) && !run.was_stopped(),
        Way::Decompress => input.is_empty() && run.end == End::WroteNothing,
    };
    problem
}

/// What is wrong with a run of the decompressor that should give `input` back.
pub fn of_copy(input: &[u8], run: &Run) -> Option<Problem> {
    let copy = &run.output;
    let same = input.iter().zip(copy).take_while(|(a, b)| a == b).count();
    let mut result = format!("Back:   {}", shown(copy, 0));
    if same >= SHOWN {
        let (due, back) = (shown(input, same), shown(copy, same));
        result = format!("The first {same} bytes come back. Then:");
        result += &format!("\nDue:    {due}\nBack:   {back}");
    }
    let problem = match (same == input.len(), same == copy.len()) {
        _ if run.end != End::Done => halted(input, Way::Decompress, run),
        (true, true) => return None,
        (true, false) => problem(input, &result, EXTRA),
        (false, true) => problem(input, &result, MISSING),
        (false, false) => problem(input, &result, GARBLED),
    };
    let ways = &[Way::Compress, Way::Decompress];
    Some(Problem { ways, ..problem })
}

/// As `of_copy`, where the decompressor was given a `file` that we made.
pub fn of_ours(input: &[u8], file: &[u8], run: &Run) -> Option<Problem> {
    let Problem { what, entry, .. } = of_copy(input, run)?;
    let given = "\nThe decompressor was given a right file, of huff's making.\n";
    let mut problem = Problem::new(what.replacen('\n', given, 1), entry, file);
    (problem.ways, problem.is_warning) = (&[Way::Decompress], is_edge_case(input));
    Some(problem)
}

/// What is wrong with the compressed file in its layout, though it may come back.
pub fn in_layout(trial: &Trial, layout: &Layout) -> Option<Problem> {
    let theirs = examine(trial.file(), layout, Some(&trial.input));
    if theirs.is_right() {
        return None;
    }
    let mut result = format!("In the {} layout, the file is wrong.", layout.name);
    for fault in theirs.findings().iter().filter(|finding| finding.is_fault) {
        result += &format!("\n{}", fault.text);
    }
    let off_layout = "The compressor does not follow the layout; `huff inspect` shows \
                      its file field by field.";
    let is_only_too_long = theirs.cost.is_some() && theirs.difference.is_none();
    let (likely, entry) = match theirs.slips[..] {
        _ if is_only_too_long => (WRONG_TREE, TOO_LONG),
        [Slip::LastByte] => (LAST_BYTE, MISSING),
        [Slip::Digits] => (CHARACTERS, GREW),
        [Slip::BitOrder(_) | Slip::Markers(_) | Slip::Width { .. }]
        | [Slip::NoEndLeaf | Slip::SpareByte] => (off_layout, GARBLED),
        _ => ("", GARBLED),
    };
    let mut problem = problem(&trial.input, &result, entry);
    problem.is_warning =
        is_edge_case(&trial.input) && (!trial.fails() || theirs.slips.is_empty());
    Some(Problem { likely, ..problem })
}

/// The bytes from `start` on, harmless to a terminal, and short.
pub fn shown(bytes: &[u8], start: usize) -> String {
    let rest = &bytes[start..];
    let text = rest[..rest.len().min(SHOWN)].escape_ascii();
    match rest.len() {
        0 => "nothing".into(),
        1..=SHOWN => format!("\"{text}\""),
        size => format!("\"{text}\"... ({size} bytes)"),
    }
}
