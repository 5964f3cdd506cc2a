//! How symbols and numbers are written on a page.

use crate::prelude::*;

// As a dependency, `huff` would add dozens of crates to the first build of the book.
#[path = "../../../core/src/visible.rs"]
mod visible;
use visible::visible;

/// Symbols as the reader sees them, with blanks made visible.
pub fn shown(symbols: impl Display) -> String {
    // A label may be labelled again, and must stay as it is.
    let text = symbols.to_string().replace('␣', " ");
    text.chars().map(|it| visible(&it.to_string())).join("")
}

/// The same, in the fixed-width face.
pub fn quoted(symbols: impl Display) -> String {
    code(shown(symbols))
}

pub fn shown_byte(byte: u8) -> String {
    match byte {
        b' '..=b'~' => shown(char::from(byte)),
        _ => format!("{byte:02X}"),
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

pub fn bold(text: impl Display) -> String {
    format!("**{text}**")
}

/// A number with commas between its thousands.
pub fn thousands(number: impl ToString) -> String {
    let mut digits = number.to_string();
    let sign = usize::from(digits.starts_with('-'));
    let point = digits.find('.').unwrap_or(digits.len());
    for place in (sign + 1..point.saturating_sub(2)).rev().step_by(3) {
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
