//! An inline picture, coloured only by the classes of `figures.css`.

use html_escape::{encode_double_quoted_attribute, encode_text};
use itertools::Itertools;

/// The width of one character of the pictures' fixed-width face.
pub const CHAR_WIDTH: f64 = 8.4;

pub type Point = (f64, f64);

/// The class, lit or not.
pub fn lit_if(is_lit: bool, class: &str) -> String {
    format!("{class}{}", if is_lit { " lit" } else { "" })
}

fn path(points: &[Point]) -> String {
    let pair = |(x, y): &Point| format!("{x:.1},{y:.1}");
    points.iter().map(pair).join(" ")
}

pub struct Svg {
    size: Point,
    body: String,
}

impl Svg {
    pub fn new(width: f64, height: f64) -> Self {
        let (size, body) = ((width, height), String::new());
        Svg { size, body }
    }

    /// Adds room at the bottom, and gives where it starts.
    pub fn grow(&mut self, height: f64) -> f64 {
        self.size.1 += height;
        self.size.1 - height
    }

    /// From its top left corner.
    pub fn rect(&mut self, (x, y): Point, size: Point, radius: f64, class: &str) {
        let size = format!(r#"width="{:.1}" height="{:.1}""#, size.0, size.1);
        let shape = format!(r#"x="{x:.1}" y="{y:.1}" {size} rx="{radius}""#);
        self.body += &format!(r#"<rect class="{class}" {shape}/>"#);
    }

    /// A rectangle, from its centre.
    pub fn tile(&mut self, (x, y): Point, size: Point, radius: f64, class: &str) {
        self.rect((x - size.0 / 2.0, y - size.1 / 2.0), size, radius, class);
    }

    pub fn line(&mut self, points: &[Point], class: &str) {
        let points = path(points);
        self.body += &format!(r#"<polyline class="{class}" points="{points}"/>"#);
    }

    /// Centred on the point, unless the class holds `start` or `end`.
    pub fn text(&mut self, (x, y): Point, class: &str, text: impl ToString) {
        let place = format!(r#"x="{x:.1}" y="{:.1}""#, y + 4.5);
        let text = encode_text(&text.to_string()).into_owned();
        if !text.is_empty() {
            self.body += &format!(r#"<text class="{class}" {place}>{text}</text>"#);
        }
    }

    /// Shapes that keep one name from step to step, and so glide to their new places.
    pub fn keyed(&mut self, key: &str, draw: impl FnOnce(&mut Svg)) {
        let key = encode_double_quoted_attribute(key);
        self.body += &format!(r#"<g data-key="{key}">"#);
        draw(self);
        self.body += "</g>";
    }

    /// A block in the colour and hatching of a series, numbered from 1.
    pub fn swatch(&mut self, (x, y): Point, size: Point, series: usize) {
        self.rect((x, y), size, 0.0, &format!("area series-{series}"));
        let (middle_x, middle_y) = (x + size.0 / 2.0, y + size.1 / 2.0);
        // A dashed line as thick as the block makes stripes, with no pattern to refer to.
        let (points, thickness) = match series {
            1 => return,
            2 | 4 => (path(&[(x, middle_y), (x + size.0, middle_y)]), size.1),
            _ => (path(&[(middle_x, y), (middle_x, y + size.1)]), size.0),
        };
        let look =
            format!(r#"class="hatch series-{series}" stroke-width="{thickness:.1}""#);
        self.body += &format!(r#"<polyline {look} points="{points}"/>"#);
    }

    /// The finished picture. `alternative` says in words what it shows.
    pub fn finish(self, alternative: impl AsRef<str>) -> String {
        let ((width, height), body) = (self.size, self.body);
        let label = encode_double_quoted_attribute(alternative.as_ref().trim());
        let view = format!(r#"viewBox="0 0 {width:.0} {height:.0}""#);
        let style = format!(r#"style="--width:{width:.0}px""#);
        let tag = format!(r#"<svg role="img" aria-label="{label}" {view} {style}>"#);
        format!(r#"<div class="picture">{tag}{body}</svg></div>"#)
    }
}
