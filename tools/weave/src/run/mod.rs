//! The second stage: compiles and runs what the pages show. Nothing here writes HTML.

mod library;
pub mod programs;
mod runner;
pub mod suite;
pub mod values;

pub use runner::Runner;
