//! Any bytes, inspected as they are or as damage to a sound file.
#![no_main]

use huff_core::inspect::inspect;
use listings::course_writer::compress;
use listings::layouts::LAYOUTS;
use listings::rules::{Rule, tree_in_order};

const MESSAGE: &[u8] =
    b"she sells sea shells, she sells sea shells, she sells sea shells";

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&choice, bytes)) = input.split_first() else {
        return;
    };
    // One choice past the layouts stands for `.huf`.
    let layout = LAYOUTS.get(usize::from(choice >> 3) % (LAYOUTS.len() + 1));
    let [is_damage, is_named, has_original] = [1, 2, 4].map(|bit| choice & bit > 0);

    let mut file = Vec::new();
    match layout {
        _ if !is_damage => file.extend(layout.map_or(&[][..], |layout| layout.magic)),
        Some(layout) => {
            let build = |rows: &_| tree_in_order(rows, Rule::default());
            file = compress(MESSAGE, layout, build).unwrap();
        }
        None => listings::huf::compress(MESSAGE, &mut file).unwrap(),
    }
    if is_damage {
        let pairs = file.iter_mut().rev().zip(bytes);
        pairs.for_each(|(byte, noise)| *byte ^= noise);
    } else {
        file.extend(bytes);
    }
    // So short a file can be a lone leaf with a count of 256 Mi. That is within the
    // limit, but would take all the fuzzer's time; `layouts` covers it with a lower one.
    if file.len() <= 8 {
        return;
    }

    let original = has_original.then_some(MESSAGE);
    let report = inspect(&file, layout.filter(|_| is_named), original);
    assert!(report.rows.iter().all(|row| row.start <= 8 * file.len()));
    let has_wrong_row = report.rows.iter().any(|row| row.field == "wrong");
    assert!(!report.findings.is_empty());
    assert!(!(has_wrong_row && report.is_right()));
});
