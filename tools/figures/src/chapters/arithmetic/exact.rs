//! The strip in exact fractions.

use super::{HEIGHT, part, x};
use crate::prelude::*;
use listings::interval::{codeword, interval};

const ROW: f64 = 62.0;

pub fn bounds(message: &str) -> (f64, f64) {
    let [low, high, _] = TENTHS.numbers(message);
    (low, high)
}

/// The message's surprise, in bits.
pub fn worth(message: &str) -> f64 {
    -(bounds(message).1 - bounds(message).0).log2()
}

/// The cost of a message under its own weights.
pub fn exact_bits(message: &str) -> usize {
    let strip = Strip::new(&count(message.bytes()));
    let bits = interval(&strip, message.as_bytes()).and_then(codeword);
    bits.unwrap().len()
}

/// Where a codeword's share of the strip starts and ends.
pub fn share_of(digits: &str) -> (f64, f64) {
    let first = f64::from(u32::from_str_radix(digits, 2).unwrap());
    let parts = f64::from(1 << digits.len());
    (first / parts, (first + 1.0) / parts)
}

/// Writes the numbers at a strip's two ends.
fn ends(svg: &mut Svg, y: f64, (low, high): (f64, f64)) {
    svg.text((x(0.0) - 6.0, y + HEIGHT / 2.0), "weight end", low);
    svg.text((x(1.0) + 6.0, y + HEIGHT / 2.0), "weight start", high);
}

pub fn two_strips() -> String {
    let mut svg = Svg::new(440.0, 122.0);
    svg.text((x(0.0), 10.0), "title start", "Huffman's shares");
    svg.text((x(0.0), 72.0), "title start", "The probabilities");
    let mut left = 0.0;
    for (symbol, bits) in huffman(TENTHS.0) {
        let (width, name) = (0.5_f64.powi(bits.len() as i32), symbol.to_string());
        let label = format!("{name} 1/{}", 1 << bits.len());
        part(&mut svg, 24.0, (left, left + width), "cell", &label);
        left += width;
        let (from, to) = bounds(&name);
        let label = format!("{name} {:.1}", to - from);
        let label = if to - from > 0.2 { &label } else { &name };
        part(&mut svg, 86.0, (from, to), "cell", label);
    }
    ends(&mut svg, 24.0, (0.0, 1.0));
    ends(&mut svg, 86.0, (0.0, 1.0));
    let said = "Two strips from 0 to 1, shared among a, b and c. The first is cut into \
                powers of a half, and the second by the probabilities.";
    svg.finish(said)
}

/// A strip for each of the first `known` symbols, and one for what they leave.
fn ladder(message: &str, known: usize, digits: Option<&str>) -> String {
    let y = |row: usize| 4.0 + ROW * row as f64;
    let mut svg = Svg::new(440.0, y(message.len()) + HEIGHT + 4.0);
    let mut said = Vec::new();
    for row in 0..=known {
        let (low, high) = bounds(&message[..row]);
        let chosen = (row < known).then(|| &message[row..=row]);
        ends(&mut svg, y(row), (low, high));
        said.push(format!("from {low} to {high}"));
        if row == message.len() {
            part(&mut svg, y(row), (0.0, 1.0), "cell", "");
            break;
        }
        for symbol in ["a", "b", "c"].into_iter().filter(|&it| chosen != Some(it)) {
            part(&mut svg, y(row), bounds(symbol), "cell", symbol);
        }
        if let Some(symbol) = chosen {
            let ((from, to), under) = (bounds(symbol), y(row) + HEIGHT);
            part(&mut svg, y(row), (from, to), "cell lit", symbol);
            svg.keyed(&format!("zoom {row}"), |svg| {
                svg.line(&[(x(from), under), (x(0.0), y(row + 1))], "edge");
                svg.line(&[(x(to), under), (x(1.0), y(row + 1))], "edge");
            });
        }
    }
    for row in known + 1..=message.len() {
        part(&mut svg, y(row), (0.0, 1.0), "cell faint", "");
    }
    if let Some(digits) = digits {
        let ((low, high), (from, to)) = (bounds(message), share_of(digits));
        let place = ((from - low) / (high - low), (to - low) / (high - low));
        part(&mut svg, y(known), place, "cell lit", digits);
        said.push(format!("which holds the share of {digits}"));
    }
    let strips = said.join("; ");
    svg.finish(format!("Strips, each a part of the last: {strips}."))
}

pub fn zooming(message: &str) -> Steps {
    let (mut steps, digits) = (Steps::default(), TENTHS.digits(message));
    let says = "Every message starts with the whole strip.";
    steps.add(ladder(message, 0, None), says, BETWEEN);
    for (known, symbol) in (1..).zip(message.chars()) {
        let (low, high) = bounds(&message[..known]);
        let share = format!("the share of {}, from {low} to {high}", code(symbol));
        let says = format!("Keep {share}, and magnify it. ⟨narrow an exact interval⟩");
        steps.add(ladder(message, known, None), says, BETWEEN);
    }
    let says = format!("The share of {} lies inside what is left.", code(&digits));
    steps.add(ladder(message, message.len(), Some(&digits)), says, STANDS);
    steps.cite("find a codeword inside the interval");
    steps
}

/// The symbols `a`, `b` and `c`, with these weights.
pub struct Source(pub [u64; 3]);

/// The chapter's source.
pub const TENTHS: Source = Source([6, 3, 1]);

impl Source {
    pub fn strip(&self) -> Strip {
        Strip::new(&(b'a'..).zip(self.0).collect())
    }

    fn exact(&self, message: &str) -> (u128, u128, u128) {
        interval(&self.strip(), message.as_bytes()).unwrap()
    }

    /// The interval's low end, its high end and its width.
    fn numbers(&self, message: &str) -> [f64; 3] {
        let (low, high, whole) = self.exact(message);
        [low, high, high - low].map(|n| n as f64 / whole as f64)
    }

    pub fn midpoint(&self, message: &str) -> f64 {
        let (low, high, whole) = self.exact(message);
        (low + high) as f64 / (2 * whole) as f64
    }

    pub fn digits(&self, message: &str) -> String {
        spell(&codeword(self.exact(message)).unwrap())
    }

    pub fn narrowing(&self, message: &str) -> Table {
        let mut table = Table::new(&["After", "Low", "High", "Width"]);
        for known in (1..=message.len()).map(|end| &message[..end]) {
            table.row(&[&code(known)]).and(self.numbers(known));
        }
        table
    }

    /// The symbols whose shares a point is in as it is magnified, and the working.
    pub fn reading(&self, mut point: f64, count: usize) -> (String, Table) {
        let mut table = Table::new(&["Point", "Is in", "The next point"]);
        let read = |_| {
            let holds = |symbol: &&str| point < self.numbers(symbol)[1];
            let symbol = ["a", "b", "c"].into_iter().find(holds).unwrap();
            let [low, _, width] = self.numbers(symbol);
            let sum = format!("({point:.4} − {low}) / {width}");
            table.row(&[&format!("{point:.4}"), &code(symbol), &sum]);
            point = (point - low) / width;
            symbol
        };
        ((0..count).map(read).collect(), table)
    }
}
