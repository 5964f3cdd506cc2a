//! What `cargo bench-coders --merging --record` measured.

use crate::prelude::*;
use crate::timings::{Decode, Encode, Run, Way, size_over_huff0};
use records::timings::{Ratios, Record, Row, merging_ratios, merging_records};

pub const TEXT: Run = (merging, crate::timings::TEXT.1);

/// The chapter's steps need AVX-512, so they come from the newest record that has it.
pub fn merging() -> &'static Record {
    let is_widest = |row: &Row| row.coder == "merging, AVX-512";
    let is_whole = |record: &&Record| record.files[0].rows.iter().any(is_widest);
    let found = merging_records().iter().find(is_whole);
    found.expect("a run with AVX-512")
}

/// The most by which the merging coder's size differs from huff0's, on any file.
pub fn size_gap() -> f64 {
    let gap = |file| size_over_huff0((merging, file), "merging, AVX2").abs();
    extremes(merging().files.iter().map(|file| gap(&file.name))).1
}

/// The first `count` of the versions before counting is improved and memory is prefetched.
pub fn steps(count: usize) -> String {
    let coders = [
        ("plain", "merging, plain"),
        ("AVX2, no groups", "AVX2, no groups"),
        ("AVX2", "AVX2, tallies"),
        ("AVX-512", "AVX-512, tallies"),
    ];
    let ways = [("Encoding", Encode), ("Decoding", Decode)];
    side_by_side(ways.map(|(title, way)| (title, way.bars(TEXT, &coders[..count]))))
}

pub fn counting() -> String {
    let coders = [
        ("AVX2, tallies", "AVX2, tallies"),
        ("AVX2, side by side", "merging, AVX2"),
        ("AVX-512, tallies", "AVX-512, tallies"),
        ("AVX-512, planes", "merging, AVX-512"),
    ];
    Encode.bars(TEXT, &coders)
}

pub fn prefetching() -> String {
    let coders = [
        ("AVX2", "AVX2, tallies"),
        ("with prefetch", "merging, AVX2"),
        ("AVX-512", "AVX-512, tallies"),
        ("with prefetch", "merging, AVX-512"),
    ];
    Decode.bars(TEXT, &coders)
}

/// The lowest and the highest of some ratios to huff0.
fn span(way: Way, found: &[Ratios]) -> String {
    from_to(found.iter().map(|&(.., encode, decode)| match way {
        Encode => encode,
        Decode => decode,
    }))
}

fn ratios_of(coder: &str) -> Vec<Ratios> {
    let all = merging_ratios().into_iter();
    all.filter(|ratios| ratios.2 == coder).collect()
}

/// A coder's range over every file and processor.
pub fn range(way: Way, coder: &str) -> String {
    span(way, &ratios_of(coder))
}

const STANDING: [(&str, &str); 4] = [
    ("table coder", "this book"),
    ("merging, plain", "merging, plain"),
    ("merging, AVX2", "merging, AVX2"),
    ("merging, AVX-512", "merging, AVX-512"),
];

pub fn standings() -> Table {
    let mut table = Table::new(&["Coder", "Encode>", "Decode>"]);
    for (name, coder) in STANDING {
        table.row(&[&name, &range(Encode, coder), &range(Decode, coder)]);
    }
    table
}

pub fn standings_by_processor() -> Table {
    let mut table = Table::new(&["Coder", "Processor", "Files>", "Encode>", "Decode>"]);
    for (name, coder) in STANDING {
        for found in ratios_of(coder).chunk_by(|a, b| a.0 == b.0) {
            let spans = [Encode, Decode].map(|way| span(way, found));
            table.row(&[&name, &found[0].0, &found.len()]).and(spans);
        }
    }
    table
}
