//! What `cargo measure` records about length limits, `.huf` and gzip.

use crate::experiments;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Sizes are in bytes, unless the name says bits.
#[derive(Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub size: u64,
    pub sha256: String,
    /// The tightest limit that costs nothing.
    pub depth: usize,
    pub bits: u64,
    pub bits_under_limit: BTreeMap<usize, u64>,
    pub huf: u64,
    pub gzip: u64,
    pub gzip_in_16_kib_pieces: u64,
    pub zlib_huffman_only: u64,
}

impl File {
    pub fn limit_cost(&self, limit: usize) -> f64 {
        excess(self.bits_under_limit[&limit], self.bits)
    }

    pub fn coursework(&self) -> u64 {
        (experiments::file(&self.name).bytes.bits() / 8) as u64
    }

    pub fn over_zlib(&self) -> f64 {
        excess(self.gzip, self.zlib_huffman_only)
    }

    pub fn over_zlib_in_small_pieces(&self) -> f64 {
        excess(self.gzip_in_16_kib_pieces, self.zlib_huffman_only)
    }
}

fn excess(size: u64, baseline: u64) -> f64 {
    size as f64 / baseline as f64 - 1.0
}

pub fn files() -> &'static [File] {
    recorded!("formats.json" as Vec<File>)
}

pub fn file(name: &str) -> &'static File {
    let found = files().iter().find(|file| file.name == name);
    found.expect("a file of the corpus")
}
