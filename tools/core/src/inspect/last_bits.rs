//! The slips that leave a file's last bits unwritten. What is missing has to be
//! guessed, so only the tail of the file is read for each guess.

use super::cost::{Cost, weights_of};
use super::{Examination, Slip};
use listings::coursework::LIMIT;
use listings::cursor::{Cursor, Part};

pub(super) fn find(found: &Examination) -> Vec<Slip> {
    let mut slips = Vec::new();
    if lacks_last_byte(found) {
        slips.push(match found.original.is_none() && may_be_flipped(found) {
            true => Slip::CutOrFlipped,
            false => Slip::LastByte,
        });
    }
    if let Some(end) = found.layout.end_symbol().filter(|_| lacks_end(found)) {
        slips.push(match found.code.contains_key(&end) {
            true => Slip::NoEndCodeword,
            false => Slip::NoEndLeaf,
        });
    }
    slips
}

/// Whether one wrong bit would explain the file as well as a lost byte does. In a file
/// too long to try each, one nearly always would.
fn may_be_flipped(found: &Examination) -> bool {
    let mends = |bit: usize| {
        let mut file = found.file.to_vec();
        file[bit / 8] ^= 1 << (bit % 8);
        Examination::new(&file, found.layout, None).is_right()
    };
    found.file.len() > 64 || (0..8 * found.file.len()).any(mends)
}

fn lacks_last_byte(found: &Examination) -> bool {
    let (file, message) = (found.file, &found.reading.message);
    let longer = |from| (0..=255).map(move |byte| [&file[from..], &[byte]].concat());
    if !found.has(Part::Codewords) {
        // It was cut in its header, so it is short enough to read whole each time.
        let damage = found.reading.damage.as_ref();
        let is_cut = damage.is_some_and(|at| at.position + 8 > 8 * file.len());
        let convinces = |file: Vec<u8>| {
            Examination::new(&file, found.layout, found.original).is_convincing()
        };
        return is_cut && longer(0).any(convinces);
    }
    let (start, convinces) = (found.start_of(message.len()), judge(found, message));
    let is_whole = |rest: &[u8], has_ended, padding| {
        let count = Part::Count(message.len() + rest.len());
        (has_ended || found.has(count) || found.has(Part::LastByte(8 - padding)))
            && convinces(rest)
    };
    // No codeword has over 256 bits, so a longer tail has some other cause.
    8 * file.len() - start <= 256 + 8
        && longer(start / 8).any(|tail| can_stop(found, &tail, start % 8, &is_whole))
}

/// Whether the codewords run up to the padding, with no end symbol among them.
fn lacks_end(found: &Examination) -> bool {
    let is_whole =
        |all: &[u8], has_ended: bool, _| !has_ended && judge(found, all)(&[]);
    found.code.len() > 1 && can_stop(found, found.file, found.start_of(0), &is_whole)
}

/// A test of whether a message that starts with `head` convinces, given the rest of it.
fn judge(found: &Examination, head: &[u8]) -> impl Fn(&[u8]) -> bool {
    let weights = weights_of(head, &found.layout);
    move |rest| {
        if let Some(original) = found.original {
            return original.strip_suffix(rest) == Some(head);
        }
        let mut weights = weights.clone();
        for &byte in rest {
            *weights.entry(byte.into()).or_default() += 1;
        }
        Cost::of(&found.code, &weights).is_optimal()
    }
}

/// Whether a message is whole, from the bytes that have been decoded, whether the end
/// symbol came after them, and how many bits of padding are left.
type IsWhole<'a> = &'a dyn Fn(&[u8], bool, usize) -> bool;

/// Decodes from `start`. Padding may decode too, so each place in it could be the end.
fn can_stop(found: &Examination, bytes: &[u8], start: usize, test: IsWhole) -> bool {
    let (order, end) = (found.layout.bit_order, found.layout.end_symbol());
    let tree = found.reading.tree.as_ref().expect("there is a code");
    let is_zero = |bit| bytes[bit / 8] >> order.place(bit % 8, 8) & 1 == 0;
    let mut cursor = Cursor::new(bytes, order);
    cursor.position = start;
    let (mut message, mut has_ended) = (Vec::new(), false);
    loop {
        let mut left = cursor.position..8 * bytes.len();
        let size = left.len();
        if size < 8 && left.all(is_zero) && test(&message, has_ended, size) {
            return true;
        }
        match cursor.symbol(tree) {
            Ok(symbol) if !has_ended && Some(symbol) == end => has_ended = true,
            Ok(symbol) if !has_ended && message.len() < LIMIT => {
                message.push(symbol as u8)
            }
            _ => return false,
        }
    }
}
