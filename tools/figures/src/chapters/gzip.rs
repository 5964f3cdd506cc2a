//! For the chapter "Huffman in the wild".

use crate::prelude::*;
use listings::deflate::{Token, deflate_piece, tokens};
use listings::low_bits::LowBitWriter;
use listings::ranks::RankDecoder;

pub fn file(input: &str) -> Vec<u8> {
    let mut file = Vec::new();
    listings::gzip::compress(input.as_bytes(), &mut file).unwrap();
    file
}

/// A value, its width in bits, and its name.
type Field<'a> = (u32, usize, &'a str);

pub fn pack(fields: &[Field]) -> Vec<u8> {
    let mut writer = LowBitWriter::default();
    for &(value, width, _) in fields {
        writer.put(value, width);
    }
    writer.finish()
}

/// Fields in their bytes, with the first byte on the right.
pub fn packing(fields: &[Field]) -> String {
    const BIT: f64 = 22.0;
    let bytes = pack(fields);
    let edge = |bit: usize| 4.0 + BIT * (8 * bytes.len() - bit) as f64;
    let mut svg = Svg::new(edge(0) + 4.0, 98.0);
    let mut draw = |start: usize, end: usize, class: &str, name: &str| {
        let (left, size) = (edge(end), edge(start) - edge(end));
        svg.rect((left + 1.5, 34.0), (size - 3.0, 26.0), 3.0, class);
        svg.text((left + size / 2.0, 72.0), "tick", name);
    };
    let (mut used, mut said) = (0, String::new());
    for &(value, width, name) in fields {
        draw(used, used + width, "cell", name);
        used += width;
        said += &format!("{value} in {width} bits, ");
    }
    if used < 8 * bytes.len() {
        draw(used, 8 * bytes.len(), "cell faint", "padding");
    }
    for (bit, digit) in spell(&low_first(&bytes)).chars().enumerate() {
        svg.text((edge(bit) - BIT / 2.0, 47.0), "digits", digit);
    }
    for (index, byte) in bytes.iter().enumerate() {
        let (left, right) = (edge(8 * index + 8) + 2.0, edge(8 * index) - 2.0);
        let bracket = [(left, 29.0), (left, 22.0), (right, 22.0), (right, 29.0)];
        svg.line(&bracket, "axis");
        let name = format!("byte {index}: {byte:02X}");
        svg.text(((left + right) / 2.0, 10.0), "title", name);
    }
    svg.text((edge(0), 90.0), "tick end", "← order of writing");
    svg.finish(said + &format!("packed from the low end, make {}.", hex(&bytes)))
}

pub fn low_first(bytes: &[u8]) -> Vec<bool> {
    let bits = |&byte: &u8| (0..8).map(move |place| (byte >> place) & 1 == 1);
    bytes.iter().flat_map(bits).collect()
}

/// The bits of a real coded block in the order of reading, cut into their fields.
#[derive(Default)]
pub struct Block {
    /// Everything before the message.
    pub description: Vec<Group>,
    pub message: Vec<Group>,
    /// Of the 257 symbols and the two distances.
    pub lengths: Vec<usize>,
}

fn read_number(reader: &mut Reader, width: usize) -> (usize, String) {
    let bits: Vec<bool> = (0..width).map(|_| reader.bit().unwrap()).collect();
    let value = bits.iter().rfold(0, |n, &bit| 2 * n + usize::from(bit));
    (value, spell(&bits))
}

fn read_symbol(reader: &mut Reader, lengths: &[usize]) -> (usize, String) {
    let decoder = RankDecoder::new(&(0..).zip(lengths.iter().copied()).collect());
    let ahead = reader.rest();
    let symbol: usize = decoder.unwrap().symbol(reader).unwrap();
    (symbol, spell(&ahead[..lengths[symbol]]))
}

/// For a token that stands for a run of zeros, the shortest run and its extra bits.
fn zero_run(token: usize) -> Option<(usize, usize)> {
    (token > 16).then_some(if token == 17 { (3, 3) } else { (11, 7) })
}

pub fn block(message: &str) -> Block {
    const ORDER: [usize; 19] = [
        16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15,
    ];
    let bits = low_first(&deflate_piece(message.as_bytes()));
    let (reader, mut block) = (&mut Reader::new(&bits), Block::default());
    let mut describe = |group| block.description.push(group);
    let mut count = |width, name, least| {
        let (value, digits) = read_number(reader, width);
        describe(Group::new(digits, format!("{name} {}", least + value)));
    };
    count(1, "last", 0);
    count(2, "type", 0);
    count(5, "symbols", 257);
    count(5, "distances", 1);
    count(4, "tokens", 4);
    let mut token_lengths = [0; 19];
    for token in ORDER {
        let (length, digits) = read_number(reader, 3);
        token_lengths[token] = length;
        let group = Group::new(digits, token);
        describe(if length == 0 { group.faint() } else { group });
    }
    while block.lengths.len() < 257 + 2 {
        let (token, digits) = read_symbol(reader, &token_lengths);
        describe(Group::new(digits, token));
        if let Some((least, width)) = zero_run(token) {
            let (extra, digits) = read_number(reader, width);
            describe(Group::new(digits, format!("+{extra}")).faint());
            block.lengths.extend(vec![0; least + extra]);
        } else {
            block.lengths.push(token);
        }
    }
    for sent in message.bytes().map(usize::from).chain([256]) {
        let (symbol, digits) = read_symbol(reader, &block.lengths[..257]);
        assert_eq!(symbol, sent);
        block.message.push(Group::new(digits, name(symbol)));
    }
    block
}

fn name(symbol: usize) -> String {
    match symbol {
        0..256 => shown_byte(symbol as u8),
        256 => "end".into(),
        _ => "dist".into(),
    }
}

fn spell_token(token: &Token) -> String {
    match token.width {
        0 => token.symbol.to_string(),
        _ => format!("{}+{}", token.symbol, token.extra),
    }
}

/// Each token over what it stands for.
pub fn token_ribbon(lengths: &[usize]) -> String {
    let (mut groups, mut next) = (Vec::new(), 0);
    for token in tokens(lengths) {
        let zeros = zero_run(token.symbol).map(|run| run.0 + token.extra as usize);
        let digits = spell_token(&token);
        groups.push(match zeros {
            Some(zeros) => Group::new(digits, format!("{zeros}×0")).faint(),
            None if token.symbol == 0 => Group::new(digits, "").faint(),
            None => Group::new(digits, name(next)),
        });
        next += zeros.unwrap_or(1);
    }
    ribbon(&groups)
}

/// Tokens as `5 17+1`.
pub fn spelled_tokens(lengths: &[usize]) -> String {
    tokens(lengths).iter().map(spell_token).join(" ")
}

/// Every byte of a file that has one coded block.
pub fn anatomy(message: &str) -> String {
    let (file, piece) = (file(message), deflate_piece(message.as_bytes()));
    let mut dump = Dump::new(&file);
    dump.heading("Header");
    dump.field(2, "magic");
    dump.field(1, &format!("method {}: DEFLATE", dump.rest[0]));
    dump.field(7, "flags, date, hint and system");
    dump.heading("DEFLATE blocks");
    dump.field(piece.len() - 4, "coded block, 3 bits, padding");
    dump.field(4, "rest of an empty stored block");
    dump.field(5, "another, marked last");
    dump.heading("Trailer");
    dump.field(4, "CRC-32, low byte first");
    dump.field(4, &format!("size {}, low byte first", message.len()));
    dump.draw()
}
