//! For the chapter "Arithmetic coding".

mod exact;
mod window;
pub use {exact::*, window::*};

use crate::draw::svg::Svg;

const HEIGHT: f64 = 28.0;

/// Where a fraction of a strip lies in a picture.
fn x(share: f64) -> f64 {
    62.0 + 316.0 * share
}

/// A labelled part of a strip, between two fractions of its width.
fn part(svg: &mut Svg, y: f64, (from, to): (f64, f64), class: &str, label: &str) {
    svg.rect((x(from), y), (x(to) - x(from), HEIGHT), 0.0, class);
    svg.text((x((from + to) / 2.0), y + HEIGHT / 2.0), "symbol", label);
}
