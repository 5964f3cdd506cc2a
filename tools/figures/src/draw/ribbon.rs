//! A run of bits, cut into labelled groups.

use crate::prelude::*;

const WIDTH: f64 = 440.0;
const ROW: f64 = 54.0;
const MARKED_PITCH: f64 = 13.0;

#[derive(Clone)]
pub struct Group {
    pub bits: String,
    pub label: String,
    pub class: &'static str,
    /// The digit, counted from 0, that is marked as flipped.
    pub flipped: Option<usize>,
}

impl Group {
    pub fn new(bits: impl ToString, label: impl ToString) -> Self {
        Group {
            bits: bits.to_string(),
            label: label.to_string(),
            class: "cell plain",
            flipped: None,
        }
    }

    /// For the one to look at.
    pub fn lit(self) -> Self {
        let class = "cell lit";
        Group { class, ..self }
    }

    /// For padding, and what is yet to come.
    pub fn faint(self) -> Self {
        let class = "cell faint";
        Group { class, ..self }
    }

    /// A marked digit needs room for its box, so each of its group has a place of its own.
    fn paint_digits(&self, svg: &mut Svg, (middle, y): Point) {
        let Some(flipped) = self.flipped else {
            return svg.text((middle, y), "digits", &self.bits);
        };
        assert!(flipped < self.bits.len(), "there is no digit {flipped}");
        let first = middle - (self.bits.len() - 1) as f64 * MARKED_PITCH / 2.0;
        for (place, digit) in self.bits.chars().enumerate() {
            let x = first + place as f64 * MARKED_PITCH;
            if place == flipped {
                svg.tile((x, y), (13.0, 19.0), 2.0, "flipped");
                svg.text((x, y), "digits flipped", digit);
            } else {
                svg.text((x, y), "digits", digit);
            }
        }
    }

    fn width(&self) -> f64 {
        let letters = self.bits.chars().count().max(self.label.chars().count());
        match self.flipped {
            Some(_) => letters as f64 * MARKED_PITCH + 8.0,
            None => letters as f64 * CHAR_WIDTH + 10.0,
        }
    }

    fn describe(&self) -> String {
        let mut words = self.bits.clone();
        if let Some(digit) = self.flipped {
            words += &format!(" (digit {} flipped)", digit + 1);
        }
        if !self.label.is_empty() {
            words += &format!(" for {}", spoken(&self.label));
        }
        words
    }
}

pub fn bits_in(groups: &[Group]) -> usize {
    groups.iter().map(|group| group.bits.len()).sum()
}

/// Each group's bits in a box, with its label under it. A long ribbon wraps.
pub fn ribbon(groups: &[Group]) -> String {
    // Rows of about one length, so that no group is left alone on the last.
    let whole: f64 = groups.iter().map(|group| group.width() + 2.0).sum();
    let even = whole / (whole / WIDTH).ceil();
    let mut corners = Vec::new();
    let (mut x, mut y, mut widest) = (2.0, 2.0, 0.0_f64);
    for group in groups {
        if (x + group.width() > WIDTH || x > even + 2.0) && x > 2.0 {
            (x, y) = (2.0, y + ROW);
        }
        corners.push((x, y));
        x += group.width() + 2.0;
        widest = widest.max(x);
    }
    let mut svg = Svg::new(widest, y + ROW - 6.0);
    for (group, (x, y)) in groups.iter().zip(corners) {
        let middle = x + group.width() / 2.0;
        svg.rect((x, y), (group.width(), 24.0), 3.0, group.class);
        group.paint_digits(&mut svg, (middle, y + 12.0));
        svg.text((middle, y + 36.0), "symbol", &group.label);
    }
    svg.finish(groups.iter().map(Group::describe).join(", "))
}
