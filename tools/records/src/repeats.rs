//! What `cargo bench-repeats --record` records.

use serde::{Deserialize, Serialize};

pub type Record = crate::Run<File>;

#[derive(Debug, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    /// In bytes, at nine bits a literal and 24 a match.
    pub matches_alone: usize,
    pub ours: usize,
    /// From the `gzip -6 -n` command.
    pub gzip: usize,
    /// Our speed over zlib's at level 6, in compressing and then in decompressing.
    pub speeds: [f64; 2],
}

pub fn record() -> &'static Record {
    recorded!("repeats.json" as Record)
}
