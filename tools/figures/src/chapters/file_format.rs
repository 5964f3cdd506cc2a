//! For the chapter "A file format".

use crate::prelude::*;
use listings::coursework;
use listings::crc::{crc32, extend_crc32};
use listings::frame::Frame;
use listings::huf::{FrameWriter, compress};
use listings::nibbles::write_lengths;

/// Long enough to be worth coding, and short enough to show whole.
pub const THRICE: &str = "freeze geezer freeze geezer freeze geezer ";

const SIGNATURE: usize = 5;
const HEAD: usize = 11;
const SEAL: usize = 4;

pub fn file(input: &str) -> Vec<u8> {
    let mut file = Vec::new();
    compress(input.as_bytes(), &mut file).unwrap();
    file
}

/// What a frame adds to its body.
pub fn frame_cost() -> usize {
    file("z").len() - file("").len() - 1
}

fn number(bytes: &[u8]) -> usize {
    bytes.iter().fold(0, |n, &byte| 256 * n + usize::from(byte))
}

/// The wrong texts that Part I's decoder gives, with no error, after one flipped bit.
pub fn silent_flips(message: &str) -> Vec<String> {
    let file = coursework::compress(message.as_bytes()).unwrap();
    let flipped = |bit: usize| {
        let mut file = file.clone();
        file[bit / 8] ^= 0x80 >> (bit % 8);
        let output = coursework::decompress(&file).ok()?;
        Some(String::from_utf8_lossy(&output).into_owned())
    };
    let outputs = (0..8 * file.len()).filter_map(flipped);
    outputs.filter(|output| output != message).collect()
}

/// The lengths of a code, as a body starts with them.
pub fn written_lengths(lengths: [u8; 256]) -> Vec<u8> {
    let mut written = Vec::new();
    write_lengths(&lengths, &mut written);
    written
}

/// Every byte of a file that has one coded block.
pub fn anatomy(message: &str) -> String {
    let file = file(message);
    let mut dump = Dump::new(&file);
    dump.heading("Signature");
    dump.field(4, "magic: 89, then “HUF”");
    dump.field(1, &format!("version {}", dump.rest[0]));
    dump.heading("Head");
    dump.field(1, &format!("kind {}: coded", dump.rest[0]));
    for part in ["block", "body"] {
        let size = number(&dump.rest[..3]);
        dump.field(3, &format!("the {part} has {size} bytes"));
    }
    dump.field(4, "checksum of the block");
    dump.heading("Seal");
    dump.field(SEAL, "checksum of signature and head");
    dump.heading("Body");
    let lengths = written_lengths(byte_lengths(message));
    assert!(dump.rest.starts_with(&lengths));
    dump.field(lengths.len(), "code lengths");
    let mut sizes = Vec::new();
    for (stream, piece) in pieces(message, STREAMS).into_iter().enumerate() {
        let digits = digits_under(&block_code(message), piece);
        assert!(spell(&unpack(dump.rest)).starts_with(&digits));
        let size = digits.len().div_ceil(8);
        dump.field(size, &format!("stream {stream}: “{}”", shown(piece)));
        sizes.push(size);
    }
    let sizes = sizes[..STREAMS - 1].iter().join(", ");
    dump.field(2 * (STREAMS - 1), &format!("stream sizes {sizes}"));
    dump.heading("End");
    dump.field(1, &format!("kind {}: no more frames", dump.rest[0]));
    dump.field(SEAL, "the last seal");
    dump.draw()
}

/// The bits of a message's first stream, under its symbols.
pub fn first_stream(message: &str) -> String {
    assert_eq!(file(message)[SIGNATURE], 3, "the block is not coded");
    let mut groups = groups(&block_code(message), pieces(message, STREAMS)[0]);
    let padding = bits_in(&groups).next_multiple_of(8) - bits_in(&groups);
    groups.push(Group::new("0".repeat(padding), "pad").faint());
    ribbon(&groups)
}

/// A message's lengths, as runs of absent bytes and the lengths of the others.
pub fn nibbles(message: &str) -> String {
    let written = written_lengths(byte_lengths(message));
    let mut symbols = block_code(message).into_keys();
    let mut nibbles = written.iter().flat_map(|byte| [byte >> 4, byte & 15]);
    let mut groups = Vec::new();
    while let Some(nibble) = nibbles.next() {
        groups.push(if nibble > 0 {
            Group::new(format!("{nibble:X}"), shown(symbols.next().unwrap()))
        } else if let Some(run) = nibbles.next() {
            Group::new(format!("0{run:X}"), format!("+{}", run + 1)).faint()
        } else {
            Group::new("0", "pad").faint()
        });
    }
    ribbon(&groups)
}

/// Long division without borrows, on a divisor small enough to follow.
pub fn long_division(message: &str, divisor: &str) -> String {
    let width = divisor.len();
    let mut bits = [parse(message).unwrap(), vec![false; width - 1]].concat();
    let mut rows = vec![(0, spell(&bits), "message, and room".to_string())];
    while let Some(at) = bits[..message.len()].iter().position(|&bit| bit) {
        for (bit, flip) in bits[at..].iter_mut().zip(parse(divisor).unwrap()) {
            *bit ^= flip;
        }
        rows.push((at, divisor.into(), "divisor".into()));
        rows.push((0, spell(&bits), String::new()));
    }
    let (remainder, last) = (spell(&bits[message.len()..]), rows.len() - 1);
    rows[last].2 = format!("remainder {remainder}");
    let x = |column: usize| 6.0 + 2.0 * CHAR_WIDTH * column as f64;
    let y = |row: usize| 12.0 + 22.0 * row as f64;
    let mut svg = Svg::new(x(bits.len()) + 146.0, y(last) + 16.0);
    let corner = (x(message.len()), y(last) - 9.0);
    svg.rect(corner, (x(width - 1) - x(0), 20.0), 3.0, "cell lit");
    for (row, (start, digits, note)) in rows.into_iter().enumerate() {
        for (column, digit) in (start..).zip(digits.chars()) {
            svg.text((x(column) + CHAR_WIDTH, y(row)), "digits", digit);
        }
        svg.text((x(bits.len()) + 12.0, y(row)), "tick start", note);
        if row % 2 == 1 {
            let under = y(row) + 10.0;
            svg.line(&[(x(start), under), (x(start + width), under)], "axis");
        }
    }
    let said = format!("{message} divided by {divisor} leaves {remainder}.");
    svg.finish(said)
}

/// A file of these blocks, as written and with the second one lost.
pub fn seal_chain(blocks: &[&str]) -> String {
    let mut file = Vec::new();
    let mut writer = FrameWriter::new(&mut file).unwrap();
    for block in blocks {
        let frame = Frame::encode(block.as_bytes(), crc32);
        writer.write(&frame).unwrap();
    }
    writer.finish().unwrap();
    let cases = [("As written", None), ("With frame 2 lost", Some("head 2"))];
    side_by_side(cases.map(|(title, lost)| (title, draw_chain(&file, lost))))
}

/// Each head, and the end marker, with the CRC so far beside the seal that follows it.
fn draw_chain(file: &[u8], lost: Option<&str>) -> String {
    let (signature, mut rest) = file.split_at(SIGNATURE);
    let mut parts = Vec::new();
    while rest[0] != 0 {
        parts.push((format!("head {}", parts.len() + 1), rest.split_at(HEAD)));
        rest = &rest[HEAD + SEAL + number(&rest[4..7])..];
    }
    parts.push(("end".into(), rest.split_at(1)));
    parts.retain(|(name, _)| Some(name.as_str()) != lost);
    let y = |row: usize| 38.0 + 40.0 * row as f64;
    let mut svg = Svg::new(262.0, y(parts.len()) + 16.0);
    svg.text((112.0, 10.0), "title", "CRC so far");
    svg.text((218.0, 10.0), "title", "Seal");
    svg.line(&[(112.0, y(0)), (112.0, y(parts.len()))], "edge");
    let cell = |svg: &mut Svg, centre: Point, class: &str, value: u32| {
        svg.tile(centre, (82.0, 24.0), 3.0, class);
        svg.text(centre, "digits", format!("{value:08X}"));
    };
    let (mut crc, mut said) = (crc32(signature), String::new());
    svg.text((64.0, y(0)), "tick end", "signature");
    cell(&mut svg, (112.0, y(0)), "branch", crc);
    for (row, (name, (head, after))) in (1..).zip(parts) {
        crc = extend_crc32(crc, head);
        let seal = number(&after[..SEAL]) as u32;
        let (sign, class, verdict) = match crc == seal {
            true => ("=", "cell", "holds"),
            false => ("≠", "cell lit", "is broken"),
        };
        svg.text((64.0, y(row)), "tick end", &name);
        cell(&mut svg, (112.0, y(row)), "branch", crc);
        svg.text((165.0, y(row)), "symbol", sign);
        cell(&mut svg, (218.0, y(row)), class, seal);
        said += &format!("The seal after {name} {verdict}. ");
    }
    svg.finish(said)
}

/// How many bits lie from the first 1 to the last, each byte read from its high bit.
pub fn span(bytes: &[u8]) -> usize {
    spell(&unpack(bytes)).trim_matches('0').len()
}

/// What becomes of a message's CRC when `damage` is XORed into its start.
pub fn crc_after(message: &str, damage: &[u8]) -> &'static str {
    let hit = |(at, byte): (usize, u8)| byte ^ damage.get(at).unwrap_or(&0);
    let damaged = message.bytes().enumerate().map(hit).collect_vec();
    let is_same = crc32(&damaged) == crc32(message.as_bytes());
    if is_same { "the same" } else { "different" }
}

/// The CRC of a message followed by its own CRC, if it is the same for many messages.
pub fn crc_with_own_crc(written: fn(u32) -> [u8; 4]) -> String {
    let crcs = (0..THRICE.len()).map(|size| crc32(&THRICE.as_bytes()[..size]));
    let mut wholes = crcs.map(|crc| extend_crc32(crc, &written(crc)));
    let same = wholes.all_equal_value();
    same.map_or("varies".into(), |crc| format!("{crc:08X}"))
}
