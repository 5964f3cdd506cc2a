//! What a chapter's figure makes of a text, under the book's own rules.

use crate::build::Forest;
use crate::shape::counted;
use crate::state::State;
use crate::{limits, ribbon};
use anyhow::Result;
use huff_core::building::{Setting, build};
use huff_core::channel;
use huff_core::sorting::sorted_by_key;
use serde_json::{Value, json};
use std::cmp::Reverse;

/// The request has a `text`, and perhaps some bits to `flip`.
pub fn send(state: State) -> Result<Value> {
    let text = &state["text"];
    let alphabet = limits::text(text, 1)?;
    let (tally, message) = (&alphabet.tally, alphabet.message(text));
    let built = build(tally, Setting::default_for(2));
    let groups = channel::send(&message, &built, &state.flips());
    let rows = sorted_by_key(built.rows(), |row| Reverse(row.1)).into_iter();
    let counts = rows.map(|row| json!([tally.spell(row.0), tally.unit.float(row.1)]));
    let symbols = counted(message.len(), "symbol");
    let bits = counted(ribbon::length(&groups), "bit");
    Ok(json!({
        "counts": Value::from_iter(counts),
        "counted": format!("{symbols}, {} different.", built.leaves.len()),
        "tree": Forest::new(tally, &built).finished(),
        "groups": ribbon::of(&groups, tally),
        "coded": format!("{bits}, where a text file would spend {}.", 8 * text.len()),
        "verdict": ribbon::verdict(&groups, message.len()),
    }))
}
