//! Three ways to count, and three ways to fill a single stream.

use super::block::{MAX_LENGTH, TRAILER, block_lengths};
use super::pairs::{four, pairs, singles};
use super::word::Writer;
use listings::counts::count;
use listings::fast_encode::encode_block;
use listings::tally::count_bytes;

type Weights = [u64; 256];
type Singles = [u32; 256];
type Count = fn(&[u8]) -> Weights;
type Put = fn(&[u8], &Singles, Writer) -> usize;

pub fn count_in_map(block: &[u8]) -> Weights {
    let mut weights = [0; 256];
    for (byte, weight) in count(block.iter().copied()) {
        weights[usize::from(byte)] = weight;
    }
    weights
}

pub fn count_in_array(block: &[u8]) -> Weights {
    let mut weights = [0; 256];
    for &byte in block {
        weights[usize::from(byte)] += 1;
    }
    weights
}

#[inline(never)]
pub(super) fn put_singles<const GROUP: usize>(
    block: &[u8],
    singles: &Singles,
    mut writer: Writer,
) -> usize {
    let mut put = |group: &[u8]| {
        let (mut bits, mut length) = (0, 0);
        for &byte in group {
            let entry = singles[usize::from(byte)];
            bits = u64::wrapping_shl(bits, entry) | u64::from(entry >> 8);
            length += entry & 255;
        }
        writer.put(bits, length);
    };
    let (groups, rest) = block.as_chunks::<GROUP>();
    for group in groups {
        put(group);
    }
    put(rest);
    writer.finish()
}

#[inline(never)]
pub(super) fn put_pairs(block: &[u8], singles: &Singles, mut writer: Writer) -> usize {
    let pairs = pairs(singles);
    let (groups, rest) = block.as_chunks::<4>();
    for group in groups {
        let (twos, _) = group.as_chunks();
        let (bits, length) = four(&pairs, twos[0], twos[1]);
        writer.put(bits, length);
    }
    for &byte in rest {
        let entry = singles[usize::from(byte)];
        writer.put(u64::from(entry >> 8), entry & 255);
    }
    writer.finish()
}

pub(super) fn one_stream(
    count: Count,
    put: Put,
) -> impl Fn(&[u8], &mut Vec<u8>) + Copy {
    move |block, coded| {
        let lengths = block_lengths(&count(block));
        let singles = singles(&lengths).expect("the lengths are complete");
        let mut room = vec![0; block.len() * MAX_LENGTH / 8 + 16];
        let size = put(block, &singles, Writer::new(&mut room));
        coded.clear();
        coded.extend(lengths);
        coded.extend(&room[..size]);
        coded.extend([0; TRAILER]);
    }
}

/// The last step is the book's own encoder, which also cuts the block in five.
pub fn eight_a_put(block: &[u8], coded: &mut Vec<u8>) {
    let lengths = block_lengths(&count_bytes(block));
    coded.clear();
    coded.extend(lengths);
    encode_block(block, &lengths, coded).expect("the lengths are the block's own");
}
