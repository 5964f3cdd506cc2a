//! Tells a total or a stray line from a symbol, by what it weighs and then by its name.

use super::cell::{Cell, Is::*};
use super::entries::Entry;
use super::number::{Style, float};
use super::symbols::{Company, company};
use super::{Draft, IF_A_BLANK, Spelling, UNCLEAR_ROW, words};
use anyhow::Result;

const EXACT: f64 = 1e-12;
/// Rounded shares miss the 1 or the 100 that is written under them.
const ROUNDED: f64 = 0.02;

fn is_near(a: f64, b: f64, within: f64) -> bool {
    b > 0.0 && (a - b).abs() <= within * b
}

/// Takes away a last row that is a total, and gives it if it is wrong.
/// There is no radix if the code is given as lengths.
pub fn take(
    draft: &mut Draft,
    rows: &mut Vec<Entry>,
    style: Style,
    radix: Option<u32>,
) -> Option<Entry> {
    let (last, others) = rows.split_last().filter(|(_, others)| others.len() > 1)?;
    let (name, names) = (&last.symbol, || others.iter().map(|row| &row.symbol));
    let is_own = draft.spelling == Spelling::Own;
    let is_greek = |cell: &Cell| cell.text.starts_with(|c| ('Α'..='ω').contains(&c));
    let is_named = name.is(Total) && !(name.text == "Σ" && names().any(is_greek));
    // A total under a code has no room for a codeword of its own.
    let begins = |a: &Cell, b: &Cell| !a.is(Empty) && b.bare().starts_with(a.bare());
    let clashes =
        |row: &Entry| begins(&row.code, &last.code) || begins(&last.code, &row.code);
    let is_coded =
        radix.is_some_and(|it| last.code.is(Digits(if is_own { 10 } else { it })));
    if is_coded && !(is_named && others.iter().any(clashes)) {
        return None;
    }
    let weight = |row: &Entry| float(&row.weight.text, style);
    let length =
        |code: &Cell| radix.map_or_else(|| code.value(), |_| code.bare().len() as f64);
    let (claim, sum) = (weight(last), others.iter().map(weight).sum());
    let bits = others.iter().map(|row| weight(row) * length(&row.code));
    let is_equal = is_near(claim, sum, EXACT);
    let is_rounded = [1.0, 100.0].contains(&claim)
        && (is_near(sum, 1.0, ROUNDED) || is_near(sum, claim, ROUNDED))
        && others.iter().any(|row| weight(row).fract() > 0.0);
    let is_right = is_equal || is_rounded || is_near(claim, bits.sum(), EXACT);
    let (line, stands_out) = (last.weight.line, !is_own && stands_out(name, others));
    let is_total = match &*name.text {
        // Under weights alone, only a column of shares shows its sum.
        "" if others[0].symbol.text.is_empty() => {
            is_rounded
                && others.len() > 2
                && line > others[others.len() - 1].weight.line
        }
        "" => is_right,
        // A program's blank looks like a total with no name.
        "\n" => is_equal && !is_own,
        " " | "\t" if others.len() > 4 => is_equal && !is_own,
        // Among words, `total` is one more, unless it weighs about what a total would.
        _ if is_named && company(names()) > Company::Letters => {
            let is_heavy =
                claim > 0.75 * sum && (stands_out || draft.spelling != Spelling::Raw);
            is_right || is_heavy || last.weight.is(Empty)
        }
        _ => is_named || (is_right && stands_out && !is_near(sum + claim, 1.0, EXACT)),
    };
    let why = match () {
        _ if is_total => {
            let doubt = if name.text.trim().is_empty() {
                IF_A_BLANK
            } else {
                ""
            };
            draft.note(format!("line {line} is taken as the total{doubt}"));
            return rows.pop().filter(|row| !is_right && !row.weight.is(Empty));
        }
        _ if name.text.is_empty() || is_own => return None,
        _ if is_equal => "weighs as much as all the others",
        _ if stands_out || is_named => "does not weigh as much as all the others",
        _ => return None,
    };
    draft.note(format!(
        "line {line}: {name} {why}, and is taken as a symbol"
    ));
    None
}

/// A word among letters, or a capitalised word among others.
fn stands_out(name: &Cell, others: &[Entry]) -> bool {
    let kind = if name.is(Capitalised) {
        Capitalised
    } else {
        Word
    };
    let (text, names) = (&name.text, || others.iter().map(|row| &row.symbol));
    let is_shouted = text.len() == 3
        && text.bytes().all(|b| b.is_ascii_uppercase())
        && !(name.is_exact || name.is(Listed(words::SPECIAL)))
        && names().all(|cell| cell.text.chars().nth(1).is_none());
    let is_word = is_shouted || (text.len() > 2 && name.is(Ordinary));
    is_word
        && names().filter(|it| it.is(kind)).count() < others.len().div_ceil(2).min(5)
}

/// When shares add up to 1 without the first row or the last, that row is in doubt.
pub fn doubt(draft: &mut Draft, rows: &[Entry], style: Style) -> Result<()> {
    let mut others = rows.iter().filter(|row| !row.weight.is(Share));
    if rows.len() < 3 || others.nth(1).is_some() {
        return Ok(());
    }
    let value = |row: &Entry| float(&row.weight.text, style);
    let spoils = |(row, rest): &(&Entry, &[Entry])| {
        value(row) > 0.0 && is_near(rest.iter().map(value).sum(), 1.0, EXACT)
    };
    let last = rows.split_last().filter(spoils).zip(Some("follows"));
    let first = rows.split_first().filter(spoils).zip(Some("comes before"));
    let Some(((Entry { symbol, weight, .. }, rest), verb)) = last.or(first) else {
        return Ok(());
    };
    let (line, size) = (weight.line, |cell: &Cell| cell.text.chars().count());
    let is_unlike = rest.iter().all(|row| size(&row.symbol) != size(symbol));
    let is_name =
        !symbol.is(Empty) && symbol.is_bare() && !symbol.is(Listed(words::SPECIAL));
    if is_unlike && is_name && !weight.is(Share) {
        let doubt =
            format!("is {symbol} a symbol, or is the line a title or a remark?");
        let advice = format!("Put a symbol in single quotes, {UNCLEAR_ROW}");
        refuse!(line, "{doubt} The weights add up to 1 without it. {advice}");
    }
    let row = if symbol.text.is_empty() {
        weight
    } else {
        symbol
    };
    let place = format!("{row} {verb} weights that add up to 1");
    draft.note(format!("line {line}: {place}, and is taken as a symbol"));
    Ok(())
}
