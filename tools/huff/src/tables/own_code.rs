//! `huff check`, `huff encode` and `huff decode`, which take the user's own code.

use super::options::{Check, OwnCode};
use super::read;
use crate::console::{self, Out, Status, note};
use crate::input;
use anyhow::{Context, Result, bail};
use huff_core::figures::digit;
use huff_core::message::{self, Cut, Transcript, walk};
use huff_core::symbol::spell;
use huff_core::table::{Reading, Wanted};
use huff_core::verdict::{Voice, judge};
use std::io;

pub fn check(options: &Check, out: Out) -> Result<Status> {
    let (path, radix) = (&options.file, options.radix.radix);
    let reading = read::file(path, Wanted::Codewords, radix, &options.reading)?;
    let verdict = judge(&reading, radix as usize, Voice::Command);
    let verdict = verdict.with_context(|| input::name(path))?;
    writeln!(out, "{}", verdict.lines.join("\n"))?;
    if !verdict.figures.is_empty() {
        console::labelled(out, &verdict.figures)?;
    }
    Ok(Status::of(verdict.is_right()))
}

pub fn encode(options: &OwnCode, text: &str, out: Out) -> Result<Status> {
    report(message::encode(&code(options)?, text), options, out)
}

pub fn decode(options: &OwnCode, bits: &str, out: Out) -> Result<Status> {
    let radix = options.radix.radix as usize;
    report(message::decode(&code(options)?, bits, radix), options, out)
}

fn code(options: &OwnCode) -> Result<Reading> {
    let radix = options.radix.radix;
    read::file(&options.code, Wanted::Codewords, radix, &options.reading)
}

fn report(
    transcript: Result<Transcript>,
    options: &OwnCode,
    out: Out,
) -> Result<Status> {
    let transcript = transcript.with_context(|| input::name(&options.code))?;
    transcript.notes.iter().for_each(note);
    let shows_working = !options.quiet && !transcript.cuts.is_empty();
    match transcript.problem {
        None if shows_working => writeln!(out, "{}\n", harmless(&transcript.result))?,
        None => writeln!(out, "{}", transcript.result)?,
        Some(_) => {}
    }
    if shows_working {
        working(&transcript.cuts, options.radix.radix as usize, out)?;
    }
    match transcript.problem {
        Some(problem) => bail!(problem),
        None => Ok(Status::Right),
    }
}

/// On one line, with nothing that a terminal would obey.
fn harmless(text: &str) -> String {
    let turns =
        |letter| matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let shown = |letter: char| match letter.is_control() || turns(letter) {
        true => letter.escape_debug().to_string(),
        false => letter.to_string(),
    };
    text.chars().map(shown).collect()
}

fn working(cuts: &[Cut], radix: usize, out: Out) -> io::Result<()> {
    let codewords: Vec<_> = cuts.iter().map(|cut| cut.codeword).collect();
    writeln!(out, "cuts  {}\n", codewords.join(" "))?;
    let rows = cuts.iter().map(|cut| {
        let (place, walk) = ((cut.start + 1).to_string(), walk(cut.codeword, radix));
        [place, spell(cut.symbol), cut.codeword.into(), walk]
    });
    let place = format!("from {}", digit(radix));
    let titles = [&place, "symbol", "code", "walk from the root"];
    console::columns(out, titles, 0..1, rows)
}
