//! What a file's codewords take, and what they need to.

use crate::sorting::map_of;
use listings::code::{Code, Weights};
use listings::layouts::Layout;
use listings::rules::{Rule, merges};
use listings::tally::count_bytes;

/// In bits, with any end symbol's codeword counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cost {
    pub spent: usize,
    pub best: usize,
}

impl Cost {
    /// Of the symbols that have codewords.
    pub(super) fn of(code: &Code<u16>, weights: &Weights<u16>) -> Cost {
        let row = |(symbol, &weight)| Some((weight, code.get(symbol)?.len()));
        let (weights, lengths): (Vec<_>, Vec<_>) =
            weights.iter().filter_map(row).unzip();
        let spent = bits(&weights, lengths);
        // A lone symbol may be sent in no bits or in one, and both are right.
        let best = least_cost(&weights).max(bits(&weights, [1])).min(spent);
        Cost { spent, best }
    }

    pub fn is_optimal(self) -> bool {
        self.spent == self.best
    }
}

/// The bits that codewords of these lengths take.
pub(super) fn bits(weights: &[u64], lengths: impl IntoIterator<Item = usize>) -> usize {
    let each = weights.iter().zip(lengths);
    each.map(|(&weight, length)| weight as usize * length).sum()
}

/// The bits that Huffman's code takes. A weight of 0 gets a leaf like any other.
pub fn least_cost(weights: &[u64]) -> usize {
    let merged = merges(weights, 2, Rule::default()).flatten();
    merged.map(|(weight, _)| weight as usize).sum()
}

/// The weights of what a layout sends: a message, and perhaps an end symbol.
pub(super) fn weights_of(message: &[u8], layout: &Layout) -> Weights<u16> {
    let bytes = (0..).zip(count_bytes(message)).filter(|row| row.1 > 0);
    map_of(bytes.chain(layout.end_symbol().map(|end| (end, 1))))
}
