//! Longer and longer openings of one text.

use super::{Opening, Parts, opening, record};
use crate::prelude::*;
use std::ops::RangeInclusive;

/// A point for each opening of these lengths, from its length and its parts.
fn points(lengths: RangeInclusive<u128>, y: impl Fn(u128, Parts) -> f64) -> Vec<Point> {
    let measured = record().openings.iter().map(|one| one.characters);
    let lengths = measured.filter(|length| lengths.contains(length));
    lengths.map(|n| (n as f64, y(n, opening(n)))).collect()
}

pub fn header_share(characters: u128) -> f64 {
    opening(characters).header as f64 / opening(characters).bits() as f64
}

pub fn saving_by_length() -> String {
    let mut plot = Lines::default();
    for baseline in [8, 7] {
        let mut curve = |header: &str, bits: fn(Parts) -> u128| {
            let saved = |length, parts| 100.0 * saving(baseline * length, bits(parts));
            let name = format!("against {baseline} bits, {header}");
            plot.curve(&name, points(1000..=15_000, saved));
        };
        curve("no header", |parts| parts.payload);
        curve("with header", Parts::bits);
    }
    let across = Axis::new("Characters", (0..=15_000).step_by(5000));
    let said = "Four curves that rise and level off, \
                those against 8 bits well above those against 7.";
    plot.draw(across, Axis::new("Saving, %", (20..=45).step_by(5)), said)
}

pub fn payback() -> String {
    let even = record().paid_off_from;
    for Opening { characters, parts } in &record().openings {
        let is_under = parts.bits() < 8 * characters;
        assert_eq!(is_under, *characters >= even, "the lines should cross once");
    }
    let mut plot = Lines::default();
    let mut curve = |name, bits: fn(u128, Parts) -> u128| {
        let bytes = |length, parts| bits(length, parts) as f64 / 8.0;
        plot.curve(name, points(0..=400, bytes));
    };
    curve("compressed file", |_, parts| parts.bits());
    curve("a byte a character", |length, _| 8 * length);
    curve("header alone", |_, parts| parts.header);
    plot.mark((even as f64, even as f64), format!("even at {even}"));
    let axis = |title| Axis::new(title, (0..=400).step_by(100));
    let start = "The compressed size starts above the original";
    let said = format!("{start}, and crosses it at {even} characters.");
    plot.draw(axis("Characters"), axis("Bytes"), &said)
}
