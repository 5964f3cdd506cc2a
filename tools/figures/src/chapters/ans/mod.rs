//! For the chapter "Asymmetric numeral systems".

mod grid;
pub use grid::*;

use crate::prelude::*;
use listings::shares::scale;
use listings::{stack, states};

/// A strip, written as the owner of each slot.
pub const EIGHTHS: &str = "aaaabbbc";
pub const HALVES: &str = "aaaabbcd";

fn strip(pattern: &str) -> Strip {
    Strip::new(&count(pattern.bytes()))
}

fn push(pattern: &str, state: u64, symbol: char) -> u64 {
    stack::push(state, &strip(pattern), symbol as u8).unwrap()
}

fn pop(pattern: &str, state: u64) -> (u64, char) {
    let (rest, byte) = stack::pop(state, &strip(pattern)).unwrap();
    (rest, byte.into())
}

/// Each symbol, between the states before and after its push.
fn pushes(pattern: &str, mut state: u64, message: &str) -> Vec<(u64, char, u64)> {
    let step = |symbol| {
        let old = state;
        state = push(pattern, old, symbol);
        (old, symbol, state)
    };
    message.chars().map(step).collect()
}

pub fn pushed(pattern: &str, state: u64, message: &str) -> u64 {
    pushes(pattern, state, message)[message.len() - 1].2
}

pub fn listed(pattern: &str, state: u64, message: &str) -> String {
    let mut states = pushes(pattern, state, message).into_iter().map(|it| it.2);
    format!("{state}, {}", states.join(", "))
}

/// The symbols that come off a state, until it is down to `floor`.
pub fn popped(pattern: &str, state: u64, floor: u64) -> String {
    assert!(state >= floor, "the state has passed {floor}");
    match pop(pattern, state) {
        _ if state == floor => String::new(),
        (rest, symbol) => format!("{symbol}{}", popped(pattern, rest, floor)),
    }
}

pub fn by_hand(pattern: &str, start: u64, message: &str) -> Table {
    let mut table = Table::new(&["Push", "Divide by the weight", "The new state"]);
    for (old, symbol, new) in pushes(pattern, start, message) {
        let (start, weight) = strip(pattern).share(symbol as u8);
        let (row, rest) = (old / weight, old % weight);
        assert_eq!(8 * row + start + rest, new);
        let division = format!("{old} = {row} × {weight} + {rest}");
        let sum = format!("{row} × 8 + {start} + {rest} = **{new}**");
        table.row(&[&quoted(symbol), &division, &sum]);
    }
    table
}

/// Pushes with the state kept from 8 to 15. It fails unless the receiver's rule undoes each.
pub fn spilling(message: &str) -> Table {
    let headings = ["Push", "State", "Bits spilt", "State kept>", "New state>"];
    let (mut table, mut state) = (Table::new(&headings), 8);
    for symbol in message.chars() {
        let digits = format!("{state:b}");
        let fits = |bits: &usize| push(EIGHTHS, state >> bits, symbol) < 16;
        let spilt = (0..).find(fits).unwrap();
        let (before, kept) = (format!("{state} = {}", code(&digits)), state >> spilt);
        state = push(EIGHTHS, kept, symbol);
        assert_eq!(pop(EIGHTHS, state), (kept, symbol));
        assert!(state >= 8 && (8..16).contains(&(kept << spilt)));
        let spilt = code(&digits[digits.len() - spilt..]);
        table.row(&[&quoted(symbol), &before, &spilt, &kept, &bold(state)]);
    }
    table
}

/// The slots that scaling gives each symbol.
pub fn slots(source: impl Source, slots: u32) -> String {
    scale(&source.weights(), slots).unwrap().values().join(", ")
}

/// Fails unless each push adds as many bits as Huffman's codeword has.
pub fn in_binary(message: &str) -> Table {
    let codewords = huffman(HALVES);
    let binary = |state: u64| code(format!("{state:b}"));
    let mut table = Table::new(&["Push", "State", "Bits gained>", "Huffman's length>"]);
    table.row(&[&"Start", &binary(8), &"", &""]);
    for (old, symbol, new) in pushes(HALVES, 8, message) {
        let (gained, length) = (new.ilog2() - old.ilog2(), codewords[&symbol].len());
        assert_eq!(gained as usize, length);
        table.row(&[&quoted(symbol), &binary(new), &gained, &length]);
    }
    table
}

pub fn scaling(source: impl Source, slots: u32) -> Table {
    let mut table =
        Table::new(&["Symbol", "Weight>", "Fair share>", "Rounded>", "Slots>"]);
    for (symbol, scaled) in scale(&source.weights(), slots).unwrap() {
        let (name, weight) = (quoted(symbol), weight(source, symbol));
        let fair = weight as f64 * f64::from(slots) / length(source) as f64;
        table.row(&[&name, &weight, &hundredths(fair), &fair.round(), &scaled]);
    }
    table
}

pub fn state_table(pattern: &str) -> Table {
    let mut table =
        Table::new(&["State>", "Symbol", "Pops to>", "Bits to read>", "Add to>"]);
    for (state, row) in (pattern.len()..).zip(states::table(&strip(pattern)).unwrap()) {
        let (symbol, bits, base) = (quoted(char::from(row.byte)), row.bits, row.base);
        table.row(&[&state, &symbol, &(base >> bits), &bits, &base]);
    }
    table
}

/// The bits read in each state of a symbol that has `weight` of `slots`.
pub fn bits_read(weight: u64, slots: u64) -> String {
    let strip = Strip::new(&[(0, weight), (1, slots - weight)].into());
    let rows = states::table(&strip).unwrap();
    let own = rows.iter().filter(|row| row.byte == 0);
    own.map(|row| row.bits).join(", ")
}
