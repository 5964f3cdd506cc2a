//! The rows of a table that have codewords, and how a sentence names their parts.

use crate::figures::{KraftSum, digit};
use crate::table::Reading;
use crate::tally::Rank;
use crate::weight::{Weight, narrow, ratio};
use crate::wording::{code, counted};
use listings::sketch::{NoTree, Row, Sketch, sketch};

pub struct Answer<'a> {
    pub reading: &'a Reading,
    pub radix: usize,
    /// As given, with their weights narrowed for `listings`.
    pub rows: Vec<Row<'a>>,
    /// The true weight of each.
    pub weights: Vec<&'a Weight>,
    /// Where each stands among the reading's rows.
    pub places: Vec<usize>,
}

impl<'a> Answer<'a> {
    /// There is a place in `words` for each of the reading's rows.
    pub fn new(
        reading: &'a Reading,
        words: &'a [Option<String>],
        radix: usize,
    ) -> Self {
        let coded = |(place, word): (_, &'a Option<_>)| Some((place, word.as_deref()?));
        let (places, codewords): (Vec<usize>, Vec<&str>) =
            words.iter().enumerate().filter_map(coded).unzip();
        let weight = |&place: &usize| &reading.tally.rows[place].1;
        let weights: Vec<&Weight> = places.iter().map(weight).collect();
        let narrowed = narrow(weights.iter().copied());
        Answer {
            reading,
            radix,
            rows: narrowed.into_iter().zip(codewords).collect(),
            weights,
            places,
        }
    }

    /// If so, the codewords are not the reader's, and no sentence may quote them.
    pub fn is_lengths(&self) -> bool {
        !self.reading.lengths.is_empty()
    }

    /// Whether a symbol of weight 0 has a codeword, which no method gives it.
    pub fn has_unused(&self) -> bool {
        self.rows.iter().any(|row| row.0 == 0)
    }

    /// The place of the reading's first row that has a weight and no codeword.
    pub fn first_missing(&self) -> Option<usize> {
        let lacks = |place| self.places.binary_search(&place).is_err();
        let mut rows = self.reading.tally.rows.iter().zip(0..);
        rows.position(|(row, place)| row.1 != Weight::ZERO && lacks(place))
    }

    /// The answer's tree, or two rows that clash.
    pub fn sketch(&self) -> Result<Sketch<'a>, [usize; 2]> {
        sketch(&self.rows).map_err(|why| match why {
            NoTree::Clash(short, long) => [short, long],
            NoTree::NoCodeword(_) => unreachable!("a reading's codewords are digits"),
        })
    }

    pub fn codewords(&self) -> impl Iterator<Item = &'a str> {
        self.rows.iter().map(|row| row.1)
    }

    /// Each row's true weight, and the length of its codeword.
    pub fn weighed(&self) -> impl Iterator<Item = (&'a Weight, usize)> {
        let lengths = self.codewords().map(str::len);
        self.weights.iter().copied().zip(lengths)
    }

    pub fn kraft_sum(&self) -> KraftSum {
        KraftSum::of(self.codewords().map(str::len), self.radix)
    }

    pub fn rank(&self, row: usize) -> Rank {
        self.reading.tally.rows[self.places[row]].0
    }

    pub fn symbol(&self, row: usize) -> &'a str {
        &self.reading.tally.symbols[self.rank(row)]
    }

    /// `e (line 3)`, for any of the reading's rows.
    pub fn name_at(&self, place: usize) -> String {
        let Reading { tally, lines, .. } = self.reading;
        let kind = if self.reading.named { "" } else { "symbol " };
        let mut symbol = tally.spell(tally.rows[place].0);
        if symbol.contains('`') {
            symbol = code(&symbol);
        }
        match lines[place] {
            0 => format!("{kind}{symbol}"),
            line => format!("{kind}{symbol} (line {line})"),
        }
    }

    pub fn name(&self, row: usize) -> String {
        self.name_at(self.places[row])
    }

    /// `110 for e (line 3)`, or `110` if the table names no symbols.
    pub fn codeword(&self, row: usize) -> String {
        let codeword = self.rows[row].1;
        match (self.is_lengths(), self.reading.named) {
            (true, _) => format!("length {} for {}", codeword.len(), self.name(row)),
            (false, true) => format!("{codeword} for {}", self.name(row)),
            (false, false) => codeword.to_string(),
        }
    }

    pub fn clash(&self, [short, long]: [usize; 2]) -> String {
        let start = self.rows[short].1;
        if start == self.rows[long].1 {
            let (first, second) = (self.name(short), self.name(long));
            format!("{first} and {second} both have {start}")
        } else {
            format!("{} begins {}", self.codeword(short), self.codeword(long))
        }
    }

    /// A difference in cost: `2 bits`, or `0.2500 bits a symbol`.
    pub fn amount(&self, cost: &Weight) -> String {
        let (tally, digit) = (&self.reading.tally, digit(self.radix));
        match (tally.unit.are_counts(), ratio(cost, &tally.total())) {
            (true, _) => counted(cost, digit),
            (false, ..0.0001) => format!("under 0.0001 {digit}s a symbol"),
            (false, mean) => format!("{mean:.4} {digit}s a symbol"),
        }
    }

    /// A whole code's cost: `21 bits, mean length 1.4000`.
    pub fn price(&self, cost: &Weight) -> String {
        let mean = ratio(cost, &self.reading.tally.total());
        match self.reading.tally.unit.are_counts() {
            true => format!("{}, mean length {mean:.4}", self.amount(cost)),
            false => format!("mean length {mean:.4}"),
        }
    }
}
