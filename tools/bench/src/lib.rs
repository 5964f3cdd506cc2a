//! The experiments that time the book's coders beside their peers. See docs/benchmark.md.

pub mod blocks;
pub mod experiment;
mod peers;
pub mod processes;
pub mod repeats;
mod steps;
pub mod trial;
pub mod whole;
