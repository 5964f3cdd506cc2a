//! For the chapter "Decoding".

use crate::prelude::*;

pub fn digits(message: &str) -> String {
    digits_under(&huffman(message), message)
}

/// A frame for each bit.
pub fn walk(message: &str) -> Steps {
    let (codewords, digits) = (huffman(message), digits(message));
    let mut steps = Steps::default();
    for read in 0..=digits.len() {
        let (behind, ahead) = digits.split_at(read);
        let (text, begun) = decoded(&codewords, behind);
        let mut cells = groups(&codewords, &text);
        let turn = match behind.ends_with('1') {
            true => "Read 1 and go right",
            false => "Read 0 and go left",
        };
        let at_leaf = read > 0 && begun.is_empty();
        let says = if at_leaf {
            let name = code(&cells[cells.len() - 1].label);
            format!("{turn}, to a leaf. Write {name}, and return to the root.")
        } else if read > 0 {
            cells.push(Group::new(begun, ""));
            format!("{turn}. This is a branch, so the codeword goes on.")
        } else {
            "Start at the root, with nothing read.".into()
        };
        let current = cells.pop().map(Group::lit);
        let path = parse(current.as_ref().map_or("", |cell| &cell.bits)).unwrap();
        cells.extend(current);
        if !ahead.is_empty() {
            cells.push(Group::new(ahead, "").faint());
        }
        let picture = Drawing::of_code(&codewords).lit(&path).draw() + &ribbon(&cells);
        let stands = at_leaf && (text.len() <= 2 || ahead.is_empty());
        steps.add(picture, says, stands);
        steps.cite("follow the bits down to a leaf");
    }
    steps
}

/// The message's bits with one flipped, counted from 1.
pub fn with_flip(message: &str, place: usize) -> String {
    let mut bits = parse(&digits(message)).unwrap();
    let (size, is_inside) = (bits.len(), (1..=bits.len()).contains(&place));
    assert!(is_inside, "the bits are counted from 1 to {size}");
    bits[place - 1] ^= true;
    spell(&bits)
}

/// How many symbols at the end come through a flip unchanged.
pub fn intact_tail(message: &str, place: usize) -> usize {
    let (wrong, _) = decoded(&huffman(message), &with_flip(message, place));
    let pairs = wrong.chars().rev().zip(message.chars().rev());
    pairs.take_while(|(heard, sent)| heard == sent).count()
}

/// How many single flips leave the right number of symbols, and no bit over.
pub fn silent_flips(message: &str) -> usize {
    let is_silent = |&place: &usize| {
        let digits = with_flip(message, place);
        let (heard, over) = decoded(&huffman(message), &digits);
        heard.len() == message.len() && over.is_empty()
    };
    (1..=digits(message).len()).filter(is_silent).count()
}

pub fn tree_digits(message: &str) -> String {
    let mut bits = Vec::new();
    listings::header::write_tree(&byte_tree(message), &mut bits);
    spell(&bits)
}

pub fn header(message: &str) -> String {
    let bits = parse(&tree_digits(message)).unwrap();
    let (mut reader, mut nodes) = (Reader::new(&bits), Vec::new());
    while let Ok(is_leaf) = reader.bit() {
        nodes.push(match is_leaf.then(|| reader.byte().unwrap()) {
            Some(byte) => Group::new(format!("1 {byte:08b}"), shown_byte(byte)),
            None => Group::new("0", "•"),
        });
    }
    ribbon(&nodes)
}

pub fn file(input: &[u8]) -> Vec<u8> {
    listings::coursework::compress(input).unwrap()
}

pub fn whole_file(message: &str) -> String {
    let digits = spell(&unpack(&file(message.as_bytes())));
    let parts = by_bytes(message.as_bytes());
    let (tree, rest) = digits.split_at(tree_digits(message).len());
    let (count, rest) = rest.split_at(parts.header as usize - tree.len());
    let (payload, padding) = rest.split_at(parts.payload as usize);
    let (first, second) = tree.split_at(tree.len() * 2 / 3);
    let mut groups = vec![
        Group::new(first, "the tree…"),
        Group::new(second, format!("…{} bits in all", tree.len())),
        Group::new(count, format!("the count, {} bits", count.len())),
        Group::new(payload, format!("the codewords, {} bits", payload.len())).lit(),
        Group::new(padding, "padding").faint(),
    ];
    groups.pop_if(|padding| padding.bits.is_empty());
    ribbon(&groups)
}
