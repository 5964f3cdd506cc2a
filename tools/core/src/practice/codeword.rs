//! Marks a codeword, and names the slip in a wrong one.

use super::{Mark, Practice, wrong};
use crate::symbol::unquote;

impl Practice<'_> {
    pub fn mark_codeword(&self, leaf: usize, typed: &str) -> Mark {
        let codeword = self.codewords[leaf].as_str();
        let bare = unquote(typed.trim().trim_end_matches(['.', ',', ';']));
        let bare = bare.strip_prefix("0b").unwrap_or(bare);
        let given = bare.replace(|c: char| c.is_whitespace() || c == ',', "");
        let pairs = || given.chars().zip(codeword.chars());

        if given == codeword {
            Mark::Right
        } else if given.is_empty() || given.contains(|c| c != '0' && c != '1') {
            wrong("A codeword is made of 0s and 1s.")
        } else if given.len() != codeword.len() {
            wrong("Write one bit for each edge from the root to the leaf.")
        } else if given.chars().rev().eq(codeword.chars()) {
            wrong("That is backwards: read from the root down.")
        } else if pairs().all(|(given, due)| given != due) {
            wrong("In this tree, left is 0 and right is 1.")
        } else {
            let agreed = pairs().take_while(|(given, due)| given == due).count();
            Mark::Wrong(format!("Bit {} turns the wrong way.", agreed + 1))
        }
    }
}
