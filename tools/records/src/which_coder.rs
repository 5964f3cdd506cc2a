//! What `cargo bench-which --record` records.

use serde::{Deserialize, Serialize};

pub type Record = crate::Run<Measured>;

#[derive(Serialize, Deserialize)]
pub struct Measured {
    pub name: String,
    pub bytes: usize,
    pub sha256: String,
    /// The entropy of the file's bytes times their number, to the nearest byte.
    pub entropy: usize,
    /// The count and the shares that the static arithmetic and ANS coders send.
    pub header: usize,
    pub rows: Vec<Row>,
    pub contests: Vec<Contest>,
}

#[derive(Serialize, Deserialize)]
pub struct Row {
    pub coder: String,
    /// With its header, and with no checksum.
    pub size: usize,
    /// The median, in millions of original bytes a second.
    pub encode: f64,
    /// The book has no decoder for gzip.
    pub decode: Option<f64>,
}

/// One of the book's coders against constriction's of the same kind.
#[derive(Serialize, Deserialize)]
pub struct Contest {
    pub coder: String,
    pub encode: Ratio,
    pub decode: Ratio,
}

#[derive(Serialize, Deserialize)]
pub struct Ratio {
    /// Whichever of constriction's settings was quickest, on this file and this way.
    pub rival: String,
    /// Of the rival's time over ours, round by round.
    pub median: f64,
    pub quartiles: [f64; 2],
}

pub fn record() -> &'static Record {
    recorded!("which-coder.json" as Record)
}
