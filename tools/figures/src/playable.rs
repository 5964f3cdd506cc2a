//! Figures that a reader can touch. Each is a still picture, for paper and for a browser
//! with no scripts, in a frame that tells `assets/page/playable` what to put in its place.

use crate::prelude::*;
use html_escape::encode_double_quoted_attribute;

#[path = "../../facade/src/kraft.rs"]
mod kraft;

/// The most that the script's box holds.
const LONGEST_TEXT: usize = 120;

fn frame(kind: &str, data: &[(&str, &str)], still: &str) -> String {
    let mut attributes = format!(r#"class="playable" data-kind="{kind}""#);
    for (name, value) in data {
        let value = encode_double_quoted_attribute(value);
        attributes += &format!(r#" data-{name}="{value}""#);
    }
    format!(r#"<div {attributes}><div class="still">{still}</div></div>"#)
}

fn live_box(text: &str, shows: &str, still: &str) -> String {
    assert!(
        text.chars().count() <= LONGEST_TEXT && !text.contains('\n'),
        "a live box holds one line of up to {LONGEST_TEXT} characters"
    );
    frame("typing", &[("text", text), ("shows", shows)], still)
}

/// A box to type in, and a bar for each symbol's count.
pub fn counts(text: &str) -> String {
    const ROW: f64 = 22.0;
    let rows = heaviest_first(text);
    let unit = 260.0 / rows[0].1 as f64;
    let (mut svg, mut said) = (Svg::new(330.0, 0.0), Vec::new());
    for (symbol, count) in rows {
        let (y, width) = (svg.grow(ROW) + ROW / 2.0, count as f64 * unit);
        svg.text((24.0, y), "symbol end", shown(symbol));
        svg.rect((32.0, y - 8.0), (width, 16.0), 2.0, "cell");
        svg.text((38.0 + width, y), "weight start", count);
        said.push(format!("{} {count}", spoken(&shown(symbol))));
    }
    let still = svg.finish(format!("Counts: {}.", said.join(", ")));
    live_box(text, "counts", &still)
}

/// A box to type in, and each symbol's codeword.
pub fn bits(text: &str) -> String {
    live_box(text, "bits", &encoded(&huffman(text), text))
}

pub fn tree_and_bits(text: &str) -> String {
    let still = tree(text) + &encoded(&huffman(text), text);
    live_box(text, "tree bits", &still)
}

/// A chapter's figure, under a box whose text the Lab's `method` works in its place.
pub fn working(method: &str, text: &str, weights: &str, still: &Steps) -> String {
    let data = [("method", method), ("text", text), ("weights", weights)];
    frame("working", &data, &still.to_string())
}

/// The message as the decoder cuts it, with the bit at `place`, counted from 1, flipped.
pub fn flipped_bit(text: &str, place: usize) -> String {
    let (code, digits) = (huffman(text), crate::decoding::with_flip(text, place));
    let (heard, over) = decoded(&code, &digits);
    let mut groups = groups(&code, &heard);
    if !over.is_empty() {
        groups.push(Group::new(over, "?").faint());
    }
    let mut places = 1..;
    for group in &mut groups {
        let own = places.by_ref().take(group.bits.len()).collect_vec();
        group.flipped = own.iter().position(|&at| at == place);
    }
    let sent = encoded(&code, text) + "<p>As sent</p>";
    let read = ribbon(&groups) + &format!("<p>As read, with bit {place} flipped</p>");
    let data = [("text", text), ("flip", &place.to_string())];
    frame("flipping", &data, &(sent + &read))
}

/// Codewords of these lengths, shortest first, as shares of one bar.
pub fn kraft(lengths: &[usize]) -> String {
    let bar = kraft::pack(lengths).unwrap();
    let unit = 420.0 / bar.sum.max(1.0);
    let (mut svg, mut said) = (Svg::new(440.0, 76.0), Vec::new());
    svg.rect((10.0, 22.0), (unit, 32.0), 0.0, "free");
    svg.text((10.0, 10.0), "tick", "0");
    svg.text((10.0 + unit, 10.0), "tick", "1");
    for block in bar.blocks {
        let (width, class) = (block.share * unit, lit_if(block.start >= 1.0, "cell"));
        let middle = 10.0 + block.start * unit + width / 2.0;
        svg.tile((middle, 38.0), (width, 32.0), 0.0, &class);
        if width >= 13.0 {
            svg.text((middle, 38.0), "symbol", block.name);
        }
        if width >= 36.0 {
            svg.text((middle, 66.0), "weight", block.fraction);
        }
        said.push(format!("{} {}", block.name, block.codeword));
    }
    let verdict = match bar.sum.total_cmp(&1.0) {
        Ordering::Less => "less than 1",
        Ordering::Equal => "exactly 1",
        Ordering::Greater => "more than 1",
    };
    let picture = svg.finish(format!("A bar cut into shares: {}.", said.join(", ")));
    let lengths = lengths.iter().join(", ");
    let sum = format!("<p>Lengths {lengths}: the shares add up to {verdict}.</p>");
    frame("kraft", &[("lengths", &lengths)], &(picture + &sum))
}
