//! The one call through which a browser reaches `huff`'s core: a task's name and a request
//! go in, as JSON, and what the page is to draw comes out. Nothing is kept between calls.

mod address;
pub mod build;
mod carry;
mod check;
mod code_tree;
pub mod grid;
pub mod inspect;
mod kraft;
pub mod limits;
mod marking;
mod memory;
mod message;
pub mod playable;
pub mod practice;
mod reading;
pub mod ribbon;
pub mod shape;
pub mod state;
pub mod wire;
pub mod working;

use anyhow::anyhow;
use huff_core::wording;
use serde_json::json;
use state::{BLOCKS, PRACTICE_SYMBOLS, RADIX, State};
use wire::{Bytes, refusal, serve};

/// Gives `{"reply": …}`, or `{"refusal": words for the reader}`.
pub fn call(task: &str, request: &str) -> String {
    match task {
        "build" => serve(build::answer, request),
        "carry" => serve(carry::answer, request),
        "check" => serve(check::answer, request),
        "csv" => serve(build::csv, request),
        "grid" => serve(grid::answer, request),
        "inspect" => serve(inspect::answer, request),
        "message" => serve(message::answer, request),
        "playable" => serve(playable::answer, request),
        "practice" => serve(practice::answer, request),
        "working" => serve(working::answer, request),

        "choices" => serve(|()| Ok(choices()), request),
        "is-compressed" => {
            serve(|Bytes(file)| Ok(inspect::is_compressed(&file)), request)
        }
        "length" => serve(|text: String| limits::length(&text), request),
        "limits" => serve(|()| Ok(limits::OF_INPUT), request),
        "read-address" => serve(|text: String| Ok(address::read(&text)), request),
        "spans" => serve(|text: String| Ok(json!(wording::spans(&text))), request),
        "write-address" => serve(|state: State| Ok(address::write(&state)), request),
        _ => refusal(anyhow!("there is no task named {task}")),
    }
}

/// What each of the page's lists offers.
fn choices() -> serde_json::Value {
    json!({
        "radix": Vec::from_iter(RADIX),
        "blocks": Vec::from_iter(BLOCKS),
        "symbols": Vec::from_iter(PRACTICE_SYMBOLS),
        "layout": inspect::layout_names(),
    })
}
