//! The fields of a `.huf` file as rows. Judging them is left to `listings`.

use super::draft::Draft;
use super::report::hex;
use crate::symbol::spell_byte;
use crate::wording::counted;
use itertools::Itertools;
use listings::block::STREAMS;
use listings::nibbles::read_lengths;

const FIRST_BLOCKS: usize = 2;
const FIRST_CODEWORDS: usize = 8;
const CODED: u8 = 3;
const HEAD_SIZE: usize = 15;

/// A size in bytes, a name, and what the bytes mean.
type Field = (usize, &'static str, fn(&[u8]) -> String);

pub const SIGNATURE: &[Field] =
    &[(4, "magic", hex), (1, "version", |b| b[0].to_string())];
const END: &[Field] = &[(1, "end", |_| "no more blocks".into()), (4, "seal", hex)];
const HEAD: &[Field] = &[
    (1, "kind", kind),
    (3, "block size", |bytes| counted(number(bytes), "byte")),
    (3, "body size", |bytes| counted(number(bytes), "byte")),
    (4, "checksum", hex),
    (4, "seal", hex),
];

fn number(bytes: &[u8]) -> usize {
    bytes.iter().fold(0, |sum, &b| 256 * sum + usize::from(b))
}

fn kind(bytes: &[u8]) -> String {
    let name = ["stored", "one byte repeated", "coded"].get(number(bytes) - 1);
    format!("{}: {}", bytes[0], name.unwrap_or(&"unknown"))
}

/// The bytes that have no row yet.
fn rest<'a>(draft: &Draft<'a>) -> &'a [u8] {
    &draft.stream.file[draft.at / 8..]
}

/// Adds as many as the file holds whole.
pub fn fields(draft: &mut Draft, fields: &[Field]) {
    for &(size, name, meaning) in fields {
        let Some(bytes) = rest(draft).get(..size) else {
            return;
        };
        draft.add(draft.at + 8 * size, name, meaning(bytes));
    }
}

/// A frame's head and seal, or the end's.
pub fn head(draft: &mut Draft) {
    let is_end = rest(draft).starts_with(&[0]);
    fields(draft, if is_end { END } else { HEAD });
}

/// The body of the next frame, which must be whole.
fn body<'a>(draft: &Draft<'a>) -> &'a [u8] {
    &rest(draft)[HEAD_SIZE..][..number(&rest(draft)[4..7])]
}

/// The code lengths of the next frame, if it has any, and the bytes that follow them.
pub fn code<'a>(draft: &Draft<'a>) -> Option<([u8; 256], &'a [u8])> {
    (rest(draft)[0] == CODED).then(|| read_lengths(body(draft)).ok())?
}

/// After the first few, all frames share one row. They are numbered from 1.
pub fn sound_frame(draft: &mut Draft, block: &[u8], number: usize) {
    if number <= FIRST_BLOCKS {
        return frame(draft, block);
    }
    let end = draft.at + 8 * (HEAD_SIZE + body(draft).len());
    if number > FIRST_BLOCKS + 1 {
        draft.take_back();
    }
    draft.add(end, "frames", counted(number - FIRST_BLOCKS, "more block"));
}

/// A whole frame. `block` is what it decodes to, or empty if it does not.
pub fn frame(draft: &mut Draft, block: &[u8]) {
    let (size, code) = (body(draft).len(), code(draft));
    head(draft);
    let end = draft.at + 8 * size;
    let Some((lengths, streams)) = code else {
        return draft.add(end, "body", counted(size, "byte"));
    };
    let used = lengths.iter().filter(|&&length| length > 0).count();
    let longest = lengths.iter().max().unwrap_or(&0);
    let meaning = format!("{used} codewords, the longest of {longest}");
    draft.add(end - 8 * streams.len(), "lengths", meaning);
    if block.is_empty() {
        return draft.add(end, "body", counted(streams.len(), "more byte"));
    }
    for (number, piece) in block.chunks(block.len().div_ceil(STREAMS)).enumerate() {
        stream(draft, number, piece, &lengths);
    }
    let pairs = rest(draft)[..(end - draft.at) / 8].chunks(2);
    let sizes = pairs.map(number).join(", ");
    draft.add(end, "sizes", format!("of the streams: {sizes}"));
}

fn stream(draft: &mut Draft, number: usize, piece: &[u8], lengths: &[u8; 256]) {
    let length = |byte: &u8| usize::from(lengths[usize::from(*byte)]);
    let (shown, noun) = match number {
        0 => (FIRST_CODEWORDS.min(piece.len()), "more symbol"),
        _ => (0, "symbol"),
    };
    let (first, others) = piece.split_at(shown);
    for byte in first {
        draft.add(draft.at + length(byte), "codewords", spell_byte(*byte));
    }
    if !others.is_empty() {
        let end = draft.at + others.iter().map(length).sum::<usize>();
        let meaning = format!("stream {number}: {}", counted(others.len(), noun));
        draft.add(end, "codewords", meaning);
    }
    if let padding @ 1.. = draft.at.next_multiple_of(8) - draft.at {
        draft.add(draft.at + padding, "padding", counted(padding, "bit"));
    }
}
