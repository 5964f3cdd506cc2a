//! Any bytes: as a file, as a body under a true checksum, and as something to compress.
#![no_main]

use listings::adaptive::{compress, decompress};
use listings::envelope::close;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for file in [bytes.to_vec(), close("adaptive", bytes.to_vec())] {
        match decompress(&file) {
            // A message has just one file.
            Ok(message) => assert_eq!(compress(&message).unwrap(), file),
            Err(damage) => assert!(damage.position <= 8 * file.len()),
        }
    }
    assert_eq!(decompress(&compress(bytes).unwrap()).unwrap(), bytes);
});
