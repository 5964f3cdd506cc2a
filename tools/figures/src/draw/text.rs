//! How symbols and numbers are written on a page.

use itertools::Itertools;

// As a dependency, `huff` would add dozens of crates to the first build of the book.
#[path = "../../../core/src/visible.rs"]
mod visible;

/// A symbol as the reader sees it, with blanks made visible.
pub trait Label {
    fn label(&self) -> String;

    /// The label, in the fixed-width face.
    fn quoted(&self) -> String {
        code(self.label())
    }
}

impl Label for char {
    fn label(&self) -> String {
        match self {
            // A label may be labelled again, and must stay as it is.
            '␣' => self.to_string(),
            _ => visible::visible(&self.to_string()),
        }
    }
}

impl Label for u8 {
    fn label(&self) -> String {
        match self {
            b' '..=b'~' => char::from(*self).label(),
            _ => format!("{self:02X}"),
        }
    }
}

impl Label for str {
    fn label(&self) -> String {
        self.chars().map(|symbol| symbol.label()).collect()
    }
}

impl Label for String {
    fn label(&self) -> String {
        self.as_str().label()
    }
}

/// Words that hold labels, as a text alternative says them.
pub fn spoken(words: &str) -> String {
    words.replace('␣', "space")
}

/// Text in the fixed-width face, safe in a table cell and in HTML.
pub fn code(text: impl ToString) -> String {
    let escape = |c: char| match c.is_ascii_punctuation() {
        true => format!("&#{};", c as u32),
        false => c.to_string(),
    };
    match text.to_string().as_str() {
        "" => String::new(),
        text => format!("<code>{}</code>", text.chars().map(escape).join("")),
    }
}

pub fn bold(text: impl std::fmt::Display) -> String {
    format!("**{text}**")
}

/// A whole number with commas between its thousands.
pub fn thousands(number: impl ToString) -> String {
    let mut digits = number.to_string();
    let sign = usize::from(digits.starts_with('-'));
    for place in (sign + 1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

pub fn hundredths(number: f64) -> String {
    format!("{number:.2}")
}

/// A share as a percentage, to one decimal place.
pub fn percent(share: f64) -> String {
    format!("{:.1}%", 100.0 * share).replace('-', "−")
}

/// How many times as much, to one decimal place if it is under ten.
pub fn times(ratio: f64) -> String {
    format!("{ratio:.*}", usize::from(ratio < 10.0))
}

/// The least and the greatest.
pub fn extremes(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let found = values.into_iter().minmax_by(f64::total_cmp);
    found.into_option().expect("there is a value")
}

/// The least and the greatest, in words.
pub fn from_to(values: impl IntoIterator<Item = f64>) -> String {
    let (least, greatest) = extremes(values);
    format!("{least:.2} to {greatest:.2}")
}
