//! Tables as students type, paste and save them. `tools/huff/tests/tables.json` has the cases.
//!
//! No stage changes the text. `dialects` find the cells, `margins` sets titles and remarks
//! aside, `shape` makes the table run down the page, `columns` gives each column its part,
//! `entries` picks out each row's cells, and `values` reads them. What is left out gets a
//! note, and what is in doubt is refused.

/// Gives up with a message about a line.
macro_rules! refuse {
    ($line:expr, $($why:tt)+) => {
        anyhow::bail!("line {}: {}", $line, format_args!($($why)+))
    };
}

mod across;
mod cell;
mod column;
mod columns;
mod dialects;
mod draft;
mod entries;
mod lexer;
mod margins;
mod number;
mod shape;
mod split;
mod stacked;
mod symbols;
mod total;
mod values;
mod weights;
mod words;

pub use number::{DecimalMark, UNCLEAR_MARK, number};
pub(crate) use words::is_total;

use crate::symbol::spell;
use crate::tally::{MAX_SYMBOLS, Tally};
use anyhow::{Result, ensure};
use cell::{Cell, Row};
use draft::{Draft, Spelling};
use serde::{Deserialize, Serialize};

pub const MAX_MIB: usize = 128;
/// Room for the weights and the codewords as two tables, with their titles.
const MAX_ROWS: usize = 2 * MAX_SYMBOLS + 100;
/// Room for eight columns, so that no one line can take all the memory.
const MAX_CELLS: usize = 4 * MAX_ROWS;
/// No further column is looked at.
const MOST_COLUMNS: usize = 50;

/// How an error ends if `Choices::parts` would settle it.
pub const UNCLEAR_COLUMNS: &str = "or say which column is which";
/// How an error ends if `Choices::skipped` would settle it.
pub const UNCLEAR_ROW: &str = "or leave the row out";

/// What to do if a symbol seems to be missing.
const SPELL_BLANKS: &str = r"write a blank as ␣ and a line end as `\n`";
const IF_A_BLANK: &str = "; if it is the weight of a blank, write ␣ before it";

/// The column that a command cannot do without.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Weights,
    Codewords,
}

#[derive(Clone, Copy)]
pub struct Options {
    pub wanted: Wanted,
    /// How many different digits a codeword may use, from 2 to 10.
    pub radix: u32,
    pub decimal_mark: Option<DecimalMark>,
}

impl Options {
    pub fn of(wanted: Wanted) -> Options {
        Options {
            wanted,
            radix: 2,
            decimal_mark: None,
        }
    }
}

/// What a column holds.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Part {
    Symbol,
    Weight,
    Codeword,
    Length,
    Unused,
}

/// What the table's author says, to settle a doubt.
#[derive(Default)]
pub struct Choices {
    /// For each column, or for each row of a table that runs `across`.
    pub parts: Vec<Part>,
    pub across: bool,
    /// Lines to leave out.
    pub skipped: Vec<u32>,
}

pub struct Reading {
    pub tally: Tally,
    /// The line of each row of the tally.
    pub lines: Vec<usize>,
    /// The digits of each row's codeword, if it has one and codewords are wanted.
    pub codewords: Vec<Option<String>>,
    /// Empty, unless codewords are wanted and the table gives their lengths instead.
    pub lengths: Vec<Option<usize>>,
    /// If not, this is a code alone, and the tally gives each symbol a weight of 1.
    pub weighed: bool,
    /// If not, the symbols are numbered from 1.
    pub named: bool,
    /// What was left out or assumed.
    pub notes: Vec<String>,
}

pub fn read(text: &str, options: Options) -> Result<Reading> {
    read_as(text, options, &Choices::default())
}

pub fn read_as(text: &str, options: Options, choices: &Choices) -> Result<Reading> {
    let mut draft = dialects::cut(text)?;
    draft.skip(&choices.skipped)?;
    stacked::gather(&mut draft, options)?;
    margins::trim(&mut draft);
    shape::straighten(&mut draft, options, choices)?;
    let parts = columns::parts(&mut draft, options, choices)?;
    values::read(draft, &parts, options, choices)
}

/// The cells of a table that is refused, for its author to put right.
pub struct Cells {
    /// The header, which may be short or empty.
    pub names: Vec<String>,
    /// As they would be typed.
    pub rows: Vec<Vec<String>>,
    /// The best guess for each column.
    pub parts: Vec<Part>,
}

/// Takes `read`'s steps as far as they go.
pub fn cells(text: &str, options: Options) -> Result<Cells> {
    let (mut draft, choices) = (dialects::cut(text)?, Choices::default());
    stacked::gather(&mut draft, options).ok();
    margins::trim(&mut draft);
    let mut straight = draft.clone();
    if shape::straighten(&mut straight, options, &choices).is_ok() {
        draft = straight;
    }
    let width = draft.rows.iter().map(|row| row.len()).max().unwrap_or(0);
    let header = draft.header.clone().filter(|header| header.len() == width);
    let parts = columns::parts(&mut draft, options, &choices).unwrap_or_default();
    let part = |at| parts.get(at).copied().flatten().unwrap_or(Part::Unused);
    let are_raw = symbols::are_raw(&draft, draft.rows.iter().map(|row| &row[0]));
    let typed = |cell: &Cell| {
        let is_raw = cell.is_exact || (are_raw && !cell.is_number) || cell.text == " ";
        if is_raw {
            spell(&cell.text)
        } else {
            cell.text.to_string()
        }
    };
    let typed = |row: &Row| row.iter().map(typed).collect();
    Ok(Cells {
        names: header.as_ref().map_or(Vec::new(), typed),
        rows: draft.rows.iter().map(typed).collect(),
        parts: (0..width).map(part).collect(),
    })
}

fn within(limit: usize, count: usize) -> Result<()> {
    let limits = format_args!("{MAX_SYMBOLS} symbols, in eight columns");
    ensure!(count <= limit, "over the limit of {limits}");
    Ok(())
}
