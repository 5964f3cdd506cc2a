//! The two Huffman codes of one gzip block, and how often it uses each codeword.

use super::cost::bits;
use super::report::{Leaf, Report};
use crate::sorting::{map_of, sort_by};
use crate::symbol::spell_byte;
use itertools::Itertools;
use listings::bands::{band, band_start};
use listings::canonical::canonical_code;
use listings::code::{Codeword, spell};
use listings::gunzip::Part;
use listings::limit::package_merge;
use listings::phrase::Phrase::{Literal, Match};

const END: usize = 256;
const LONGEST_MATCH: usize = 285;

pub(super) struct Codes {
    block: usize,
    lengths: [Vec<usize>; 2],
    /// Of the literals, the end and the lengths.
    weights: [u64; 286],
}

impl Codes {
    pub fn new(block: usize, lengths: &[Vec<usize>; 2]) -> Codes {
        Codes {
            block,
            lengths: lengths.clone(),
            weights: [0; _],
        }
    }

    pub fn count(&mut self, part: Part) {
        let has_longest = self.lengths[0].len() > LONGEST_MATCH;
        self.weights[match part {
            Part::Phrase(Literal(byte)) => byte.into(),
            Part::Phrase(Match { length: 258, .. }) if has_longest => LONGEST_MATCH,
            Part::Phrase(Match { length, .. }) => END + 1 + band(length - 3, 3).symbol,
            _ => END,
        }] += 1;
    }

    pub fn is_whole(&self) -> bool {
        self.weights[END] > 0
    }

    pub fn explain(self, report: &mut Report) {
        let (block, weights) = (self.block, self.weights);
        let [lengths, distances] = self.lengths;
        for (symbol, codeword) in codewords(&lengths) {
            let name = match symbol {
                ..END => spell_byte(symbol as u8),
                END => "end".into(),
                LONGEST_MATCH => "copy 258".into(),
                _ => format!("copy {}", numbers(symbol - END - 1, 3, 3)),
            };
            let (weight, symbol) = (weights[symbol], Some(name));
            report.leaves.push(Leaf {
                symbol,
                weight,
                codeword,
            });
        }
        let spent = bits(&weights, lengths);
        let best = package_merge(&weights, 15).unwrap_or_default();
        let verdict = match bits(&weights, best) {
            least if least < spent => &format!("where {least} would do"),
            _ => "which is optimal within the limit of 15 bits",
        };
        report.fact(format!(
            "The tree is block {block}'s code for literals and lengths. Its codewords \
             take {spent} bits, {verdict}."
        ));
        let all = codewords(&distances).into_iter();
        let mut all =
            all.map(|(band, word)| spell(&word) + " for " + &numbers(band, 2, 1));
        report.fact(match &*all.join(", ") {
            "" => "It has no code for distances.".into(),
            entries => format!("Its code for distances has {entries}."),
        });
    }
}

/// The numbers in a band, whose alphabet starts from `least`.
fn numbers(symbol: usize, kept: usize, least: usize) -> String {
    let (start, width) = band_start(symbol, kept);
    match width {
        0 => (least + start).to_string(),
        _ => format!("{}–{}", least + start, least + start + (1 << width) - 1),
    }
}

/// Each symbol that has a codeword, from the left of the tree to its right.
fn codewords(lengths: &[usize]) -> Vec<(usize, Codeword)> {
    let code = canonical_code(&map_of(lengths.iter().copied().enumerate()));
    let mut all = Vec::from_iter(code.unwrap_or_default());
    sort_by(&mut all, |a, b| a.1.cmp(&b.1));
    all
}
