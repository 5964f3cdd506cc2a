//! Any bytes, as a file in each course's layout and as something to compress.
#![no_main]

use listings::course_reader::{decompress, read};
use listings::course_writer::compress;
use listings::layouts::{LAYOUTS, STANFORD};
use listings::rules::{Rule, tree_in_order};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&choice, bytes)) = input.split_first() else {
        return;
    };
    let layout = &LAYOUTS[usize::from(choice) % LAYOUTS.len()];
    let is_too_plain = |message: &[u8]| {
        *layout == STANFORD && message.iter().all(|&byte| byte == message[0])
    };

    let file = [layout.magic, bytes].concat();
    let reading = read(&file, layout, 1 << 16);
    match reading.damage {
        Some(damage) => assert!(damage.position <= 8 * file.len()),
        None if is_too_plain(&reading.message) => {}
        // A file that reads is exactly the one that its tree and its message make.
        None => assert_eq!(
            compress(&reading.message, layout, |_| reading.tree),
            Ok(file)
        ),
    }

    match compress(bytes, layout, |rows| tree_in_order(rows, Rule::default())) {
        Ok(file) => assert_eq!(decompress(&file, layout).unwrap(), bytes),
        Err(_) => assert!(is_too_plain(bytes)),
    }
});
