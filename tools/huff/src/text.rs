//! From bytes to text, in whichever encoding an editor or a spreadsheet saved it.

use crate::console::note;
use crate::input::fill;
use anyhow::{Result, anyhow, bail};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::io::Read;

/// Text is decoded this much at a time, and the first piece settles the encoding.
const PIECE: usize = 1 << 20;

/// Hands the input's text to `each`, a piece at a time, without its byte-order mark.
/// If it is not text, the error ends with the `advice`.
pub fn read(
    mut reader: impl Read,
    encoding: Option<&'static Encoding>,
    advice: &str,
    mut each: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    let mut bytes = Vec::new();
    fill(&mut reader, &mut bytes, PIECE)?;
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    let encoding = marked.or(encoding).map_or_else(|| detect(&bytes), Ok);
    let encoding = encoding.map_err(|why| anyhow!("not text: {why}. {advice}"))?;
    let mut decoder = encoding.new_decoder_with_bom_removal();
    // No encoding grows to more than three times its size as UTF-8.
    let (mut text, mut line) = (String::with_capacity(4 * PIECE), 1);
    loop {
        let last = bytes.len() < PIECE;
        let (result, _) =
            decoder.decode_to_string_without_replacement(&bytes, &mut text, last);
        let zero = text.find('\0');
        line += line_ends(&text.as_bytes()[..zero.unwrap_or(text.len())]);
        if zero.is_some() {
            bail!("not text: line {line} has a zero byte. {advice}");
        } else if result != DecoderResult::InputEmpty {
            let name = encoding.name();
            bail!("line {line} is not {name} text (see --encoding). {advice}");
        }
        each(&text)?;
        if last {
            return Ok(());
        }
        text.clear();
        fill(&mut reader, &mut bytes, PIECE)?;
    }
}

fn detect(bytes: &[u8]) -> Result<&'static Encoding, String> {
    if let Some(place) = bytes.iter().position(|&byte| byte == 0) {
        let line = 1 + line_ends(&bytes[..place]);
        return unmarked_utf16(bytes).ok_or(format!("line {line} has a zero byte"));
    }
    let whole = bytes.len() < PIECE;
    let bad = match str::from_utf8(bytes) {
        Err(error) if whole || error.error_len().is_some() => error.valid_up_to(),
        _ => return Ok(UTF_8),
    };
    let why = format!("line {} is not UTF-8", 1 + line_ends(&bytes[..bad]));
    // Any bytes at all are text in some code page, so look for what no editor writes.
    if bytes.iter().any(|&byte| is_binary(byte.into())) {
        return Err(why);
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, whole);
    let encoding = detector.guess(None, Utf8Detection::Deny);
    let (sample, _) = encoding.decode_without_bom_handling(&bytes[bad..]);
    let (name, letter) = (encoding.name(), sample.chars().next().unwrap_or_default());
    if letter.is_control() {
        return Err(why);
    }
    let guess = format!("read as {name}, it has {letter:?}");
    note(format!("{why}; {guess}. If that is wrong, give --encoding"));
    Ok(encoding)
}

/// UTF-16 with no byte-order mark: most of a table's characters have a zero half.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let fits = |unit_of: fn([u8; 2]) -> u16| {
        let units = || bytes.as_chunks().0.iter().copied().map(unit_of);
        let ascii = units().filter(|&unit| unit < 128).count();
        ascii >= 3 && 4 * ascii > bytes.len() && !units().any(is_binary)
    };
    let little = fits(u16::from_le_bytes).then_some(UTF_16LE);
    little.or_else(|| fits(u16::from_be_bytes).then_some(UTF_16BE))
}

/// A control character other than a blank, an escape or DOS's end-of-file mark.
fn is_binary(unit: u16) -> bool {
    matches!(unit, 0..=8 | 14..=25 | 28..=31)
}

fn line_ends(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte == b'\n').count()
}
