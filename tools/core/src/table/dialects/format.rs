//! The text that a loop prints around its fields, such as `Char: _, count: _`.

use super::yaml;
use crate::table::MAX_ROWS;
use crate::table::lexer::{BLANKS, CLOSING, OPENING, REACH, is_letter, quoted};
use crate::table::{lexer::starts_number, number::is_number};
use itertools::chain;

/// What may follow the last row of a list.
const LIST_END: &str = ")]};,";

/// One field is the symbol, and the others are numbers.
pub struct Format<'a> {
    /// What stands before each field, and after the last.
    pub literals: Vec<&'a str>,
    pub symbol: usize,
    /// What parts the rows, if they share a line.
    pub between: Option<&'a str>,
}

pub type Fields<'t> = Vec<&'t str>;
/// Something read, and the text after it.
type Found<'t, T> = Option<(T, &'t str)>;

impl Format<'_> {
    /// The row of a line, or the rows of a list, which is in brackets or ends the text.
    pub fn rows<'t>(&self, text: &'t str) -> Found<'t, Vec<Fields<'t>>> {
        let Some(between) = self.between else {
            let is_bare = unpadded(self.literals[0]).is_empty();
            let text = if is_bare { text } else { unpadded(text) };
            let (row, rest) = self.row(text, "", &|rest| next_line(rest, ""))?;
            return Some((vec![row], rest));
        };
        let start = text.find(|c: char| "([{\n".contains(c) || c.is_numeric())?;
        let inside = text[start..].strip_prefix(OPENING);
        let closed = inside.and_then(|inside| self.list(inside, between));
        let closed = closed.filter(|(_, rest)| rest.trim_start().starts_with(CLOSING));
        let is_last = |rest: &str| rest.trim_end().lines().nth(1).is_none();
        let open = || self.list(text, between).filter(|(_, rest)| is_last(rest));
        let (rows, rest) = closed.or_else(open)?;
        Some((rows, next_line(rest, LIST_END)?))
    }

    /// What stands before the bracket, if this list with its first row has one.
    pub fn label<'t>(&self, list: &'t str, row: &Fields) -> Option<&'t str> {
        let head = self.between.map(|_| &list[..super::offset(list, row[1])])?;
        let is_closed = list.trim_end().trim_end_matches(';').ends_with(CLOSING);
        Some(head.split_once(OPENING).filter(|_| is_closed)?.0.trim())
    }

    fn list<'t>(&self, text: &'t str, between: &str) -> Found<'t, Vec<Fields<'t>>> {
        let opening = between.trim_start_matches(|c| !OPENING.contains(&c));
        let ends = |rest: &'t str| {
            let goes_on = rest.chars().next() == between.chars().next();
            (goes_on || next_line(rest, LIST_END).is_some()).then_some(rest)
        };
        let (first, mut rest) = self.row(text.strip_prefix(opening)?, "", &ends)?;
        let mut rows = vec![first];
        let next = |rest| {
            let start = skip(rest, between)?;
            let below = next_line(start, "").filter(|_| between == ", ");
            let row = self.row(start, padding(between), &ends);
            row.or_else(|| self.row(unpadded(below?), "", &ends))
        };
        while let Some((row, after)) = next(rest).filter(|_| rows.len() <= MAX_ROWS) {
            rows.push(row);
            rest = after;
        }
        Some((rows, rest))
    }

    /// Takes the shortest symbol that the rest of a row can follow.
    fn row<'t>(
        &self,
        text: &'t str,
        indent: &str,
        ends: &dyn Fn(&'t str) -> Option<&'t str>,
    ) -> Found<'t, Fields<'t>> {
        let (before, after) = self.literals.split_at(self.symbol + 1);
        let (lead, mut fields) = (before[self.symbol], Vec::new());
        let start = numbers(text, before, &mut fields)?;
        let lead = if lead.is_empty() { indent } else { lead };
        // An empty line above the row of a blank is no line end's row.
        let is_blanks = |rest: &str| {
            let rest = rest
                .strip_prefix(' ')
                .and_then(|it| it.strip_prefix(after[0]));
            lead.is_empty() && rest.is_some_and(starts_number)
        };
        let mut found =
            symbols(start, lead).filter(|it| it.0 != "\n" || !is_blanks(it.1));
        let rest = found.find_map(|(symbol, rest)| {
            fields.truncate(self.symbol);
            fields.push(symbol);
            ends(numbers(rest, after, &mut fields)?)
        })?;
        Some((fields, rest))
    }
}

/// What may be the symbol after this literal: a blank, a line end, or a run with neither.
fn symbols<'t>(
    text: &'t str,
    lead: &str,
) -> impl Iterator<Item = (&'t str, &'t str)> + use<'t> {
    let (padding, is_tight) = (padding(lead), lead.ends_with(|c| !BLANKS.contains(&c)));
    let exact = text.strip_prefix(padding).unwrap_or(text);
    let blank = exact
        .split_at_checked(1)
        .filter(|it| " \t\r".contains(it.0) && !exact.starts_with("\r\n"));
    let start = if is_tight { text } else { unpadded(text) };
    let reach = if padding.is_empty() || start.len() < text.len() {
        REACH
    } else {
        0
    };
    let near = &start[..start.floor_char_boundary(reach)];
    let below = near.strip_prefix("\r\n").or(near.strip_prefix('\n'));
    // A line end is printed as it is, or else `uniq -c` has counted an empty line.
    let below = below.map(|rest| [&start[near.len() - rest.len()..], start]);
    let line_ends = below
        .into_iter()
        .flatten()
        .chain(yaml::after_line_end(start));
    let run = near.char_indices().take_while(|(_, c)| !c.is_whitespace());
    let sizes = run.map(|(at, c)| at + c.len_utf8());
    let sizes = sizes.filter(|&size| !near[size..].starts_with(is_letter));
    let in_quotes = quoted(near).filter(|&size| !near[..size].contains('\n'));
    let runs = sizes.chain(in_quotes).map(|size| start.split_at(size));
    chain!(blank, line_ends.map(|rest| ("\n", rest)), runs)
}

/// Passes these literals, and collects the numbers between them.
fn numbers<'t>(
    mut text: &'t str,
    literals: &[&str],
    found: &mut Fields<'t>,
) -> Option<&'t str> {
    let (last, others) = literals.split_last()?;
    for literal in others {
        let rest = skip(text, literal)?;
        let start = unpadded(rest);
        let is_parted = literal.is_empty() || start.len() < text.len();
        let field = number(start, start.len() < rest.len()).filter(|_| is_parted)?;
        found.push(field);
        text = &start[field.len()..];
    }
    skip(text, last)
}

/// Passes a literal, but for its last blanks. Columns may be padded, so a blank may be many.
fn skip<'t>(mut text: &'t str, literal: &str) -> Option<&'t str> {
    for (at, piece) in literal.trim_end_matches(BLANKS).split(BLANKS).enumerate() {
        if at > 0 && !piece.is_empty() {
            text = unpadded(text.strip_prefix(BLANKS)?);
        }
        text = text.strip_prefix(piece)?;
    }
    Some(text)
}

fn padding(literal: &str) -> &str {
    &literal[literal.trim_end_matches(BLANKS).len()..]
}

fn unpadded(text: &str) -> &str {
    text.trim_start_matches(BLANKS)
}

/// The next line, if this one has only blanks and these marks left.
fn next_line<'t>(text: &'t str, marks: &str) -> Option<&'t str> {
    let rest = text.trim_start_matches(|c| " \t\r".contains(c) || marks.contains(c));
    rest.strip_prefix('\n').or(rest.is_empty().then_some(rest))
}

/// A number in plain digits at the start of this text.
pub fn number(text: &str, has_commas: bool) -> Option<&str> {
    let is_part = |b: &u8| {
        b.is_ascii_digit() || b"./%eE-".contains(b) || has_commas && *b == b','
    };
    let size = text.bytes().take(REACH).take_while(is_part).count();
    let number = text[..size].trim_end_matches(['.', '-', ',']);
    let is_whole = !text[number.len()..].starts_with(is_letter);
    (is_whole && starts_number(number) && is_number(number)).then_some(number)
}
