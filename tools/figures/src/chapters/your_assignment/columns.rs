//! One message in every layout: a column for each file, in the order of reading.

use super::{file, name, reading};
use crate::prelude::*;
use listings::cursor::{Cursor, Field, Part};
use listings::layouts::{LAYOUTS, Layout};
use listings::table::code_of;
use std::ops::Range;

const SECTIONS: [&str; 4] = ["Magic number", "Header", "Codewords", "Padding"];
const COLUMN: f64 = 122.0;
const LINE: f64 = 19.0;

/// A file's fields, section by section.
fn sections(message: &str, layout: &Layout) -> [Vec<Group>; 4] {
    let (file, reading) = (file(message, layout.name), reading(message, layout.name));
    let mut cursor = Cursor::new(&file, layout.bit_order);
    let digits = spell(&std::iter::from_fn(|| cursor.bit().ok()).collect_vec());
    let group = |bits: Range<usize>, label: &str| Group::new(&digits[bits], label);
    let has_shape = matches!(reading.fields[1].0, Part::LeafCount(_));
    let is_shape = |(part, bits): &Field| {
        has_shape && bits.len() == 1 && matches!(part, Part::Branch | Part::Leaf(_))
    };
    let is_absent = |field: &Field| matches!(field.0, Part::Length(_, 0));
    let are_alike =
        |a: &_, b: &_| is_shape(a) && is_shape(b) || is_absent(a) && is_absent(b);
    let code = code_of(&reading.tree.unwrap());
    let [mut magic, mut header, mut codewords, mut padding] =
        SECTIONS.map(|_| Vec::new());
    for run in reading.fields.chunk_by(are_alike) {
        let (first, bits) =
            (run[0].1.clone(), run[0].1.start..run[run.len() - 1].1.end);
        match run[0].0 {
            Part::Magic => magic.push(group(bits, "")),
            Part::LeafCount(leaves) => {
                header.push(group(bits, &format!("{leaves} − 1")))
            }
            Part::Branch if has_shape => header.push(group(bits, "shape")),
            Part::Branch => header.push(group(bits, "branch")),
            Part::Length(_, 0) => {
                header.push(group(first, &format!("×{}", run.len())).faint())
            }
            Part::Leaf(symbol) | Part::Listed(symbol) | Part::Length(symbol, _) => {
                let group = group(bits, &name(symbol));
                header.push(if symbol == 256 { group.lit() } else { group });
            }
            Part::Count(number) | Part::LastByte(number) => {
                header.push(group(bits, &number.to_string()).lit());
            }
            Part::Codewords => {
                let sent = |symbol| Group::new(spell(&code[&symbol]), name(symbol));
                codewords.extend(message.bytes().map(u16::from).map(sent));
            }
            Part::End => codewords.push(group(bits, &name(256)).lit()),
            _ => padding.push(group(bits, "").faint()),
        }
    }
    [magic, header, codewords, padding]
}

/// Draws one section of a column from its top left corner, and gives its height.
fn draw(svg: &mut Svg, (x, top): Point, groups: &[Group]) -> f64 {
    if groups.is_empty() {
        svg.text((x + 2.0, top + LINE / 2.0), "tick start", "none");
    }
    let mut y = top;
    for group in groups {
        // A leaf fits one line, and anything longer goes a byte to a line.
        let per_line = if group.bits.len() > 10 {
            8
        } else {
            group.bits.len()
        };
        let lines = group.bits.as_bytes().chunks(per_line);
        let (width, height) = (
            per_line as f64 * CHAR_WIDTH + 6.0,
            lines.len() as f64 * LINE,
        );
        svg.rect((x, y + 1.0), (width, height - 2.0), 2.0, group.class);
        let beside = (x + width + 4.0, y + height / 2.0);
        svg.text(beside, "tick start", &group.label);
        for line in lines.flat_map(str::from_utf8) {
            svg.text((x + 3.0, y + LINE / 2.0), "digits start", line);
            y += LINE;
        }
    }
    y - top
}

pub fn four_files(message: &str) -> String {
    let width = COLUMN * LAYOUTS.len() as f64;
    let left = |place: usize| 2.0 + COLUMN * place as f64;
    let (mut svg, mut said, mut columns) =
        (Svg::new(width, LINE), String::new(), Vec::new());
    for (place, layout) in LAYOUTS.iter().enumerate() {
        svg.text((left(place), LINE / 2.0), "symbol start", layout.name);
        columns.push(sections(message, layout));
        let words = |group: &Group| format!("{} {}", group.bits, spoken(&group.label));
        let words = columns[place].iter().flatten().map(words).join(", ");
        said += &format!("{}: {words}. ", layout.name);
    }
    for (section, title) in SECTIONS.iter().enumerate() {
        let (y, mut height) = (svg.grow(30.0), 0.0);
        svg.line(&[(0.0, y + 7.0), (width, y + 7.0)], "grid");
        svg.text((left(0), y + 19.0), "title start", title);
        for (place, column) in columns.iter().enumerate() {
            height =
                draw(&mut svg, (left(place), y + 30.0), &column[section]).max(height);
        }
        svg.grow(height);
    }
    svg.grow(2.0);
    svg.finish(said)
}
