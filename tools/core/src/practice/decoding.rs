//! Marks a decoded message, however its symbols are written and set apart.

use super::{Mark, Practice, wrong};
use crate::sorting::sort_by;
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
        let mut rests = vec![typed.as_str()];
        let mut bits_read = 0;
        for &leaf in &self.message {
            let spellings = self.spellings(self.symbols[leaf], fold);
            let mut starts: Vec<&str> = Vec::new();
            for rest in rests.drain(..) {
                // The gaps after a start that has been met have been passed already.
                if starts.iter().all(|start| start.len() != rest.len()) {
                    starts.extend(self.past_gaps(rest));
                }
            }
            for start in &starts {
                rests.extend(spellings.iter().filter_map(|s| start.strip_prefix(s)));
            }
            sort_by(&mut rests, |a, b| b.len().cmp(&a.len()));
            if rests.is_empty() {
                let fault = match starts.contains(&"") {
                    true => "There is more, from",
                    false => "It goes wrong at",
                };
                let bit = bits_read + 1;
                return wrong(format!("{fault} bit {bit}. Start there, at the root."));
            }
            bits_read += self.codewords[leaf].len();
        }
        match rests.iter().any(|rest| self.past_gaps(rest).contains(&"")) {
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

    /// The text, and what is left of it after each gap that it begins with.
    /// Punctuation is a gap unless it is a symbol; a blank or a comma may be either.
    fn past_gaps<'t>(&self, text: &'t str) -> Vec<&'t str> {
        let is_symbol = |mark: char| self.symbols.contains(&mark.to_string().as_str());
        let is_gap = |mark: char| {
            let is_punctuation = ".;-–/|·'\"`‘’“”()[]{}<>".contains(mark);
            mark.is_whitespace() || mark == ',' || (is_punctuation && !is_symbol(mark))
        };
        std::iter::successors(Some(text), |rest| rest.strip_prefix(is_gap)).collect()
    }
}
