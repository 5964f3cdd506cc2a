//! One message, repeated until its header is paid off.

use crate::prelude::*;

const MOST_COPIES: usize = 8;
const LONGEST_BAR: f64 = 340.0;

/// The sizes are in bytes, and `scale` is the length of one.
fn picture(original: usize, file: usize, header: f64, scale: f64) -> String {
    let (mut svg, head) = (Svg::new(LONGEST_BAR + 4.0, 132.0), scale * header);
    let title = format!("The original: {original} bytes");
    svg.text((2.0, 10.0), "title start", title);
    svg.keyed("original", |svg| {
        svg.rect((2.0, 22.0), (scale * original as f64, 22.0), 0.0, "cell");
    });
    let title = format!("Our file: {file} bytes");
    svg.text((2.0, 62.0), "title start", title);
    svg.swatch((2.0, 74.0), (head, 22.0), 2);
    svg.keyed("codewords", |svg| {
        svg.swatch((2.0 + head, 74.0), (scale * file as f64 - head, 22.0), 1);
    });
    for (x, series, name) in [(2.0, 2, "header"), (90.0, 1, "codewords and padding")] {
        svg.swatch((x, 112.0), (14.0, 14.0), series);
        svg.text((x + 20.0, 119.0), "tick start", name);
    }
    let sizes = format!("{original} bytes for the original, and {file} for our file");
    svg.finish(format!("Bars of {sizes}."))
}

pub fn copies(message: &str) -> Steps {
    let scale = LONGEST_BAR / (message.len() * MOST_COPIES) as f64;
    let (mut steps, header) = (Steps::default(), by_bytes(message.as_bytes()).header);
    for copies in [1, 2, 4, 6, MOST_COPIES] {
        let text = message.repeat(copies).into_bytes();
        assert_eq!(by_bytes(&text).header, header);
        let file = crate::decoding::file(&text).len();
        let times = match copies {
            1 => "Once".into(),
            2 => "Twice".into(),
            _ => format!("{copies} times"),
        };
        let saved = saving(text.len() as u128, file as u128);
        let way = if saved < 0.0 { "larger" } else { "smaller" };
        let share = percent(saved.abs());
        let says = format!("{times}: the file is {share} {way} than the original.");
        let picture = picture(text.len(), file, header as f64 / 8.0, scale);
        steps.add(picture, says, matches!(copies, 1 | MOST_COPIES));
    }
    steps
}
