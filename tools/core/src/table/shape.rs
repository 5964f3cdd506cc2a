//! Makes the table run down the page, with one row for each symbol.

use super::cell::{Cell, Gap, Is::*, Row, all, any, is_code, sample};
use super::{Choices, Draft, Options, SPELL_BLANKS, Wanted, across, split};
use anyhow::Result;
use itertools::Itertools;
use std::collections::HashMap;

pub fn straighten(draft: &mut Draft, options: Options, said: &Choices) -> Result<()> {
    let Some(width) = draft.rows.first().map(|row| row.len()) else {
        return Ok(());
    };
    let is_headless = |row: &&Row| row[0].is(Keyed) && row.is_typed();
    if let Some([it, ..]) = draft.rows.iter().find(is_headless).map(|row| &row[..]) {
        refuse!(it.line, "no symbol comes before {it}; {SPELL_BLANKS}");
    }
    if said.across {
        return across::turn(draft);
    } else if !said.parts.is_empty() {
        return split::rows(draft, width < 2 * said.parts.len());
    }
    if options.wanted == Wanted::Codewords && options.radix == 2 {
        join_bits(draft);
    }
    let settles = |row: &Row| match (row.is_named(), row.is_typed()) {
        // A grid may leave its last columns empty.
        (true, false) => row.len() >= width,
        (is_named, is_typed) => row.len() == width && (is_named || !is_typed),
    };
    let is_settled =
        draft.header.as_ref().is_some_and(settles) || repeats_a_word(&draft.rows);
    split::rows(draft, is_settled || across::is_across(&draft.rows))?;
    if !is_settled && across::is_list(&draft.rows) {
        across::unwrap(&mut draft.rows)?;
        across::turn(draft)?;
    } else if !is_settled && across::is_across(&draft.rows) {
        across::turn(draft)?;
    }
    join_second_table(draft, options.radix);
    Ok(())
}

/// A symbol is listed once, so each line is one row if all are like `p weighs 4 code 01`.
fn repeats_a_word(rows: &[Row]) -> bool {
    let is_repeated = |(at, cell): (usize, &Cell)| {
        let is_same = |row: &Row| row.get(at).is_some_and(|it| it.text == cell.text);
        cell.is(Word) && sample(rows).all(is_same)
    };
    rows.len() > 1 && rows[0].iter().enumerate().take(9).skip(1).any(is_repeated)
}

/// Makes one codeword of `1 0`. Three symbols cannot have codewords of one bit, so it is
/// not a weight and a codeword.
fn join_bits(draft: &mut Draft) {
    let rows = &draft.rows;
    let is_ragged = !rows.iter().map(|row| row.len()).all_equal();
    let is_spelt = |row: &Row| {
        (is_ragged || !row[0].is(Number)) && row.len() > 1 && all(&row[1..], Bit)
    };
    let is_long = rows.len() > 2 && rows.iter().any(|row| row.len() > 2);
    if is_long && draft.rows.iter().all(is_spelt) {
        draft.note("the bits of each row are taken as one codeword");
        for row in &mut draft.rows {
            row.cells = vec![row[0].clone(), Cell::of_bits(&row[1..])];
        }
    }
}

/// Where the symbols start again, the weights and the codewords may be listed apart.
fn join_second_table(draft: &mut Draft, radix: u32) {
    let (rows, name) = (&draft.rows, |row: &Row| row[0].symbol());
    let mut places = HashMap::new();
    let mut is_again = |at: usize| *places.entry(name(&rows[at])).or_insert(at) < at;
    let again = (0..rows.len()).find(|&at| any(&rows[at], Number) && is_again(at));
    let (first, second) = rows.split_at(again.unwrap_or(rows.len()));
    let repeats = second.iter().filter(|row| places.contains_key(&name(row)));
    let last = |row: &Row| row[row.len() - 1].clone();
    let is_code = |rows: &[Row]| is_code(&Row::of(rows.iter().map(last)), radix);
    let is_table = |rows: &[Row]| {
        let filled = rows.iter().filter(|row| last(row).is(Number));
        2 * filled.clone().count() > rows.len() && filled.map(name).all_unique()
    };
    let is_again = repeats.count() >= 2.max(second.len() / 2) && !first[0][0].is(Share);
    if !(is_again
        && is_table(first)
        && is_table(second)
        && is_code(first) != is_code(second))
    {
        return;
    }
    let (line, width, start) = (second[0][0].line, first[0].len(), first.len());
    draft.note(format!("line {line} starts a second table of the symbols"));
    let second = draft.rows.split_off(start);
    let is_title = |row: &mut Row| !any(row, Number) && row[0].is(Word);
    while let Some(title) = draft.rows.pop_if(is_title) {
        draft.take_as("a title", &title);
    }
    let rows = &mut draft.rows;
    for row in second {
        // The last stage refuses a row of its own, as it lacks a weight or comes twice.
        let at = places.remove(&name(&row)).unwrap_or(rows.len());
        rows.resize_with(rows.len().max(at + 1), || Row::of([row[0].clone()]));
        let cells = &mut rows[at].cells;
        cells.resize(width.max(cells.len()), Cell::empty(row[0].line));
        let keyed = |cell: &Cell| Cell::new(&cell.text, cell.line).after(Gap::Colon);
        cells.extend(row[1..].iter().map(keyed));
    }
}
