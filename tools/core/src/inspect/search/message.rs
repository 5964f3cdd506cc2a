//! The original, with what can be expected of its codewords before any file is seen.

use crate::inspect::cost::least_cost;
use crate::merging::lengths;
use crate::sorting::sort_by;
use itertools::iproduct;
use listings::code::Weights;
use listings::counts::total;
use listings::rules::{EVERY_RULE, merges};
use rustc_hash::{FxHashMap, FxHashSet};

/// The most bits in a codeword that is tried.
pub(super) const LONGEST: usize = 56;
const MOST_SYMBOLS: usize = 4096;
/// How many symbols it takes to check a guess.
const NEAR: usize = 4;

/// Symbols are numbered in the order in which they first appear.
pub(super) struct Message {
    pub text: Vec<u16>,
    /// The byte or the code point that each number stands for.
    pub symbols: Vec<u32>,
    pub are_characters: bool,
    /// The least weight.
    pub lightest: usize,
    /// Each symbol's lengths with what it costs to guess them, the likeliest first.
    pub guesses: Vec<Vec<(usize, f64)>>,
    /// The most evidence that a match at each place can give.
    pub worth: Vec<u8>,
    /// The cost of Huffman's code.
    pub best: usize,
    /// The same, with an end symbol of weight 1 counted.
    pub best_with_end: usize,
    /// The first of the symbols that come so late that little follows to check them.
    pub first_late: usize,
}

impl Message {
    /// The original as bytes, and as characters if that is different.
    pub fn all(original: &[u8]) -> Vec<Message> {
        let bytes = Message::new(original.iter().map(|&byte| byte.into()), false);
        let text = str::from_utf8(original)
            .ok()
            .filter(|text| !text.is_ascii());
        let characters =
            text.and_then(|text| Message::new(text.chars().map(u32::from), true));
        bytes.into_iter().chain(characters).collect()
    }

    /// `None` for a lone symbol, which any run of bits would fit, and for too many.
    fn new(original: impl Iterator<Item = u32>, are_characters: bool) -> Option<Self> {
        let (mut text, mut symbols, mut weights) = (Vec::new(), Vec::new(), Vec::new());
        let mut numbers = FxHashMap::default();
        for symbol in original {
            let number = *numbers.entry(symbol).or_insert(symbols.len());
            if number == symbols.len() {
                symbols.push(symbol);
                weights.push(0);
            }
            weights[number] += 1;
            text.push(number as u16);
        }
        if !(2..=MOST_SYMBOLS).contains(&symbols.len()) {
            return None;
        }
        let with_end = [&weights[..], &[1]].concat();
        let guesses = guesses(&weights, &with_end);
        Some(Message {
            worth: worth(&text, &guesses),
            first_late: met_before(&text, text.len().saturating_sub(NEAR)),
            best: least_cost(&weights),
            best_with_end: least_cost(&with_end),
            text,
            symbols,
            are_characters,
            lightest: *weights.iter().min()? as usize,
            guesses,
        })
    }

    /// How many symbols first appear about this place.
    pub fn new_near(&self, place: usize) -> usize {
        met_before(&self.text, place + NEAR)
            - met_before(&self.text, place.saturating_sub(NEAR))
    }

    pub fn usual_length(&self, number: usize) -> usize {
        self.guesses[number][0].0
    }
}

fn met_before(text: &[u16], place: usize) -> usize {
    let last = text.iter().take(place).max();
    last.map_or(0, |&number| usize::from(number) + 1)
}

/// A length is as likely as it is common among the symbols of that weight, under every
/// rule for ties, with an end symbol and without. Others are allowed for wrong trees.
fn guesses(weights: &[u64], with_end: &[u64]) -> Vec<Vec<(usize, f64)>> {
    let mut seen: FxHashMap<u64, Weights<usize>> = FxHashMap::default();
    for (rule, leaves) in iproduct!(EVERY_RULE, [weights, with_end]) {
        let lengths = lengths(&Vec::from_iter(merges(leaves, 2, rule)), leaves.len());
        for (&weight, length) in weights.iter().zip(lengths) {
            *seen.entry(weight).or_default().entry(length).or_default() += 1;
        }
    }
    let ranked = |seen: &Weights<usize>| {
        let surprise = |length: usize| {
            let times = *seen.get(&length).unwrap_or(&0) as f64;
            let away = seen.keys().map(|seen| seen.abs_diff(length)).min();
            let stray = 0.05 / away.unwrap_or(0).max(1).pow(2) as f64;
            -stray.max(0.85 * times / total(seen) as f64).log2()
        };
        let mut all: Vec<_> = (1..=LONGEST).map(|n| (n, surprise(n))).collect();
        sort_by(&mut all, |a, b| a.1.total_cmp(&b.1));
        all
    };
    weights.iter().map(|weight| ranked(&seen[weight])).collect()
}

/// A run, or a phrase that repeats, would match the zeros of a header as well as it
/// does codewords, so it is worth nothing. Far in, a walk is past needing such care.
fn worth(text: &[u16], guesses: &[Vec<(usize, f64)>]) -> Vec<u8> {
    let mut phrases = FxHashSet::default();
    let worth_at = |place: usize| {
        let phrase = &text[place.saturating_sub(7)..=place];
        let is_run = phrase.ends_with(&[text[place]; 3]);
        let is_repeat = place < 1 << 16 && !phrases.insert(phrase);
        let usual_length = guesses[usize::from(text[place])][0].0 as u8;
        if is_run || is_repeat { 0 } else { usual_length }
    };
    (0..text.len()).map(worth_at).collect()
}
