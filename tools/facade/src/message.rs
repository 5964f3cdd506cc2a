//! "Encode and decode": a text and its bits under the reader's code.

use crate::reading::about_box;
use crate::shape::{Chips, codeword_cell, counted, table};
use crate::state::State;
use crate::wire::Outcome;
use crate::{code_tree, limits, ribbon};
use anyhow::Result;
use huff_core::channel::Group;
use huff_core::figures::digit;
use huff_core::message::{Transcript, decode, encode, walk};
use huff_core::table::Reading;
use huff_core::visible::visible;
use huff_core::wording::code;
use serde_json::{Value, json};

const MOST_CUTS: usize = 200;
const MOST_DIGITS: usize = 4000;
/// The most characters of the result that its headline quotes.
const MOST_QUOTED: usize = 120;

pub fn answer(state: State) -> Result<Value> {
    let radix = state.number("radix")?;
    Ok(about_box(&state, |mut reading| {
        // Weights play no part here, so the tree shows none.
        reading.weighed = false;
        let coded = reading.codewords.iter().any(Option::is_some);
        let is_typed = !state["text"].is_empty() || !state["bits"].is_empty();
        let is_asked = is_typed && !reading.tally.rows.is_empty();
        let sent = is_asked.then(|| send(&reading, &state, radix));
        Ok(json!({
            "coded": coded,
            "tree": coded.then(|| code_tree::of(&reading, &reading.codewords, radix)),
            "transcript": sent.map(Outcome::from),
        }))
    }))
}

fn send(reading: &Reading, state: &State, radix: usize) -> Result<Value> {
    let encodes = state.0.contains_key("text");
    let typed = &state[if encodes { "text" } else { "bits" }];
    limits::length(typed)?;
    let transcript = match encodes {
        true => encode(reading, typed)?,
        false => decode(reading, typed, radix)?,
    };
    let (groups, chips) = (groups(reading, &transcript), Chips::new(&reading.tally));
    let all = transcript.cuts.len() + usize::from(transcript.rest.is_some());
    let columns = [["Codeword", ""], ["Walk", "wraps"], ["Symbol", ""]];
    let walks = table(&columns, groups.len(), |place| {
        let Group { bits, symbol, .. } = &groups[place];
        let symbol = symbol.map_or(json!("none"), |rank| json!(chips.of(rank)));
        json!([codeword_cell(bits), walk(bits, radix), symbol])
    });
    let headline = || headline(&transcript, encodes, radix);
    Ok(json!({
        "result": transcript.result,
        "whole": transcript.problem.is_none(),
        "headline": transcript.problem.clone().unwrap_or_else(headline),
        "notes": transcript.notes,
        "groups": ribbon::of(&groups, &reading.tally),
        "walks": walks,
        "excerpt": (groups.len() < all).then_some(groups.len()),
    }))
}

fn headline(transcript: &Transcript, encodes: bool, radix: usize) -> String {
    let Transcript { cuts, result, .. } = transcript;
    let digits: usize = cuts.iter().map(|cut| cut.codeword.len()).sum();
    let symbols = counted(cuts.len(), "symbol");
    let digits = counted(digits, digit(radix));
    let quoted = code(&match result.char_indices().nth(MOST_QUOTED) {
        Some((end, _)) => visible(&result[..end]) + "…",
        None => visible(result),
    });
    match encodes {
        true => format!("Encoded {symbols} as {digits}: {quoted}"),
        false => format!("Decoded {digits} as {symbols}: {quoted}"),
    }
}

/// The first cuts, and after the last of all the digits on which the decoder stuck.
fn groups(Reading { tally, .. }: &Reading, transcript: &Transcript) -> Vec<Group> {
    let rank = |symbol| tally.symbols.iter().position(|one| one == symbol);
    let whole = transcript.cuts.iter();
    let whole = whole.map(|cut| (rank(cut.symbol), cut.codeword));
    let all = whole.chain(transcript.rest.as_deref().map(|rest| (None, rest)));
    let mut groups = Vec::new();
    for (symbol, bits) in all.take(MOST_CUTS) {
        let start = ribbon::length(&groups);
        if start + bits.len() > MOST_DIGITS {
            break;
        }
        groups.push(Group {
            start,
            bits: bits.into(),
            symbol,
            right: true,
        });
    }
    groups
}
