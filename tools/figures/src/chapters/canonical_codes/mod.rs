//! Canonical codes and length limits.

mod coins;
pub use coins::*;

use crate::prelude::*;
use listings::block::BLOCK_SIZE;
use listings::canonical::{canonical_code, canonical_order, check_lengths, lengths_of};
use listings::limit::{limited_lengths, package_merge};

/// A message whose Huffman code is far from canonical.
pub const RIVER: &str = "mississippi river";
/// Weights whose Huffman tree is a chain.
pub const DOUBLING: [u64; 6] = [1, 1, 2, 4, 8, 16];
/// Weights whose Huffman tree is one level too deep for DEFLATE.
pub const TOO_DEEP: [u64; 17] = [
    1, 1, 1, 3, 4, 7, 11, 18, 29, 47, 76, 123, 199, 322, 521, 843, 1364,
];

pub fn canonical(source: impl Source) -> Code<char> {
    limited(source, usize::MAX)
}

pub fn limited(source: impl Source, limit: usize) -> Code<char> {
    let lengths = limited_lengths(&source.weights(), limit).expect("the limit fits");
    canonical_code(&lengths).expect("the lengths make a code")
}

/// The canonical code in which these symbols have these lengths.
pub fn from_lengths(symbols: &str, lengths: &[usize]) -> Code<char> {
    let lengths = symbols.chars().zip(lengths.iter().copied()).collect();
    canonical_code(&lengths).expect("the lengths make a code")
}

pub fn longest_codeword<S>(code: &Code<S>) -> usize {
    code.values().map(Vec::len).max().unwrap_or(0)
}

pub fn huffman_and_canonical(text: &str) -> String {
    side_by_side([
        ("As the heap built it", spelt_tree(&huffman(text))),
        ("Canonical", spelt_tree(&canonical(text))),
    ])
}

/// How each canonical codeword follows from the one before.
pub fn counting_table(codewords: &Code<char>) -> Table {
    let mut table = Table::new(&["Symbol", "Length>", "Step", "Codeword"]);
    let mut before = 0;
    for (symbol, length) in canonical_order(&lengths_of(codewords)) {
        let how = match (before, length - before) {
            (0, _) => "start with zeros".into(),
            (_, 0) => "add one".into(),
            (_, more) => format!("add one, append {}", code("0".repeat(more))),
        };
        let codeword = code(spell(&codewords[symbol]));
        table.row(&[&quoted(symbol), &length, &how, &codeword]);
        before = length;
    }
    table
}

/// Each set of lengths as shares of a strip of length 1, laid end to end.
pub fn kraft_strips(sets: &[&[usize]]) -> String {
    const WHOLE: f64 = 280.0;
    let (mut svg, mut said) = (Svg::new(1.5 * WHOLE + 16.0, 0.0), String::new());
    for &lengths in sets {
        let (mut x, y) = (8.0, svg.grow(56.0) + 24.0);
        let verdict = match check_lengths(lengths) {
            Ok(()) => "complete".into(),
            Err(fault) => fault.to_string().replace("the code lengths are ", ""),
        };
        let title = format!("{}: {verdict}", lengths.iter().join(" "));
        svg.text((x, y - 13.0), "title start", &title);
        svg.rect((x, y), (WHOLE, 26.0), 0.0, "free");
        for length in lengths {
            let width = WHOLE / f64::from(1 << length);
            let class = lit_if(x >= 8.0 + WHOLE, "cell");
            svg.rect((x, y), (width, 26.0), 0.0, &class);
            svg.text((x + width / 2.0, y + 13.0), "digits", length);
            x += width;
        }
        said += &format!("Lengths {title}. ");
    }
    let bottom = svg.grow(22.0) + 2.0;
    svg.text((8.0, bottom + 10.0), "tick", 0);
    svg.text((8.0 + WHOLE, bottom + 10.0), "tick", 1);
    svg.line(&[(8.0 + WHOLE, 8.0), (8.0 + WHOLE, bottom)], "axis");
    svg.finish(said)
}

/// The rank decoder's sums, as it reads one symbol's codeword.
pub fn rank_steps(code: &Code<char>, symbol: char) -> Steps {
    let (path, mut rank, mut steps) = (&code[&symbol], 0, Steps::default());
    for level in 1..=path.len() {
        let leaves = code.keys().filter(|leaf| code[leaf].len() == level);
        let leaves = leaves.collect_vec();
        let (count, bit) = (leaves.len(), usize::from(path[level - 1]));
        let sum = format!("Bit {bit}: rank 2 × {rank} + {bit} = {}. ", 2 * rank + bit);
        rank = 2 * rank + bit;
        let node = if let Some(&&found) = leaves.get(rank) {
            assert_eq!(found, symbol);
            format!("leaf {rank}, {}", quoted(found))
        } else {
            rank -= count;
            format!("branch {rank}")
        };
        let picture = Drawing::of_code(code).lit(&path[..level]).draw();
        let says = format!("Level {level} has {count} leaves, so this is {node}.");
        steps.add(picture, sum + &says, level + 1 >= path.len());
        steps.cite("go down one level");
    }
    steps
}

pub fn limited_trees(source: impl Source, limits: &[usize]) -> String {
    let panel = |&n| costed_tree(&format!("Limit {n}"), &limited(source, n), source);
    side_by_side(limits.iter().map(panel))
}

/// Huffman's lengths, cut off at `limit`, and their Kraft sum.
pub fn clamped_kraft_sum(source: impl Source, limit: usize) -> f64 {
    let mut code = huffman(source);
    code.values_mut().for_each(|bits| bits.truncate(limit));
    crate::prefix_codes::kraft_sum(&code)
}

/// The share that a limit adds to a block of English letters with one of every other byte.
pub fn limit_cost_with_every_byte(limit: usize) -> f64 {
    let letters = crate::published::english();
    let total: u64 = letters.values().sum();
    let room = (BLOCK_SIZE - 256 + letters.len()) as u64;
    let mut weights = letters.values().map(|n| n * room / total).collect_vec();
    weights.resize(256, 1);
    let bits = |limit| -> u64 {
        let lengths = package_merge(&weights, limit).unwrap();
        let rows = weights.iter().zip(lengths);
        rows.map(|(weight, length)| weight * length as u64).sum()
    };
    bits(limit) as f64 / bits(usize::MAX) as f64 - 1.0
}
