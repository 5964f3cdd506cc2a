//! "Build a code": from a text or a table to its tree, its code, its bits and their cost.

mod growth;
mod headline;

pub use growth::Forest;

use crate::shape::{Chips, codeword_cell, counted, table};
use crate::state::State;
use crate::wire::Outcome;
use crate::{limits, marking, reading, ribbon};
use anyhow::Result;
use huff_core::alphabet::Alphabet;
use huff_core::building::{Built, build};
use huff_core::report::Report;
use huff_core::sorting::sorted_by_key;
use huff_core::table::{Reading, Wanted};
use huff_core::tally::{Rank, Tally};
use huff_core::weight::Weight;
use huff_core::{channel, sheet, verdict};
use serde_json::{Value, json};
use std::cmp::Reverse;

/// The most symbols of a message whose bits are shown.
const MOST_SENT: usize = 200;
/// The most bytes of a text that are tried whole as a table.
const LONGEST_TRIED: usize = 20_000;

pub fn answer(state: State) -> Result<Value> {
    let build = |table| code(&state, &alphabet_of(&state, table)?);
    Ok(match &state["mode"] {
        "weights" => reading::about_box(&state, |reading| build(Some(reading))),
        _ => json!({ "notes": [], "outcome": Outcome::Reply(build(None)?) }),
    })
}

/// The whole code, heaviest first.
pub fn csv(state: State) -> Result<String> {
    let tally = &alphabet(&state)?.tally;
    let built = build(tally, state.setting()?);
    let codewords = by_rank(tally, &built);
    let rows = heaviest_first(tally).into_iter().map(|(rank, weight)| {
        let codeword = codewords[*rank].into();
        [tally.spell(*rank), tally.unit.show(weight), codeword]
    });
    Ok(sheet::csv(rows))
}

/// The text or the table in the box, in blocks and with an end symbol if those are set.
pub fn alphabet(state: &State) -> Result<Alphabet> {
    let is_table = &state["mode"] == "weights";
    let table = is_table.then(|| reading::read(state, Wanted::Weights));
    alphabet_of(state, table.transpose()?)
}

fn alphabet_of(state: &State, table: Option<Reading>) -> Result<Alphabet> {
    let block = state.number("blocks")? as u32;
    let alphabet = match table {
        Some(reading) => Alphabet::extension(reading.tally, block)?,
        None => limits::text(&state["typed"], block)?,
    };
    limits::symbols(alphabet.tally.rows.len(), "blocks")?;
    match &state["eof"] {
        "1" => alphabet.with_end(),
        _ => Ok(alphabet),
    }
}

/// Each symbol's codeword, which is empty for a weight of 0.
pub fn by_rank<'a>(tally: &Tally, built: &'a Built) -> Vec<&'a str> {
    let mut codewords = vec![""; tally.symbols.len()];
    built.rows().for_each(|row| codewords[row.0] = row.2);
    codewords
}

/// The reader's codewords, beside the weights that are in the box.
pub fn readers_code(state: &State, alphabet: &Alphabet) -> Result<Reading> {
    let radix = state.number("radix")?;
    let reading = limits::table(&state["check"], Wanted::Codewords, radix)?;
    verdict::join(reading, alphabet)
}

/// With no symbols there is no code.
fn code(state: &State, alphabet: &Alphabet) -> Result<Value> {
    let tally = &alphabet.tally;
    let built = build(tally, state.setting()?);
    if built.leaves.is_empty() {
        return Ok(Value::Null);
    }
    let report = Report { alphabet, built };
    let (figures, built) = (report.figures(), &report.built);
    let (forest, step) = (Forest::new(tally, built), state.number("step").ok());

    let text = Some(&state["typed"]).filter(|_| &state["mode"] == "text");
    let mut message = text.map_or(Vec::new(), |text| start_of(text, alphabet));
    let excerpt = (message.len() > MOST_SENT).then_some(MOST_SENT);
    message.truncate(MOST_SENT);
    let mut flips = state.flips();
    flips.retain(|_| report.radix() == 2);
    let groups = channel::send(&message, built, &flips);

    let mut unfit = Vec::new();
    let bits = usize::from(report.radix() == 2) * ribbon::length(&groups);
    if state.flips().last() > Some(&bits) {
        unfit.push(format!("flip goes past the {} shown", counted(bits, "bit")));
    }
    if step > Some(built.merges.len()) {
        let merges = counted(built.merges.len(), "merge");
        unfit.push(format!("step goes past the {merges}"));
    }
    let mark = || marking::of(&readers_code(state, alphabet)?, built, true);
    let is_answered = !state["check"].trim().is_empty();
    Ok(json!({
        "headline": headline::of(&report, &figures),
        "figures": figures.lines(),
        "table": rows(tally, built),
        "merges": forest.merges(),
        "growth": Outcome::from(forest.after(step)),
        "groups": ribbon::of(&groups, tally),
        "verdict": ribbon::verdict(&groups, message.len()),
        "excerpt": excerpt,
        "marking": is_answered.then(mark).map(Outcome::from),
        "likeATable": text.is_some_and(looks_like_a_table),
        "unfit": unfit,
    }))
}

fn heaviest_first(tally: &Tally) -> Vec<&(Rank, Weight)> {
    sorted_by_key(&tally.rows, |&row| Reverse(&row.1))
}

fn rows(tally: &Tally, built: &Built) -> Value {
    let (chips, codewords) = (Chips::new(tally), by_rank(tally, built));
    let (rows, is_binary) = (heaviest_first(tally), built.setting.radix == 2);
    let columns = [
        ["Symbol", "key"],
        ["Weight", "number"],
        ["Codeword", ""],
        ["Length", "number"],
        [if is_binary { "Bits" } else { "Digits" }, "number"],
    ];
    table(&columns, rows.len(), |place| {
        let (rank, weight) = rows[place];
        let (unit, length) = (&tally.unit, codewords[*rank].len());
        let (weight, cost) = (unit.show(weight), unit.show_cost(&(weight * length)));
        let codeword = codeword_cell(codewords[*rank]);
        json!([chips.of(*rank), weight, codeword, length.to_string(), cost])
    })
}

/// A text's first symbols: more than are shown, if it has more.
fn start_of(text: &str, alphabet: &Alphabet) -> Vec<Rank> {
    let start = text.chars().take((MOST_SENT + 1) * alphabet.block as usize);
    alphabet.message(&String::from_iter(start))
}

/// Every keystroke asks this, so a long text is judged by its first lines.
fn looks_like_a_table(mut text: &str) -> bool {
    if text.len() > LONGEST_TRIED {
        let start = &text[..text.floor_char_boundary(LONGEST_TRIED / 10)];
        text = start.rsplit_once('\n').unwrap_or_default().0;
    }
    text.contains(char::is_numeric)
        && limits::table(text, Wanted::Weights, 2)
            .is_ok_and(|it| it.tally.rows.len() > 1)
}
