//! A reply that shows how the box was read, whatever is then made of it.

use crate::state::State;
use crate::wire::Outcome;
use crate::{grid, limits};
use anyhow::Result;
use huff_core::table::{Reading, Wanted};
use serde_json::{Value, json};

/// There are no cells for a table that cannot even be cut into some.
pub fn about_box(state: &State, make: impl FnOnce(Reading) -> Result<Value>) -> Value {
    let wanted = wanted(state);
    let (cells, notes, outcome) = match read(state, wanted) {
        Ok(reading) => {
            let cells = grid::of(&reading, wanted, grid::MOST_ROWS);
            (Some(cells), reading.notes.clone(), make(reading))
        }
        Err(why) => (grid::of_refused(&state["typed"], wanted), vec![], Err(why)),
    };
    json!({ "cells": cells, "notes": notes, "outcome": Outcome::from(outcome) })
}

pub fn wanted(state: &State) -> Wanted {
    match &state["mode"] {
        "weights" => Wanted::Weights,
        _ => Wanted::Codewords,
    }
}

/// The radix has no say in how weights are read.
pub fn read(state: &State, wanted: Wanted) -> Result<Reading> {
    let radix = match wanted {
        Wanted::Weights => 2,
        Wanted::Codewords => state.number("radix")?,
    };
    limits::table(&state["typed"], wanted, radix)
}

/// Whether a table gives any symbol a codeword, or a length for one.
pub fn has_a_code(reading: &Reading) -> bool {
    reading.codewords.iter().any(Option::is_some) || !reading.lengths.is_empty()
}
