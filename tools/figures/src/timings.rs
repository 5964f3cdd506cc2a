//! Charts of the recorded timings.

use crate::prelude::*;
pub use records::timings::record;
use records::timings::{Record, Row, Speed};

pub const TEXT: &str = "lcet10.txt";
pub const SHEET: &str = "kennedy.xls";

#[derive(Clone, Copy)]
pub enum Way {
    Encode,
    Decode,
}
pub use Way::{Decode, Encode};

fn rows(record: &'static Record, file: &str) -> &'static [Row] {
    let found = record.files.iter().find(|timed| timed.name == file);
    &found.expect("a file that was timed").rows
}

pub(crate) fn row(record: &'static Record, file: &str, coder: &str) -> &'static Row {
    let found = rows(record, file).iter().find(|row| row.coder == coder);
    found.expect("a coder that was timed")
}

/// How much larger the book's coder makes a file than huff0 does.
pub fn size_over_huff0(file: &str) -> f64 {
    let size = |coder| row(record(), file, coder).size as f64;
    size("this book") / size("huff0") - 1.0
}

impl Way {
    pub(crate) fn of(self, row: &Row) -> Option<Speed> {
        match self {
            Encode => row.encode,
            Decode => row.decode,
        }
    }

    fn speed(self, file: &str, coder: &str) -> Speed {
        let speed = self.of(row(record(), file, coder));
        speed.expect("it was timed this way")
    }

    /// How many times as fast one coder is as another.
    pub fn gain(self, file: &str, coder: &str, before: &str) -> String {
        times(self.speed(file, coder).ratio / self.speed(file, before).ratio)
    }

    /// Part I, the steps as far as `last`, and what each lacks of huff0's speed.
    pub fn steps(self, last: &str) -> String {
        let is_step = |row: &&Row| row.step && self.of(row).is_some();
        let steps = rows(record(), TEXT).iter().filter(is_step);
        let names = steps.map(|row| row.coder.as_str()).collect_vec();
        let reached = names.iter().position(|&name| name == last).expect("a step");
        let names = [&["Part I"], &names[..=reached], &["huff0"]].concat();
        let bar = |name| (name, self.speed(TEXT, name).ratio);
        ratio_bars(names.into_iter().map(bar).collect())
    }
}

/// On an axis that ends at the first tick past the longest bar.
fn draw(bars: Bars, title: &'static str, tick: f64) -> String {
    let last = (bars.longest() / tick).ceil() as u32;
    let ticks = (0..=last).map(|n| f64::from(n) * tick);
    bars.draw(Axis::new(title, ticks), &[], "Speeds on English text.")
}

pub(crate) fn ratio_bars(ratios: Vec<(&str, f64)>) -> String {
    let mut bars = Bars::default();
    for (name, ratio) in ratios {
        bars.add(name, &[ratio], hundredths(ratio));
    }
    let tick = if bars.longest() > 1.25 { 0.5 } else { 0.25 };
    draw(bars, "Speed, as a multiple of huff0's", tick)
}

pub fn the_gap() -> String {
    let mut bars = Bars::default();
    for (verb, way) in [("encodes", Encode), ("decodes", Decode)] {
        for coder in ["Part I", "huff0"] {
            // At huff0's median speed, so that it agrees with every ratio.
            let huff0 = way.speed(TEXT, "huff0");
            let rate = huff0.mb_per_s * way.speed(TEXT, coder).ratio / huff0.ratio;
            let note = match rate < 100.0 {
                true => format!("{rate:.1} MB/s"),
                false => format!("{} MB/s", thousands(rate.round())),
            };
            bars.add(&format!("{coder} {verb}"), &[rate], note);
        }
    }
    draw(bars, "Speed, in MB/s", 500.0)
}

pub fn rivals() -> Table {
    let mut table = Table::new(&["Coder"]);
    for way in ["Encode", "Decode"] {
        table.and([format!("{way} text>"), format!("{way} sheet>")]);
    }
    for Row { coder, .. } in rows(record(), TEXT).iter().filter(|row| !row.step) {
        let ratios = |way: Way| [TEXT, SHEET].map(|file| way.speed(file, coder).ratio);
        let ratios = [Encode, Decode].into_iter().flat_map(ratios);
        table.row(&[coder]).and(ratios.map(hundredths));
    }
    table
}
