//! A table on its way through the stages.

use super::cell::{Cell, Row};
use super::{MAX_CELLS, MAX_ROWS, within};
use anyhow::{Result, ensure};

/// There may be a million labels, so only so many are named.
const MOST_NOTES: usize = 20;

/// How a symbol is written, where it has no quotes.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Spelling {
    /// As a person would: `space`, `\n`, `P(a)`.
    #[default]
    Typed,
    /// Perhaps just as it is, by a program.
    Raw,
    /// By `huff` or the Lab, which write no titles.
    Own,
}

#[derive(Clone, Default)]
pub struct Draft {
    pub spelling: Spelling,
    /// The mark between the columns, if the text is a grid.
    pub delimiter: Option<char>,
    /// Whether `1.250` can only be a decimal, as in JSON.
    pub has_points: bool,
    pub header: Option<Row>,
    /// A first line that claims to be the number of symbols.
    pub count: Option<Cell>,
    pub rows: Vec<Row>,
    pub notes: Vec<String>,
    /// Whether an empty line has come since the last row.
    pub apart: bool,
    pub cells: usize,
}

impl Draft {
    pub fn spelt(spelling: Spelling) -> Draft {
        Draft {
            spelling,
            ..Draft::default()
        }
    }

    pub fn push(&mut self, mut row: Row) {
        if !row.is_empty() && !self.is_full() {
            row.apart = std::mem::take(&mut self.apart);
            self.cells += row.len();
            self.rows.push(row);
        }
    }

    pub fn is_full(&self) -> bool {
        self.cells > MAX_CELLS || self.rows.len() > MAX_ROWS
    }

    pub fn check_size(&self) -> Result<()> {
        within(MAX_CELLS, self.cells).and(within(MAX_ROWS, self.rows.len()))
    }

    pub fn skip(&mut self, lines: &[u32]) -> Result<()> {
        for line in lines {
            let size = self.rows.len();
            self.rows.retain(|row| row[0].line != *line);
            let is_gone = self.rows.len() < size;
            ensure!(is_gone, "line {line} has no row to leave out");
        }
        Ok(())
    }

    pub fn take_as(&mut self, what: &str, cells: &[Cell]) {
        let line = cells[0].line;
        if self.notes.len() < MOST_NOTES {
            let text = Cell::joined(cells);
            self.note(format!("line {line}: {text} is taken as {what}"));
        } else if self.notes.len() == MOST_NOTES {
            let more = "more is left out in the same ways";
            self.note(format!("from line {line}, {more}"));
        }
    }

    pub fn take_one_as(&mut self, what: &str, text: &str, line: u32) {
        self.take_as(what, &[Cell::new(text, line)]);
    }

    pub fn note_summary(&mut self, line: u32) {
        self.note(format!("line {line} starts a summary, which is left out"));
    }

    pub fn note(&mut self, note: impl ToString) {
        self.notes.push(note.to_string());
    }
}
