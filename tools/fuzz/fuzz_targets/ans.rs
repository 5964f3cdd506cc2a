//! Any bytes, as a file and as something to compress.
#![no_main]

mod sealed;

use listings::{ans, shares::Shares, stack};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    sealed::try_coder("ans", ans::compress, ans::decompress, bytes);

    // The plain decoder, which no file reaches.
    let Some((&[high, low, change], message)) = bytes.split_first_chunk() else {
        return;
    };
    let shares = Shares::of(message);
    let mut words = stack::encode(&shares, message).unwrap();
    let place = usize::from(u16::from_be_bytes([high, low])) % words.len();
    words[place] ^= u32::from(change);
    let found = stack::decode(&shares, &words, message.len());
    assert_eq!(found.is_ok_and(|found| found == message), change == 0);
});
