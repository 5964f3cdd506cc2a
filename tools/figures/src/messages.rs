//! The facts that any page may want about a small message or a list of weights.

use crate::prelude::*;
use listings::code::{cost, fixed_width};
use listings::transcribe::cut;
use listings::{breakdown, merge, merit};
use std::cmp::Reverse;

/// The message that Part I carries from counts to bits and back.
pub const FREEZE: &str = "freeze geezer";

/// A text, or weights for the letters from `a` on.
pub trait Source: Copy {
    fn weights(self) -> Weights<char>;
}

impl Source for &str {
    fn weights(self) -> Weights<char> {
        count(self.chars())
    }
}

impl<const N: usize> Source for [u64; N] {
    fn weights(self) -> Weights<char> {
        ('a'..).zip(self).collect()
    }
}

/// How many different symbols there are.
pub fn symbols(source: impl Source) -> usize {
    source.weights().len()
}

/// How many symbols the message has in all.
pub fn length(source: impl Source) -> u128 {
    total(&source.weights())
}

pub fn weight(source: impl Source, symbol: char) -> u64 {
    source.weights()[&symbol]
}

/// The cost of the Huffman code.
pub fn bits(source: impl Source) -> u128 {
    bits_under(&huffman(source), source)
}

pub fn bits_under(code: &Code<char>, source: impl Source) -> u128 {
    cost(code, &source.weights()).expect("every symbol has a codeword")
}

/// The cost of the narrowest fixed-length code.
pub fn fixed_bits(source: impl Source) -> u128 {
    length(source) * u128::from(fixed_width(symbols(source)))
}

/// The mean length of the Huffman code, for symbols of any kind.
pub fn mean_of<S: Ord + Clone>(weights: &Weights<S>) -> f64 {
    cost(&huffman_code(weights), weights).unwrap() as f64 / total(weights) as f64
}

pub fn mean(source: impl Source) -> f64 {
    mean_under(&huffman(source), source)
}

fn rows(code: &Code<char>, source: impl Source) -> Vec<merit::Row> {
    let row = |(symbol, weight): (char, u64)| (weight, code[&symbol].len());
    source.weights().into_iter().map(row).collect()
}

pub fn mean_under(code: &Code<char>, source: impl Source) -> f64 {
    merit::mean_length(&rows(code, source))
}

pub fn variance_under(code: &Code<char>, source: impl Source) -> f64 {
    merit::variance(&rows(code, source))
}

pub fn efficiency(source: impl Source) -> f64 {
    merit::efficiency(entropy(source), mean(source)).expect("there is a symbol")
}

pub fn redundancy(source: impl Source) -> f64 {
    merit::redundancy(entropy(source), mean(source))
}

pub fn relative_entropy(real: impl Source, assumed: impl Source) -> f64 {
    merit::relative_entropy(&real.weights(), &assumed.weights())
}

pub fn entropy(source: impl Source) -> f64 {
    listings::entropy::entropy(&source.weights())
}

pub fn saving(original: u128, compressed: u128) -> f64 {
    breakdown::saving(original, compressed).expect("the original is not empty")
}

pub fn huffman(source: impl Source) -> Code<char> {
    huffman_code(&source.weights())
}

/// The Huffman tree of a message's bytes.
pub fn byte_tree(message: &str) -> Tree<u8> {
    merge::build(&count(message.bytes())).expect("there is a symbol")
}

pub fn codeword(source: impl Source, symbol: char) -> String {
    spell(&huffman(source)[&symbol])
}

/// The codeword lengths, in symbol order, with spaces between.
pub fn lengths<S>(code: &Code<S>) -> String {
    code.values().map(Vec::len).join(" ")
}

/// A code written out as `a=0 b=10`, with `_` for the space, or as `0 10` for the
/// letters from `a` on.
pub fn written(entries: &str) -> Code<char> {
    let entry = |(letter, entry): (char, &str)| {
        let unnamed = (&*letter.to_string(), entry);
        let (symbol, digits) = entry.split_once('=').unwrap_or(unnamed);
        let symbol = symbol.replace('_', " ").parse().expect("one character");
        (symbol, parse(digits).expect("bits"))
    };
    ('a'..).zip(entries.split(' ')).map(entry).collect()
}

/// A message's bits.
pub fn digits_under(code: &Code<char>, message: &str) -> String {
    let bits = listings::encode::encode(code, message.chars());
    spell(&bits.expect("every symbol has a codeword"))
}

/// The symbols that some digits spell, and the digits that are left over.
pub fn decoded<'a>(code: &Code<char>, digits: &'a str) -> (String, &'a str) {
    let codewords = code.values().map(|bits| spell(bits)).collect_vec();
    let codewords = codewords.iter().map(String::as_str).collect_vec();
    let (places, _) = cut(&codewords, digits);
    let symbols = code.keys().collect_vec();
    let message: String = places.into_iter().map(|at| symbols[at]).collect();
    let used = digits_under(code, &message).len();
    (message, &digits[used..])
}

/// The Huffman tree, with its weights.
pub fn tree(source: impl Source) -> String {
    let tree = merge::build(&source.weights()).expect("there is a symbol");
    weighed_tree(&paths(&tree), source).draw()
}

/// Any code's tree, with the weights of a source.
pub fn weighed_tree(code: &Code<char>, source: impl Source) -> Drawing {
    Drawing::of_code(code).weighed(&source.weights())
}

/// That tree, titled with its cost.
pub fn costed_tree(name: &str, code: &Code<char>, source: impl Source) -> Panel {
    let title = format!("{name}: {} bits", bits_under(code, source));
    (title, weighed_tree(code, source).draw())
}

/// A code's tree, with its codewords.
pub fn spelt_tree<S: Display>(code: &Code<S>) -> String {
    Drawing::of_code(code).with_codewords().draw()
}

/// A message's codewords, each over its symbol.
pub fn groups(code: &Code<char>, message: &str) -> Vec<Group> {
    let group = |symbol: char| Group::new(spell(&code[&symbol]), shown(symbol));
    message.chars().map(group).collect()
}

pub fn encoded(code: &Code<char>, message: &str) -> String {
    ribbon(&groups(code, message))
}

pub fn heaviest_first(source: impl Source) -> Vec<(char, u64)> {
    let rows = source.weights().into_iter();
    rows.sorted_by_key(|row| Reverse(row.1)).collect()
}

/// Each symbol's weight, codeword and share of the cost, with the totals.
pub fn cost_table(codewords: &Code<char>, source: impl Source) -> Table {
    let mut table = Table::new(&["Symbol", "Weight>", "Codeword", "Bits>"]);
    for (symbol, weight) in heaviest_first(source) {
        let digits = spell(&codewords[&symbol]);
        let bits = weight * digits.len() as u64;
        table.row(&[&quoted(symbol), &weight, &code(digits), &bits]);
    }
    let cost = bold(bits_under(codewords, source));
    table.row(&[&"Total", &length(source), &"", &cost]);
    table
}

pub fn code_table(source: impl Source) -> Table {
    cost_table(&huffman(source), source)
}
