//! For the chapter "Going fast": one look-up, with its entry and its cursor taken apart.

use crate::prelude::*;
use listings::block::MAX_LENGTH;
use listings::limit;
use std::ops::Range;

// The decoder keeps its table to itself, so its source is compiled again here.
#[allow(dead_code)]
#[path = "../../../../listings/src/going-fast/block.rs"]
mod block;
#[path = "../../../../listings/src/going-fast/lookup.rs"]
mod lookup;

const LEFT: f64 = 76.0;
const BYTE: f64 = 44.0;

/// The pattern, the entry and the cursor of the `nth` look-up, counted from 1, in a block
/// each of whose streams holds the message.
fn look_up(message: &str, nth: usize) -> (String, lookup::Entry, u32) {
    let block = message.repeat(STREAMS);
    let digits = spell(&unpack(&coded(&block)));
    let table = lookup::build_table(&byte_lengths(&block)).unwrap();
    let (mut cursor, mut tray, mut last) = (0, Vec::new(), None);
    for _ in 0..nth {
        let pattern = &digits[cursor as usize / 256..][..MAX_LENGTH];
        let entry = table[usize::from_str_radix(pattern, 2).unwrap()];
        last = Some((pattern.into(), entry, cursor));
        cursor += u32::from_le_bytes(entry.step);
        tray.extend(entry.symbols);
        tray.truncate(cursor as usize % 256);
    }
    let is_right = message.as_bytes().starts_with(&tray);
    assert!(is_right, "the look-ups must read the message");
    last.expect("look-ups are counted from 1")
}

/// The middle of some bytes, in a row at height `y`.
fn middle(bytes: Range<usize>, y: f64) -> Point {
    (LEFT + (bytes.start + bytes.end) as f64 / 2.0 * BYTE, y)
}

fn field(svg: &mut Svg, bytes: Range<usize>, y: f64, look: &str, text: impl ToString) {
    let (width, centre) = (bytes.len() as f64 * BYTE, middle(bytes, y));
    svg.tile(centre, (width, 26.0), 0.0, look);
    svg.text(centre, "digits", text);
}

fn entry_row(svg: &mut Svg, pattern: &str, entry: lookup::Entry) {
    let title = format!("The entry for {pattern}, byte by byte");
    svg.text((LEFT, 10.0), "title start", title);
    svg.text((LEFT - 8.0, 56.0), "end", "entry");
    svg.text(middle(0..4, 32.0), "tick", "symbols");
    svg.text(middle(4..8, 32.0), "tick", "step");
    for (at, symbol) in entry.symbols.into_iter().enumerate() {
        match at < entry.step[0].into() {
            true => field(svg, at..at + 1, 56.0, "cell", shown_byte(symbol)),
            false => field(svg, at..at + 1, 56.0, "cell faint", ""),
        }
    }
    for (at, byte) in (4..).zip(entry.step) {
        let look = if at < 6 { "cell lit" } else { "cell faint" };
        field(svg, at..at + 1, 56.0, look, byte);
    }
    svg.text(middle(4..5, 81.0), "tick", "count");
    svg.text(middle(5..6, 81.0), "tick", "bits");
}

/// The entry that the `nth` look-up finds, and the addition that moves the cursor on.
pub fn one_look_up(message: &str, nth: usize) -> String {
    let (pattern, entry, cursor) = look_up(message, nth);
    let step = u32::from_le_bytes(entry.step);
    let mut svg = Svg::new(LEFT + 8.0 * BYTE + 4.0, 262.0);
    entry_row(&mut svg, &pattern, entry);

    let title = "One addition, high bits on the left";
    svg.text((LEFT, 118.0), "title start", title);
    let position = "position in the stream: 24 bits";
    svg.text(middle(0..6, 140.0), "tick", position);
    svg.text(middle(6..8, 140.0), "tick", "place: 8 bits");
    let mut row = |y, name, look, number: u32| {
        svg.text((LEFT - 8.0, y), "end", name);
        field(&mut svg, 0..6, y, look, number / 256);
        field(&mut svg, 6..8, y, look, number % 256);
        format!("position {} and place {}", number / 256, number % 256)
    };
    let before = row(164.0, "cursor", "cell", cursor);
    row(196.0, "+ step", "cell lit", step);
    let after = row(240.0, "cursor", "cell", cursor + step);
    svg.line(&[(LEFT, 218.0), (LEFT + 8.0 * BYTE, 218.0)], "axis");

    let [count, bits, ..] = entry.step;
    svg.finish(format!(
        "An entry of eight bytes: four for symbols, and a step of {count} symbols and \
         {bits} bits. Adding the step to a cursor at {before} gives {after}."
    ))
}

/// The step of the `nth` look-up: the symbols that it gives, then the bits that it takes.
pub fn step(message: &str, nth: usize) -> [u8; 4] {
    look_up(message, nth).1.step
}
