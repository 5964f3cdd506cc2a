//! What the cells of the symbols stand for, which depends on the company that they keep.

use super::cell::{Cell, Is::*, sample};
use super::{Draft, SPELL_BLANKS, Spelling, UNCLEAR_ROW, words};
use crate::symbol;
use anyhow::{Result, bail};
use itertools::Itertools;
use std::collections::HashMap;

/// What a column of symbols is made of.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Company {
    /// Characters, their names, blocks of them, or names such as `s1`.
    Letters,
    /// Whatever stands between the blanks of a text or a program.
    Tokens,
    Words,
}

pub fn company<'a>(cells: impl Iterator<Item = &'a Cell>) -> Company {
    let cells = cells.collect_vec();
    let cells = sample(&cells).filter(|cell| !cell.is_number);
    let size = cells.clone().count();
    let cells = cells.filter(|cell| !cell.is(Listed(words::SPECIAL)));
    let symbols = cells.map(|cell| cell.symbol());
    let long = symbols.filter(|it| it.chars().count() > 1).collect_vec();
    let has_letters = |it: &&String| {
        let mut pairs = it.chars().tuple_windows();
        pairs.any(|(a, b)| a.is_alphabetic() && b.is_lowercase())
    };
    let words = long.iter().filter(has_letters).count();
    let is_even = long.iter().map(|it| it.chars().count()).all_equal();
    let has_blanks = long.iter().any(|it| it.contains(char::is_whitespace));
    match () {
        _ if is_even && has_blanks => Company::Letters,
        _ if 2 * words > size || (4 * words > size && words > 2) => Company::Words,
        _ if 3 * long.len() > size && !is_even => Company::Tokens,
        _ => Company::Letters,
    }
}

/// Whether these are words counted in a text, rather than a few names for kinds of thing.
pub fn are_of_text<'a>(cells: impl Iterator<Item = &'a Cell> + Clone) -> bool {
    let is_telling =
        |(at, cell): (usize, &Cell)| at >= 9 || cell.is(Listed(words::COMMON));
    cells.clone().enumerate().any(is_telling) && company(cells) == Company::Words
}

/// Whether a program wrote these just as they are, so that quotes and escapes are part of them.
pub fn are_raw<'a>(
    draft: &Draft,
    cells: impl Iterator<Item = &'a Cell> + Clone,
) -> bool {
    let bare = cells.clone().filter(|cell| cell.is_bare()).count();
    draft.spelling == Spelling::Raw
        && 2 * bare > cells.clone().count()
        && company(cells) > Company::Letters
}

pub fn read(draft: &mut Draft, cells: &[&Cell]) -> Result<Vec<String>> {
    let arguments: Option<Vec<String>> = cells.iter().map(|it| argument(it)).collect();
    let arguments = arguments.filter(|_| draft.spelling != Spelling::Own);
    let symbols = arguments.unwrap_or_else(|| spelt_or_raw(draft, cells));
    let mut lines = HashMap::with_capacity(symbols.len());
    for (symbol, &&Cell { line, .. }) in symbols.iter().zip(cells) {
        if symbol.is_empty() {
            refuse!(line, "no symbol; {SPELL_BLANKS}, {UNCLEAR_ROW}");
        } else if let Some(first) = lines.insert(symbol, line) {
            let symbol = Cell::new(&symbol::spell(symbol), line);
            let lines = [first, line].iter().dedup().join(" and line ");
            bail!(
                "{symbol} is listed twice, on line {lines}. Give each symbol one row"
            );
        }
    }
    Ok(symbols)
}

/// The `a` of `f(a)` or `P(X = a)`.
fn argument(cell: &Cell) -> Option<String> {
    let (name, rest) = cell.text.strip_suffix(')')?.split_once('(')?;
    let inside = rest.split_once('=').map_or(rest, |(_, value)| value.trim());
    let is_function = ["P", "p", "Pr", "f", "F", "w", "freq"].contains(&name);
    (is_function && !cell.is_exact).then(|| symbol::read(inside))
}

fn spelt_or_raw(draft: &mut Draft, cells: &[&Cell]) -> Vec<String> {
    let all = || cells.iter().copied();
    let are_words = draft.spelling != Spelling::Own && are_of_text(all());
    let (are_raw, mut is_noted) = (are_raw(draft, all()), false);
    let has_blank = all().any(|cell| cell.text == " ");
    let is_word =
        |text: &str| !text.is_empty() && text.chars().all(char::is_alphabetic);
    let read = |(at, cell): (usize, &Cell)| {
        let (spelt, text) = (cell.symbol(), cell.text.as_str());
        let is_end = at == 0 || at == cells.len() - 1;
        let is_raw = match text {
            _ if spelt == text => false,
            "␣" if has_blank => true,
            // Among the words of a text `space` is one more, but not beside `digits`.
            _ if is_word(text) => are_words,
            // `new␣york`, and a total that is quoted as a refusal advises.
            _ if text.split('␣').all(is_word) => false,
            _ if is_end && text.starts_with('\'') && words::is_total(&spelt) => false,
            _ => are_raw,
        };
        if is_raw && !std::mem::replace(&mut is_noted, true) {
            let what = "a symbol just as it is written, and so are any like it";
            draft.take_one_as(what, text, cell.line);
        }
        if is_raw { text.to_string() } else { spelt }
    };
    all().enumerate().map(read).collect()
}
