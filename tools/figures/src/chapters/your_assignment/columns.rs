//! One message in every layout: a column for each file, in the order of reading.

use super::{file, name, reading};
use crate::prelude::*;
use listings::cursor::{Cursor, Field, Part};
use listings::layouts::{LAYOUTS, Layout};

const SECTIONS: [&str; 4] = ["Magic number", "Header", "Codewords", "Padding"];
const COLUMN: f64 = 122.0;
const LINE: f64 = 19.0;

/// A file's fields, section by section.
fn sections(message: &str, layout: &Layout) -> [Vec<Group>; 4] {
    let (file, reading) = (file(message, layout), reading(message, layout));
    let mut cursor = Cursor::new(&file, layout.bit_order);
    let digits = spell(&std::iter::from_fn(|| cursor.bit().ok()).collect_vec());
    let has_shape = matches!(reading.fields[1].0, Part::LeafCount(_));
    // A run of these is drawn as one field.
    let kind = |(part, bits): &Field| match part {
        Part::Branch | Part::Leaf(_) if has_shape && bits.len() == 1 => Some("shape"),
        Part::Length(_, 0) => Some("absent"),
        _ => None,
    };
    let are_alike = |a: &Field, b: &Field| kind(a).is_some() && kind(a) == kind(b);
    let code = code_of(&reading.tree.unwrap());
    let mut sections = SECTIONS.map(|_| Vec::new());
    for run in reading.fields.chunk_by(are_alike) {
        let (first, end) = (run[0].1.clone(), run[run.len() - 1].1.end);
        let group = |label: &str| Group::new(&digits[first.start..end], label);
        let (section, group) = match run[0].0 {
            Part::Magic => (0, group("")),
            Part::LeafCount(leaves) => (1, group(&format!("{leaves} − 1"))),
            Part::Branch => (1, group(kind(&run[0]).unwrap_or("branch"))),
            Part::Length(_, 0) => {
                let times = format!("×{}", run.len());
                (1, Group::new(&digits[first], times).faint())
            }
            Part::Leaf(symbol) | Part::Listed(symbol) | Part::Length(symbol, _) => {
                let leaf = group(&name(symbol));
                (1, if symbol == 256 { leaf.lit() } else { leaf })
            }
            Part::Count(n) | Part::LastByte(n) => (1, group(&n.to_string()).lit()),
            Part::Codewords => {
                let sent = |symbol| Group::new(spell(&code[&symbol]), name(symbol));
                sections[2].extend(message.bytes().map(u16::from).map(sent));
                continue;
            }
            Part::End => (2, group(&name(256)).lit()),
            _ => (3, group("").faint()),
        };
        sections[section].push(group);
    }
    sections
}

/// Draws one section of a column from its top left corner, and gives its height.
fn draw(svg: &mut Svg, (x, top): Point, groups: &[Group]) -> f64 {
    if groups.is_empty() {
        svg.text((x + 2.0, top + LINE / 2.0), "tick start", "none");
    }
    let mut y = top;
    for group in groups {
        // A leaf fits one line, and anything longer goes a byte to a line.
        let size = group.bits.len();
        let per_line = if size > 10 { 8 } else { size };
        let lines = group.bits.as_bytes().chunks(per_line);
        let width = per_line as f64 * CHAR_WIDTH + 6.0;
        let height = lines.len() as f64 * LINE;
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
    let mut svg = Svg::new(width, LINE);
    let (mut said, mut columns) = (String::new(), Vec::new());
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
            let corner = (left(place), y + 30.0);
            height = draw(&mut svg, corner, &column[section]).max(height);
        }
        svg.grow(height);
    }
    svg.grow(2.0);
    svg.finish(said)
}
