//! The formats that a text may be printed in, going by what stands between its numbers.

use super::format::{Format, number};
use crate::table::lexer::{BLANKS, is_letter};
use itertools::{Itertools, chain, iproduct};

const SAMPLE: usize = 2000;
/// To try where hardly a symbol is a word.
const BEFORE: [&str; 8] = ["\n", "), (", "], [", ", ", "; ", ",", ";", " "];
const AFTER: &str = ": / : /:/ = /=/ - / -> /, /,/;/\t/ /\n";

/// Each of a few words may be the symbol, in a row with up to five numbers.
pub fn formats(text: &str) -> Vec<Format<'_>> {
    let (gaps, mut cycles) = (gaps(text), Vec::new());
    let wordy = (1..gaps.len() - 1).filter(|&at| gaps[at].contains(is_letter));
    for at in chain(wordy.clone().take(5), wordy.rev().take(5)) {
        let (gap, ends) = (gaps[at], at + 1..gaps.len().min(at + 6));
        let words = gap.split(|c| !is_letter(c)).filter(|it| !it.is_empty());
        for (word, end) in iproduct!(words.take(4), ends) {
            let (before, rest) = gap.split_at(super::offset(gap, word));
            cycles.push([&[before, &rest[word.len()..]], &gaps[at + 1..end]].concat());
        }
    }
    let occurs = |literal: &&str| gaps.iter().any(|gap| gap.contains(literal));
    let afters = AFTER.split('/').filter(occurs).collect_vec();
    let usual = iproduct!(BEFORE.into_iter().filter(occurs), afters);
    cycles.extend(usual.map(|(before, after)| vec![before, after]));
    cycles.retain(|cycle| !cycle.contains(&""));
    cycles.into_iter().unique().flat_map(turns).collect()
}

/// What stands between the numbers in the middle of the text. Sorted rows start with marks.
fn gaps(text: &str) -> Vec<&str> {
    let from = text.len().saturating_sub(SAMPLE) / 2;
    let text =
        &text[text.floor_char_boundary(from)..text.floor_char_boundary(from + SAMPLE)];
    let (mut gaps, mut start) = (Vec::new(), 0);
    for (at, _) in text.match_indices(|c: char| c.is_ascii_digit() || c == '.') {
        let (before, rest) = text.split_at(at);
        let is_free = at >= start && !before.ends_with(is_letter);
        if is_free && let Some(number) = number(rest, before.ends_with(BLANKS)) {
            gaps.push(&before[start..]);
            start = at + number.len();
        }
    }
    gaps.push(&text[start..]);
    gaps
}

/// The formats that repeat these literals, the first of which comes before the symbol.
/// Any line end among them may be where a row starts.
fn turns(cycle: Vec<&str>) -> Vec<Format<'_>> {
    let turn = |start: usize| {
        let after = cycle[start].split_once('\n')?.0.trim_end();
        let line = cycle[start].rsplit_once('\n')?.1;
        let before = Some(line.trim_start())
            .filter(|it| !it.is_empty())
            .unwrap_or(line);
        let literals = [&[before], &cycle[start + 1..], &cycle[..start], &[after]];
        // Only their labels show that several lines are one row.
        let is_bare = |it: &&str| it.contains('\n') && !it.contains(is_letter);
        Some(Format {
            literals: Some(literals.concat()).filter(|all| !all.iter().any(is_bare))?,
            symbol: (cycle.len() - start) % cycle.len(),
            between: None,
        })
    };
    match cycle[..] {
        [between, middle] if !cycle.concat().contains('\n') => vec![Format {
            literals: vec!["", middle, ""],
            symbol: 0,
            between: Some(between),
        }],
        _ => (0..cycle.len()).filter_map(turn).collect(),
    }
}
