//! Marks a decoded message, however its symbols are written and set apart.

use super::{Mark, Practice, wrong};
use crate::symbol::spell;
use crate::visible::visible;
use itertools::Itertools;

const BLANKS: [(&str, &[&str]); 3] = [
    (" ", &["space", "blank", "sp", "_"]),
    ("\n", &["newline"]),
    ("\t", &["tab"]),
];

impl Practice<'_> {
    pub fn mark_decoding(&self, typed: &str) -> Mark {
        let ignoring_case = self.follow(typed, str::to_uppercase);
        let mut pairs = self.symbols.iter().array_combinations();
        if pairs.all(|[a, b]| a.to_uppercase() != b.to_uppercase()) {
            return ignoring_case;
        }
        match self.follow(typed, str::to_string) {
            Mark::Wrong(_) if ignoring_case == Mark::Right => {
                wrong("In this code, a capital and its small letter are two symbols.")
            }
            mark => mark,
        }
    }

    /// Follows the message along the answer, with both put through `fold`.
    fn follow(&self, typed: &str, fold: fn(&str) -> String) -> Mark {
        let typed = fold(typed);
        // A blank may be a symbol or a gap, so there can be several ways to have come this far.
        let (mut starts, mut bit) = (self.past_gaps(vec![&*typed]), 1);
        for &leaf in &self.message {
            let spellings = self.spellings(self.symbols[leaf], fold);
            let ways = starts.iter().cartesian_product(&spellings);
            let rests: Vec<_> = ways.filter_map(|(at, s)| at.strip_prefix(s)).collect();
            if rests.is_empty() {
                let fault = match starts.contains(&"") {
                    true => "There is more, from",
                    false => "It goes wrong at",
                };
                return wrong(format!("{fault} bit {bit}. Start there, at the root."));
            }
            (starts, bit) = (self.past_gaps(rests), bit + self.codewords[leaf].len());
        }
        match starts.contains(&"") {
            true => Mark::Right,
            false => wrong("The bits run out before your answer does."),
        }
    }

    fn spellings(&self, symbol: &str, fold: fn(&str) -> String) -> Vec<String> {
        let blank = BLANKS.iter().find(|blank| blank.0 == symbol);
        let names = blank.iter().flat_map(|blank| blank.1).copied().map(fold);
        let is_free = |name: &_| self.symbols.iter().all(|other| fold(other) != *name);
        let own = [symbol, &visible(symbol), &spell(symbol)].map(fold);
        names.filter(is_free).chain(own).collect()
    }

    /// Some ends of one text, and what is left of each after any gaps, once each.
    /// Punctuation is a gap unless it is a symbol; a blank or a comma may be either.
    fn past_gaps<'t>(&self, mut waiting: Vec<&'t str>) -> Vec<&'t str> {
        let is_symbol = |mark: char| self.symbols.contains(&mark.to_string().as_str());
        let is_gap = |mark: char| {
            let is_punctuation = ".;-–/|·'\"`‘’“”()[]{}<>".contains(mark);
            mark.is_whitespace() || mark == ',' || (is_punctuation && !is_symbol(mark))
        };
        let mut reached: Vec<&str> = Vec::new();
        while let Some(rest) = waiting.pop() {
            if reached.iter().all(|known| known.len() != rest.len()) {
                reached.push(rest);
                waiting.extend(rest.strip_prefix(is_gap));
            }
        }
        reached
    }
}
