//! One table decoder, with a dial for each change.

use super::block::MAX_LENGTH;
use super::lookup::{MAX_SYMBOLS, build_table};
use super::word::peek;
use listings::fast_decode::decode_block;
use std::array::from_fn;

/// Reads `STREAMS` streams in turn, with `LOOKUPS` look-ups a peek and up to `SYMBOLS`
/// symbols a look-up, straight into the block.
pub fn table<const STREAMS: usize, const LOOKUPS: usize, const SYMBOLS: usize>(
    coded: &[u8],
    block: &mut [u8],
) {
    let (lengths, coded) = coded.split_first_chunk().expect("lengths come first");
    let length = |byte: u8| lengths[usize::from(byte)];
    let mut table = build_table(lengths).expect("the lengths are complete");
    if SYMBOLS < MAX_SYMBOLS {
        for entry in &mut table {
            let kept = &entry.symbols[..SYMBOLS.min(entry.step[0].into())];
            let bits = kept.iter().copied().map(length).sum();
            entry.step = [kept.len() as u8, bits, 0, 0];
        }
    }
    let sizes = coded[coded.len() - 2 * (STREAMS - 1)..].as_chunks().0;
    let bits = |size: &[u8; 2]| 8 * usize::from(u16::from_be_bytes(*size));
    let mut positions: [usize; STREAMS] =
        from_fn(|n| sizes[..n].iter().map(bits).sum());
    let edge = |stream| block.len().min(stream * block.len().div_ceil(STREAMS));
    let mut places: [usize; STREAMS] = from_fn(edge);
    let ends: [usize; STREAMS] = from_fn(|stream| edge(stream + 1));

    while (0..STREAMS).all(|stream| places[stream] + LOOKUPS * SYMBOLS <= ends[stream])
    {
        let mut words = [0; STREAMS];
        for stream in 0..STREAMS {
            words[stream] = peek(coded, positions[stream]);
        }
        for _ in 0..LOOKUPS {
            for stream in 0..STREAMS {
                let entry = &table[(words[stream] >> (64 - MAX_LENGTH)) as usize];
                let at = places[stream];
                block[at..at + SYMBOLS].copy_from_slice(&entry.symbols[..SYMBOLS]);
                let symbols = if SYMBOLS == 1 { 1 } else { entry.step[0] };
                places[stream] += usize::from(symbols);
                words[stream] <<= entry.step[1];
                positions[stream] += usize::from(entry.step[1]);
            }
        }
    }
    for stream in 0..STREAMS {
        for byte in &mut block[places[stream]..ends[stream]] {
            let word = peek(coded, positions[stream]);
            *byte = table[(word >> (64 - MAX_LENGTH)) as usize].symbols[0];
            positions[stream] += usize::from(length(*byte));
        }
    }
}

/// The last step is the book's own decoder.
pub fn trays(coded: &[u8], block: &mut [u8]) {
    let (lengths, coded) = coded.split_first_chunk().expect("lengths come first");
    decode_block(coded, lengths, block).expect("the block is whole");
}
