//! The verdict on a reader's code: in words, on its tree, and beside the Lab's own.

use crate::build::by_rank;
use crate::code_tree;
use crate::reading::{about_box, has_a_code};
use crate::shape::{Chips, codeword_cell, table};
use crate::state::State;
use crate::wire::Outcome;
use anyhow::Result;
use huff_core::building::{Built, Setting, build};
use huff_core::table::Reading;
use huff_core::verdict::{Fault, Kind, Verdict, Voice, judge};
use serde_json::{Value, json};

/// "Check my answer": judges the table in the box.
pub fn check(state: State) -> Result<Value> {
    let setting = Setting::default_for(state.number("radix")?);
    Ok(about_box(&state, |reading| {
        let mark = || of(&reading, &build(&reading.tally, setting), false);
        Ok(json!({
            "weighed": reading.weighed && !reading.tally.rows.is_empty(),
            "marking": has_a_code(&reading).then(mark).map(Outcome::from),
        }))
    }))
}

/// If our code is on show, its switches may be the reader's already.
pub fn of(reading: &Reading, ours: &Built, is_on_show: bool) -> Result<Value> {
    let radix = ours.setting.radix;
    let verdict = judge(reading, radix, Voice::Lab)?;
    let is_theirs = is_on_show && verdict.settings.contains(&ours.setting);
    let theirs = verdict.settings.first().filter(|_| !is_theirs);
    let tree = code_tree::of(reading, &verdict.codewords, radix);
    let tree = tree.filter(|_| verdict.kind != Kind::NoRoom);
    let (edges, nodes, fault) = spotlight(&verdict);
    let caption = match tree {
        None if verdict.kind == Kind::NoRoom => "No tree has leaves at these depths.",
        None => "Your code's tree is too large to draw.",
        _ if reading.lengths.is_empty() => &format!("Your code, as a tree. {fault}"),
        _ => &format!("One code with your lengths, as a tree. {fault}"),
    };
    Ok(json!({
        "right": verdict.is_right(),
        "lines": verdict.lines,
        "notes": is_on_show.then_some(&reading.notes),
        "figures": verdict.figures,
        "switches": theirs.map(|setting| State::default().switched_to(setting)),
        "table": side_by_side(reading, &verdict, ours),
        "tree": tree,
        "spotlight": { "edges": edges, "nodes": nodes, "caption": caption },
    }))
}

/// The reader's code and ours, with the rows that are blamed lit.
fn side_by_side(reading: &Reading, verdict: &Verdict, ours: &Built) -> Value {
    let (tally, is_lengths) = (&reading.tally, !reading.lengths.is_empty());
    let (chips, ours) = (Chips::new(tally), by_rank(tally, ours));
    let yours = [if is_lengths { "Your length" } else { "Yours" }, ""];
    let columns: &[_] = match reading.weighed {
        true => &[
            ["Symbol", ""],
            ["Weight", "number"],
            yours,
            ["The Lab's", ""],
        ],
        false => &[["Symbol", ""], yours],
    };
    let mut table = table(columns, tally.rows.len(), |place| {
        let (rank, weight) = &tally.rows[place];
        let (theirs, ours) = match reading.lengths.get(place) {
            Some(it) => (it.map(|it| it.to_string()), &*ours[*rank].len().to_string()),
            None => (verdict.codewords[place].clone(), ours[*rank]),
        };
        let (chip, theirs) =
            (chips.of(*rank), codeword_cell(&theirs.unwrap_or_default()));
        match reading.weighed {
            true => json!([chip, tally.unit.show(weight), theirs, codeword_cell(ours)]),
            false => json!([chip, theirs]),
        }
    });
    table["lit"] = match &verdict.fault {
        Some(Fault::Clash(rows) | Fault::Swap(rows)) => json!(rows),
        Some(Fault::Missing(row)) => json!([row]),
        _ => json!([]),
    };
    table
}

/// The edges and the nodes to light, by their paths from the root, and what to say of them.
fn spotlight(verdict: &Verdict) -> (String, Vec<String>, &'static str) {
    let path = |row: &usize| verdict.codewords[*row].clone().unwrap_or_default();
    let none = String::new();
    match &verdict.fault {
        Some(Fault::Clash([short, long])) => {
            let words = match path(short) == path(long) {
                true => "Two symbols share a leaf.",
                false => "The way to one symbol runs through another.",
            };
            (path(long), vec![path(short)], words)
        }
        Some(Fault::Free(free)) => {
            (none, vec![free.clone()], "The marked node is free.")
        }
        Some(Fault::Swap(rows)) => {
            let words = "The marked leaves should change places.";
            (none, rows.iter().map(path).collect(), words)
        }
        Some(Fault::Merge(taken)) => {
            let words = "The marked trees were merged, and were not the lightest.";
            (none, taken.clone(), words)
        }
        _ => (none, Vec::new(), ""),
    }
}
