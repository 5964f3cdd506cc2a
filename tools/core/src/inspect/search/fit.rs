//! The codewords that one walk has found so far, and what they say of the file.

use super::message::{LONGEST, Message};
use super::{CONVINCING, Found, Outcome};
use crate::inspect::stream::Stream;
use crate::sorting::map_of;
use listings::code::Codeword;

/// A codeword, at the high end of `bits`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Word {
    bits: u64,
    pub length: usize,
}

impl Word {
    pub fn from_window(window: u64, length: usize) -> Word {
        let bits = window & !(u64::MAX >> length);
        Word { bits, length }
    }

    pub fn shared_with(self, window: u64) -> usize {
        (self.bits ^ window).leading_zeros() as usize
    }

    fn codeword(&self) -> Codeword {
        Vec::from_iter((0..self.length).map(|n| self.bits << n >> 63 == 1))
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    pub symbol: usize,
    pub bit: usize,
    pub score: f64,
    /// The best score on the way here.
    pub peak: f64,
    /// How much of the tree no codeword has taken, where a longest one takes 1.
    pub room: u64,
}

#[derive(Clone)]
pub(super) struct Fit<'a> {
    pub stream: &'a Stream<'a>,
    pub message: &'a Message,
    pub start: usize,
    pub at: Place,
    /// By the number of their symbol, and as their leaves stand.
    pub words: Vec<Word>,
    pub sorted: Vec<Word>,
}

impl Fit<'_> {
    /// Where a codeword from these bits would sort, and the fewest that keep the code
    /// prefix-free. `None` if they begin with a codeword.
    pub fn vacancy(&self, window: u64) -> Option<(usize, usize)> {
        let slot = self.sorted.partition_point(|word| word.bits <= window);
        let mut shortest = 1;
        for neighbour in self.sorted[slot.saturating_sub(1)..].iter().take(2) {
            let shared = neighbour.shared_with(window);
            if shared >= neighbour.length {
                return None;
            }
            shortest = shortest.max(shared + 1);
        }
        Some((slot, shortest))
    }

    /// Whether these are surely the codewords, even if they are not all there.
    pub fn is_strong(&self) -> bool {
        self.at.score >= 2.0 * CONVINCING
    }

    /// Of two fits with like scores, the one that finds less fault is believed.
    /// `None` for one that is not worth keeping.
    pub fn rank(&self) -> Option<(f64, usize)> {
        let Place { score, symbol, .. } = self.at;
        if symbol < self.message.text.len() {
            return (score >= CONVINCING).then_some((score, symbol));
        }
        (!self.is_stretched()).then(|| match self.outcome() {
            Outcome::Optimal { .. } => (score + 2.0 * CONVINCING, symbol),
            _ => (score + CONVINCING, symbol),
        })
    }

    /// Whether a late codeword runs on for bits that part it from no other. That is how
    /// a trailer can be made to stand in for symbols that are missing.
    fn is_stretched(&self) -> bool {
        self.words[self.message.first_late..].iter().any(|word| {
            let mut others = self.words.iter().filter(|&other| other != word);
            others.all(|other| word.shared_with(other.bits) + 2 < word.length)
        })
    }

    pub fn outcome(&self) -> Outcome {
        let Fit { message, at, .. } = self;
        let fits = |length| at.bit + length <= self.stream.length;
        if let Some(number) = message.text.get(at.symbol).map(|&n| usize::from(n)) {
            let usual = message.usual_length(number) + 1;
            let needed = self.words.get(number).map_or(usual, |word| word.length);
            let (place, is_cut) = (at.symbol, !fits(needed));
            return Outcome::Stops { place, is_cut };
        }
        let (spent, best) = (at.bit - self.start, message.best);
        if spent == best {
            return Outcome::Optimal { end: None };
        }
        if at.room.is_power_of_two() {
            let length = LONGEST - at.room.ilog2() as usize;
            let window = self.stream.window(at.bit);
            let is_free = self.vacancy(window).is_some_and(|free| free.1 <= length);
            let is_best = spent + length == message.best_with_end;
            // An end symbol of weight 0 costs the lightest symbol one bit each time.
            let has_end = is_best || spent == best + message.lightest;
            if has_end && fits(length) && is_free {
                let end = Some(Word::from_window(window, length).codeword());
                return Outcome::Optimal { end };
            } else if is_best {
                return Outcome::EndMissing;
            }
        }
        Outcome::NotOptimal { spent, best }
    }

    /// Whether the walk may have stopped here through no fault of the file's: among many
    /// new symbols, or at any in a tree whose lengths are hard to guess.
    fn may_be_lost(&self) -> bool {
        let away =
            |n: usize| self.words[n].length.abs_diff(self.message.usual_length(n));
        let is_wild = (0..self.words.len()).any(|number| away(number) > 2);
        self.message.new_near(self.at.symbol) >= if is_wild { 1 } else { 4 }
    }

    /// To blame a file takes more evidence than to pass it with a warning.
    pub fn found(&self) -> Option<Found> {
        let (outcome, may_be_chance) = (self.outcome(), self.at.score < CONVINCING);
        let is_believed = match outcome {
            Outcome::Optimal { .. } => true,
            Outcome::Stops { is_cut: false, .. } if self.may_be_lost() => false,
            Outcome::Stops { .. } => self.is_strong(),
            _ => !may_be_chance,
        };
        let (stream, Message { text, symbols, .. }) = (self.stream, self.message);
        let codewords = self.words.iter().map(Word::codeword);
        is_believed.then(|| Found {
            packing: stream.packing,
            bits: stream.in_file(self.start).start..stream.in_file(self.at.bit - 1).end,
            in_stream: self.start..self.at.bit,
            symbols: text.iter().map(|&n| symbols[usize::from(n)]).collect(),
            code: map_of(symbols.iter().copied().zip(codewords)),
            are_characters: self.message.are_characters,
            outcome,
            may_be_chance,
        })
    }
}
