//! The commands that work on whole files.

pub mod convert;
mod courses;
mod draft;
mod formats;
pub mod inspect;
mod output;
mod pipeline;
mod progress;
pub mod stats;

pub use courses::layout_parser;
