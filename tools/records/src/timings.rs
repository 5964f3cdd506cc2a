//! What `cargo bench-coders --record` records.

use serde::{Deserialize, Serialize};

pub type Record = crate::Run<Measured>;

impl Record {
    /// The machine's description, as far as its first comma or semicolon.
    pub fn processor(&self) -> &str {
        self.machine.split([',', ';']).next().unwrap_or_default()
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Measured {
    pub name: String,
    pub bytes: usize,
    pub sha256: String,
    pub rows: Vec<Row>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Row {
    pub coder: String,
    /// Whether it is one of the chapter's steps, and not a coder to compare with.
    pub step: bool,
    /// The coded size of the file repeated to 8 MiB.
    pub size: usize,
    pub encode: Option<Speed>,
    pub decode: Option<Speed>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Speed {
    /// The median, in millions of original bytes a second.
    pub mb_per_s: f64,
    /// The median of huff0's time over this coder's, pair by pair.
    pub ratio: f64,
    /// The lower and upper quartiles of that ratio.
    pub quartiles: [f64; 2],
}

/// The rows of "Going fast".
pub fn record() -> &'static Record {
    recorded!("timings.json" as Record)
}

/// The rows of "Many symbols at once", for each processor, newest first.
pub fn merging_records() -> &'static [Record] {
    recorded!("merging.json" as Vec<Record>)
}

/// A processor, a file, a coder, and its ratios to huff0 in encoding and in decoding.
pub type Ratios = (&'static str, &'static str, &'static str, f64, f64);

/// Every ratio in those records, and those of a run from which nothing else was kept.
pub fn merging_ratios() -> Vec<Ratios> {
    const JSON: &str = include_str!("../data/merging-ratios.json");
    let mut all: Vec<Ratios> = serde_json::from_str(JSON).unwrap();
    for record in merging_records().iter().rev() {
        for file in &record.files {
            for row in &file.rows {
                let [encode, decode] =
                    [row.encode, row.decode].map(|it| it.unwrap().ratio);
                all.push((record.processor(), &file.name, &row.coder, encode, decode));
            }
        }
    }
    all
}
