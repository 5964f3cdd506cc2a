//! A column, with its name and a sample of what it holds.

use super::cell::{
    Cell, Gap, Is, Is::*, Role, Row, all, count, is_code, rise, sample, stride,
};
use super::{Draft, MOST_COLUMNS};
use itertools::Itertools;
use std::collections::HashSet;

pub struct Column {
    pub place: usize,
    pub name: Option<Cell>,
    pub role: Role,
    /// Those that are not empty.
    cells: Vec<Cell>,
    pub is_full: bool,
    /// Whether it goes up by one from row to row.
    pub counts_rows: bool,
}

pub fn all_of(rows: &[Row], draft: &mut Draft) -> Vec<Column> {
    let sample = sample(rows).collect_vec();
    let width = sample.iter().map(|row| row.len()).max().unwrap_or(0);
    let header = draft.header.take();
    let names = header.map_or(Vec::new(), |header| names(&header, width, draft));
    let column = |place: usize| {
        let cells = sample.iter().filter_map(|row| row.get(place));
        let cells = cells.filter(|cell| !cell.is(Empty)).cloned().collect_vec();
        Column {
            place,
            name: names.get(place).cloned(),
            role: names.get(place).map_or(Role::Unknown, Cell::role),
            is_full: cells.len() == sample.len(),
            counts_rows: rise(&cells) == Some(stride(rows)),
            cells,
        }
    };
    let width = width.max(names.len()).min(MOST_COLUMNS);
    (0..width).map(column).collect()
}

/// A name for each column, or none. A name with a blank in it may have been cut in two.
fn names(header: &Row, width: usize, draft: &mut Draft) -> Vec<Cell> {
    let is_capital = |cell: &Cell| cell.text.starts_with(char::is_uppercase);
    let ways: [fn(&Cell) -> bool; 3] = [|_| true, |c| c.gap >= Gap::Wide, is_capital];
    let cut = |starts: fn(&Cell) -> bool| {
        let names = header.chunk_by(|_, next| !starts(next));
        Vec::from_iter(names.take(MOST_COLUMNS).map(Cell::joined))
    };
    let names = ways.into_iter().map(cut).find(|names| match &names[..] {
        _ if !header.is_typed() => names.len() >= width,
        // `Frequency table` is a title, and does not put the weights first.
        [a, b] if a.role() > Role::Symbol && b.role() == Role::Unknown => false,
        _ => names.len() == width,
    });
    let is_unknown = |cell: &Cell| cell.role() == Role::Unknown && !cell.is(Empty);
    if names.is_none() || header.iter().any(is_unknown) {
        draft.take_as(names.as_ref().map_or("a title", |_| "a header"), header);
    }
    names.unwrap_or_default()
}

impl std::ops::Deref for Column {
    type Target = [Cell];

    fn deref(&self) -> &[Cell] {
        &self.cells
    }
}

impl Column {
    /// Half or more, so that one slip in two rows is a slip.
    pub fn is_mostly(&self, what: Is) -> bool {
        2 * count(self, what) >= self.len().max(1)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.iter().map(Cell::bare)
    }

    pub fn is_text(&self) -> bool {
        !self.is_empty() && !self.is_mostly(Figure)
    }

    pub fn is_constant(&self) -> bool {
        self.len() > 1 && self.texts().all_equal()
    }

    /// Bits such as `01`, or `0`, `10` and `11` with no name, which cannot be weights.
    pub fn is_bits(&self) -> bool {
        if !all(self, Digits(2)) || !is_code(self, 2) {
            return false;
        }
        let words: HashSet<&str> = self.texts().collect();
        let has_prefix =
            |it: &str| (1..it.len().min(99)).any(|n| words.contains(&it[..n]));
        let are_apart =
            words.len() == self.len().max(3) && !self.texts().any(has_prefix);
        let is_padded = self.texts().any(|t| t.starts_with('0') && t.len() > 1);
        is_padded || (self.name.is_none() && are_apart)
    }

    pub fn is_numeric(&self) -> bool {
        self.is_mostly(Figure) && !self.is_bits() && self.role != Role::Other
    }

    pub fn is_lettered(&self) -> bool {
        self.name.iter().any(|c| c.is_letter("pfwnPFWN%"))
    }

    /// Whether these are shares that add up to 1, or to 100%.
    pub fn is_distribution(&self) -> bool {
        self.is_mostly(Share)
            && (self.iter().map(Cell::value).sum::<f64>() - 1.0).abs() < 1e-9
    }

    /// Whole numbers from 0 to this.
    pub fn is_within(&self, most: usize) -> bool {
        let is_small = |text: &str| text.parse().is_ok_and(|n: usize| n <= most);
        let fits = |text: &str| text == "0" || !text.starts_with('0') && is_small(text);
        !self.is_empty() && self.texts().all(fits)
    }

    /// What to call it in a note, if it holds anything.
    pub fn title(&self) -> Option<String> {
        let unnamed = format!("the one that starts with {}", self.first()?);
        let name = self.name.as_ref().filter(|name| !name.is(Empty));
        Some(name.map_or(unnamed, Cell::to_string))
    }
}
