//! Any bytes, as a coursework file and as something to compress.
#![no_main]

use listings::coursework::{compress, decompress};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Err(damage) = decompress(bytes) {
        assert!(damage.position <= 8 * bytes.len());
    }
    assert_eq!(decompress(&compress(bytes).unwrap()).unwrap(), bytes);
});
