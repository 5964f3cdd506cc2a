//! What `cargo measure` records for the chapter "Compression-ratio experiments".

use serde::{Deserialize, Serialize};

/// In bits.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Parts {
    pub entropy: u128,
    pub payload: u128,
    pub header: u128,
    pub padding: u128,
}

impl Parts {
    pub fn bits(self) -> u128 {
        self.header + self.payload + self.padding
    }

    pub fn loss(self) -> u128 {
        self.payload - self.entropy
    }
}

#[derive(Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub what: String,
    pub size: u128,
    pub sha256: String,
    pub bytes: Parts,
    pub pairs: Parts,
    pub words: Parts,
    /// The size in bytes after each pass.
    pub passes: Vec<u128>,
    pub gzip: u128,
}

#[derive(Serialize, Deserialize)]
pub struct Opening {
    pub characters: u128,
    pub parts: Parts,
}

#[derive(Serialize, Deserialize)]
pub struct Record {
    pub files: Vec<File>,
    pub openings: Vec<Opening>,
    pub paid_off_from: u128,
}

pub fn record() -> &'static Record {
    recorded!("experiments.json" as Record)
}

pub fn file(name: &str) -> &'static File {
    let found = record().files.iter().find(|file| file.name == name);
    found.expect("a file of the corpus")
}

pub fn opening(characters: u128) -> Parts {
    let mut openings = record().openings.iter();
    let found = openings.find(|opening| opening.characters == characters);
    found.expect("a length that was measured").parts
}
