//! From weights to codewords, under every switch that `huff codes` has.

use crate::merging::Merging;
use crate::sorting::{map_of, sorted_by_key};
use crate::tally::{Rank, Tally};
use crate::weight::{Weight, narrow};
use anyhow::{Context, Result, ensure};
use listings::canonical::{Lengths, canonical_code};
use listings::code::spell;
use listings::limit::limited_lengths;
use listings::rules::{Merge, Rule, codewords};
use listings::switches::Order;
use std::fmt;

/// One way to settle every choice that Huffman's algorithm leaves open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setting {
    pub radix: usize,
    pub order: Order,
    pub rule: Rule,
    pub first_bit: bool,
}

impl Setting {
    pub fn default_for(radix: usize) -> Setting {
        Setting {
            radix,
            order: Order::default(),
            rule: Rule::default(),
            first_bit: false,
        }
    }
}

/// The flags that ask for this setting.
impl fmt::Display for Setting {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.radix != 2 {
            write!(out, "--radix {} ", self.radix)?;
        }
        let order = format!("{:?}", self.order).to_lowercase();
        let (rule, bit) = (self.rule, u8::from(self.first_bit));
        write!(out, "--order {order} --ties {rule} --first-bit {bit}")
    }
}

/// Its trees are numbered: the leaves in order of birth, then a branch for each merge.
pub struct Built {
    pub setting: Setting,
    /// The symbols that have codewords.
    pub leaves: Vec<Rank>,
    /// One for each leaf.
    pub codewords: Vec<String>,
    /// The trees that each takes, in order of removal.
    pub merges: Vec<Vec<usize>>,
    /// One for each tree.
    pub weights: Vec<Weight>,
}

pub fn build(tally: &Tally, setting: Setting) -> Built {
    let rows = match setting.order {
        Order::Symbol => sorted_by_key(tally.used(), |row| row.0),
        Order::Given => tally.used().collect(),
    };
    let (leaves, weights): (Vec<Rank>, _) = rows.into_iter().cloned().unzip();
    let run = Merging::of(weights, setting.radix, setting.rule);
    let mut codewords = codewords(&run.merges, setting.radix, setting.first_bit);
    codewords.truncate(leaves.len());
    let numbers = |merge: Merge| merge.into_iter().map(|tree| tree.1).collect();
    Built {
        setting,
        leaves,
        codewords,
        merges: run.merges.into_iter().map(numbers).collect(),
        weights: run.weights,
    }
}

impl Built {
    pub fn rows(&self) -> impl Iterator<Item = (Rank, &Weight, &str)> {
        let rows = self.leaves.iter().zip(&self.weights).zip(&self.codewords);
        rows.map(|((&rank, weight), codeword)| (rank, weight, codeword.as_str()))
    }

    /// The trees that there are after so many merges, in the order of their removal.
    pub fn waiting(&self, merged: usize) -> Vec<usize> {
        let root = self.weights.len().checked_sub(1);
        let to_come = self.merges.iter().skip(merged).flatten().copied();
        let is_born = |&tree: &usize| tree < self.leaves.len() + merged;
        to_come.chain(root).filter(is_born).collect()
    }

    /// The leaves of weight 0 that the first merge would take, to fill it.
    pub fn dummies(&self) -> usize {
        self.setting.radix - self.merges.first().map_or(self.setting.radix, Vec::len)
    }

    /// Keeps the lengths, and hands out the codewords in counting order.
    pub fn make_canonical(&mut self) -> Result<()> {
        self.take_lengths(&map_of(self.rows().map(|row| (row.0, row.2.len()))))
    }

    /// Changes to the best code within the limit. Gives a note if that is a change.
    pub fn limit(&mut self, limit: usize) -> Result<Option<String>> {
        let longest = self.codewords.iter().map(String::len).max().unwrap_or(0);
        if longest <= limit {
            return Ok(None);
        }
        let exact = self.weights[..self.leaves.len()].iter();
        let caveat = match exact.clone().all(|weight| weight.bits() <= 64) {
            true => "",
            false => ", for the weights rounded to 64 bits",
        };
        let weights = map_of(self.leaves.iter().copied().zip(narrow(exact)));
        self.take_lengths(&limited_lengths(&weights, limit).context("--max-length")?)?;
        Ok(Some(format!(
            "merging gives a codeword of {longest} bits; \
             this is the best code within {limit}, in canonical form{caveat}"
        )))
    }

    fn take_lengths(&mut self, lengths: &Lengths<Rank>) -> Result<()> {
        ensure!(self.setting.radix == 2, "a canonical code needs radix 2");
        let code = canonical_code(lengths)?;
        self.codewords = self.leaves.iter().map(|leaf| spell(&code[leaf])).collect();
        Ok(())
    }
}
