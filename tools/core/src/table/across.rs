//! Tables that run across the page. A list of weights is such a table, of one row.

use super::cell::{self, Cell, Form, Gap, Is::*, Role, Row, all, any};
use super::{Draft, MAX_ROWS, within};
use anyhow::{Result, bail};
use itertools::Itertools;

pub fn is_across(rows: &[Row]) -> bool {
    let [top, second, rest @ ..] = rows else {
        return false;
    };
    let (last, is_wide) = (&rows[rows.len() - 1], second.len() > 2);
    let is_alike = rest.len() < 2 && last.len() == top.len();
    let is_code = is_alike && all(last, Digits(2)) && cell::is_code(last, 2);
    let ends_in_code = is_code && last.iter().map(Cell::bare).all_unique();
    match (any(top, Number), any(second, Number)) {
        _ if top.len() < 2 + usize::from(top[0].is(Empty)) => false,
        _ if top.form == Form::Entry || is_header(rows) => false,
        // The weights are on top.
        (_, false) => rest.is_empty() && is_wide && is_alike && all(&top[1..], Number),
        (false, _) if second[0].role() > Role::Symbol => is_wide || rest.is_empty(),
        _ if !all(&second[1..], Figure) => false,
        (false, _) => are_symbols(top, second, rest, ends_in_code),
        _ => is_wide && rest.len() < 2 && (ends_in_code || are_numbered_symbols(rows)),
    }
}

/// Names of columns, unlike `Word it was best times` over `Count 2 2 1 2`.
fn is_header(rows: &[Row]) -> bool {
    let (top, second) = (&rows[0], &rows[1]);
    let roles = top[1..].iter().take(50).map(Cell::role);
    let names = roles.filter(|&role| role > Role::Unknown);
    let is_labelled = second[0].role() > Role::Symbol && top[0].role() <= Role::Symbol;
    let are_values = (is_labelled || second[0].is(Number)) && all(&second[1..], Number);
    let are_symbols = top.len() > 2 && 2 * names.count() < top.len() - 1;
    let is_short =
        rows.len() == 2 || (rows.len() == 3 && rows[2][0].role() > Role::Symbol);
    top.is_named() && !(are_symbols && are_values && is_short)
}

/// `p q r` over `4 9 2`, but neither a header nor a sentence.
fn are_symbols(top: &Row, second: &Row, rest: &[Row], ends_in_code: bool) -> bool {
    let is_heading = |cell: &Cell| cell.is(Word) || cell.is(Variable) || cell.is(Empty);
    let (label, is_wide) = (&second[0], second.len() > 2);
    let is_long = |cell: &Cell| is_heading(cell) && cell.text.len() > 1;
    let is_header = top[1..].iter().all(is_heading) && top[1..].iter().any(is_long);
    let is_last = rest.first().is_none_or(|row| !any(row, Number));
    let is_sentence =
        top[0].is(Capitalised) && top[1].is(Word) && !top[1].is(Capitalised);
    match label {
        _ if label.is(Number) && is_last => !(is_sentence && top.is_typed()),
        _ if label.is(Number) => !is_header && (is_wide || ends_in_code),
        _ if is_heading(label) => is_wide && (!is_header || is_last && is_long(label)),
        _ => is_wide && !is_header && !top[0].is(Word) && !top[0].is(Empty),
    }
}

/// `x 1 2 3` over `f 4 9 2`, but not two rows of an answer.
fn are_numbered_symbols(rows: &[Row]) -> bool {
    let (top, corner, label) = (&rows[0], &rows[0][0], &rows[1][0]);
    let (is_pair, is_long) = (rows.len() == 2, top.len() > 3);
    if label.is(Number) && !rows[1].is_keyed() {
        let is_marked = top.is_keyed() || !corner.is_bare();
        let over_shares = label.is(Share) && !corner.is(Share);
        return is_pair && (is_marked || over_shares || !all(&top[1..], Figure));
    }
    let is_corner = corner.role() > Role::Unknown || corner.is(Empty);
    let is_answer = rows.iter().all(|row| row[row.len() - 1].is(Digits(2)));
    let is_formula = is_corner || (is_long && corner.is(Variable));
    let rises = cell::rise(&top[1..]).is_some();
    match label {
        _ if label.role() > Role::Symbol && (is_corner || is_pair) => true,
        _ if label.is(Variable) => !is_answer && (is_formula || rises),
        _ => !is_answer && is_long && rises,
    }
}

/// Numbers alone, under a label or not, on one line or wrapped over several.
pub fn is_list(rows: &[Row]) -> bool {
    let Some(top) = rows.first().filter(|row| row.form != Form::Entry) else {
        return false;
    };
    let (label, values) = (&top[0], &top[1..]);
    let is_named = label.role() > Role::Symbol;
    if rows.len() > 1 {
        let is_even = values.iter().skip(1).map(|cell| cell.gap).all_equal();
        let is_open = top.end == Gap::Comma && is_even && all(values, Number);
        let is_pair = top.len() == 2 && values[0].gap != Gap::Comma && !label.is(Share);
        let goes_on = |row: &Row| !row.is_keyed() && all(row, Number);
        is_open && (is_named || !is_pair) && rows[1..].iter().all(goes_on)
    } else if label.is(Number) {
        !any(top, Keyed) && 2 * cell::count(top, Number) > top.len()
    } else {
        let is_label = label.is(Word) || top.is_keyed() || label.is_letter("pfwnPFWN%");
        let is_code = top.is_keyed() && all(values, Digits(2));
        let is_answer = values.len() == 2 && values[1].is(Digits(2)) && !is_code;
        let is_plain =
            values.len() > 1 && all(values, Figure) && !any(&values[1..], Keyed);
        is_plain && (is_named || is_label && !is_answer)
    }
}

/// Makes one row of a list.
pub fn unwrap(rows: &mut Vec<Row>) -> Result<()> {
    *rows = vec![Row::of(rows.drain(..).flat_map(|row| row.cells))];
    // In `4, 9,2`, a blank may have been left out.
    let has_commas = rows[0].iter().any(|cell| cell.gap == Gap::Comma);
    let is_unclear = |cell: &&Cell| cell.text.contains(',') && !cell.is(Share);
    match rows[0].iter().find(is_unclear).filter(|_| has_commas) {
        Some(it) => refuse!(it.line, "is {it} one weight or two? Part them with `;`"),
        None => Ok(()),
    }
}

/// Turns the table so that it runs down, and its labels become the header.
pub fn turn(draft: &mut Draft) -> Result<()> {
    if let Some(title) = draft.header.take() {
        draft.take_as("a title", &title);
    }
    let rows = std::mem::take(&mut draft.rows);
    // A long table goes on in further bands, each under its own symbols.
    let is_corner = |cell: &Cell| cell.text == rows[0][0].text && !cell.is(Number);
    let is_top = |row: &Row| !any(row, Number) || is_corner(&row[0]);
    for band in rows.chunk_by(|_, next| rows.len() == 2 || !is_top(next)) {
        let top = band[0][0].line;
        let Some(values) = band.iter().rfind(|row| any(row, Number)) else {
            refuse!(top, "no weights under these symbols");
        };
        let start = |row: &Row| usize::from(has_label(row, values));
        let parts = band.iter().map(|row| row.split_at(start(row)));
        let (labels, lists): (Vec<_>, Vec<_>) = parts.unzip();
        let size = lists[0].len();
        let least = size - usize::from(lists[0][size - 1].is(Total));
        if let Some(odd) = lists.iter().find(|l| !(least..=size).contains(&l.len())) {
            let (line, length) = (odd[0].line, odd.len());
            let fault =
                format!("has {length} entries, but line {top} has {size} symbols");
            bail!("line {line} {fault}. Give each symbol one entry in each row");
        }
        within(MAX_ROWS, draft.rows.len() + size)?;
        let column = |lists: &[&[Cell]], at: usize| {
            Row::of(lists.iter().map(|list| match list.get(at) {
                Some(cell) => cell.clone().after(Gap::Blank),
                None => Cell::empty(top),
            }))
        };
        let header = Some(column(&labels, 0)).filter(|row| !all(row, Empty));
        draft.header = draft.header.take().or(header);
        draft.rows.extend((0..size).map(|at| column(&lists, at)));
    }
    Ok(())
}

fn has_label(row: &Row, values: &Row) -> bool {
    let [first, second, ..] = &row[..] else {
        return false;
    };
    // In `a b c` over `Count 4 9`, a weight is missing, and `a` is no label.
    let number = |cell: &Cell| cell.text.parse::<char>().ok().map(u32::from);
    let runs_on = number(first).is_some_and(|first| number(second) == Some(first + 1));
    let stands_out = first.is(Word) && !second.is(Word);
    match first.role() {
        _ if first.is(Number) => false,
        role if row.is_keyed() || first.text.is_empty() || role > Role::Symbol => true,
        role if values[0].is(Number) => stands_out && role > Role::Unknown,
        _ => stands_out || (row.len() == values.len() && !runs_on),
    }
}
