//! For the chapter "Going fast".

use crate::prelude::*;
use listings::block::block_lengths;
use listings::fast_encode::encode_block;
use listings::tally::count_bytes;

/// The lengths that the fast coder gives a message's bytes.
pub fn byte_lengths(message: &str) -> [u8; 256] {
    block_lengths(&count_bytes(message.as_bytes()))
}

/// The canonical code with those lengths.
pub fn block_code(message: &str) -> Code<char> {
    let bytes: String = (0..=255).map(char::from).collect();
    crate::from_lengths(&bytes, &byte_lengths(message).map(usize::from))
}

/// What the fast coder writes for a message.
pub fn coded(message: &str) -> Vec<u8> {
    let mut coded = Vec::new();
    encode_block(message.as_bytes(), &byte_lengths(message), &mut coded).unwrap();
    coded
}

/// What each stream holds.
pub fn pieces(message: &str, streams: usize) -> Vec<&str> {
    let pieces = message.as_bytes().chunks(message.len().div_ceil(streams));
    pieces.map(|piece| str::from_utf8(piece).unwrap()).collect()
}

/// The writer's state after each symbol of `sent`.
pub fn puts(message: &str, sent: &str) -> Table {
    let mut table = Table::new(&["Symbol", "Put", "Finished bytes", "Waiting"]);
    let mut digits = String::new();
    for Group { bits, label, .. } in groups(&block_code(message), sent) {
        digits += &bits;
        let (done, waiting) = digits.split_at(digits.len() / 8 * 8);
        let bytes = done.as_bytes().chunks(8).flat_map(str::from_utf8).join(" ");
        table.row(&[&code(label), &code(bits), &code(bytes), &code(waiting)]);
    }
    table
}

/// The first `most` whole codewords of a pattern, and the bits that they take.
fn entry(code: &Code<char>, pattern: &str, most: usize) -> (String, usize) {
    let symbols: String = decoded(code, pattern).0.chars().take(most).collect();
    let used = digits_under(code, &symbols).len();
    (symbols, used)
}

/// Every pattern of `width` bits, with up to `most` symbols that it begins with.
pub fn lookup_table(code: &Code<char>, width: usize, most: usize) -> String {
    const PITCH: f64 = CHAR_WIDTH + 6.0;
    let rows = 1 << (width - 1);
    let mut svg = Svg::new(400.0, 30.0 + 26.0 * rows as f64);
    let mut said = String::new();
    for slot in 0..2 * rows {
        let pattern = format!("{slot:0width$b}");
        let (symbols, used) = entry(code, &pattern, most);
        let x = 10.0 + 210.0 * (slot / rows) as f64;
        let y = 38.0 + 26.0 * (slot % rows) as f64;
        if slot % rows == 0 {
            svg.text((x, 10.0), "title start", "Slot");
            svg.text((x + 76.0, 10.0), "title start", "Gives");
            svg.text((x + 148.0, 10.0), "title", "Bits");
        }
        svg.rect((x, y - 11.0), (PITCH * used as f64, 22.0), 3.0, "cell");
        for (place, digit) in pattern.chars().enumerate() {
            let class = if place < used { "digits" } else { "bit" };
            svg.text((x + PITCH * (place as f64 + 0.5), y), class, digit);
        }
        svg.text((x + 76.0, y), "symbol start", shown(&symbols));
        svg.text((x + 148.0, y), "digits", used);
        said += &format!("{pattern} gives {symbols:?} in {used} bits. ");
    }
    svg.finish(said)
}

/// How many look-ups of `width` bits a message takes, at `most` symbols each.
pub fn lookups(message: &str, width: usize, most: usize) -> usize {
    let code = block_code(message);
    let digits = digits_under(&code, message) + &"0".repeat(width);
    let (mut position, mut count) = (0, 0);
    while position + width < digits.len() {
        position += entry(&code, &digits[position..][..width], most).1;
        count += 1;
    }
    count
}

/// Which look-up must wait for which, with one stream and with several.
pub fn waiting(message: &str) -> String {
    let cases = [("One stream", 1), ("Five streams", STREAMS)];
    side_by_side(cases.map(|(title, streams)| (title, chains(message, streams))))
}

fn chains(message: &str, streams: usize) -> String {
    let x = |turn: usize| 14.0 + 32.0 * turn as f64;
    let mut svg = Svg::new(x(message.len()) - 14.0, 0.0);
    for piece in pieces(message, streams) {
        let y = svg.grow(30.0) + 14.0;
        svg.line(&[(x(0), y), (x(piece.len() - 1), y)], "edge");
        for (turn, byte) in piece.bytes().enumerate() {
            svg.tile((x(turn), y), (22.0, 22.0), 3.0, "leaf");
            svg.text((x(turn), y), "symbol", shown_byte(byte));
        }
    }
    let (turns, bottom) = (message.len().div_ceil(streams), svg.grow(30.0) + 8.0);
    svg.line(&[(3.0, bottom), (x(turns - 1) + 11.0, bottom)], "axis");
    svg.text((3.0, bottom + 11.0), "tick start", "time →");
    svg.finish(format!("{streams} chains of up to {turns} look-ups."))
}

/// A real coded block, cut into its streams and their sizes.
pub fn coded_block(message: &str) -> String {
    let coded = coded(message);
    let (mut streams, sizes) = coded.split_at(coded.len() - 2 * (STREAMS - 1));
    let sizes = sizes.as_chunks().0.iter().copied().map(u16::from_be_bytes);
    let (mut known, mut groups) = (sizes.clone(), Vec::new());
    for piece in pieces(message, STREAMS) {
        let size = known.next().map_or(streams.len(), usize::from);
        let bits = unpack(streams.split_off(..size).unwrap());
        groups.push(Group::new(spell(&bits), shown(piece)));
    }
    groups.extend(sizes.map(|size| Group::new(size, "size").faint()));
    ribbon(&groups)
}
