//! Weights as people write them, read exactly.

use crate::symbol::unquote;
use crate::unit::Exact;
use crate::unit::Notation::{self, *};
use num_traits::CheckedDiv;

#[derive(Clone, Copy, PartialEq)]
pub enum DecimalMark {
    /// 1,250.5
    Point,
    /// 1.250,5
    Comma,
}

impl DecimalMark {
    pub(super) fn style(self) -> Style {
        [DecimalMark::Comma, DecimalMark::Point].map(|one| Some(one == self))
    }
}

/// Whether the comma in `1,250`, and the point in `1.250`, is decimal, where known.
pub type Style = [Option<bool>; 2];

/// How an error ends if `Options::decimal_mark` would settle it.
pub const UNCLEAR_MARK: &str = "Write it another way";
const NOT_A_NUMBER: &str = "is not a number. Write one such as 12, 0.35 or 1/3";
const TOO_LONG: &str = "has too many digits. Round it";

/// Whether this is meant as a number, even if it will not do as a weight.
pub fn is_number(text: &str) -> bool {
    let is_readable = || read(text, [None; 2]).err() != Some(NOT_A_NUMBER);
    let digits = bare(text);
    is_digits(digits, 10) || (is_numeral(digits) && is_readable())
}

/// One number, as a student would type it.
pub fn number(text: &str, mark: DecimalMark) -> Option<Exact> {
    read(text, mark.style()).ok().map(|(exact, _)| exact)
}

pub fn float(text: &str, style: Style) -> f64 {
    let exact = read(text, style);
    exact.map_or(f64::NAN, |(it, _)| *it.numer() as f64 / *it.denom() as f64)
}

/// A cell without quotes, `0b`, or the `'` or `="…"` that keeps it text in a sheet.
pub fn bare(text: &str) -> &str {
    // Nearly every cell is so, and this is asked of each many times.
    let is_plain = |b: u8| b.is_ascii_alphanumeric() || b == b'_';
    if text.bytes().all(is_plain) && !text.starts_with("0b") {
        return text;
    }
    let formula = text.strip_prefix('=').filter(|rest| rest.starts_with('"'));
    let text = unquote(formula.unwrap_or(text)).trim();
    let plain = text.strip_prefix('\'').or(text.strip_prefix("0b"));
    plain.unwrap_or(text)
}

pub fn is_digits(text: &str, radix: u32) -> bool {
    text.starts_with(char::is_numeric)
        && text.chars().all(|c| c.is_digit(radix) || c == ' ')
}

/// `0.4`, `2/5` or `40%`.
pub fn is_share(text: &str) -> bool {
    let places = text.strip_prefix('0').unwrap_or(text);
    places.starts_with(['.', ',']) || text.contains(['/', '%'])
}

/// Whatever is worth reading as a number. One `²` is a symbol, though Unicode makes it 2.
fn is_numeral(text: &str) -> bool {
    let start = text.trim_start_matches(['-', '−', '–', '+', '.', ',', '．']);
    let is_digit =
        |c: char| matches!(c, '0'..='9' | '０'..='９' | '¼'..='¾' | '⅐'..='⅞');
    (start.starts_with(is_digit) && text.len() - start.len() < 5)
        || fraction(text).is_some()
}

/// LaTeX's `\frac{1}{8}` or `\tfrac18`.
fn fraction(text: &str) -> Option<(&str, &str)> {
    let names = [r"\frac", r"\dfrac", r"\tfrac"];
    let parts = names.iter().find_map(|name| text.strip_prefix(name))?;
    match parts.strip_prefix('{') {
        Some(parts) => parts.strip_suffix('}')?.split_once("}{"),
        None => parts.split_at_checked(1).filter(|_| parts.len() == 2),
    }
}

/// The number and how it is written, or what is wrong with it.
pub fn read(text: &str, style: Style) -> Result<(Exact, Notation), &'static str> {
    // Most weights are plain counts, which need none of the rest.
    if let Ok(count) = text.parse::<u32>() {
        return Ok((u128::from(count).into(), Decimal));
    }
    if !is_numeral(bare(text)) || text.contains("0b") {
        return Err(NOT_A_NUMBER);
    }
    let text = in_ascii(bare(text));
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(&text);
    let parts = fraction(unsigned).or(unsigned.split_once('/'));
    let (above, below, notation) = match parts {
        _ if text.ends_with('%') => {
            (unsigned.trim_end_matches(['%', '\\']), "100", Percent)
        }
        Some((above, below)) => (above, below, Fraction),
        None if text.contains('^') && text.contains('-') => (unsigned, "1", Fraction),
        None => (unsigned, "1", Decimal),
    };
    let (above, below) = (power(above.trim(), style)?, power(below.trim(), style)?);
    match above.checked_div(&below) {
        _ if *below.numer() == 0 => Err("divides by zero. Correct it"),
        _ if text.starts_with('-') => Err("is negative. Correct it"),
        exact => Ok((exact.ok_or(TOO_LONG)?, notation)),
    }
}

/// Spells out `½`, `2³`, wide digits, thin blanks and LaTeX's `0{,}5`.
fn in_ascii(text: &str) -> String {
    const PARTS: &str = "¼1/4 ½1/2 ¾3/4 ⅐1/7 ⅑1/9 ⅒1/10 ⅓1/3 ⅔2/3 ⅕1/5 ⅖2/5 ⅗3/5 ⅘4/5 \
        ⅙1/6 ⅚5/6 ⅛1/8 ⅜3/8 ⅝5/8 ⅞7/8";
    if text.is_ascii() {
        return text.replace("{,}", ",");
    } else if let Some(part) = PARTS.split(' ').find_map(|it| it.strip_prefix(text)) {
        return part.into();
    }
    let pairs = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip("-0123456789".chars());
    let lowered = |letter| pairs.clone().find(|pair| pair.0 == letter);
    let plain = |letter: char| match letter {
        '！'..='～' => char::from((u32::from(letter) - 0xfee0) as u8),
        '−' | '–' => '-',
        '⁄' => '/',
        _ if letter.is_whitespace() => ' ',
        _ => lowered(letter).map_or(letter, |pair| pair.1),
    };
    let top = text.find(|c| lowered(c).is_some());
    let (base, raised) = text.split_at(top.unwrap_or(text.len()));
    let letters = base.chars().chain(top.map(|_| '^')).chain(raised.chars());
    letters.map(plain).collect()
}

fn power(text: &str, style: Style) -> Result<Exact, &'static str> {
    let Some((base, exponent)) = text.split_once('^') else {
        return decimal(text, style);
    };
    let exponent = exponent.trim_matches(['{', '}', '(', ')']).parse::<i32>();
    let (Ok(base @ 1..), Ok(exponent)) = (base.parse::<u128>(), exponent) else {
        return Err(NOT_A_NUMBER);
    };
    let power = base.checked_pow(exponent.unsigned_abs()).ok_or(TOO_LONG)?;
    let power = Exact::from(power);
    Ok(if exponent < 0 { power.recip() } else { power })
}

/// `1250`, or `1,250` with one of these marks between its thousands.
fn is_whole(text: &str, marks: &str) -> bool {
    let are_digits = |text: &str| text.bytes().all(|b| b.is_ascii_digit());
    let Some(mark) = text.chars().find(|c| !c.is_ascii_digit()) else {
        return !text.is_empty();
    };
    let (first, rest) = text.split_once(mark).unwrap_or_default();
    let in_threes = rest.split(mark).all(|it| it.len() == 3 && are_digits(it));
    let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
    marks.contains(mark) && leads && in_threes
}

/// `1,250` is whole too. `4,` and `,5` are neither, being more likely slips.
fn has_places(text: &str) -> bool {
    let Some(at) = text.rfind([',', '.']) else {
        return false;
    };
    let (whole, places) = (&text[..at], &text[at + 1..]);
    let is_led = match text[at..].starts_with('.') {
        true => is_whole(whole, ", '’_") || (whole.is_empty() && !places.is_empty()),
        false => is_whole(whole, ". '’_") && !places.is_empty(),
    };
    is_led && places.bytes().all(|b| b.is_ascii_digit())
}

fn decimal(text: &str, style: Style) -> Result<Exact, &'static str> {
    // C's and Java's `0.4f`.
    let float = text.strip_suffix('f').filter(|text| text.contains('.'));
    let text = float.unwrap_or(text);
    let (text, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent: i32 = exponent.parse().map_err(|_| NOT_A_NUMBER)?;
    let is_decimal = match (has_places(text), is_whole(text, ",. '’_")) {
        (false, false) => return Err(NOT_A_NUMBER),
        (true, true) => style[usize::from(text.contains('.'))].ok_or(UNCLEAR_MARK)?,
        (is_decimal, _) => is_decimal,
    };
    let parts = text.rsplit_once([',', '.']).filter(|_| is_decimal);
    let (whole, places) = parts.unwrap_or((text, ""));
    let places = places.trim_end_matches('0');
    let digits = format!("0{whole}{places}").replace(|c: char| !c.is_ascii_digit(), "");
    let value: u128 = digits.parse().map_err(|_| TOO_LONG)?;
    let shift = exponent.saturating_sub(places.len() as i32);
    let power = 10u128.checked_pow(shift.unsigned_abs()).ok_or(TOO_LONG)?;
    match shift {
        ..0 => Ok(Exact::new(value, power)),
        _ => Ok(value.checked_mul(power).ok_or(TOO_LONG)?.into()),
    }
}
