//! For the chapter "Many symbols at once".

mod lanes;
mod lists;
mod speeds;
pub use {lanes::*, lists::*, speeds::*};

use crate::prelude::*;
use listings::groups::group_tree;

/// The path to each group of bytes.
fn groups_of(lengths: &[u8; 256], largest: usize) -> Code<Vec<u8>> {
    paths(&group_tree(lengths, largest).unwrap())
}

/// The tree of groups, each leaf with its bytes in order.
pub fn grouped(message: &str, largest: usize) -> String {
    let paths = groups_of(&byte_lengths(message), largest).into_iter();
    let name = |group: Vec<u8>| group.into_iter().map(shown_byte).join("");
    Drawing::of_code(&paths.map(|(group, path)| (name(group), path)).collect()).draw()
}

/// How many symbols all the merges handle between them.
pub fn merged(message: &str, largest: usize) -> usize {
    let paths = groups_of(&byte_lengths(message), largest);
    let holder = |byte| paths.iter().find(|(group, _)| group.contains(&byte));
    let holders = message.bytes().filter_map(holder);
    holders.map(|(_, path)| path.len()).sum()
}

/// The depth and size of each group, for so many codewords of each length.
pub fn group_depths(counts: &[(u8, usize)]) -> String {
    let mut lengths = counts.iter().map(|&(length, n)| vec![length; n]).concat();
    lengths.resize(256, 0);
    let paths = groups_of(&lengths.try_into().unwrap(), 16);
    let in_order = paths.iter().sorted_by_key(|(_, path)| *path);
    let sizes = in_order.map(|(group, path)| (group.len(), path.len()));
    let mut said = sizes.map(|(size, depth)| format!("{size} at depth {depth}"));
    said.join(", ")
}
