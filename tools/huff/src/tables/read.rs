//! From a file to a table.

use super::options;
use crate::console::note;
use crate::{input, text};
use anyhow::{Error, Result, anyhow, ensure};
use huff_core::table::{self, MAX_MIB, Options, Reading, Wanted};
use std::path::Path;

/// Prints the reading's notes, and names the file in any error.
pub fn file(
    path: &Path,
    wanted: Wanted,
    radix: u32,
    flags: &options::Reading,
) -> Result<Reading> {
    let options = Options {
        wanted,
        radix,
        decimal_mark: flags.decimal_mark(),
    };
    input::with(path, |reader| {
        let read = table::read_as(&whole(reader, flags)?, options, &flags.choices());
        let reading = read.map_err(with_flag)?;
        reading.notes.iter().for_each(note);
        Ok(reading)
    })
}

/// Names the flag that would settle a doubt.
fn with_flag(error: Error) -> Error {
    let flags = [
        (table::UNCLEAR_MARK, ", or give --decimal-mark"),
        (table::UNCLEAR_COLUMNS, " with --columns or --rows"),
        (table::UNCLEAR_ROW, " with --skip-line"),
    ];
    match flags
        .iter()
        .find(|(end, _)| error.to_string().ends_with(end))
    {
        Some((_, flag)) => anyhow!("{error}{flag}"),
        None => error,
    }
}

fn whole(reader: input::Reader, flags: &options::Reading) -> Result<String> {
    let mut whole = String::new();
    let advice = "Save a spreadsheet as CSV first; \
                  to count a file's bytes, use `huff codes --bytes FILE`";
    text::read(reader, flags.encoding, advice, |piece| {
        ensure!(
            whole.len() + piece.len() <= MAX_MIB << 20,
            "over the limit of {MAX_MIB} MiB"
        );
        whole.push_str(piece);
        Ok(())
    })?;
    whole.shrink_to_fit();
    Ok(whole)
}
