//! The weights as whole numbers of one unit, so that ties are exact.

use super::cell::Is::*;
use super::entries::Entry;
use super::number::{self, DecimalMark, Style, UNCLEAR_MARK};
use super::{Draft, SPELL_BLANKS, Spelling, UNCLEAR_ROW};
use crate::unit::{Exact, Notation, TOO_FINE, Unit};
use crate::weight::Weight;
use anyhow::Result;
use itertools::Itertools;

/// What the other weights prove about `1,250` and `1.250`.
pub fn style(draft: &Draft, rows: &[Entry], given: Option<DecimalMark>) -> Style {
    if let Some(mark) = given {
        return mark.style();
    }
    let weights = || rows.iter().map(|row| row.weight.bare());
    let [comma, point] = [',', '.'].map(|mark| {
        let marked = weights().filter(|text| text.contains(mark));
        let clear = marked.filter(|text| number::read(text, [None; 2]).is_ok());
        let is_decimal = |text: &str| text.find(mark) == text.rfind([',', '.']);
        clear.map(is_decimal).all_equal_value().ok()
    });
    // Semicolons come with decimal commas. Beside `800`, `1.200` may be a count too.
    let is_padded = weights().any(|text| text.contains('.') && text.ends_with('0'));
    let mut counts =
        weights().filter(|&text| number::is_digits(text, 10) && text != "0");
    let has_counts = !draft.has_points
        && draft.spelling != Spelling::Own
        && counts.any(|text| is_padded || text.len() > 1);
    let is_doubtful = comma.unwrap_or(has_counts || draft.delimiter == Some(';'));
    [comma, point.or((!is_doubtful).then_some(true))]
}

pub fn read(
    draft: &mut Draft,
    rows: &[Entry],
    style: Style,
) -> Result<(Unit, Vec<Weight>)> {
    let weights = rows.iter().map(|row| weight(row, style));
    let (weights, notations): (Vec<Exact>, Vec<Notation>) = weights.try_collect()?;
    let is_plain =
        |&at: &usize| notations[at] == Notation::Decimal && weights[at] >= Exact::ONE;
    let plain = (0..rows.len()).find(is_plain).map(|at| &rows[at].weight);
    if let Some(it) = plain.filter(|_| notations.contains(&Notation::Percent)) {
        refuse!(
            it.line,
            "is {it} a percentage, as other weights are? Add its %"
        );
    }
    let notation = notations.into_iter().max().unwrap_or(Notation::Decimal);
    let (unit, whole) = match Unit::common(&weights, notation) {
        Ok(scaled) => scaled,
        Err(at) => refuse!(rows[at].weight.line, "{TOO_FINE}"),
    };
    let (sum, scale) = (&whole.iter().sum::<Weight>(), &unit.scale);
    let are_shares = weights.iter().all(|&weight| weight < Exact::ONE);
    let is_off = *sum != Weight::ZERO && sum != scale;
    if is_off && (are_shares || notation == Notation::Percent) {
        let miss = format!("add up to {}, not {}", unit.show(sum), unit.show(scale));
        draft.note(format!("the weights {miss}; each counts as its share"));
    }
    Ok((unit, whole))
}

fn weight(
    Entry { symbol, weight, .. }: &Entry,
    style: Style,
) -> Result<(Exact, Notation)> {
    let (text, is_empty) = (weight.bare(), weight.is(Empty));
    let fault = match number::read(&weight.text, style) {
        Ok(exact) => return Ok(exact),
        _ if is_empty && symbol.is(Number) => {
            format!("{symbol} lacks a symbol or a weight; {SPELL_BLANKS}")
        }
        _ if is_empty && symbol.is(Empty) => {
            format!("there is no weight. Give one, {UNCLEAR_ROW}")
        }
        _ if is_empty => format!("{symbol} has no weight. Give it one, {UNCLEAR_ROW}"),
        Err(UNCLEAR_MARK) => {
            let (whole, part) = (text.replace([',', '.'], ""), text.replace(',', "."));
            let both = format!("{whole} (thousands) or {part} (decimal)");
            format!("the weight {weight} may be {both}. {UNCLEAR_MARK}")
        }
        Err(problem) => format!("the weight {weight} {problem}, {UNCLEAR_ROW}"),
    };
    refuse!(weight.line, "{fault}")
}
