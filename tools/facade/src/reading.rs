//! A reply that shows how the box was read, whatever is then made of it.

use crate::state::State;
use crate::wire::Outcome;
use crate::{grid, limits};
use anyhow::Result;
use huff_core::table::{Reading, Wanted};
use serde::Serialize;
use serde_json::Value;

#[derive(Serialize)]
pub struct AboutBox {
    /// None for a text, or a table with no cells to show.
    cells: Option<Value>,
    notes: Vec<String>,
    outcome: Outcome<Value>,
}

impl AboutBox {
    pub fn plain(outcome: Result<Value>) -> AboutBox {
        AboutBox {
            cells: None,
            notes: Vec::new(),
            outcome: outcome.into(),
        }
    }

    pub fn table(
        state: &State,
        make: impl FnOnce(Reading) -> Result<Value>,
    ) -> AboutBox {
        match read(state, wanted(state)) {
            Ok(reading) => AboutBox {
                cells: Some(grid::of(&reading, wanted(state), grid::MOST_ROWS)),
                notes: reading.notes.clone(),
                outcome: make(reading).into(),
            },
            Err(error) => AboutBox {
                cells: grid::of_refused(&state["typed"], wanted(state)),
                ..AboutBox::plain(Err(error))
            },
        }
    }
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
