//! Charts of the recorded timings.

use crate::prelude::*;
pub use records::timings::record;
use records::timings::{Record, Row, Speed};

/// A record, and a file that was timed in it.
pub type Run<'a> = (fn() -> &'static Record, &'a str);

pub const TEXT: Run = (record, "lcet10.txt");
pub const SHEET: Run = (record, "kennedy.xls");

#[derive(Clone, Copy)]
pub enum Way {
    Encode,
    Decode,
}
pub use Way::{Decode, Encode};

fn rows((record, file): Run) -> &'static [Row] {
    let found = record().files.iter().find(|timed| timed.name == file);
    &found.expect("a file that was timed").rows
}

fn row(run: Run, coder: &str) -> &'static Row {
    let found = rows(run).iter().find(|row| row.coder == coder);
    found.expect("a coder that was timed")
}

/// How much larger a coder makes a file than huff0 does.
pub fn size_over_huff0(run: Run, coder: &str) -> f64 {
    row(run, coder).size as f64 / row(run, "huff0").size as f64 - 1.0
}

impl Way {
    fn of(self, row: &Row) -> Option<Speed> {
        match self {
            Encode => row.encode,
            Decode => row.decode,
        }
    }

    fn speed(self, run: Run, coder: &str) -> Speed {
        self.of(row(run, coder)).expect("it was timed this way")
    }

    /// How many times as fast one coder is as another. It must be the faster.
    pub fn gain(self, run: Run, coder: &str, before: &str) -> String {
        let gain = self.speed(run, coder).ratio / self.speed(run, before).ratio;
        assert!(gain > 1.0, "{coder} is no faster than {before}");
        times(gain)
    }

    /// Bars for huff0, after these coders: each a name on the page, and one in the record.
    pub fn bars(self, run: Run, coders: &[(&str, &str)]) -> String {
        let mut bars = Bars::default();
        for (name, coder) in coders.iter().chain(&[("huff0", "huff0")]) {
            let ratio = self.speed(run, coder).ratio;
            bars.add(name, &[ratio], hundredths(ratio));
        }
        let tick = if bars.longest() > 1.25 { 0.5 } else { 0.25 };
        draw(bars, "Speed, as a multiple of huff0's", tick)
    }

    /// Part I, the steps as far as `last`, and what each lacks of huff0's speed.
    pub fn steps(self, last: &str) -> String {
        let mut coders = vec![("Part I", "Part I")];
        let is_step = |row: &&Row| row.step && self.of(row).is_some();
        let names = rows(TEXT).iter().filter(is_step).map(|row| &*row.coder);
        coders.extend(names.clone().zip(names));
        let reached = coders.iter().position(|it| it.0 == last).expect("a step");
        self.bars(TEXT, &coders[..=reached])
    }
}

/// On an axis that ends at the first tick past the longest bar.
fn draw(bars: Bars, title: &'static str, tick: f64) -> String {
    let last = (bars.longest() / tick).ceil() as u32;
    let ticks = (0..=last).map(|n| f64::from(n) * tick);
    bars.draw(Axis::new(title, ticks), &[], "Speeds on English text.")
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
    for Row { coder, .. } in rows(TEXT).iter().filter(|row| !row.step) {
        let ratios = |way: Way| [TEXT, SHEET].map(|run| way.speed(run, coder).ratio);
        let ratios = [Encode, Decode].into_iter().flat_map(ratios);
        table.row(&[coder]).and(ratios.map(hundredths));
    }
    table
}
