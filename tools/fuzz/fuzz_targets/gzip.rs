//! Any bytes: as a gzip file, as the blocks of one, and as something to compress.
#![no_main]

use listings::gunzip::{decompress, watch};
use listings::{gzip::HEADER, repeats::compress};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for file in [bytes.to_vec(), [&HEADER, bytes].concat()] {
        match watch(&file, 1 << 16, &mut |_, _, _| {}) {
            Ok(output) => assert!(output.len() <= 1 << 16),
            Err(damage) => assert!(damage.position <= 8 * file.len()),
        }
    }
    assert_eq!(decompress(&compress(bytes).unwrap()).unwrap(), bytes);
});
