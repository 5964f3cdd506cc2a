//! The steps from Part I's coder to the fast one, as "Going fast" plots them. Each
//! differs from the one before in one thing. They trust their input, and store a block
//! as its 256 lengths and then its streams.

mod decode;
mod encode;

use crate::blocks::coders::{Entry, coder};
use crate::trial::{Trial, Way};
use decode::{table, trays};
use encode::*;
use listings::block::STREAMS;
use listings::tally::count_bytes;

// The steps are built from the book's own parts, which `listings` keeps private.
use listings::limit;
#[allow(dead_code)]
#[path = "../../../../listings/src/going-fast/block.rs"]
mod block;
#[path = "../../../../listings/src/going-fast/lookup.rs"]
mod lookup;
#[path = "../../../../listings/src/going-fast/pairs.rs"]
mod pairs;
#[path = "../../../../listings/src/going-fast/word.rs"]
mod word;

/// A step changes one way, and is timed only in that one.
pub fn going_fast(input: &[u8]) -> Vec<Entry<'_>> {
    let encoder = |name, count, put| {
        coder(name, input, one_stream(count, put), table::<1, 5, 1>).only(Way::Encode)
    };
    let in_pairs = one_stream(count_bytes, put_pairs);
    let of_one = |name, decode| coder(name, input, in_pairs, decode).only(Way::Decode);
    let of_five =
        |name, decode| coder(name, input, eight_a_put, decode).only(Way::Decode);
    let trials = [
        encoder("word buffer", count_in_map, put_singles::<1>).slow(),
        encoder("count in an array", count_in_array, put_singles::<1>),
        encoder("sixteen tallies", count_bytes, put_singles::<1>),
        encoder("four bytes a put", count_bytes, put_singles::<4>),
        encoder("table of pairs", count_bytes, put_pairs),
        of_five("eight bytes a put", trays).only(Way::Encode),
        of_one("look-up table", table::<1, 1, 1>),
        of_one("five a peek", table::<1, 5, 1>),
        of_five("five streams", table::<STREAMS, 5, 1>),
        of_five("two symbols", table::<STREAMS, 5, 2>),
        of_five("four symbols", table::<STREAMS, 5, 4>),
        of_five("trays and cursors", trays),
    ];
    trials.map(Ok).into()
}

/// The steps of "Many symbols at once": the merging coder with its later ones taken back.
#[path = "../../../../listings/src/many-symbols"]
pub mod many {
    mod avx2;
    mod avx512;
    mod bitmaps;
    mod census;
    mod groups;
    mod kernels;
    #[allow(dead_code)]
    mod merging;
    mod neon;
    mod partitions;
    mod vector;

    use super::{Entry, Trial, block};
    use groups::LARGEST_GROUP;
    use listings::{nibbles, reader, tally, tree};
    use merging::{Coder, Version};

    /// Each counts as "Going fast" does, and asks for no memory in advance.
    pub fn steps(input: &[u8]) -> Vec<Entry<'_>> {
        let step = |name, version, largest_group| {
            let coder = || {
                let mut coder = Coder::new(version)?;
                coder.kernels.count = tally::count_bytes;
                (coder.largest_group, coder.reach) = (largest_group, 0);
                Some(coder)
            };
            let (mut encoder, mut decoder) = coder().zip(coder()).ok_or(name)?;
            Ok(Trial::in_blocks(
                name,
                input,
                move |block, coded| encoder.encode(block, coded).unwrap(),
                move |coded, block| decoder.decode(coded, block.len(), block).unwrap(),
                Vec::len,
            ))
        };
        vec![
            step("AVX2, no groups", Version::Avx2, 1),
            step("AVX2, tallies", Version::Avx2, LARGEST_GROUP),
            step("AVX-512, tallies", Version::Avx512, LARGEST_GROUP),
        ]
    }
}
