//! A source of two symbols, one of them rare.

use crate::prelude::*;
use listings::extension::block_weights;

/// Bits a symbol when blocks of `size` are coded.
pub fn in_blocks(source: impl Source, size: u32) -> f64 {
    mean_of(&block_weights(&source.weights(), size).unwrap()) / f64::from(size)
}

/// The same, for two symbols of which the rare one is `percent` in 100.
pub fn blocked(percent: u64, size: u32) -> f64 {
    in_blocks([percent, 100 - percent], size)
}

pub fn extension_table(source: impl Source, longest: u32) -> Table {
    let mut table =
        Table::new(&["Block>", "Codewords>", "Bits a symbol>", "Efficiency>"]);
    for size in 1..=longest {
        let (codewords, bits) = (symbols(source).pow(size), in_blocks(source, size));
        let efficiency = percent(entropy(source) / bits);
        table.row(&[&size, &codewords, &format!("{bits:.4}"), &efficiency]);
    }
    table
}

/// The first size of block that costs more than the size before it.
pub fn first_setback(source: impl Source) -> u32 {
    let is_worse = |&size: &u32| in_blocks(source, size) > in_blocks(source, size - 1);
    (2..).find(is_worse).unwrap()
}

pub fn skew() -> String {
    let mut plot = Lines::default();
    let mut curve = |name, height: fn(u64) -> f64| {
        plot.curve(name, (1..=50).map(|n| (n as f64 / 100.0, height(n))));
    };
    curve("entropy", |percent| entropy([percent, 100 - percent]));
    curve("singly", |percent| blocked(percent, 1));
    curve("pairs", |percent| blocked(percent, 2));
    curve("fours", |percent| blocked(percent, 4));
    let tenths = [0.0, 0.1, 0.2, 0.3, 0.4, 0.5];
    let across = Axis::new("Probability of the rare symbol", tenths);
    let up = Axis::new("Bits a symbol", [0.0, 0.25, 0.5, 0.75, 1.0]);
    let said = "Single symbols stay at one bit. \
                Pairs, and fours more closely, follow the entropy down.";
    plot.draw(across, up, said)
}
