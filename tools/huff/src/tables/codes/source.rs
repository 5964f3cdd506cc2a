//! From the text, file or table that the flags name to the symbols to be coded.

use crate::console::note;
use crate::tables::options::Codes;
use crate::tables::read;
use crate::{input, text};
use anyhow::{Context, Result, bail};
use huff_core::alphabet::{Alphabet, Blocks};
use huff_core::table::Wanted;
use huff_core::tally::Source;
use huff_core::weight::Weight;
use std::io::Read;
use std::path::Path;

pub fn alphabet(options: &Codes) -> Result<Alphabet> {
    let size = options.blocks;
    let alphabet = match (&options.file, &options.text, &options.table) {
        (_, Some(text), _) if options.bytes => bytes(text.as_bytes(), size),
        (_, Some(text), _) => Alphabet::of_text(text, size),
        (Some(path), ..) if options.bytes => {
            input::with(path, |file| bytes(file, size))
        }
        (Some(path), ..) => characters(path, options),
        (.., Some(path)) => table(path, options),
        (None, None, None) => unreachable!("clap requires an input"),
    }?;
    match options.eof {
        true => alphabet.with_end().context("--eof"),
        false => Ok(alphabet),
    }
}

fn characters(path: &Path, options: &Codes) -> Result<Alphabet> {
    if !input::is_dash(path) && matches!(path.try_exists(), Ok(false)) {
        let name = input::name(path);
        bail!("there is no file {name}; to code these words, use --text");
    }
    let ending = path.extension().unwrap_or_default();
    if ending == "csv" || ending == "tsv" {
        note("counting the file's characters; to read its rows, use --table");
    }
    let (mut blocks, encoding) =
        (Blocks::new(options.blocks), options.reading.encoding);
    let advice = "Use --bytes to count its bytes";
    input::with(path, |reader| {
        text::read(reader, encoding, advice, |piece| blocks.add(piece.chars()))?;
        blocks.finish(Source::Text)
    })
}

pub fn bytes(mut reader: impl Read, size: u32) -> Result<Alphabet> {
    let (mut blocks, mut piece) = (Blocks::new(size), Vec::new());
    while input::fill(&mut reader, &mut piece, 1 << 17)? {
        blocks.add(piece.iter().map(|&byte| char::from(byte)))?;
    }
    blocks.finish(Source::Bytes)
}

fn table(path: &Path, options: &Codes) -> Result<Alphabet> {
    let radix = options.radix.radix;
    let tally = read::file(path, Wanted::Weights, radix, &options.reading)?.tally;
    let mut unused = tally.rows.iter().filter(|row| row.1 == Weight::ZERO);
    let names = unused.by_ref().take(30).map(|row| tally.spell(row.0));
    let names = Vec::from_iter(names).join(" ");
    match unused.count() {
        _ if tally.rows.is_empty() => note("the table has no rows"),
        _ if names.is_empty() => {}
        0 => note(format!("weight 0, so no codeword: {names}")),
        more => note(format!("weight 0, so no codeword: {names} and {more} more")),
    }
    Alphabet::extension(tally, options.blocks).context("--blocks")
}
