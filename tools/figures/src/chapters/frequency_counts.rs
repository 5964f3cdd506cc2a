//! For the chapter "Frequency counts".

use crate::prelude::*;

pub fn surprise_table(source: impl Source) -> Table {
    let mut table =
        Table::new(&["Symbol", "Probability>", "Surprise>", "Times weight>"]);
    let total = length(source) as f64;
    for (symbol, weight) in heaviest_first(source) {
        let surprise = (total / weight as f64).log2();
        table.row(&[&quoted(symbol), &format!("{weight}/{total}")]);
        table.and([surprise, surprise * weight as f64].map(hundredths));
    }
    let floor = hundredths(entropy(source) * total);
    table.row(&[&"Total", &"", &"", &bold(floor)]);
    table
}

pub fn coin() -> String {
    let point = |heads: u64| (heads as f64 / 200.0, entropy([heads, 200 - heads]));
    let mut plot = Lines::default();
    plot.curve("entropy", (0..=200).map(point));
    for heads in [20, 60] {
        let note = format!("{}% heads: {:.2} bits", heads / 2, point(heads).1);
        plot.mark(point(heads), note);
    }
    let quarters = [0.0, 0.25, 0.5, 0.75, 1.0];
    let across = Axis::new("Probability of heads", quarters);
    let said = "An arch: 0 bits for a coin that always falls one way, \
                and 1 bit for a fair coin.";
    plot.draw(across, Axis::new("Entropy, bits a toss", quarters), said)
}
