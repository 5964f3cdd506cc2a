//! The flags that settle what Huffman's algorithm leaves open.

use clap::{Args, ValueEnum};
use huff_core::building::Setting;
use listings::rules::EVERY_RULE;
use listings::switches;

#[derive(Args)]
pub struct Switches {
    /// The order in which the leaves are born; an end symbol is last
    #[arg(long, default_value = "symbol")]
    order: Order,
    /// Which of two equal weights is taken first
    #[arg(long, default_value = "oldest")]
    ties: Ties,
    /// The bit for the tree that is taken first
    #[arg(long, value_name = "BIT", default_value = "0", value_parser = ["0", "1"])]
    first_bit: String,
}

#[derive(Clone, Copy, ValueEnum)]
enum Order {
    /// Sorted
    Symbol,
    /// As listed, or as first seen in the text
    Given,
}

/// In the order of `EVERY_RULE`.
#[derive(Clone, Copy, ValueEnum)]
enum Ties {
    /// The one born first
    Oldest,
    /// The one born last
    Newest,
    /// Branches before leaves, each oldest first
    Merged,
    /// As Java's PriorityQueue does, comparing weights alone
    Java,
    /// As Python's heapq and C++'s priority_queue do, comparing weights alone
    Python,
}

impl Switches {
    pub fn setting(&self, radix: u32) -> Setting {
        Setting {
            radix: radix as usize,
            order: match self.order {
                Order::Symbol => switches::Order::Symbol,
                Order::Given => switches::Order::Given,
            },
            rule: EVERY_RULE[self.ties as usize],
            first_bit: self.first_bit == "1",
        }
    }
}
