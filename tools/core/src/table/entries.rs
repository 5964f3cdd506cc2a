//! Each row's symbol, weight and codeword. A cell that belongs to no column is a slip.

use super::cell::{Cell, Form, Gap, Is::*, Row, all};
use super::{Part, SPELL_BLANKS, UNCLEAR_COLUMNS, UNCLEAR_ROW};
use anyhow::Result;

pub const SYMBOLS_OR_WEIGHTS: &str = "are these numbers symbols or weights? \
    Put weights alone on one line";

/// What a row lacks is empty. The code is a codeword, or the length of one.
pub struct Entry {
    pub symbol: Cell,
    pub weight: Cell,
    pub code: Cell,
}

/// Whether the last row may be a total, which need not fill the columns as the rest do.
pub fn has_footer(rows: &[Row]) -> bool {
    let [_, .., above, last] = rows else {
        return false;
    };
    let is_new = |what| last[0].is(what) && !above[0].is(what);
    let is_short = last.len() < above.len() && (is_new(Word) || is_new(Number));
    last.form != Form::Entry && (last[0].is(Total) || is_new(Empty) || is_short)
}

pub fn all_of(rows: Vec<Row>, parts: &[Option<Part>]) -> Result<Vec<Entry>> {
    let footer = has_footer(&rows).then(|| rows.len() - 1);
    let rows = rows.into_iter().enumerate();
    rows.map(|(at, row)| entry(&row, parts, Some(at) == footer))
        .collect()
}

fn entry(row: &Row, parts: &[Option<Part>], is_footer: bool) -> Result<Entry> {
    let (line, size) = (row[0].line, row.len());
    let place = |part| parts.iter().position(|&it| it == Some(part));
    let cell = |place: Option<usize>| {
        let cell = place.and_then(|place| row.get(place).cloned());
        cell.unwrap_or_else(|| Cell::empty(line))
    };
    let third = place(Part::Codeword).or(place(Part::Length));
    let places = [place(Part::Symbol), place(Part::Weight), third];
    let [mut symbol, mut weight, code] = places.map(cell);
    let needed = third.max(places[1]).map_or(0, |at| at + 1);
    let is_stray =
        |&at: &usize| parts.get(at).is_none_or(Option::is_none) && !row[at].is(Empty);
    // Without columns to go by, nothing says which cell of a short row is missing.
    let is_short = row.is_typed() && (2..needed).contains(&size);
    let may_be_code = || weight.is(Digits(2)) && weight.text != "0";
    if is_footer && !code.is(Digits(10)) {
        if !weight.is(Number) || row.is_typed() {
            weight = cell(row.iter().position(|cell| cell.is(Number)));
        }
        if !symbol.is(Word) {
            symbol = cell((!row[0].is(Number)).then_some(0));
        }
    } else if let Some(at) = (0..size).find(is_stray) {
        refuse!(line, "{}", stray(row, at));
    } else if size == 1 && third.is_some() && symbol.is(Digits(2)) {
        refuse!(
            line,
            "{symbol} lacks a symbol or a codeword; {SPELL_BLANKS}"
        );
    } else if is_short && (may_be_code() || !(code.is(Empty) || code.is(Digits(2)))) {
        let fault = format!("{size} cells where {needed} are needed");
        refuse!(
            line,
            "{fault}. Fill in the one that is missing, {UNCLEAR_ROW}"
        );
    }
    Ok(Entry {
        symbol,
        weight,
        code,
    })
}

/// Why a row has a cell that belongs to no column.
fn stray(row: &Row, place: usize) -> String {
    let (before, cell) = (&row[place.saturating_sub(1)], &row[place]);
    let names = row.iter().take_while(|cell| !cell.is(Figure)).count();
    let name = Cell::joined(&row[..names.max(1)]);
    let is_numbers = !row.is_keyed() && all(row, Number);
    let may_join = cell.is(Digits(10)) && (cell.text.len() == 3 || before.text == "0");
    match cell {
        _ if is_numbers && (row.len() > 2 || name.is(Share)) => {
            format!("{SYMBOLS_OR_WEIGHTS}, {UNCLEAR_COLUMNS}")
        }
        _ if names == row.len() => {
            format!("{name} has no weight. Give it one, {UNCLEAR_ROW}")
        }
        _ if names > 1 && row[1].gap > Gap::Wide => {
            format!("{} has no weight. Give it one", row[0])
        }
        _ if names > 1 => format!("is {name} one symbol? If so, put it in quotes"),
        _ if !cell.is(Figure) => {
            format!("{cell} has no weight. Give it one, {UNCLEAR_COLUMNS}")
        }
        _ if may_join && place > 0 && before.is(Number) => format!(
            "are {before} and {cell} one weight? \
             Write it with no blank or comma, {UNCLEAR_COLUMNS}"
        ),
        _ => format!("{cell} is one cell too many. Delete it, {UNCLEAR_COLUMNS}"),
    }
}
