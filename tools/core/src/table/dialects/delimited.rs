//! CSV, with commas, semicolons or tabs.

use super::{Text, sets_aside, typed};
use crate::table::cell::{Cell, Form, Is::*, Role, Row, any, sample};
use crate::table::lexer::is_comment;
use crate::table::number::is_number;
use crate::table::{Draft, Spelling};
use itertools::Itertools;
use std::collections::HashSet;

/// How `huff` and the Lab start a file.
const OWN: [&str; 2] = ["symbol,weight,code", "symbol,weight,length"];

pub fn read_quoted(text: &Text) -> Option<Draft> {
    (text.all.starts_with("symbol,") || text.all.contains('"'))
        .then(|| read(text, true))?
}

/// A program that prints `"` as a symbol seldom quotes it.
pub fn read_plain(text: &Text) -> Option<Draft> {
    read(text, false)
}

fn read(text: &Text, has_quotes: bool) -> Option<Draft> {
    if OWN.iter().any(|header| text.all.starts_with(header)) {
        let mut draft = parse(text, ',', has_quotes)?;
        (draft.spelling, draft.header) = (Spelling::Own, Some(draft.rows.remove(0)));
        return Some(draft);
    }
    // A list that goes on, as `4, 9,` does over `2`.
    let first = text.sample.first()?.trim_end();
    let is_wrapped = first.contains(", ") && first.ends_with(',');
    let marks = if is_wrapped || text.habits.decimal_commas {
        "\t;"
    } else {
        "\t;,"
    };
    let marks = marks
        .chars()
        .filter(|&it| text.is_mostly(|line| line.contains(it)));
    marks
        .filter_map(|mark| parse(text, mark, has_quotes))
        .find(is_grid)
}

/// Declines if a quote is out of place, where `csv` would read on.
fn parse(text: &Text, mark: char, has_quotes: bool) -> Option<Draft> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true);
    builder.delimiter(mark as u8).quoting(has_quotes);
    let mut reader = builder.from_reader(text.all.as_bytes());
    let (mut draft, are_blocks) = (Draft::spelt(Spelling::Raw), are_blocks(text, mark));
    draft.delimiter = Some(mark);
    // A lone quote in each of two rows would make one cell of all between.
    let is_row = |line: &str| line.contains(mark) && line.contains(char::is_numeric);
    let swallows = |it: &str| it.len() > 3 && it.lines().rev().skip(1).any(is_row);
    let (mut record, mut rest, mut line) = (csv::StringRecord::new(), text.all, 1);
    while !draft.is_full() && reader.read_record(&mut record).ok()? {
        let start = rest.trim_start_matches(['\r', '\n']);
        let line_ends = super::line_ends(rest, start);
        draft.apart |= line_ends > u32::from(rest.len() < text.all.len());
        (line, rest) = (line + line_ends, start);
        let mut cells = Vec::with_capacity(record.len());
        for (place, field) in record.iter().enumerate() {
            rest = rest.get(usize::from(place > 0)..)?;
            let is_quoted = has_quotes && rest.starts_with('"');
            let quoted =
                is_quoted.then(|| format!("\"{}\"", field.replace('"', "\"\"")));
            rest = rest.strip_prefix(quoted.as_deref().unwrap_or(field))?;
            if is_quoted && swallows(field) {
                return None;
            }
            // A cell that is one blank is that symbol.
            let is_one = field.chars().nth(1).is_none();
            let is_kept = is_quoted || is_one || (place == 0 && are_blocks);
            cells.push(Cell::new(if is_kept { field } else { field.trim() }, line));
        }
        let raw = &start[..start.len() - rest.len()];
        let is_data = cells.len() > 1 && any(&cells, Number) && !is_comment(raw);
        let is_typed = raw.trim().contains([' ', ':', '=']) && !raw.starts_with('"');
        match () {
            _ if !is_data && sets_aside(&mut draft, raw, line) => {}
            _ if cells.len() == 1 && is_typed => {
                typed::add(&mut draft, raw, line, text)
            }
            _ => draft.push(Row::new(Form::Grid, cells)),
        }
        line += super::line_ends(start, rest);
    }
    tidy(&mut draft.rows, mark == '\t');
    Some(draft)
}

/// Whether blanks in the first column are part of blocks, as in `e ,4` over ` t,3`, and not padding.
fn are_blocks(text: &Text, mark: char) -> bool {
    let firsts = text
        .sample
        .iter()
        .filter_map(|line| Some(line.split_once(mark)?.0));
    let firsts =
        firsts.filter(|first| !first.contains('"') && first.chars().count() > 1);
    let has = |ends| {
        firsts
            .clone()
            .any(|it| [it.starts_with(' '), it.ends_with(' ')] == ends)
    };
    let mut sizes = firsts.clone().map(|first| first.chars().count());
    sizes.all_equal() && has([true, false]) && has([false, true])
}

/// Whether the delimiter leaves numbers whole, and most other cells free of typed notation.
pub fn is_grid(draft: &Draft) -> bool {
    let is_cut = |row: &&Row| row.form == Form::Grid && row.len() > 1;
    let is_typed = |cell: &Cell| {
        let text = &cell.text;
        let is_long =
            text.chars().nth(1).is_some() && !cell.is_number && cell.is_bare();
        let is_piece = matches!(draft.delimiter, Some(',' | ';')) && is_piece(text);
        is_long && (is_piece || text.ends_with([':', '=']))
    };
    let has_digit = |row: &&Row| row.iter().any(|c| c.text.contains(char::is_numeric));
    let rows = sample(&draft.rows).filter(has_digit);
    let (data, others): (Vec<_>, Vec<_>) =
        rows.partition(|row| is_cut(row) && any(row, Number));
    // Cut at its comma, `7 0,35` would start with two numbers. But `0 1,35` may be a block.
    let is_halved = |row: &&Row| {
        let half = row[0].text.split_once(' ').filter(|_| row[0].is_number);
        half.is_some_and(|(_, half)| half.len() < 3 && half != "1")
    };
    let are_halved = draft.delimiter == Some(',') && data.iter().all(is_halved);
    let typed = data.iter().filter(|row| row.iter().any(is_typed)).count();
    let is_header = |row: &Row| {
        let is_named =
            row.is_named() && row[1..].iter().any(|it| it.role() > Role::Symbol);
        is_named && !row.iter().any(|cell| cell.text.contains([':', '=']))
    };
    let has_header = draft.rows.iter().find(is_cut).is_some_and(is_header);
    let is_even = 2 * typed < data.len() && others.len() <= data.len();
    !are_halved && (is_even || has_header && !data.is_empty())
}

/// What is left of `p: 0,35`, `p 4; q 9` or `[4, 9]` if it is cut as CSV.
fn is_piece(text: &str) -> bool {
    let end = text.trim_end_matches([')', ']', '}', ';']);
    let last = end.rsplit(|c| " -:=>→;([{".contains(c)).next();
    let first = text.split_once(';').map(|(first, _)| first);
    last.into_iter().chain(first).any(is_number)
}

/// Takes out the empty cells that stand for nothing.
pub fn tidy(rows: &mut Vec<Row>, is_tabbed: bool) {
    let is_void = |cell: &Cell| cell.text.is_empty();
    let filled = |row: &Row| row.iter().filter(|cell| !is_void(cell)).count();
    let full = rows
        .iter()
        .filter(|row| row.form == Form::Grid && filled(row) > 1);
    let used = full
        .clone()
        .flat_map(|row| row.iter().positions(|it| !it.is(Empty)));
    let used: HashSet<usize> = used.collect();
    // People press Tab twice after a short name, to keep the columns straight.
    let is_aligned = is_tabbed && full.map(filled).all_equal();
    for row in rows.iter_mut().filter(|row| any(row, Empty)) {
        let squeezes = is_aligned && filled(row) > 1;
        let mut is_used = (0..).map(|place| used.contains(&place));
        row.cells.retain(|cell| {
            let is_kept = is_used.next() == Some(true) && !(squeezes && is_void(cell));
            is_kept || !cell.is(Empty)
        });
        while row.cells.pop_if(|cell| is_void(cell)).is_some() {}
    }
    rows.retain(|row| !row.iter().all(|cell| cell.is(Empty)));
}
