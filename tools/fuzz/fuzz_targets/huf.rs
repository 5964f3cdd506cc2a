//! Any bytes, as a `.huf` file, as a forged frame, and as something to compress.
#![no_main]

use listings::crc::{crc32, extend_crc32};
use listings::fault::HufError;
use listings::huf::{compress, decompress};

const SIGNATURE: &[u8] = b"\x89HUF\x01";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    decoded(bytes);
    if let Some((kind_and_size, body)) = bytes.split_first_chunk() {
        decoded(&forged(kind_and_size, body));
    }

    let mut file = Vec::new();
    compress(bytes, &mut file).unwrap();
    assert_eq!(decoded(&file).as_deref(), Some(bytes));

    let bit = crc32(bytes) as usize % (8 * file.len());
    file[bit / 8] ^= 1 << (bit % 8);
    assert!(decoded(&file).is_none_or(|output| output == bytes));
});

/// The original, or `None` after an error that points into the file.
fn decoded(file: &[u8]) -> Option<Vec<u8>> {
    let mut output = Vec::new();
    match decompress(file, &mut output) {
        Ok(()) => Some(output),
        Err(HufError::Damage { offset, .. }) if offset <= file.len() as u64 => None,
        Err(error) => panic!("{error}"),
    }
}

/// A file of one frame under true seals, which random changes would always break.
fn forged(kind_and_size: &[u8; 4], body: &[u8]) -> Vec<u8> {
    let body_size = (body.len() as u32).to_be_bytes();
    let head = [kind_and_size, &body_size[1..], &[0; 4]].concat();
    let seal = extend_crc32(crc32(SIGNATURE), &head);
    let [first, last] = [seal, extend_crc32(seal, &[0])].map(u32::to_be_bytes);
    [SIGNATURE, &head, &first, body, &[0], &last].concat()
}
