//! The measurements of the chapter "Compression-ratio experiments".

use crate::corpus::File;
use anyhow::{Context, Result, anyhow, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;
use listings::alphabets::{by_bytes, by_characters, by_pairs, by_words};
use listings::breakdown::Breakdown;
use listings::coursework::{compress, decompress};
use records::experiments::{self, Opening, Parts, Record};
use std::io::Write;

pub fn record(files: &[File]) -> Result<Record> {
    let novella = &files[0];
    let text = str::from_utf8(&novella.bytes);
    let text = text.with_context(|| format!("{} is not UTF-8", novella.name))?;
    let opening =
        |length: usize| by_characters(&text.chars().take(length).collect::<String>());
    let lengths = (20..1000).step_by(20).chain((1000..=15_000).step_by(500));
    let openings = lengths.map(|length| Opening {
        characters: length as u128,
        parts: parts(opening(length)),
    });
    let last_loss =
        (1..=1000).rfind(|&length| opening(length).bits() >= 8 * length as u128);
    Ok(Record {
        files: files.iter().map(measure).collect::<Result<_>>()?,
        openings: openings.collect(),
        paid_off_from: last_loss.map_or(1, |length| length as u128 + 1),
    })
}

fn measure(file @ File { name, bytes, .. }: &File) -> Result<experiments::File> {
    let (mut passes, mut input) = (Vec::new(), bytes.clone());
    for _ in 0..4 {
        let output = compress(&input).map_err(|error| anyhow!("{name}: {error}"))?;
        ensure!(decompress(&output)? == input, "{name} does not come back");
        passes.push(output.len() as u128);
        input = output;
    }
    let adds_up = by_bytes(bytes).bits() == 8 * passes[0];
    ensure!(adds_up, "{name}: the parts do not add up");
    let mut gzip = GzEncoder::new(Vec::new(), Compression::new(6));
    gzip.write_all(bytes)?;
    Ok(experiments::File {
        name: name.to_string(),
        what: file.what.into(),
        size: bytes.len() as u128,
        sha256: file.sha256(),
        bytes: parts(by_bytes(bytes)),
        pairs: parts(by_pairs(bytes)),
        words: parts(by_words(bytes)),
        passes,
        gzip: gzip.finish()?.len() as u128,
    })
}

fn parts(parts: Breakdown) -> Parts {
    Parts {
        // Whole bits, since the last digits of a logarithm differ between machines.
        entropy: parts.entropy.round() as u128,
        payload: parts.payload,
        header: parts.header,
        padding: parts.padding,
    }
}
