//! A problem to work by hand: the reader's merges, and the marking of each answer after them.

mod codeword;
mod cost;
mod decoding;
mod seed;

pub(crate) use cost::stands_for;
pub use seed::problem;

use crate::tally::Tally;
use crate::unit::Unit;
use crate::weight::Weight;
use anyhow::{Result, ensure};
use listings::rules::{Merge, codewords};

const MOST_SYMBOLS: usize = 26;

/// Trees are numbered as in `building`: the leaves, and then one for each merge.
pub struct Practice<'a> {
    unit: &'a Unit,
    /// Those that have a weight, in the order given.
    pub symbols: Vec<&'a str>,
    /// The left and the right child of each branch. Codewords need no weights.
    merges: Vec<Merge>,
    /// Empty until the tree is finished. It is the reader's own wherever there was a tie.
    pub codewords: Vec<String>,
    /// One for each tree.
    pub weights: Vec<Weight>,
    /// The trees that are still to be merged, from left to right.
    pub forest: Vec<usize>,
    /// The leaves that there are to decode.
    pub message: Vec<usize>,
}

/// Why two trees may not be merged.
#[derive(Debug, PartialEq)]
pub enum BadMerge {
    NotTwoOfTheForest,
    PassesOver { lighter: usize, heavy: usize },
}

#[derive(Debug, PartialEq)]
pub enum Mark {
    Right,
    /// Right as far as it goes, with the exact value.
    Rounded(String),
    Wrong(String),
}

fn wrong(why: impl Into<String>) -> Mark {
    Mark::Wrong(why.into())
}

impl<'a> Practice<'a> {
    pub fn new(tally: &'a Tally, seed: &str) -> Result<Practice<'a>> {
        let leaves = tally.used().count();
        ensure!(
            (2..=MOST_SYMBOLS).contains(&leaves),
            "a problem needs 2 to {MOST_SYMBOLS} symbols, and this has {leaves}"
        );
        Ok(Practice {
            unit: &tally.unit,
            symbols: tally.used().map(|row| &*tally.symbols[row.0]).collect(),
            merges: Vec::new(),
            codewords: Vec::new(),
            weights: tally.used().map(|row| row.1.clone()).collect(),
            forest: (0..leaves).collect(),
            message: seed::message(seed, leaves),
        })
    }

    /// Merges two trees if no other is lighter than either. The branch stands where `left` did.
    pub fn merge(&mut self, left: usize, right: usize) -> Result<(), BadMerge> {
        let is_other = |tree: &usize| ![left, right].contains(tree);
        let others: Vec<usize> = self.forest.iter().copied().filter(is_other).collect();
        if others.len() + 2 != self.forest.len() {
            return Err(BadMerge::NotTwoOfTheForest);
        }
        let weight = |tree: &usize| &self.weights[*tree];
        let heavy = std::cmp::max_by_key(left, right, weight);
        if let Some(lighter) = others.into_iter().min_by_key(weight)
            && weight(&lighter) < weight(&heavy)
        {
            return Err(BadMerge::PassesOver { lighter, heavy });
        }
        self.forest.retain(|&tree| tree != right);
        for tree in self.forest.iter_mut().filter(|tree| **tree == left) {
            *tree = self.weights.len();
        }
        self.weights.push(weight(&left) + weight(&right));
        self.merges.push(vec![(0, left), (0, right)]);
        if self.forest.len() == 1 {
            self.codewords = codewords(&self.merges, 2, false);
            self.codewords.truncate(self.symbols.len());
        }
        Ok(())
    }

    /// What there is to decode.
    pub fn bits(&self) -> String {
        let codeword = |&leaf: &usize| self.codewords[leaf].as_str();
        self.message.iter().map(codeword).collect()
    }
}
