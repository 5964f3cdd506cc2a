//! What was measured on files that the project does not hold. A module for each file of
//! `data` gives its schema, and reads it.

/// A file of `data`, which is parsed once.
macro_rules! recorded {
    ($name:literal as $schema:ty) => {{
        const JSON: &str = include_str!(concat!("../data/", $name));
        static RECORD: std::sync::LazyLock<$schema> =
            std::sync::LazyLock::new(|| serde_json::from_str(JSON).expect($name));
        &RECORD
    }};
}

pub mod experiments;
pub mod formats;
pub mod repeats;
pub mod timings;
pub mod which_coder;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

pub const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/data");

/// One run of a benchmark.
#[derive(Serialize, Deserialize)]
pub struct Run<File> {
    pub machine: String,
    pub rounds: usize,
    pub files: Vec<File>,
}

/// Replaces a file of `data`.
pub fn save(name: &str, record: &impl Serialize) -> Result<()> {
    let json = serde_json::to_string_pretty(record)? + "\n";
    std::fs::write(format!("{FOLDER}/{name}"), json)
        .with_context(|| format!("cannot write tools/records/data/{name}"))
}
