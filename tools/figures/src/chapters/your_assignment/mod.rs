//! For the page "Your assignment".

mod columns;
mod own_layout;
pub use {columns::*, own_layout::*};

use crate::prelude::*;
use listings::course_reader::{Reading, read};
use listings::course_writer::compress;
use listings::coursework::LIMIT;
use listings::cursor::Part;
use listings::layouts::{BitOrder, DUKE, Ending, Header, LAYOUTS, Layout, PRINCETON};
use listings::postorder::postorder_header;

/// With the leaves sorted, and ties broken as Java does.
pub fn file(message: &str, layout: &Layout) -> Vec<u8> {
    let file = compress(message.as_bytes(), layout, |rows| {
        let rows = rows.iter().copied().sorted().collect_vec();
        tree_in_order(&rows, Rule::Like(Library::Java))
    });
    file.unwrap()
}

fn reading(message: &str, layout: &Layout) -> Reading {
    let reading = read(&file(message, layout), layout, LIMIT);
    assert_eq!(reading.message, message.as_bytes());
    reading
}

fn name(symbol: u16) -> String {
    u8::try_from(symbol).map_or("EOF".into(), shown_byte)
}

pub fn hex(bytes: &[u8]) -> String {
    crate::draw::hex_dump::hex(bytes).to_lowercase()
}

/// The bits of the codewords, with the end symbol's if there is one.
pub fn payload(message: &str, layout: &Layout) -> usize {
    let fields = reading(message, layout).fields.into_iter();
    let sent = fields.filter(|field| matches!(field.0, Part::Codewords | Part::End));
    sent.map(|field| field.1.len()).sum()
}

pub fn settings() -> Table {
    let mut table = Table::new(&["Layout", "The tree", "The end", "First bit"]);
    for layout in LAYOUTS {
        let leaf = format!("a leaf is {}", u8::from(layout.leaf_marker));
        let width = layout.symbol_width;
        let header = match layout.header {
            Header::Preorder => format!("Preorder: {leaf}, then {width} bits"),
            Header::LeavesThenShape => format!("The leaves, then the shape: {leaf}"),
            Header::Lengths => format!("{} code lengths", layout.symbols().count()),
        };
        let ending = match layout.ending {
            Ending::Count => "A count of symbols".into(),
            Ending::Symbol(end) => format!("Symbol {end}"),
            Ending::LastByte => "A count of the last byte's bits".into(),
        };
        let first = match layout.bit_order {
            BitOrder::HighFirst => "High",
            BitOrder::LowFirst => "Low",
        };
        table.row(&[&format!("`{}`", layout.name), &header, &ending, &first]);
    }
    table
}

/// Each file as a hex dump shows it, with a link that opens it in the Lab.
pub fn dumps(message: &str) -> Table {
    let mut table = Table::new(&["Layout", "Bytes>", "In hexadecimal"]);
    for layout in LAYOUTS {
        let (file, count) = (file(message, layout), layout.symbols().count());
        let shown = match layout.header {
            Header::Lengths => {
                format!("{count} lengths, then `{}`", hex(&file[count..]))
            }
            _ => format!("`{}`", hex(&file)),
        };
        let digits = hex(&file).replace(' ', "");
        let link = format!("[{}](lab.md#inspect={digits})", layout.name);
        table.row(&[&link, &file.len(), &shown]);
    }
    table
}

pub fn labelled_code(message: &str, layout: &Layout) -> Code<String> {
    let code = code_of(&reading(message, layout).tree.unwrap());
    let label = |(symbol, codeword)| (name(symbol), codeword);
    code.into_iter().map(label).collect()
}

pub fn with_and_without_end(message: &str) -> String {
    let title = |start, layout| format!("{start}: {} bits", payload(message, layout));
    let plain = Drawing::of_code(&labelled_code(message, &PRINCETON));
    let ended = labelled_code(message, &DUKE);
    let ended = Drawing::of_code(&ended).lit(&ended["EOF"]);
    side_by_side([
        (title("Without", &PRINCETON), plain.draw()),
        (title("With", &DUKE), ended.draw()),
    ])
}

pub fn purdue(message: &str) -> String {
    String::from_utf8(postorder_header(&byte_tree(message), message.len())).unwrap()
}

/// The tree, over its header cut into nodes.
pub fn purdue_nodes(message: &str) -> String {
    let (header, size) = (purdue(message), message.len());
    let mut letters = header.strip_suffix(&format!("0{size}")).unwrap().chars();
    let mut groups = Vec::new();
    while let Some(marker) = letters.next() {
        groups.push(match marker {
            '1' => Group::new(format!("1{}", shown(letters.next().unwrap())), ""),
            _ => Group::new(marker, "•"),
        });
    }
    groups.extend([Group::new("0", "done").lit(), Group::new(size, "count")]);
    Drawing::of_code(&huffman(message)).draw() + &ribbon(&groups)
}
