//! The strip in whole numbers.

use super::{HEIGHT, TENTHS, part, x};
use crate::prelude::*;
use listings::narrow::encode;
use listings::numbers::read_number;
use listings::window::{Window, Zoom};

const PRECISION: u32 = 6;
const WHOLE: f64 = (1 << PRECISION) as f64;

fn picture(window: Window, sent: &str, owed: usize) -> String {
    let (low, high) = window.ends();
    let (from, to) = (low as f64 / WHOLE, high as f64 / WHOLE);
    let (mut svg, y) = (Svg::new(440.0, 112.0), 24.0);
    part(&mut svg, y, (0.0, 1.0), "cell faint", "");
    svg.keyed("interval", |svg| {
        part(svg, y, (from, to), "cell lit", "");
        svg.text((x(from), 10.0), "weight end", low);
        svg.text((x(to), 10.0), "weight start", high);
    });
    for share in [0.0, 0.25, 0.5, 0.75, 1.0] {
        svg.line(&[(x(share), y), (x(share), y + HEIGHT + 5.0)], "axis");
        svg.text((x(share), y + HEIGHT + 15.0), "tick", WHOLE * share);
    }
    svg.text((x(0.0), 98.0), "start", format!("sent {sent}"));
    svg.text((x(1.0), 98.0), "end", format!("owed {owed}"));
    let interval = format!("The interval from {low} to {high} in a window of {WHOLE}.");
    svg.finish(format!("{interval} Sent: {sent}. Owed: {owed}."))
}

pub fn window_digits(message: &str) -> String {
    spell(&encode(&mut TENTHS.strip(), message.as_bytes(), PRECISION).unwrap())
}

/// The decoder's working. It fails unless the pseudocode's slot is always the right symbol's.
pub fn out_of_integers(message: &str) -> Table {
    let (bits, strip) = (parse(&window_digits(message)).unwrap(), TENTHS.strip());
    let mut reader = Reader::new(&bits);
    let mut window = Window::new(PRECISION).unwrap();
    let mut offset = read_number(&mut reader, PRECISION).unwrap();
    let mut table = Table::new(&["Interval", "Offset>", "Slot>"]);
    table.and(["Symbol", "Low rises>", "Bits read"]);
    for byte in message.bytes() {
        let (low, high) = window.ends();
        let slot = ((offset + 1) * strip.total() - 1) / (high - low);
        assert_eq!(strip.owner(slot), byte);
        table.row(&[&format!("{low} to {high}"), &offset, &slot]);
        window.narrow(&strip, byte).unwrap();
        let (rise, mut read) = (window.ends().0 - low, Vec::new());
        offset -= rise;
        while window.zoom().is_some() {
            let bit = reader.bit().unwrap();
            offset = 2 * offset + u64::from(bit);
            read.push(bit);
        }
        table.and([quoted(byte as char), rise.to_string(), code(spell(&read))]);
    }
    assert!(offset == 0 && reader.rest().is_empty());
    table
}

pub fn in_integers(message: &str) -> Steps {
    let (all, mut window) = (window_digits(message), Window::new(PRECISION).unwrap());
    let (mut sent, mut owed, mut steps) = (0, 0, Steps::default());
    let says = "The interval fills the window. ⟨open the window⟩";
    steps.add(picture(window, "", 0), says, BETWEEN);
    for symbol in message.chars() {
        window.narrow(&TENTHS.strip(), symbol as u8).unwrap();
        let says = format!("Keep the share of {}. ⟨move both ends in⟩", quoted(symbol));
        steps.add(picture(window, &all[..sent], owed), says, STANDS);
        while let Some(zoom) = window.zoom() {
            let (owes, due) = (zoom == Zoom::Middle, code(&all[sent..=sent + owed]));
            let deed = match (owes, owed) {
                (true, _) => "owe a bit".into(),
                (false, 0) => format!("send {due}"),
                (false, _) => format!("send {due}, which pays the debt"),
            };
            (sent, owed) = match owes {
                true => (sent, owed + 1),
                false => (sent + owed + 1, 0),
            };
            let half = format!("{zoom:?}").to_lowercase();
            let says =
                format!("It was inside the {half} half: double that, and {deed}.");
            steps.add(picture(window, &all[..sent], owed), says, owes);
            steps.cite("send a bit, or owe one");
        }
    }
    assert_eq!(all.len(), sent + owed + PRECISION as usize);
    let last = format!("Last, send {} in {PRECISION} bits", window.ends().0);
    let says = format!("{last}, with any that are owed after the first.");
    steps.add(picture(window, &all, 0), says, STANDS);
    steps.cite("finish with the interval's low end");
    steps
}

/// How many symbols that each take the middle half leave a 32-bit interval too narrow to
/// share among four slots, if the window never zooms.
pub fn straddles_survived() -> usize {
    let strip = Strip::new(&[(0, 1), (1, 2), (2, 1)].into());
    let mut window = Window::new(32).unwrap();
    let narrow = |_: &usize| {
        window.narrow(&strip, 1).unwrap();
        let (low, high) = window.ends();
        assert!(low < 1 << 31 && 1 << 31 < high, "it must still straddle");
        high - low < strip.total()
    };
    (1..).find(narrow).unwrap()
}
