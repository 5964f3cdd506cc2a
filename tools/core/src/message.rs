//! Encodes and decodes with a code that someone has typed, and shows the cuts.

use crate::alphabet::END;
use crate::figures::digit;
use crate::symbol::{likely_blank, spell};
use crate::table::Reading;
use crate::verdict::Answer;
use crate::wording::code;
use anyhow::{Result, bail, ensure};
use itertools::Itertools;
use listings::transcribe::{Stuck, cut};
use serde::Serialize;
use std::collections::HashSet;

/// The most characters that the symbols and codewords of one message may come to.
const LONGEST: usize = 4_000_000;

#[derive(Default, Serialize)]
pub struct Transcript<'a> {
    pub cuts: Vec<Cut<'a>>,
    /// The digits, or the text, for as far as the cuts go.
    pub result: String,
    pub notes: Vec<String>,
    /// Why the cuts stop before the end, and where.
    pub problem: Option<String>,
    /// The digits that the decoder had walked when it stuck.
    pub rest: Option<String>,
}

#[derive(Serialize)]
pub struct Cut<'a> {
    pub symbol: &'a str,
    pub codeword: &'a str,
    /// How many digits come before it.
    pub start: usize,
}

/// Takes the longest symbol that fits at each place.
pub fn encode<'a>(reading: &'a Reading, text: &str) -> Result<Transcript<'a>> {
    let (answer, symbols) = code_of(reading, 2)?;
    let mut notes = Vec::new();
    let (rows, done) = match as_letters(&symbols) {
        Some(letters) if !names_its_blanks(text, &symbols) => {
            notes = blanks_taken(&symbols, &letters);
            cut_into_letters(text, &symbols, &letters)
        }
        _ if are_words(&symbols) => cut_into_words(text, &symbols, &mut notes),
        _ => cut_so_far(&symbols, text),
    };

    let mut transcript = transcript(&answer, &rows)?;
    transcript.result = transcript.cuts.iter().map(|cut| cut.codeword).collect();
    notes.extend(why_not_decodable(&answer));
    transcript.notes = notes;
    if let Some(stray) = text[done..].chars().next() {
        let place = text[..done].chars().count() + 1;
        let at = format!("character {place}, {}", shown(&stray.to_string()));
        let is_certain = stray.is_whitespace() && are_words(&symbols);
        let is_name = |symbol: &&str| is_long(symbol) && likely_blank(symbol).is_none();
        transcript.problem = Some(match is_certain || !symbols.iter().any(is_name) {
            true => format!("{at}, has no codeword"),
            false => format!("no symbol with a codeword fits the text at {at}"),
        });
    }
    Ok(transcript)
}

/// The pieces that a text begins with, and how many of its bytes they come to.
type Start = (Vec<usize>, usize);

fn cut_so_far(pieces: &[&str], text: &str) -> Start {
    let (places, _) = cut(pieces, text);
    let done = places.iter().map(|&place| pieces[place].len()).sum();
    (places, done)
}

/// A name such as `SP` may still be written out, unless its letters are symbols too.
fn cut_into_letters(text: &str, symbols: &[&str], letters: &[String]) -> Start {
    let letters: Vec<&str> = letters.iter().map(String::as_str).collect();
    let mut pieces = letters.clone();
    pieces.extend(symbols.iter().zip(&letters).map(|(&name, &letter)| {
        let is_clear = name != letter && cut(&letters, name).1.is_some();
        if is_clear { name } else { "" }
    }));
    let (places, done) = cut_so_far(&pieces, text);
    (places.iter().map(|at| at % symbols.len()).collect(), done)
}

/// Blanks part the names, as in `x1 x2`, and are not sent. But where they part runs of
/// single letters they belong to the message, and the cutting stops at the first.
fn cut_into_words(text: &str, symbols: &[&str], notes: &mut Vec<String>) -> Start {
    let pieces = [symbols, &[" ", "\t", "\n", "\r"]].concat();
    let (mut rows, done) = cut_so_far(&pieces, text);
    rows.retain(|&row| row < symbols.len());
    let words = text[..done].split_whitespace().count();
    let has_runs = rows.len() > words;
    let has_names = rows.iter().any(|&row| is_long(symbols[row]));
    if words > 1 && has_runs && !has_names {
        return cut_so_far(symbols, text);
    }
    if words > 1 && (has_runs || !has_names) {
        let note = "blanks have no codeword: they part the symbols, and are not sent";
        notes.push(note.into());
    }
    (rows, done)
}

/// Blanks among the digits are passed over, and are not counted in a digit's position.
pub fn decode<'a>(
    reading: &'a Reading,
    typed: &str,
    radix: usize,
) -> Result<Transcript<'a>> {
    let (answer, symbols) = code_of(reading, radix)?;
    if let Some(why) = why_not_decodable(&answer) {
        bail!(why);
    }
    let is_stray = |c: char| !c.is_whitespace() && !c.is_digit(radix as u32);
    if let Some((place, stray)) = (1..).zip(typed.chars()).find(|&(_, c)| is_stray(c)) {
        let stray = shown(&stray.to_string());
        let wanted = match radix {
            2 => "0 or 1".into(),
            _ => format!("a digit from 0 to {}", radix - 1),
        };
        return Ok(Transcript {
            problem: Some(format!("character {place} is {stray}, not {wanted}")),
            ..Transcript::default()
        });
    }
    let digits: String = typed.split_whitespace().collect();
    let codewords: Vec<_> = answer.codewords().collect();
    let (rows, stuck) = cut(&codewords, &digits);

    let mut transcript = transcript(&answer, &rows)?;
    if let Some(letters) = as_letters(&symbols) {
        transcript.result = rows.iter().map(|&row| &*letters[row]).collect();
        transcript.notes.extend(blanks_taken(&symbols, &letters));
    } else {
        let sent: Vec<_> = rows.iter().map(|&row| symbols[row]).collect();
        transcript.result = sent.join(if are_words(&symbols) { " " } else { "" });
    }
    if let Some(stuck) = stuck {
        let done: usize = rows.iter().map(|&row| codewords[row].len()).sum();
        let (digit, place) = (digit(radix), done + 1);
        let ran_out = format!("the {digit}s end inside a codeword:");
        let (why, rest) = match stuck {
            Stuck::RanOut => (&*ran_out, &digits[done..]),
            Stuck::DeadEnd(size) => {
                ("no codeword begins with", &digits[done..][..size])
            }
        };
        transcript.problem = Some(format!("{why} {rest}, from {digit} {place}"));
        transcript.rest = Some(rest.into());
    }
    Ok(transcript)
}

/// The way from the root to a codeword's leaf.
pub fn walk(codeword: &str, radix: usize) -> String {
    let step = |digit| match (radix, digit) {
        (2, '0') => "left".into(),
        (2, _) => "right".into(),
        _ => format!("child {digit}"),
    };
    codeword.chars().map(step).join(", ")
}

/// The rows that have codewords, and their symbols.
fn code_of(reading: &Reading, radix: usize) -> Result<(Answer<'_>, Vec<&str>)> {
    let answer = Answer::new(reading, &reading.codewords, radix);
    let symbols = Vec::from_iter((0..answer.rows.len()).map(|row| answer.symbol(row)));
    ensure!(
        !symbols.is_empty(),
        "no codewords here: give rows of symbol and codeword, such as `e 01`"
    );
    Ok((answer, symbols))
}

fn shown(symbol: &str) -> String {
    code(&spell(symbol))
}

fn is_long(symbol: &str) -> bool {
    symbol.chars().count() > 1 && symbol != END
}

/// Whether a message is written with blanks between its symbols, as `x1 x2` is.
fn are_words(symbols: &[&str]) -> bool {
    symbols.iter().any(|symbol| is_long(symbol))
        && !symbols.iter().any(|s| s.contains(char::is_whitespace))
}

/// What each symbol stands for, if they are letters and names of blanks, such as `SP`.
fn as_letters(symbols: &[&str]) -> Option<Vec<String>> {
    let letter = |&symbol: &&str| match likely_blank(symbol) {
        Some(blank) => Some(blank.to_string()),
        None => (!is_long(symbol)).then(|| symbol.to_string()),
    };
    let letters: Vec<String> = symbols.iter().map(letter).collect::<Option<_>>()?;
    (letters != symbols && letters.iter().all_unique()).then_some(letters)
}

/// Whether the text is a list of symbols with such a name among them, as `A SP B` is.
fn names_its_blanks(text: &str, symbols: &[&str]) -> bool {
    let symbols: HashSet<&str> = symbols.iter().copied().collect();
    let mut words = text.split_whitespace();
    words.clone().any(is_long) && words.all(|word| symbols.contains(word))
}

fn blanks_taken(symbols: &[&str], letters: &[String]) -> Vec<String> {
    let names = symbols.iter().zip(letters).filter(|pair| pair.0 != pair.1);
    let note =
        |(name, blank): (&&str, &String)| shown(name) + " is taken as " + &shown(blank);
    names.map(note).collect()
}

fn why_not_decodable(answer: &Answer) -> Option<String> {
    let clash = answer.clash(answer.sketch().err()?);
    Some(format!(
        "not prefix-free, so no walk down a tree decodes it: {clash}"
    ))
}

fn transcript<'a>(answer: &Answer<'a>, rows: &[usize]) -> Result<Transcript<'a>> {
    let mut transcript = Transcript::default();
    let (mut start, mut letters) = (0, 0);
    for &row in rows {
        let (symbol, codeword) = (answer.symbol(row), answer.rows[row].1);
        transcript.cuts.push(Cut {
            symbol,
            codeword,
            start,
        });
        start += codeword.len();
        letters += symbol.chars().count();
        ensure!(
            start + letters <= LONGEST,
            "the message and its codewords are over the limit of {LONGEST} characters"
        );
    }
    Ok(transcript)
}
