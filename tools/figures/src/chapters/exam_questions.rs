//! For the appendix "Exam questions".

use crate::prefix_codes::sorted_lengths;
use crate::prelude::*;
use listings::dangling::dangling_suffixes;
use listings::prefix::{find_clash, kraft};

pub fn kind(codewords: &str) -> &'static str {
    let is_decodable = dangling_suffixes(&codewords.split(' ').collect_vec()).is_ok();
    match (find_clash(&written(codewords)), is_decodable) {
        (None, _) => "a prefix code",
        (Some(_), true) => "uniquely decodable",
        (Some(_), false) => "ambiguous",
    }
}

/// Whether some weights have this as a Huffman code.
pub fn could_be_huffman(codewords: &str) -> &'static str {
    let code = written(codewords);
    let could = kraft(&sorted_lengths(&code)).is_eq() && find_clash(&code).is_none();
    if could { "Yes" } else { "No" }
}

/// The symbols that the digits spell, and any digits left inside a codeword.
pub fn read(entries: &str, digits: &str) -> String {
    let codewords = written(entries);
    assert!(kraft(&sorted_lengths(&codewords)).is_eq(), "a free node");
    match decoded(&codewords, digits) {
        (message, "") => code(message),
        (message, rest) => format!("{} with {} left over", code(message), code(rest)),
    }
}

/// Golomb's codeword for `number`: the quotient's part, and the remainder's.
pub fn golomb(m: usize, number: usize) -> [String; 2] {
    let (width, rest) = (m.ilog2() as usize, number % m);
    let short = (2 << width) - m;
    let tail = match rest < short {
        true => format!("{rest:0width$b}"),
        false => format!("{:01$b}", rest + short, width + 1),
    };
    ["1".repeat(number / m) + "0", tail]
}

/// It fails unless each codeword is as long as Huffman's, for weights that fall by `ratio`.
pub fn golomb_table(m: usize, ratio: f64, numbers: &[usize]) -> Table {
    let weight = |number: usize| (1e17 * ratio.powi(number as i32)) as u64;
    let weights: [u64; 150] = std::array::from_fn(weight);
    let best = huffman(weights).values().map(Vec::len).collect_vec();
    let mut table = Table::new(&["Number", "Codeword", "Huffman's length>"]);
    for &number in numbers {
        assert_eq!(golomb(m, number).concat().len(), best[number]);
        let division = format!("{number} = {} × {m} + {}", number / m, number % m);
        let codeword = code(golomb(m, number).join(" "));
        table.row(&[&division, &codeword, &best[number]]);
    }
    table
}
