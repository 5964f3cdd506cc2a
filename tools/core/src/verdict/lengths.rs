//! An answer that gives each codeword's length, or its leaf's depth, and no more.

use crate::sorting::sorted_by_key;
use crate::table::Reading;
use anyhow::{Result, bail, ensure};
use std::cmp::Reverse;

/// No weights that a table may hold make a Huffman tree so deep.
const LONGEST: usize = 1000;
const MOST_DIGITS: usize = 100_000_000;

/// The places of the rows that have a length, with that length. 0 means no codeword.
pub fn given(reading: &Reading) -> impl Iterator<Item = (usize, usize)> {
    let rows = reading.lengths.iter().enumerate();
    rows.filter_map(|(place, length)| Some((place, length.filter(|&l| l > 0)?)))
}

/// A prefix code with these lengths, whose Kraft sum must not be over 1. It counts up
/// as a canonical code does, but in any radix, and may leave nodes free.
pub fn codewords(reading: &Reading, radix: usize) -> Result<Vec<Option<String>>> {
    if let Some((place, length)) = given(reading).find(|row| row.1 > LONGEST) {
        let line = reading.lines[place];
        bail!("line {line}: the length {length} is over the limit of {LONGEST}");
    }
    ensure!(
        given(reading).map(|row| row.1).sum::<usize>() <= MOST_DIGITS,
        "the lengths add up to over the limit of {MOST_DIGITS}"
    );
    let order =
        |&(at, length): &(usize, usize)| (length, Reverse(&reading.tally.rows[at].1));
    let mut codewords = vec![None; reading.lengths.len()];
    let (mut next, last_digit) = (Vec::new(), b'0' + radix as u8 - 1);
    for (place, length) in sorted_by_key(given(reading), order) {
        next.resize(length, b'0');
        codewords[place] = Some(next.iter().copied().map(char::from).collect());
        while next.pop_if(|digit| *digit == last_digit).is_some() {}
        if let Some(digit) = next.last_mut() {
            *digit += 1;
        }
    }
    Ok(codewords)
}
