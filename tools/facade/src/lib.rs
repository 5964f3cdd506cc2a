//! The one call through which a browser reaches `huff`'s core: a task's name and a request
//! go in, as JSON, and what the page is to draw comes out. Nothing is kept between calls.
//! Each reply is described once, in the script that draws it.

mod address;
mod build;
mod carry;
mod code_tree;
mod grid;
pub mod inspect;
mod kraft;
mod limits;
mod marking;
mod memory;
mod message;
mod playable;
mod practice;
mod reading;
mod ribbon;
mod shape;
mod state;
mod wire;
mod working;

use anyhow::{Error, anyhow};
use wire::{Bytes, serve};

/// Gives `{"reply": …}`, or `{"refusal": words for the reader}`.
pub fn call(task: &str, request: &str) -> String {
    let pack = |lengths: Vec<usize>| kraft::pack(&lengths).map_err(Error::msg);
    match task {
        "build" => serve(request, build::answer),
        "carry" => serve(request, carry::answer),
        "cells" => serve(request, grid::every_row),
        "check" => serve(request, marking::check),
        "choices" => serve(request, state::choices),
        "csv" => serve(request, build::csv),
        "grid" => serve(request, grid::write),
        "inspect" => serve(request, inspect::answer),
        "is-compressed" => serve(request, |Bytes(it)| Ok(inspect::is_compressed(&it))),
        "kraft" => serve(request, pack),
        "length" => serve(request, |text: String| limits::length(&text)),
        "limits" => serve(request, |()| Ok([limits::CHARACTERS, inspect::LIMIT])),
        "message" => serve(request, message::answer),
        "pair" => serve(request, inspect::compressed_of_pair),
        "practice" => serve(request, practice::answer),
        "read-address" => serve(request, |text: String| Ok(address::read(&text))),
        "send" => serve(request, playable::send),
        "working" => serve(request, working::answer),
        "write-address" => serve(request, |state| Ok(address::write(&state))),
        _ => wire::write::<()>(Err(anyhow!("there is no task named {task}"))),
    }
}
