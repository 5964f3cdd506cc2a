//! Files in a layout of the student's own: the search, and a header of counts.

use crate::prelude::*;

/// The message's codewords behind a header, with each symbol's first one lit.
pub fn guesses_and_checks(message: &str) -> String {
    let mut groups = vec![Group::new("…", "header").faint()];
    for (place, letter) in message.char_indices() {
        let (digits, label) = (codeword(message, letter), shown(letter));
        groups.push(match message.find(letter) == Some(place) {
            true => Group::new(digits, label + "?").lit(),
            false => Group::new(digits, label),
        });
    }
    ribbon(&groups)
}

/// The codes from one table of counts, with its leaves as first seen and then sorted.
fn two_codes(message: &str) -> [Code<char>; 2] {
    let sorted = Vec::from_iter(message.weights());
    let mut seen = sorted.clone();
    seen.sort_by_key(|&(letter, _)| message.find(letter));
    [seen, sorted].map(|rows| code_of(&tree_in_order(&rows, Rule::default()).unwrap()))
}

pub fn same_counts(message: &str) -> String {
    let [sent, rebuilt] = two_codes(message);
    side_by_side([
        ("Compressor: leaves as first seen", spelt_tree(&sent)),
        ("Decompressor: leaves sorted", spelt_tree(&rebuilt)),
    ])
}

/// What comes back when the message is sent in one of those codes and read in the other.
pub fn garbled(message: &str) -> String {
    let [sent, rebuilt] = two_codes(message);
    shown(decoded(&rebuilt, &digits_under(&sent, message)).0)
}
