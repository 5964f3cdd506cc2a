//! The last stage: reads the symbols, the `weights` and the codewords exactly.

use super::cell::{Cell, Is::*, Role};
use super::entries::{self, Entry};
use super::{Choices, Draft, Options, Part, Reading, Spelling, UNCLEAR_ROW, Wanted};
use super::{IF_A_BLANK, SPELL_BLANKS, symbols, total, weights, within};
use crate::tally::{MAX_SYMBOLS, Tally};
use crate::unit::Unit;
use crate::weight::Weight;
use anyhow::Result;
use itertools::Itertools;

const MAX_LENGTH: usize = 1000;

pub fn read(
    mut draft: Draft,
    parts: &[Option<Part>],
    options: Options,
    said: &Choices,
) -> Result<Reading> {
    let mut rows = entries::all_of(std::mem::take(&mut draft.rows), parts)?;
    let has = |part| parts.contains(&Some(part));
    let (named, weighed) = (has(Part::Symbol), has(Part::Weight));
    let radix = (has(Part::Codeword) || !has(Part::Length)).then_some(options.radix);
    within(MAX_SYMBOLS + 1, rows.len())?;
    let style = weights::style(&draft, &rows, options.decimal_mark);
    let wrong_total = total::take(&mut draft, &mut rows, style, radix);
    let size = rows.len();
    within(MAX_SYMBOLS, size)?;
    check_size(&mut draft, &rows, named)?;
    if said.parts.is_empty() && draft.spelling != Spelling::Own {
        total::doubt(&mut draft, &rows, style)?;
    }
    let symbols = if named {
        symbols::read(
            &mut draft,
            &rows.iter().map(|row| &row.symbol).collect_vec(),
        )?
    } else {
        draft.note(format!(
            "no symbols are given, so they are numbered 1 to {size}"
        ));
        (1..=size).map(|number| number.to_string()).collect()
    };
    let (unit, weights) = match weighed {
        true => weights::read(&mut draft, &rows, style)?,
        false => (Unit::counts(), vec![Weight::ONE; size]),
    };
    let tally = Tally::new(symbols.into_iter().zip(weights).collect(), unit);
    if let Some(Entry { symbol, weight, .. }) = wrong_total.filter(|_| weighed) {
        let sum = tally.unit.show(&tally.total());
        let fault = format!("the total is {weight}, but the weights add up to {sum}");
        let advice = format!("If {symbol} is a symbol, put it in single quotes");
        refuse!(
            weight.line,
            "{fault}. {advice}; if not, correct it, {UNCLEAR_ROW}"
        );
    }
    let wants_code = options.wanted == Wanted::Codewords;
    let (codes, digits) = (
        rows.iter().map(|row| &row.code),
        radix.filter(|_| wants_code),
    );
    let lengths = codes.clone().filter(|_| wants_code && radix.is_none());
    let codewords = codes.map(|cell| digits.map_or(Ok(None), |it| codeword(cell, it)));
    let line = |row: &Entry| {
        if named {
            row.symbol.line
        } else {
            row.weight.line.max(row.code.line)
        }
    };
    Ok(Reading {
        tally,
        lines: rows.iter().map(|row| line(row) as usize).collect(),
        codewords: codewords.collect::<Result<_>>()?,
        lengths: lengths.map(length).try_collect()?,
        weighed,
        named,
        notes: draft.notes,
    })
}

/// Holds a first line such as `4` to the number of symbols, and doubts a list of one.
fn check_size(draft: &mut Draft, rows: &[Entry], named: bool) -> Result<()> {
    let size = rows.len();
    if let Some(count @ Cell { line, .. }) = draft.count.take() {
        if count.text != size.to_string() {
            let fault = "lacks a symbol or a weight, and is not the number of symbols";
            let advice = format!("Complete it ({SPELL_BLANKS}), {UNCLEAR_ROW}");
            refuse!(line, "{count} {fault}, {size}. {advice}");
        }
        draft.note(format!(
            "line {line} is taken as the number of symbols{IF_A_BLANK}"
        ));
    }
    let Some(Entry { symbol, weight, .. }) = rows.first() else {
        return Ok(());
    };
    let (line, is_list) = (weight.line, !named || symbol.role() > Role::Codeword);
    if size == 1 && weight.text.contains(',') && is_list {
        let advice = "put a blank after each comma";
        refuse!(line, "{weight} may be one weight or several; {advice}");
    }
    // In a column of weights alone, nothing tells such a line from a weight.
    let is_column = !named && size > 3 && line < rows[1].weight.line;
    if is_column && weight.text == (size - 1).to_string() {
        draft.take_one_as("a weight, not as the number of symbols", &weight.text, line);
    }
    Ok(())
}

fn length(cell: &Cell) -> Result<Option<usize>> {
    let range = format_args!("a whole number from 0 to {MAX_LENGTH}");
    match cell.bare().parse() {
        _ if cell.is(Empty) => Ok(None),
        Ok(length @ 0..=MAX_LENGTH) => Ok(Some(length)),
        _ => refuse!(cell.line, "the length {cell} should be {range}"),
    }
}

fn codeword(cell: &Cell, radix: u32) -> Result<Option<String>> {
    let (digits, last) = (cell.bare().replace(' ', ""), radix - 1);
    let is_none = ["", "-", "–", "—", "none"].contains(&&*digits);
    let Some(wrong) = digits.chars().find(|c| !c.is_digit(radix) && !is_none) else {
        return Ok(Some(digits).filter(|_| !is_none));
    };
    let advice = wrong
        .to_digit(10)
        .map_or("", |_| ". Correct it, or set the radix");
    let wrong = Cell::new(&wrong.to_string(), cell.line);
    let fault = format!("{wrong} is not a digit from 0 to {last}");
    refuse!(cell.line, "in the codeword {cell}, {fault}{advice}")
}
