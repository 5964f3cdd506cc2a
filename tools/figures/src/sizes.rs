//! Tables of what was recorded about length limits, `.huf` and gzip.

use crate::prelude::*;
use records::formats::files;
pub use records::formats::{File, file};

/// The corpus's files of plain English.
pub const ENGLISH: [&str; 5] = [
    "heart_of_darkness.txt",
    "alice29.txt",
    "asyoulik.txt",
    "lcet10.txt",
    "plrabn12.txt",
];

pub fn dearest_limit(limit: usize) -> f64 {
    extremes(files().iter().map(|file| file.limit_cost(limit))).1
}

/// The largest difference either way, over the texts.
pub fn widest_on_texts(difference: fn(&File) -> f64) -> f64 {
    let texts = ENGLISH.into_iter().chain(["cp.html"]);
    extremes(texts.map(|name| difference(file(name)).abs())).1
}

/// Leaves out the files that none of the limits touches.
pub fn limit_table(limits: &[usize]) -> Table {
    let mut table = Table::new(&["File", "Depth>"]);
    table.and(limits.iter().map(|limit| format!("Limit {limit}>")));
    let touched = |file: &&File| limits.iter().any(|&limit| limit < file.depth);
    for file in files().iter().filter(touched) {
        let costs = limits.iter().map(|&limit| match file.depth <= limit {
            true => "free".into(),
            false => format!("{:.3}%", 100.0 * file.limit_cost(limit)),
        });
        // A long name may break, so that a phone has room for every limit.
        let name = format!("<code>{}</code>", file.name.replace('_', "&#95;<wbr>"));
        table.row(&[&name, &file.depth]).and(costs);
    }
    table
}

pub fn huf_table(names: &[&str]) -> Table {
    let mut table = Table::new(&["File", "Bytes>", "Part I>", "`.huf`>"]);
    for file in names.iter().map(|name| file(name)) {
        let sizes = [file.size, file.coursework(), file.huf].map(thousands);
        table.row(&[&code(&file.name)]).and(sizes);
    }
    table
}

pub fn gzip_table() -> Table {
    let mut table = Table::new(&["File", "Ours>", "zlib-rs>", "Difference>"]);
    for file in files() {
        let [ours, theirs] = [file.gzip, file.zlib_huffman_only].map(thousands);
        let excess = format!("{:+.2}%", 100.0 * file.over_zlib()).replace('-', "−");
        table.row(&[&code(&file.name), &ours, &theirs, &excess]);
    }
    table
}

pub fn with_matches(names: &[&str]) -> String {
    let mut bars = Bars::default();
    for name in names {
        let ours = file(name).gzip as f64 / file(name).size as f64;
        let full = crate::experiments::file(name).gzip as f64 / file(name).size as f64;
        let note = format!("{} → {}", percent(ours), percent(full));
        bars.add(name, &[100.0 * full, 100.0 * (ours - full)], note);
    }
    let axis = Axis::new("Per cent of the original size", [0, 20, 40, 60, 80]);
    let said = "The size with matches, as a part of the size without them.";
    bars.draw(axis, &["Left with matches", "Removed by matches"], said)
}
