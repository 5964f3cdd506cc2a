//! What a page's expressions can use. A panic here fails the build, at the page's line.

mod chapters;
pub mod draw;
pub use chapters::{canonical_codes::*, *};
pub use draw::*;

// Facts that several pages want
mod messages;
pub use messages::*;
pub mod playable;
pub mod published;
pub mod sizes;
pub mod timings;

/// The kit, and the parts of `listings` that most chapters' modules use.
mod prelude {
    pub use crate::draw::{drawing::*, layout::*, plot::*, ribbon::*, svg::*, text::*};
    pub use crate::going_fast::{block_code, byte_lengths, coded, pieces};
    pub use crate::{draw::heap::*, draw::hex_dump::*, messages::*};
    pub use itertools::Itertools;
    pub use listings::code::{Code, Weights, parse, spell};
    pub use listings::counts::{count, total};
    pub use listings::rules::{Rule, tree_in_order};
    pub use listings::switches::{Order, Switches, Ties, code_with};
    pub use listings::table::{code_of, huffman_code};
    pub use listings::tree::{Tree, join};
    pub use listings::{alphabets::by_bytes, bits::unpack, block::STREAMS, heap::Heap};
    pub use listings::{library_heap::Library, model::Strip, reader::Reader};
    pub use std::{cmp::Ordering, collections::BTreeMap, fmt::Display};
}
