//! The core's readers, held to what a page can answer between two keystrokes.

use crate::shape::commas;
use anyhow::{Result, ensure};
use huff_core::alphabet::Alphabet;
use huff_core::table::{self, Options, Reading, Wanted};

pub const CHARACTERS: usize = 200_000;
pub const SYMBOLS: usize = 5_000;
const NAME: usize = 100;

pub fn length(typed: &str) -> Result<()> {
    ensure!(
        typed.len() <= CHARACTERS || typed.chars().count() <= CHARACTERS,
        "that is too long: the Lab takes up to {} characters",
        commas(CHARACTERS)
    );
    Ok(())
}

pub fn symbols(count: usize, kind: &str) -> Result<()> {
    ensure!(
        count <= SYMBOLS,
        "the Lab takes up to {} different {kind}",
        commas(SYMBOLS)
    );
    Ok(())
}

/// A text's characters, or its blocks of them, counted.
pub fn text(text: &str, block: u32) -> Result<Alphabet> {
    length(text)?;
    let alphabet = Alphabet::of_text(text, block)?;
    symbols(alphabet.given, "symbols")?;
    symbols(alphabet.tally.rows.len(), "blocks")?;
    Ok(alphabet)
}

pub fn table(typed: &str, wanted: Wanted, radix: usize) -> Result<Reading> {
    length(typed)?;
    let options = Options {
        radix: radix as u32,
        ..Options::of(wanted)
    };
    let reading = table::read(typed, options)?;
    symbols(reading.tally.rows.len(), "symbols")?;
    for (row, line) in reading.tally.rows.iter().zip(&reading.lines) {
        ensure!(
            reading.tally.symbols[row.0].chars().count() <= NAME,
            "line {line}: a symbol's name may have up to {NAME} characters"
        );
    }
    Ok(reading)
}
