//! The second stage: leaves out the lines above and below the table, each with a note.

use super::across::is_across;
use super::cell::{Cell, Form, Gap, Is::*, Role, Row, all, any, count, sample};
use super::symbols::{Company, are_of_text, company};
use super::words::{KINDS, MEASURE, NUMBERED, TITLE};
use super::{Draft, Spelling};

const MOST_HEADINGS: usize = 10;
const MOST_REMARKS: usize = 30;

pub fn trim(draft: &mut Draft) {
    if draft.spelling == Spelling::Own {
        return;
    }
    let is_above =
        |at: usize| is_heading(&draft.rows[at..]) && !is_first_row(at, draft);
    let headings = (0..MOST_HEADINGS).take_while(|&at| is_above(at));
    let mut titles: Vec<Row> = draft.rows.drain(..headings.count()).collect();
    // The last may name the columns, unless it gives their units: `,(thousands)`.
    let is_units = |row: &Row| titles.len() > 1 && row[0].is(Empty) && !row.is_named();
    let last = titles.iter().rposition(|row| !is_units(row));
    let last =
        last.filter(|&at| !any(&titles[at], Number) && titles[at].end < Gap::Equals);
    if let Some(at) = last.filter(|_| draft.header.is_none()) {
        draft.header = Some(titles.remove(at));
    }
    for title in titles {
        draft.take_as("a title", &title);
    }
    let first = draft.rows.first().filter(|row| row.is_typed()).cloned();
    if let Some(row) =
        first.filter(|row| row[0].is(Capitalised) && row[0].is(Listed(TITLE)))
    {
        draft.take_as("a row, not as a title", &row);
    }
    if let Some(start) = summary(&draft.rows) {
        draft.note_summary(draft.rows[start][0].line);
        draft.rows.truncate(start);
    }
    if draft.rows.len() > 1 && is_count(&draft.rows[0], &draft.rows[1]) {
        draft.count = draft.rows.remove(0).cells.pop();
    }
}

/// Under a header that names its columns, `Apple 4` is a row even among letters.
fn is_first_row(at: usize, draft: &Draft) -> bool {
    let [.., above, row] = &draft.rows[..=at] else {
        return false;
    };
    let is_header = above.is_named() && above[0].role() == Role::Symbol;
    let is_title =
        || row.is_typed() && any(row, Listed(TITLE)) && are_letters(&draft.rows[at..]);
    is_header && any(row, Number) && !is_title()
}

/// The first row may instead be the symbols, a row, or a row with a slip in it.
fn is_heading(rows: &[Row]) -> bool {
    let [row, next, ..] = rows else {
        return rows.first().is_some_and(Row::is_named);
    };
    let lacks_value = row.len() == 1 && row.end < Gap::Opening && next.is_keyed();
    let is_label = row.end >= Gap::Equals && !lacks_value;
    match any(row, Figure) {
        _ if row.form == Form::Entry => false,
        has_figure if is_label && (!has_figure || any(row, Word)) => true,
        false if is_question(&row[0].text) && row.len() < 3 => true,
        _ if is_across(rows) => false,
        true => is_title(row, &rows[1..]),
        false if row.is_named() || row[0].role() > Role::Unknown => true,
        false => !is_slip(row, &rows[1..]),
    }
}

/// `Q1` or `Q3(b)`.
fn is_question(text: &str) -> bool {
    let rest = text.strip_prefix('Q').unwrap_or("");
    rest.starts_with(char::is_numeric)
        && rest.trim_start_matches(char::is_numeric).len() < 4
}

/// `apple ten` among words may be a mistyped row, and so may `p four` among letters.
fn is_slip(row: &Row, below: &[Row]) -> bool {
    let (first, next) = (&row[0], &below[0]);
    if row.len() == 1 && !first.is(Word) {
        return any(next, Number) == (next.len() > 1);
    }
    let is_short = row.len() == next.len() || row.len() == 1 || !first.is(Word);
    let is_alike = is_short && first.is(Word) != are_letters(below);
    let is_formula = row.len() > 1 && all(&row[1..], Variable);
    let is_styled = is_formula || first.is(Empty) || count(row, Capitalised) > 1;
    is_alike && !is_styled && any(next, Number) && !next[0].is(Number) && !next.apart
}

/// `Opgave 3` is a title among letters, and a symbol with its weight among words.
fn is_title(row: &Row, below: &[Row]) -> bool {
    let (first, next, among_letters) = (&row[0], &below[0], are_letters(below));
    let stands_out = among_letters && first.is(Ordinary);
    let is_row = row.len() == next.len() && all(&row[1..], Number);
    let is_listed =
        (first.is(Listed(TITLE)) && first.is(Capitalised) && !is_peer(row, below))
            || (among_letters && any(row, Listed(TITLE)))
            || (stands_out && first.is(Listed(NUMBERED)) && !row.is_keyed());
    // Under a row, a header for codewords alone starts a second table.
    let names_weights = |cell: &Cell| stands_out || cell.role() > Role::Codeword;
    let is_header = |row: &Row| row.is_named() && row.iter().any(names_weights);
    let titles = below.iter().take(2).take_while(|row| row[0].is(Word));
    let over_header = below.iter().take(titles.count() + 1).any(is_header);
    let is_wordy = count(row, Word) > count(row, Figure);
    let is_table = below.len() > 1 || next.len() > 2;
    // A title would seldom have its number in the column of weights.
    let is_lone =
        || is_listed && company(below.iter().map(|row| &row[0])) == Company::Letters;
    let is_in_columns =
        row.len() > 1 && (first.is_exact || !(row.is_typed() || is_lone()));
    match &row[1..] {
        // pandas numbers the columns that have no names.
        [zero, ..] if first.is(Empty) && zero.text == "0" => true,
        _ if is_row && is_in_columns && !over_header && !next.apart => false,
        _ if is_listed && count(row, Figure) <= 2 => true,
        // `CS 201`, unlike `p 4`.
        _ if over_header => first.text.len() > 1 && !first.is(Number),
        _ if is_across(below) => first.is(Word),
        [number] if number.is(Share) => false,
        [_] if next.apart && below.get(1).is_none_or(|row| !row.apart) => stands_out,
        [_] if row.is_keyed() && next.len() == 2 && !first.text.contains(' ') => false,
        [_] => stands_out && is_table && first.is(Capitalised),
        _ => is_wordy && (stands_out || row.len() != next.len()),
    }
}

/// Whether `Question 3` is written just as the rows under it, and belongs with their symbols:
/// the words of a text, of which some have capitals, or kinds of thing, as in `Task 5`, `Bug 3`.
fn is_peer(row: &Row, below: &[Row]) -> bool {
    let style = |row: &Row| {
        let weight = row.get(1).filter(|it| it.is(Number)).map(|it| it.is(Share));
        (row.len(), row.form, row.is_keyed(), weight)
    };
    let symbols = sample(below).map(|row| &row[0]);
    let has_capital = |cell: &Cell| cell.is(Capitalised) && !cell.is(Total);
    let is_kind = row.is_keyed() || row[0].is(Listed(KINDS));
    style(row) == style(&below[0])
        && !below[0].apart
        && symbols.clone().any(has_capital)
        && (is_kind || !symbols.clone().all(has_capital) && are_of_text(symbols))
}

/// Whether most of these rows start with a short symbol, so that a word stands out.
fn are_letters(rows: &[Row]) -> bool {
    let sample = sample(rows).filter(|row| any(row, Number));
    let is_label = |row: &Row| row.len() > 1 && row[1].gap == Gap::Opening;
    let is_word = |row: &&Row| row[0].is(Word) && !is_label(row);
    2 * sample.clone().filter(is_word).count() < sample.count().min(20)
}

/// Where the remarks, and the figures that were worked out, start under the table.
fn summary(rows: &[Row]) -> Option<usize> {
    let usual = rows.get(1)?;
    let is_aside =
        |row: &&Row| row.len() == 1 || row[0].is(Total) || is_remark(row, usual);
    let last = rows[1..].iter().rev().take(MOST_REMARKS);
    let mut tail = rows.len() - last.take_while(is_aside).count()..rows.len();
    let is_parted = |at: usize| {
        rows[at].apart
            || (at > 1 && (are_letters(&rows[..at]) || is_sentence(&rows[at])))
    };
    tail.find(|&at| is_remark(&rows[at], usual) && is_parted(at))
}

/// Such as the question that follows a table.
fn is_sentence(row: &Row) -> bool {
    let ends = row[row.len() - 1].text.ends_with(['.', '?']);
    row.is_typed() && ends && count(row, Word) > 1 && !any(&row[1..], Number)
}

fn is_remark(row: &Row, usual: &Row) -> bool {
    let start = row.iter().position(|cell| !cell.is(Empty)).unwrap_or(0);
    let (first, rest) = (&row[start], &row[start + 1..]);
    let is_worded = first.is(Ordinary) || count(row, Word) > count(usual, Word) + 2;
    let is_figures = !rest.is_empty() && all(rest, Figure);
    // `L = 1.5` is not written as the rows of an answer are.
    let is_formula =
        row.is_keyed() && count(rest, Number) == 1 && !any(rest, Digits(2));
    match first {
        _ if row.form == Form::Entry || first.is_exact => false,
        _ if is_sentence(row) => true,
        _ if is_worded && any(row, Listed(MEASURE)) => !is_figures || rest.len() == 1,
        _ if first.is(Total) && any(rest, Number) => false,
        _ if is_formula && usual.len() > 2 && !usual.is_keyed() => true,
        _ => is_worded && (!is_figures || first.text.matches(' ').count() > 2),
    }
}

/// A first row such as `4` or `n = 4`, which may count the symbols.
fn is_count(top: &Row, next: &Row) -> bool {
    let is_named = top.len() == 2 && ["n", "N"].contains(&&*top[0].text);
    let is_alone = top.len() == 1 || (is_named && top.is_keyed() && !next.is_keyed());
    let is_whole = top[top.len() - 1].is(Digits(10)) && top.end < Gap::Comma;
    is_alone && is_whole && next.len() > 1
}
