//! What a program prints in a loop, with no quotes or careless ones: `{ =2, ,=1, a=4}`.
//! The lexer would take a comma there for notation, but the `format` shows it is a symbol.

use super::format::{Fields, Format};
use super::{Text, guess, typed, yaml};
use crate::symbol::{unescape, unquote};
use crate::table::cell::{Cell, Form, Row};
use crate::table::lexer::{OPENING, is_letter};
use crate::table::number::is_number;
use crate::table::{Draft, MAX_ROWS, Spelling::*};
use Style::*;
use itertools::Itertools;

/// With fewer rows, an odd one is more likely a slip than a program's doing.
const MANY: usize = 6;
/// So many lines choose the format. A list must start on one of them.
const TRIAL: usize = 20;
/// What stands for the symbol and for a number when the format itself is lexed.
const HOLES: [char; 2] = ['§', '7'];

/// The text from a line or a list on, and the rows of that if it fits the format.
type Stretch<'a> = (&'a str, Vec<Fields<'a>>);

/// How the symbols are written.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    /// A long symbol with a mark in it is left to the lexer.
    Simple,
    Quoted,
    Yaml,
    Words,
    /// After a padded count, as `uniq -c` prints.
    Counted,
}

pub fn read(text: &Text) -> Option<Draft> {
    let fit = |format: &Format| {
        let mut found = symbols(&stretches(text.all, format, TRIAL), format);
        found.dedup();
        found.len() + found.into_iter().filter(|it| is_simple(it)).count()
    };
    let format = guess::formats(text.all).into_iter().rev().max_by_key(fit)?;
    let model = model(&format, text)?;
    let mut all = stretches(text.all, &format, MAX_ROWS);
    let (found, literals) = (symbols(&all, &format), format.literals.concat());
    let is_few = found.len() < if literals.trim().is_empty() { MANY } else { 4 };
    let style = match format.literals[..] {
        _ if model.iter().any(|cell| cell.is_exact) => Quoted,
        [indent, " ", ""] if format.symbol == 1 && indent.starts_with("  ") => Counted,
        _ if literals.contains(": ") && yaml::are_keys(&found) => Yaml,
        _ if !is_few && are_words(&found) => Words,
        _ => Simple,
    };
    // Under `p 4`, the line `  9` has more likely lost its symbol.
    let may_be_lost = match format.between {
        Some(_) => literals != " " || found.iter().any(|it| it.chars().count() > 1),
        None => is_few && style != Counted,
    };
    let is_doubtful = |row: &Fields| match row[format.symbol] {
        " " | "\n" => may_be_lost && literals.trim_matches(' ').is_empty(),
        symbol => style == Simple && !is_simple(symbol) && symbol != "','",
    };
    let doubtful = all.iter_mut().filter(|it| it.1.iter().any(is_doubtful));
    doubtful.for_each(|(_, rows)| rows.clear());
    let found = symbols(&all, &format);
    let missed = all.iter().filter(|(_, rows)| rows.is_empty());
    let missed =
        missed.filter(|it| typed::first_line(it.0).0.contains(char::is_numeric));
    // A symbol is listed once, so a mark that comes again is notation.
    let mut marks = found.iter().filter(|it| it.len() == 1 && is_marked(it));
    let is_table = found.len() > missed.count().max(1) && marks.all_unique();
    let gains = is_table
        && match format.between {
            Some(between) => gains_as_list(&found, between, text.all),
            None => style == Counted || gains_as_lines(&found, &format.literals),
        };
    all.dedup_by(|next, last| next.1.is_empty() && last.1.is_empty());
    gains.then(|| draft(&all, &format, &model, style, text))
}

/// What does not fit the format, such as a title or a total, is read as typed.
fn draft(
    all: &[Stretch],
    format: &Format,
    model: &Row,
    style: Style,
    text: &Text,
) -> Draft {
    let (is_raw, literals) =
        (matches!(style, Words | Counted), format.literals.concat());
    let (mut draft, mut line) = (Draft::spelt(if is_raw { Raw } else { Typed }), 1);
    let is_pair = model.len() == 2 && (style == Counted || format.between.is_some());
    for (at, (start, rows)) in all.iter().enumerate() {
        let whole = &start[..start.len() - all.get(at + 1).map_or(0, |it| it.0.len())];
        let label = rows.first().and_then(|row| format.label(whole, row));
        if rows.is_empty() {
            typed::add_lines(&mut draft, whole, line, text);
        } else if let Some(label) = label.filter(|it| !it.is_empty()) {
            draft.take_one_as("a label", label, line);
        }
        // `Exercise 3` may fit the format too, at the top.
        let may_be_title = at == 0 && style == Words && literals.trim().is_empty();
        let is_labelled = label.is_some() || literals.contains(is_letter);
        let is_sure = is_labelled || (is_raw && !may_be_title);
        let form = if is_sure { Form::Entry } else { Form::Typed };
        for mut cells in rows.iter().map(|row| filled(model, row, line, style)) {
            draft.push(match is_pair {
                true => Row::pair(form, cells.remove(format.symbol), &cells[0].text),
                false => Row::new(form, cells),
            });
        }
        line += super::line_ends(whole, "");
    }
    draft
}

/// The last holds whatever is left.
fn stretches<'a>(mut rest: &'a str, format: &Format, most: usize) -> Vec<Stretch<'a>> {
    let mut all = Vec::new();
    while !rest.is_empty() && all.len() < format.between.map_or(most, |_| TRIAL) {
        let unfit = || (Vec::new(), typed::first_line(rest).1);
        let (rows, next) = format.rows(rest).unwrap_or_else(unfit);
        all.push((rest, rows));
        rest = next;
    }
    all.push((rest, Vec::new()));
    all
}

fn symbols<'a>(stretches: &[Stretch<'a>], format: &Format) -> Vec<&'a str> {
    let rows = stretches.iter().flat_map(|(_, rows)| rows);
    rows.map(|row| row[format.symbol]).collect()
}

fn is_simple(symbol: &str) -> bool {
    symbol.chars().nth(1).is_none() || symbol.chars().all(is_letter)
}

fn is_marked(symbol: &str) -> bool {
    !symbol.chars().all(is_letter) && !is_number(symbol)
}

/// Whether marks are part of these. In `'a'`, `red(4)` and `p:4,q` they are notation.
fn are_words(symbols: &[&str]) -> bool {
    let parts = |(mark, digit): (_, char)| "(:=,;".contains(mark) && digit.is_numeric();
    let is_typed = |it: &&&str| {
        is_marked(it) && (unquote(it) != **it || it.chars().tuple_windows().any(parts))
    };
    let long = symbols.iter().filter(|it| it.chars().nth(1).is_some());
    let (size, typed) = (symbols.len(), long.clone().filter(is_typed).count());
    let parted = long.clone().filter(|it| it.ends_with([':', '=', ',']));
    4 * typed < size && 3 * parted.count() < 2 * size && 3 * long.count() > size
}

/// Whether the lexer might lose a symbol, and these are surely pairs. They may not be in
/// `p 4 9 2`, `a 4 , 3 ; 2`, `Count 4 & 9` and `7 0,4 1`.
fn gains_as_list(symbols: &[&str], between: &str, text: &str) -> bool {
    let later = |marks: &str| symbols[1..].iter().all(|it| marks.contains(it));
    let numbers = symbols.iter().filter(|it| is_number(it)).count();
    let is_list = match between {
        _ if later("0123456789./%") => text.matches(between).count() >= symbols.len(),
        " " if later(",;") || (symbols[0].len() > 3 && later("|&")) => true,
        "," => text.contains(" 0,"),
        _ => between.len() == 1 && 2 * numbers > symbols.len(),
    };
    let are_short =
        symbols.iter().all(|it| it.len() == 1) && !text.trim().contains('\n');
    let has_digit = are_short && (1..symbols.len()).contains(&numbers);
    !is_list && (has_digit || symbols.iter().any(|it| is_marked(it)))
}

/// Whether no other dialect would read these as well, or as quickly.
fn gains_as_lines(symbols: &[&str], literals: &[&str]) -> bool {
    let (before, middle) = (literals[0].trim(), literals[1].trim_matches(' '));
    let all = literals.concat();
    let is_grid =
        middle.contains(|c| "\t,;|&│┃║".contains(c)) && !before.contains(OPENING);
    // In a grid, a word on every line is a column, unless it names a field.
    let is_labelled = all.contains(is_letter) && (!is_grid || all.contains([':', '=']));
    let clashes =
        |it: &&str| it.trim().is_empty() || it.contains(middle) || it.starts_with('"');
    match () {
        // A literal of many lines.
        _ if literals[literals.len() - 1].ends_with(',') => false,
        _ if is_labelled => {
            (symbols.len() > 2 || !before.is_empty()) && symbols[0] != symbols[1]
        }
        _ if is_grid => before.is_empty() && symbols.iter().any(clashes),
        _ => symbols.len() > 2 * MANY || symbols.iter().any(|it| is_marked(it)),
    }
}

/// The cells of a row, with `HOLES` for its fields.
fn model(format: &Format, text: &Text) -> Option<Row> {
    let (mut line, mut draft) = (format.literals[0].to_string(), Draft::default());
    for (at, literal) in format.literals[1..].iter().enumerate() {
        line.push(HOLES[usize::from(at != format.symbol)]);
        line += literal;
    }
    typed::add(&mut draft, text.without_bullet(&line), 0, text);
    let row = draft.rows.pop().filter(|_| draft.notes.is_empty())?;
    let holes = row.iter().flat_map(|cell| cell.text.matches(HOLES)).count();
    // The lexer knows a list of a program's strings.
    let is_literal = format.between.is_some() && line.contains(['\'', '"']);
    (holes == format.literals.len() - 1 && !is_literal).then_some(row)
}

fn filled(model: &Row, fields: &[&str], line: u32, style: Style) -> Vec<Cell> {
    let (mut fields, mut text) = (fields.iter(), String::new());
    let fill = |cell: &Cell| {
        text.clear();
        for letter in cell.text.chars() {
            match HOLES.contains(&letter).then(|| fields.next()).flatten() {
                Some(field) => text += field,
                None => text.push(letter),
            }
        }
        let is_exact = cell.is_exact || text.trim().is_empty();
        let filled = match style {
            _ if is_exact => {
                Cell::exact(unescape(&text).as_ref().unwrap_or(&text), line)
            }
            Yaml => yaml::cell(&text, line),
            _ => Cell::new(&text, line),
        };
        filled.after(cell.gap)
    };
    model.iter().map(fill).collect()
}
