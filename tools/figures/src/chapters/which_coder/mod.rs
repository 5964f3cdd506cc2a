//! For the chapter "Which coder, and when", and the corpus results of Part III.

mod chart;
pub use chart::*;

use crate::prelude::*;
pub use records::which_coder::record;
use records::which_coder::{Contest, Measured, Row};

pub fn file(name: &str) -> &'static Measured {
    let found = record().files.iter().find(|file| file.name == name);
    found.expect("a file of the corpus")
}

fn row(name: &str, coder: &str) -> &'static Row {
    let found = file(name).rows.iter().find(|row| row.coder == coder);
    found.expect("a coder that was measured")
}

pub fn size(name: &str, coder: &str) -> usize {
    row(name, coder).size
}

/// How much smaller one coder's file is than another's.
pub fn gain(name: &str, coder: &str, other: &str) -> f64 {
    1.0 - size(name, coder) as f64 / size(name, other) as f64
}

/// The least and the most that one coder gains over another, on the English texts.
pub fn english_gains(coder: &str, other: &str) -> (f64, f64) {
    extremes(crate::sizes::ENGLISH.map(|name| gain(name, coder, other)))
}

/// How far a static coder's payload is over the entropy.
pub fn loss(name: &str, coder: &str) -> f64 {
    (size(name, coder) - file(name).header) as f64 / file(name).entropy as f64 - 1.0
}

/// On any file but the one whose entropy is nothing.
pub fn worst_loss(coder: &str) -> f64 {
    let files = record().files.iter().filter(|file| file.entropy > 0);
    extremes(files.map(|file| loss(&file.name, coder))).1
}

/// On how many files ordinary gzip writes less than every coder here.
pub fn gzip_wins() -> usize {
    let wins = |file: &&Measured| {
        let gzip = crate::experiments::file(&file.name).gzip;
        file.rows.iter().all(|row| gzip < row.size as u128)
    };
    record().files.iter().filter(wins).count()
}

/// How many times as fast as another one coder decodes a file.
pub fn times_as_fast(name: &str, coder: &str, other: &str) -> String {
    let speed = |coder| row(name, coder).decode.expect("it has a decoder");
    let ratio = speed(coder) / speed(other);
    assert!(ratio > 1.0, "{coder} is no faster than {other}");
    times(ratio)
}

pub fn sizes(names: &[&str], coders: &[(&str, &str)]) -> Table {
    let mut table = Table::new(&["File", "Entropy>"]);
    table.and(coders.iter().map(|(title, _)| format!("{title}>")));
    for name in names {
        table.row(&[&code(name), &thousands(file(name).entropy)]);
        table.and(coders.iter().map(|(_, coder)| thousands(size(name, coder))));
    }
    table
}

pub fn models(name: &str) -> String {
    let mut bars = Bars::default();
    let coders = [
        ("Huffman", "Huffman, tree"),
        ("static", "arithmetic, plain"),
        ("learning", "arithmetic, learning"),
        ("with context", "arithmetic, context"),
    ];
    for (title, coder) in coders {
        let bits = 8.0 * size(name, coder) as f64 / file(name).bytes as f64;
        bars.add(title, &[bits], hundredths(bits));
    }
    let axis = Axis::new("Bits a byte, with any header", 0..=5);
    bars.draw(axis, &[], &format!("Bits a byte on {name}."))
}

/// Our speed over constriction's: the least, the median and the most over the files.
pub fn against_constriction() -> Table {
    let cell = |coder: &str, way: fn(&Contest) -> f64| {
        let all = record().files.iter().flat_map(|file| &file.contests);
        let ratios = all.filter(|contest| contest.coder == coder).map(way);
        let ratios = ratios.sorted_by(f64::total_cmp).collect_vec();
        let (least, most) = (ratios[0], ratios[ratios.len() - 1]);
        let median = (ratios[(ratios.len() - 1) / 2] + ratios[ratios.len() / 2]) / 2.0;
        format!("**{median:.1}** ({least:.1} to {most:.1})")
    };
    let mut table = Table::new(&["Our coder", "Encoding>", "Decoding>"]);
    for coder in ["arithmetic, quick", "ANS, quick", "ANS, plain"] {
        let encoding = cell(coder, |contest| contest.encode.median);
        let decoding = cell(coder, |contest| contest.decode.median);
        table.row(&[&coder, &encoding, &decoding]);
    }
    table
}
