//! The chapters' figures that can be touched. A text is coded under the book's own rules.

use crate::ribbon::{self, Group, Ribbon};
use crate::shape::{Shape, counted};
use crate::{build, kraft, limits};
use anyhow::{Error, Result};
use huff_core::building::{Setting, build};
use huff_core::sorting::sort_by;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Request {
    /// A text, and which of its bits to flip.
    Send(String, BTreeSet<usize>),
    /// The codewords' lengths.
    Kraft(Vec<usize>),
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Reply {
    Sent(Box<Sent>),
    Bar(kraft::Bar),
}

#[derive(Serialize)]
pub struct Sent {
    /// The heaviest first.
    counts: Vec<(String, f64)>,
    tree: Option<Shape>,
    groups: Vec<Group>,
    /// A sentence on each of the counts, the bits and the flips.
    counted: String,
    coded: String,
    verdict: String,
}

pub fn answer(request: Request) -> Result<Reply> {
    Ok(match request {
        Request::Send(text, flips) => Reply::Sent(send(&text, &flips)?.into()),
        Request::Kraft(lengths) => {
            Reply::Bar(kraft::pack(&lengths).map_err(Error::msg)?)
        }
    })
}

fn send(text: &str, flips: &BTreeSet<usize>) -> Result<Sent> {
    let alphabet = limits::text(text, 1)?;
    let (tally, message) = (&alphabet.tally, alphabet.message(text));
    let built = build(tally, Setting::default_for(2));
    let ribbon = ribbon::of(&message, tally, &built, flips);
    let bits = counted(ribbon.bits(), "bit");
    let Ribbon { groups, verdict } = ribbon;
    let rows = built.rows();
    let mut counts: Vec<_> = rows
        .map(|row| (tally.spell(row.0), tally.unit.float(row.1)))
        .collect();
    sort_by(&mut counts, |a, b| b.1.total_cmp(&a.1));
    Ok(Sent {
        counted: format!(
            "{}, {} different.",
            counted(message.len(), "symbol"),
            counts.len()
        ),
        coded: format!("{bits}, where a text file would spend {}.", 8 * text.len()),
        tree: build::draw(&alphabet, &built),
        counts,
        groups,
        verdict,
    })
}
