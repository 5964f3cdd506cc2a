//! Size beside speed: a line for each coder, and a step for each file.

use super::{file, record};
use crate::prelude::*;
use records::which_coder::{Measured, Row};

const LINE: f64 = 21.0;
const TOP: f64 = 44.0;
/// Where the bars start, and the length of one bit a byte.
const BARS: (f64, f64) = (132.0, 15.0);
/// Where 1 MB/s lies, and the length of a factor of ten.
const SPEEDS: (f64, f64) = (276.0, 34.0);

fn across(speed: f64) -> f64 {
    let is_on = (1.0..=100_000.0).contains(&speed);
    assert!(is_on, "{speed} MB/s is off the chart");
    SPEEDS.0 + SPEEDS.1 * speed.log10()
}

fn encoder(svg: &mut Svg, x: f64, y: f64) {
    svg.tile((x, y), (10.0, 10.0), 5.0, "mark");
}

fn decoder(svg: &mut Svg, x: f64, y: f64) {
    svg.tile((x, y), (6.0, 6.0), 0.0, "area series-2");
}

fn chart(file: &Measured) -> String {
    let ours = |row: &&Row| !row.coder.starts_with("constriction");
    let rows = file.rows.iter().filter(ours).collect_vec();
    let bottom = TOP + LINE * rows.len() as f64;
    let mut svg = Svg::new(456.0, bottom + 22.0);
    svg.text((BARS.0, 10.0), "title start", "Bits a byte");
    svg.text((SPEEDS.0, 10.0), "title start", "MB a second");
    encoder(&mut svg, SPEEDS.0 + 6.0, 29.0);
    svg.text((SPEEDS.0 + 16.0, 29.0), "tick start", "encode");
    decoder(&mut svg, SPEEDS.0 + 80.0, 29.0);
    svg.text((SPEEDS.0 + 88.0, 29.0), "tick start", "decode");
    for speed in [1, 10, 100, 1000, 10_000, 100_000] {
        let x = across(speed.into());
        svg.line(&[(x, TOP), (x, bottom)], "grid");
        if matches!(speed, 1 | 100 | 10_000) {
            svg.text((x, bottom + 11.0), "tick", thousands(speed));
        }
    }
    let mut said = format!("On {}", file.name);
    for (line, row) in rows.iter().enumerate() {
        let y = TOP + LINE * (line as f64 + 0.5);
        let bits = 8.0 * row.size as f64 / file.bytes as f64;
        let (name, speed, width) = (&row.coder, row.encode, BARS.1 * bits);
        svg.text((BARS.0 - 6.0, y), "tick end", name);
        svg.line(&[(SPEEDS.0, y), (across(1e5), y)], "grid");
        said += &format!(". {name}: {bits:.2} bits, encodes at {speed:.0} MB/s");
        svg.keyed(name, |svg| {
            svg.swatch((BARS.0, y - 7.0), (width, 14.0), 1);
            svg.text((BARS.0 + width + 4.0, y), "note start", hundredths(bits));
            encoder(svg, across(speed), y);
            if let Some(speed) = row.decode {
                decoder(svg, across(speed), y);
                said += &format!(", decodes at {speed:.0}");
            }
        });
    }
    svg.finish(said + ".")
}

/// The files in `first` come first, and stand on paper.
pub fn size_against_speed(first: &[&str]) -> Steps {
    let all = record().files.iter().map(|file| file.name.as_str());
    let mut steps = Steps::default();
    for name in first.iter().copied().chain(all).unique() {
        let (file, known) = (file(name), crate::experiments::file(name));
        let sizes = [file.entropy as f64, known.gzip as f64];
        let [entropy, gzip] = sizes.map(|size| 8.0 * size / file.bytes as f64);
        let mut says = format!("{}: {}.", code(name), known.what);
        says += &format!(" The entropy is {entropy:.2} bits a byte,");
        says += &format!(" and ordinary gzip takes {gzip:.2}.");
        if file.entropy == 0 {
            says += " A codeword costs at least a bit, but the tree's format and \
                     the tables' send none for a lone symbol: they store it once, \
                     with a count.";
        }
        steps.add(chart(file), says, first.contains(&name));
    }
    steps
}
