//! `huff codes`: from weights to a code, in the format asked for.

mod dot;
mod json;
mod plain;
pub mod source;

use super::options::{Codes, Format};
use crate::console::{Out, Status, note};
use anyhow::{Result, bail};
use huff_core::building::build;
use huff_core::report::Report;

pub fn run(options: &Codes, out: Out) -> Result<Status> {
    let radix = options.radix.radix;
    if options.steps && matches!(options.format, Format::Csv | Format::Dot) {
        bail!("--steps needs --format table or --format json");
    }
    if radix != 2 && (options.canonical || options.max_length.is_some()) {
        bail!("--canonical and --max-length make binary codes, so leave out --radix");
    }
    let alphabet = &source::alphabet(options)?;
    let mut built = build(&alphabet.tally, options.setting());
    if let Some(change) = built.limit(options.max_length.unwrap_or(usize::MAX))? {
        note(change);
    } else if options.canonical {
        if options.steps {
            note("the merges give the lengths; --canonical gives the codewords");
        }
        built.make_canonical()?;
    }
    let report = Report { alphabet, built };
    match options.format {
        Format::Table => plain::write(&report, options.steps, out)?,
        Format::Json => json::write(&report, options.steps, out)?,
        Format::Csv => out.write_all(report.csv().as_bytes())?,
        Format::Dot => dot::write(&report, out)?,
    }
    Ok(Status::Right)
}
