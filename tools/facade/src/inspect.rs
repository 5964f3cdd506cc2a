//! "Inspect a file": the core's report, with any tree that it found ready to draw.

mod hex;

use crate::limits;
use crate::shape::{Chip, Shape};
use crate::wire::Bytes;
use anyhow::{Result, ensure};
use huff_core::inspect::{Leaf, PROBE, Wanted, by_magic, fitting, inspect};
use listings::layouts::LAYOUTS;
use serde_json::{Value, json};
use std::cmp::Reverse;

/// A bad file is read many times over, while the page waits.
pub const LIMIT: usize = 4 << 20;
const MOST_LEAVES: usize = 286;

/// What is typed in hexadecimal, a layout's name, a file that was opened in place of what
/// is typed, and the file's original.
type Request = (String, String, Option<Bytes>, Option<Bytes>);

pub fn answer((typed, layout, opened, original): Request) -> Result<Value> {
    limits::length(&typed)?;
    let file = match (opened, hex::read(&typed)?) {
        (Some(Bytes(file)), _) => file,
        (None, typed) if typed.is_empty() => return Ok(Value::Null),
        (None, typed) => typed,
    };
    let original = original.as_ref().map(|bytes| &bytes.0[..]);
    ensure!(
        file.len().max(original.map_or(0, <[u8]>::len)) <= LIMIT,
        "the Lab inspects files of up to {} MiB; `huff inspect` takes larger ones",
        LIMIT >> 20
    );
    let layout = LAYOUTS.iter().find(|known| known.name == layout);
    let report = inspect(&file, layout, original);
    let is_drawn = (1..=MOST_LEAVES).contains(&report.leaves.len());
    Ok(json!({
        "report": report,
        "tree": is_drawn.then(|| grow(&report.leaves, 0, &mut 0)),
        "probe": (report.wanted == Some(Wanted::Probe)).then_some(PROBE),
    }))
}

/// The tree of these leaves, which share their first `depth` bits.
fn grow(leaves: &[Leaf], depth: usize, colours: &mut usize) -> Shape {
    let weight: u64 = leaves.iter().map(|leaf| leaf.weight).sum();
    let mut shape = Shape::default();
    if let [leaf] = leaves {
        let colour = *colours;
        *colours += 1;
        shape.chip = leaf.symbol.clone().map(|symbol| Chip { symbol, colour });
    } else {
        let middle = leaves.partition_point(|leaf| !leaf.codeword[depth]);
        let sides = [&leaves[..middle], &leaves[middle..]];
        shape.children = sides.map(|side| grow(side, depth + 1, colours)).into();
    }
    if weight > 0 {
        shape.weight = weight.to_string();
    }
    shape
}

/// Whether the file has a known magic number, or reads whole in some layout.
pub fn is_compressed(file: &[u8]) -> bool {
    file.starts_with(&listings::huf::MAGIC)
        || file.starts_with(&listings::gzip::HEADER[..3])
        || by_magic(file).is_some()
        || (1..=LIMIT).contains(&file.len()) && !fitting(file).is_empty()
}

/// Which of two files that were dropped together is a compressor's output: 0 or 1.
pub fn compressed_of_pair(pair: [Bytes; 2]) -> Result<usize> {
    // The surest sign comes first.
    let [first, second] = pair.map(|Bytes(file)| {
        let digits = file.iter().filter(|byte| b"01".contains(byte)).count();
        let is_binary = file.contains(&0) || str::from_utf8(&file).is_err();
        let signs = [is_compressed(&file), 3 * digits > file.len(), is_binary];
        (signs, Reverse(file.len()))
    });
    Ok((second > first).into())
}
