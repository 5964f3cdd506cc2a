//! The exercise that forgets the header.

use crate::prelude::*;
use listings::breakdown::breakdown;

const EXAMPLE: &str =
    include_str!("../../../../../listings/examples/experiments/experiment-bug.rs");

/// The example's text.
pub const SHELLS: &str = "she sells sea shells by the sea shore";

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
