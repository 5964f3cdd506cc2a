//! The public files that the book measures. The project does not hold them.

use anyhow::{Context, Result};
use sha2::{Digest, Sha256};
use std::fs;
use std::path::Path;

const FILES: [(&str, &str); 12] = [
    ("heart_of_darkness.txt", "a novella"),
    ("alice29.txt", "a novel"),
    ("asyoulik.txt", "a play"),
    ("lcet10.txt", "technical prose"),
    ("plrabn12.txt", "poetry"),
    ("cp.html", "a web page"),
    ("kennedy.xls", "a spreadsheet"),
    ("ptt5", "a fax image"),
    ("geo", "seismic data"),
    ("aaa.txt", "one letter"),
    ("alphabet.txt", "a to z, repeated"),
    ("random.txt", "random symbols"),
];

pub struct File {
    pub name: &'static str,
    pub what: &'static str,
    pub bytes: Vec<u8>,
}

impl File {
    pub fn sha256(&self) -> String {
        format!("{:x}", Sha256::digest(&self.bytes))
    }
}

pub fn read(folder: &Path) -> Result<Vec<File>> {
    let read = |&(name, what)| {
        let path = folder.join(name);
        let bytes =
            fs::read(&path).context(format!("cannot read {}", path.display()))?;
        Ok(File { name, what, bytes })
    };
    FILES.iter().map(read).collect()
}
