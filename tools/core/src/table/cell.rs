//! Cells and rows, and what each can be told by what it holds.

use super::lexer::is_letter;
use super::number;
use super::words::{self, SPECIAL, has_word};
use crate::symbol::{self, named_blank, unquote};
use Is::*;
use itertools::Itertools;
use std::{fmt, ops::Deref};

/// The strongest mark before a cell. From `Equals` on, it ties a value to a name.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    #[default]
    Blank,
    /// Several blanks, or a tab.
    Wide,
    Comma,
    Semicolon,
    Closing,
    Equals,
    Colon,
    /// A colon or the like, and then a bracket, as in `p = [`.
    Opening,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Is {
    Empty,
    Number,
    /// A number, or a slip such as `4O` that is meant as one.
    Figure,
    /// `0.4`, `2/5` or `40%`, which is hardly a symbol.
    Share,
    /// What could be a codeword in this radix.
    Digits(u32),
    Bit,
    /// Too long for the usual symbol, and not a name such as `space`, `EOF` or `AB`.
    Word,
    Capitalised,
    /// A word that does not name a symbol, as `comma` and `'sum'` do.
    Ordinary,
    /// A letter that heads a column in a formula's notation, such as `l_i` or `C(x)`.
    Variable,
    Keyed,
    Total,
    /// With a word of this list in `words`. Quotes make it a mere symbol.
    Listed(&'static str),
}

/// What a column holds, going by its name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Unknown,
    /// Working, such as `code length` or `cumulative frequency`.
    Other,
    Symbol,
    Codeword,
    Probability,
    Count,
}

#[derive(Clone, Default)]
pub struct Cell {
    pub text: smol_str::SmolStr,
    pub line: u32,
    pub gap: Gap,
    pub is_number: bool,
    /// A string that stood in quotes. The text is the symbol itself, whatever it says.
    pub is_exact: bool,
}

impl Cell {
    pub fn new(text: &str, line: u32) -> Cell {
        Cell {
            text: text.into(),
            line,
            is_number: number::is_number(text),
            ..Cell::default()
        }
    }

    pub fn exact(text: &str, line: u32) -> Cell {
        let mut cell = Cell::new(text, line);
        cell.is_exact = true;
        cell
    }

    pub fn after(self, gap: Gap) -> Cell {
        Cell { gap, ..self }
    }

    pub fn empty(line: u32) -> Cell {
        Cell::new("", line)
    }

    pub fn of_bits(bits: &[Cell]) -> Cell {
        let word: String = bits.iter().map(Cell::bare).collect();
        Cell::new(&word, bits[0].line).after(bits[0].gap)
    }

    pub fn joined(cells: &[Cell]) -> Cell {
        let text = cells.iter().take(50).map(|cell| &cell.text).join(" ");
        Cell::new(text.trim(), cells[0].line).after(cells[0].gap)
    }

    pub fn is(&self, what: Is) -> bool {
        let (text, is_number) = (&*self.text, self.is_number);
        match what {
            Empty => text.is_empty() || (text == " " && !self.is_exact),
            Number => is_number,
            Figure => is_number || text.starts_with(|c: char| c.is_ascii_digit()),
            Share => is_number && number::is_share(self.bare()),
            Digits(radix) => is_number && number::is_digits(self.bare(), radix),
            Bit => text == "0" || text == "1",
            Word => words::is_word(unquote(text)) && named_blank(text).is_none(),
            Capitalised => text.starts_with(char::is_uppercase) && self.is(Word),
            Ordinary => self.is(Word) && self.is_bare() && !self.is(Listed(SPECIAL)),
            Variable => words::is_formula(unquote(text)),
            Keyed => self.gap >= Gap::Equals,
            Total => !self.is_exact && words::is_total(text),
            Listed(_) if self.is_exact || text.starts_with('\'') => false,
            Listed(list) => has_word(text, list),
        }
    }

    pub fn bare(&self) -> &str {
        number::bare(&self.text)
    }

    /// Near enough to check a sum, or NaN.
    pub fn value(&self) -> f64 {
        number::float(&self.text, [Some(true); 2])
    }

    /// The symbol that it spells.
    pub fn symbol(&self) -> String {
        let is_name =
            self.text.chars().all(is_letter) && named_blank(&self.text).is_none();
        match self.is_exact || is_name {
            true => self.text.to_string(),
            false => symbol::read(&self.text),
        }
    }

    /// Whether it has no quotes of any kind.
    pub fn is_bare(&self) -> bool {
        !self.is_exact && self.bare() == self.text
    }

    /// Whether it is one of these letters, as `p_i` and `P(x)` are `p` and `P`.
    pub fn is_letter(&self, letters: &str) -> bool {
        words::variable(self.bare())
            .is_some_and(|name| name.len() == 1 && letters.contains(name))
    }

    /// The first list with a word of the name decides: `relative frequency` is no count.
    pub fn role(&self) -> Role {
        let says = |list| has_word(&self.text, list);
        match () {
            _ if says(words::OTHER) && self.text.contains("ariable") => Role::Codeword,
            _ if says(words::OTHER) => Role::Other,
            _ if says(words::CODEWORD) => Role::Codeword,
            _ if says(words::PROBABILITY) => Role::Probability,
            _ if says(words::COUNT) => Role::Count,
            _ if says(words::SYMBOL) => Role::Symbol,
            _ => Role::Unknown,
        }
    }
}

/// For a message: quoted, harmless to a terminal, and short.
impl fmt::Display for Cell {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let shown = |c: char| match c {
            '\'' | '"' | '\\' => c.to_string(),
            _ => c.escape_debug().to_string(),
        };
        let start: String = self.text.chars().take(40).map(shown).collect();
        let more = self.text.chars().nth(40).map_or("", |_| "...");
        out.write_str(&crate::wording::code(&(start + more)))
    }
}

/// What keeps a row's cells apart.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Form {
    /// Blanks and marks, so that a line may hold several rows, and a short row is shifted.
    Typed,
    /// Fixed columns.
    #[default]
    Grid,
    /// It is an entry of a map, or a record, and so is neither a title nor a header.
    Entry,
}

/// Cells that belong together; never none.
#[derive(Clone, Default)]
pub struct Row {
    pub cells: Vec<Cell>,
    /// The mark after the last cell.
    pub end: Gap,
    /// Whether an empty line stands above.
    pub apart: bool,
    pub form: Form,
}

impl Deref for Row {
    type Target = [Cell];

    fn deref(&self) -> &[Cell] {
        &self.cells
    }
}

impl Row {
    pub fn new(form: Form, cells: Vec<Cell>) -> Row {
        Row {
            cells,
            form,
            ..Row::default()
        }
    }

    pub fn of(cells: impl IntoIterator<Item = Cell>) -> Row {
        Row::new(Form::Grid, cells.into_iter().collect())
    }

    /// A symbol and the weight that is tied to it.
    pub fn pair(form: Form, symbol: Cell, weight: &str) -> Row {
        let weight = Cell::new(weight, symbol.line).after(Gap::Colon);
        Row::new(form, vec![symbol, weight])
    }

    pub fn is_typed(&self) -> bool {
        self.form == Form::Typed
    }

    /// Whether a `:` or the like marks the first cell as a name, even if a digit.
    pub fn is_keyed(&self) -> bool {
        self.len() > 1 && self[1].is(Keyed)
    }

    /// A header that names a column of weights or codewords in so many words.
    pub fn is_named(&self) -> bool {
        let mut roles = self.iter().take(50).map(Cell::role);
        self.len() > 1 && !any(self, Number) && roles.any(|role| role > Role::Symbol)
    }
}

/// Some of the rows, evenly spread.
pub fn sample<T>(rows: &[T]) -> impl Iterator<Item = &T> + Clone {
    rows.iter().step_by(stride(rows))
}

pub fn stride<T>(rows: &[T]) -> usize {
    rows.len() / 1000 + 1
}

pub fn count(cells: &[Cell], what: Is) -> usize {
    cells.iter().filter(|cell| cell.is(what)).count()
}

pub fn any(cells: &[Cell], what: Is) -> bool {
    cells.iter().any(|cell| cell.is(what))
}

pub fn all(cells: &[Cell], what: Is) -> bool {
    cells.iter().all(|cell| cell.is(what))
}

/// The largest step between these cells, if they are whole numbers that rise.
pub fn rise(cells: &[Cell]) -> Option<usize> {
    let number = |cell: &Cell| cell.text.parse::<usize>().ok();
    let step = |pair: &[Cell]| number(&pair[1])?.checked_sub(number(&pair[0])?);
    let steps: Vec<usize> = cells.windows(2).map(step).collect::<Option<_>>()?;
    steps.iter().copied().max().filter(|_| !steps.contains(&0))
}

/// Whether these could be a code: mostly digits, and not all starting with 1 as weights may.
pub fn is_code(cells: &[Cell], radix: u32) -> bool {
    let from_zero =
        |cell: &Cell| cell.is(Digits(radix)) && cell.bare().starts_with('0');
    2 * count(cells, Digits(radix)) >= cells.len() && cells.iter().any(from_zero)
}
