//! Symbols, trees and tables, as the page's views take them.

use huff_core::tally::{Rank, Tally};
use huff_core::visible::visible;
use huff_core::wording::{self, code};
use serde::Serialize;
use serde_json::{Value, json};
use std::fmt::Display;

/// A symbol as it is shown.
#[derive(Clone, Serialize)]
pub struct Chip {
    pub symbol: String,
    /// Its place as first seen, so that typing on changes no colour.
    pub colour: usize,
}

/// Makes a tally's chips as they are asked for, since few of a large one's are shown.
pub struct Chips<'a> {
    tally: &'a Tally,
    colours: Vec<usize>,
}

impl Chips<'_> {
    pub fn new(tally: &Tally) -> Chips<'_> {
        let mut colours = vec![0; tally.symbols.len()];
        for (place, row) in tally.rows.iter().enumerate() {
            colours[row.0] = place;
        }
        Chips { tally, colours }
    }

    pub fn of(&self, rank: Rank) -> Chip {
        Chip {
            symbol: visible(&self.tally.symbols[rank]),
            colour: self.colours[rank],
        }
    }
}

/// A tree to draw. A node with neither a symbol nor children is free, or a dummy.
#[derive(Clone, Default, Serialize)]
pub struct Shape {
    pub weight: String,
    #[serde(flatten)]
    pub chip: Option<Chip>,
    /// One for each digit.
    pub children: Vec<Shape>,
}

impl Shape {
    /// What a sentence calls a tree: its first few symbols, and its weight.
    pub fn name(&self) -> String {
        const MOST: usize = 5;
        let (mut symbols, mut waiting) = (Vec::new(), vec![self]);
        while let Some(tree) = waiting.pop().filter(|_| symbols.len() <= MOST) {
            symbols.extend(tree.chip.as_ref().map(|chip| chip.symbol.as_str()));
            waiting.extend(tree.children.iter().rev());
        }
        if symbols.len() > MOST {
            symbols.splice(MOST - 1.., ["…"]);
        }
        match symbols.is_empty() {
            true => "a dummy".into(),
            false => format!("{}\u{a0}({})", code(&symbols.join(" ")), self.weight),
        }
    }
}

/// The most rows of a table that a page shows.
pub const MOST_ROWS: usize = 256;

/// The start of a table of `count` rows. Each column is a title and a look.
pub fn table(
    columns: &[[&str; 2]],
    count: usize,
    row: impl Fn(usize) -> Value,
) -> Value {
    let more = count.saturating_sub(MOST_ROWS);
    let mut table = json!({ "columns": columns, "more": more });
    table["rows"] = (0..count - more).map(row).collect();
    table
}

pub fn codeword_cell(digits: &str) -> String {
    match digits {
        "" => "none".into(),
        _ => code(digits),
    }
}

/// A whole number, with its thousands marked.
pub fn commas(whole: impl Display) -> String {
    let mut digits = whole.to_string();
    for place in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

/// `1 bit`, or `1,024 bits`.
pub fn counted(count: impl Display, noun: &str) -> String {
    wording::counted(commas(count), noun)
}
