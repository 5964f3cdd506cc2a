//! Symbols with their weights, from a text, from bytes or from a table.

use crate::sorting::map_of;
use crate::symbol;
use crate::unit::Unit;
use crate::weight::{Weight, narrow};
use listings::code::Weights;

pub const MAX_SYMBOLS: usize = 1_000_000;

/// A symbol's place in sorted order, which stands for it in `listings`.
pub type Rank = usize;

#[derive(Clone)]
pub struct Tally {
    /// Sorted, so that a `Rank` picks one out.
    pub symbols: Vec<String>,
    /// In the order given.
    pub rows: Vec<(Rank, Weight)>,
    pub unit: Unit,
    pub source: Source,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Table,
    Text,
    /// Each symbol is the one character whose number is the byte.
    Bytes,
}

impl Tally {
    /// For a table's rows, whose symbols all differ.
    pub fn new(given: Vec<(String, Weight)>, unit: Unit) -> Tally {
        // Numbered symbols go 9, 10, 11, and not 10, 11, 9.
        let numbered = given
            .iter()
            .all(|row| row.0.bytes().all(|b| b.is_ascii_digit()));
        let width = |symbol: &str| if numbered { symbol.len() } else { 0 };
        let (symbols, mut rows): (Vec<String>, Vec<(Rank, Weight)>) =
            given.into_iter().map(|row| (row.0, (0, row.1))).unzip();
        let mut sorted: Vec<(String, usize)> = symbols.into_iter().zip(0..).collect();
        sorted.sort_by(|(a, _), (b, _)| (width(a), a).cmp(&(width(b), b)));
        for (rank, &(_, place)) in sorted.iter().enumerate() {
            rows[place].0 = rank;
        }
        let symbols = sorted.into_iter().map(|(symbol, _)| symbol).collect();
        Tally {
            symbols,
            rows,
            unit,
            source: Source::Table,
        }
    }

    /// As `listings` takes them: exact if they fit 64 bits, as a file's counts do.
    pub fn weights(&self) -> Weights<Rank> {
        let weights = narrow(self.rows.iter().map(|row| &row.1));
        map_of(self.rows.iter().map(|row| row.0).zip(weights))
    }

    pub fn total(&self) -> Weight {
        self.rows.iter().map(|row| &row.1).sum()
    }

    /// The rows whose weight is not 0, which alone get codewords.
    pub fn used(&self) -> impl Iterator<Item = &(Rank, Weight)> {
        self.rows.iter().filter(|row| row.1 != Weight::ZERO)
    }

    pub fn byte(&self, rank: Rank) -> Option<u8> {
        let letter = self.symbols[rank].chars().next()?;
        letter
            .try_into()
            .ok()
            .filter(|_| self.source == Source::Bytes)
    }

    /// The symbol, written so that it can be seen.
    pub fn spell(&self, rank: Rank) -> String {
        match self.byte(rank) {
            Some(byte) => symbol::spell_byte(byte),
            None => symbol::spell(&self.symbols[rank]),
        }
    }
}
