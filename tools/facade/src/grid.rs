//! A table as cells that can be edited, and those cells as text again.

use crate::limits;
use crate::reading::{read, wanted};
use crate::state::State;
use anyhow::Result;
use huff_core::table::{self, Options, Part, Reading, Wanted};
use huff_core::{sheet, symbol};
use serde_json::{Value, json};

/// The page shows no more, and asks for the rest when the reader edits one.
pub const MOST_ROWS: usize = 100;

pub fn every_row(state: State) -> Result<Value> {
    let wanted = wanted(&state);
    Ok(of(&read(&state, wanted)?, wanted, limits::SYMBOLS))
}

pub fn of(reading: &Reading, wanted: Wanted, most: usize) -> Value {
    let (tally, count) = (&reading.tally, reading.tally.rows.len());
    let columns: &[Part] = match (wanted, reading.lengths.is_empty()) {
        (Wanted::Weights, _) => &[Part::Symbol, Part::Weight],
        (_, true) => &[Part::Symbol, Part::Weight, Part::Codeword],
        (_, false) => &[Part::Symbol, Part::Weight, Part::Length],
    };
    let row = |place: usize| {
        let (rank, weight) = &tally.rows[place];
        let weight = reading.weighed.then(|| tally.unit.show(weight));
        let length = reading.lengths.get(place).copied().flatten();
        let length = length.map(|length| length.to_string());
        let code = length.or(reading.codewords[place].clone());
        json!([tally.spell(*rank), weight, code])
    };
    let rows: Value = (0..count.min(most)).map(row).collect();
    json!({ "columns": columns, "rows": rows, "count": count, "most": MOST_ROWS })
}

/// The cells as they were cut, under the names that they had.
pub fn of_refused(typed: &str, wanted: Wanted) -> Option<Value> {
    limits::length(typed).ok()?;
    let cells = table::cells(typed, Options::of(wanted)).ok()?;
    let size = cells.rows.len() * cells.parts.len();
    (1..=8 * limits::SYMBOLS).contains(&size).then(|| {
        json!({
            "columns": cells.parts,
            "names": cells.names,
            "rows": cells.rows,
            "count": cells.rows.len(),
            "most": MOST_ROWS,
        })
    })
}

pub fn write((columns, mut rows): (Vec<Part>, Vec<Vec<String>>)) -> Result<String> {
    let place = |part| columns.iter().position(|&it| it == part);
    let third = place(Part::Codeword).or(place(Part::Length));
    rows.retain(|row| row.iter().any(|cell| !cell.is_empty()));
    let text = csv(rows.iter().zip(1..).map(|(row, number): (_, usize)| {
        let cell = |at: Option<usize>| Some(row.get(at?)?.as_str());
        let symbol = match cell(place(Part::Symbol)) {
            None => number.to_string(),
            // A cell that holds nothing but a blank means that symbol.
            Some(" ") => symbol::spell(" "),
            Some(typed) => symbol::spell(&symbol::read(typed.trim())),
        };
        let value = |at| cell(at).unwrap_or_default().trim().into();
        [symbol, value(place(Part::Weight)), value(third)]
    }));
    Ok(match third == place(Part::Codeword) {
        true => text,
        false => text.replacen("code", "length", 1),
    })
}

/// A table for the box. It has titles, so that no weight is taken for a codeword.
pub fn csv(rows: impl Iterator<Item = [String; 3]>) -> String {
    match Vec::from_iter(rows) {
        rows if rows.is_empty() => String::new(),
        rows => sheet::csv(rows),
    }
}
