//! Any bytes, as a block of bitmaps, as bitmaps under a sound code, and as a block to
//! encode. Every version that can run must give the same answer.
#![no_main]

use listings::block::{BLOCK_SIZE, block_lengths};
use listings::crc::crc32;
use listings::merging::Coder;
use listings::nibbles::write_lengths;
use listings::reader::Damage;
use listings::tally::count_bytes;
use std::sync::{LazyLock, Mutex};

static CODERS: LazyLock<Mutex<Vec<Coder>>> = LazyLock::new(|| {
    let mut coders = Vec::new();
    for (version, coder) in Coder::all() {
        match coder {
            Some(coder) => coders.push(coder),
            None => eprintln!("{version}: skipped, as this processor cannot run it"),
        }
    }
    Mutex::new(coders)
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let coders = &mut CODERS.lock().unwrap();
    let Some((&claimed, body)) = bytes.split_first_chunk() else {
        return;
    };
    // Slow work is done by lot, so that most of the time goes on decoding.
    let lot = crc32(bytes);
    let claimed = usize::from(u16::from_le_bytes(claimed));
    let size = match lot % 512 {
        // The lists of a full block end where the coder's memory does.
        0 => BLOCK_SIZE + 1 - claimed % 256,
        _ => claimed % 300,
    };
    let _ = decoded(coders, body, size);

    // Random bitmaps fail on their padding or their length, so mend those.
    let mut forged = Vec::new();
    write_lengths(&block_lengths(&count_bytes(body)), &mut forged);
    forged.extend(body.iter().chain(&[0]).cycle().take(2 * size + 300));
    for _ in 0..4 {
        let Err(damage) = decoded(coders, &forged, size) else {
            break;
        };
        let (at, bit) = (damage.position / 8, damage.position % 8);
        if bit > 0 {
            forged[at] &= (1 << bit) - 1;
        } else {
            forged.truncate(at);
            forged.extend([0; 7]);
        }
    }

    if lot.is_multiple_of(16) {
        let repeated = body.iter().copied().cycle();
        let block: Vec<u8> = repeated.take((8 * size).min(BLOCK_SIZE)).collect();
        let coded = agreed(coders, |coder| {
            let mut coded = Vec::new();
            coder.encode(&block, &mut coded).unwrap();
            coded
        });
        assert_eq!(decoded(coders, &coded, block.len()), Ok(block));
    }
});

fn agreed<T: PartialEq>(coders: &mut [Coder], work: impl Fn(&mut Coder) -> T) -> T {
    let answer = work(&mut coders[0]);
    assert!(coders[1..].iter_mut().all(|coder| work(coder) == answer));
    answer
}

/// A block of the size asked for, or an error that points into `coded`.
fn decoded(coders: &mut [Coder], coded: &[u8], size: usize) -> Result<Vec<u8>, Damage> {
    // A copy has no room to spare, so the sanitizer sees a read past its end.
    let coded = Box::<[u8]>::from(coded);
    let answer = agreed(coders, |coder| {
        let mut block = Vec::new();
        coder.decode(&coded, size, &mut block).map(|()| block)
    });
    match &answer {
        Ok(block) => assert_eq!(block.len(), size),
        Err(damage) => assert!(damage.position <= 8 * coded.len()),
    }
    answer
}
