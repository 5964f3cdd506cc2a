//! Codewords of chosen lengths, as shares of one bar. The book's figures compile this file
//! too, for the still picture, so it does not use the core.

use serde::Serialize;
use std::cmp::Ordering;

const LONGEST: usize = 6;
const MOST: usize = 8;
/// The bar, in shares of the longest codeword, so that every sum is exact.
const WHOLE: usize = 1 << LONGEST;

#[derive(Serialize)]
pub struct Bar {
    pub blocks: Vec<Block>,
    pub sum: f64,
    pub sentence: String,
}

#[derive(Serialize)]
pub struct Block {
    pub name: char,
    pub start: f64,
    pub share: f64,
    pub fraction: String,
    pub codeword: String,
}

fn fraction(parts: usize) -> String {
    let twos = parts.trailing_zeros().min(WHOLE.trailing_zeros());
    match (parts >> twos, WHOLE >> twos) {
        (above, 1) => above.to_string(),
        (above, below) => format!("{above}/{below}"),
    }
}

/// Shortest first, each block starts at a multiple of its share, and that is its codeword.
pub fn pack(lengths: &[usize]) -> Result<Bar, String> {
    let of_bar = |parts: usize| parts as f64 / WHOLE as f64;
    let (mut blocks, mut taken) = (Vec::new(), 0);
    for length in 1..=LONGEST {
        let share = WHOLE >> length;
        for (name, _) in ('a'..='z').zip(lengths).filter(|named| *named.1 == length) {
            blocks.push(Block {
                name,
                start: of_bar(taken),
                share: of_bar(share),
                fraction: fraction(share),
                codeword: match taken < WHOLE {
                    true => format!("{:0length$b}", taken / share),
                    false => "no room".into(),
                },
            });
            taken += share;
        }
    }
    if blocks.len() != lengths.len() || !(1..=MOST).contains(&blocks.len()) {
        let limits = format!("up to {MOST} lengths, from 1 to {LONGEST}");
        return Err(format!("the figure takes {limits}"));
    }
    let spare = fraction(WHOLE.saturating_sub(taken));
    let verdict = match listings::prefix::kraft(lengths) {
        Ordering::Greater => "That is over 1, so no prefix code has these lengths.",
        Ordering::Equal => "The codewords fit, with no room to spare.",
        Ordering::Less => &format!("The codewords fit, with {spare} to spare."),
    };
    let terms: Vec<&str> = blocks.iter().map(|block| &*block.fraction).collect();
    Ok(Bar {
        sentence: format!("{} = {}. {verdict}", terms.join(" + "), fraction(taken)),
        sum: of_bar(taken),
        blocks,
    })
}
