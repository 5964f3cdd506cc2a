//! Blocks of several symbols, coded as one.

use crate::prelude::*;
use listings::breakdown::breakdown;
use listings::extension::block_weights;

/// The exercise that forgets the header.
const EXAMPLE: &str =
    include_str!("../../../../../listings/examples/experiments/experiment-bug.rs");

/// The example's text.
pub const SHELLS: &str = "she sells sea shells by the sea shore";

/// Bits a symbol when blocks of `size` are coded.
pub fn in_blocks(source: impl Source, size: u32) -> f64 {
    mean_of(&block_weights(&source.weights(), size).unwrap()) / f64::from(size)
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
    let sources = (1..=50).map(|rare| (rare as f64 / 100.0, [rare, 100 - rare]));
    plot.curve("entropy", sources.clone().map(|(x, it)| (x, entropy(it))));
    for (name, size) in [("singly", 1), ("pairs", 2), ("fours", 4)] {
        let point = |(x, source)| (x, in_blocks(source, size));
        plot.curve(name, sources.clone().map(point));
    }
    let tenths = [0.0, 0.1, 0.2, 0.3, 0.4, 0.5];
    let across = Axis::new("Probability of the rare symbol", tenths);
    let up = Axis::new("Bits a symbol", [0.0, 0.25, 0.5, 0.75, 1.0]);
    let said = "Single symbols stay at one bit. \
                Pairs, and fours more closely, follow the entropy down.";
    plot.draw(across, up, said)
}

/// The bytes in the whole file, with blocks of each size as symbols.
pub fn block_files(text: &str, sizes: &[usize]) -> String {
    for input in [format!("{text:?}"), format!("{sizes:?}")] {
        assert!(EXAMPLE.contains(&input), "experiment-bug.rs has no {input}");
    }
    let bytes = |&size: &usize| {
        let weights = count(text.as_bytes().chunks(size));
        breakdown(&weights, |block| 8 * block.len()).bits() / 8
    };
    sizes.iter().map(bytes).join(", ")
}
