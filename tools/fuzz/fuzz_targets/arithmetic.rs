//! Any bytes, as a file and as something to compress, with each model.
#![no_main]

mod sealed;

use listings::arithmetic::{compress, compress_in_context, decompress};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    sealed::try_coder("arithmetic", compress, decompress, bytes);
    sealed::try_coder("arithmetic", compress_in_context, decompress, bytes);
});
