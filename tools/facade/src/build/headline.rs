//! What a code costs, as a row of figures with a few words under each.

use crate::shape::{commas, counted};
use huff_core::figures::{Figures, digit};
use huff_core::report::{Baseline, Report};

pub fn of(report: &Report, figures: &Figures) -> Vec<[String; 2]> {
    let Report { alphabet, built } = report;
    let (unit, total) = (&alphabet.tally.unit, alphabet.tally.total());
    let (digit, different) = (digit(report.radix()), built.leaves.len());
    let is_single = alphabet.per_codeword() == 1.0;
    let thing = if is_single { "symbol" } else { "block" };
    let mut headline = vec![if unit.are_counts() {
        let (sent, different) = (counted(total, thing), commas(different));
        let words = format!("for {sent}, {different}\u{a0}different");
        [counted(&figures.cost, digit), words]
    } else {
        let words = format!("whose weights add up to {}", unit.show(&total));
        [counted(different, thing), words]
    }];
    let mut add = |figure: f64, words| headline.push([format!("{figure:.3}"), words]);
    let floor = figures.entropy / (report.radix() as f64).log2();
    add(
        figures.mean_length,
        format!("mean length, in {digit}s a symbol"),
    );
    add(floor, "entropy, the floor under the mean".into());

    let saving = |(Baseline { digits, saving }, name): (Baseline, &str)| {
        let mut words = format!("saved on {name}");
        if unit.are_counts() {
            words += &format!(" ({})", counted(digits, digit).replace(' ', "\u{a0}"));
        }
        Some([format!("{:.1}%", 100.0 * saving?).replace('-', "−"), words])
    };
    let fixed = format!("{}-{digit} codes", report.fixed_width());
    let bytes = report.against_bytes(&figures.cost).zip(Some("UTF-8 bytes"));
    headline.extend(saving((report.against_fixed(&figures.cost), &fixed)));
    headline.extend(bytes.and_then(saving));
    headline
}
