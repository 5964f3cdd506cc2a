//! The courses' layouts. None is cut into blocks, so a file is held whole.

use super::formats::{Sink, Source};
use crate::input;
use anyhow::{Error, Result, anyhow};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use huff_core::building::Setting;
use huff_core::inspect::{FILE_LIMIT, by_magic, fitting};
use listings::coursework::LIMIT;
use listings::layouts::{LAYOUTS, Layout};
use listings::rules::tree_in_order;
use listings::switches::Order;
use listings::tree::{Tree, join};
use listings::{course_reader, course_writer};
use std::path::Path;

pub fn layout_parser() -> impl TypedValueParser<Value = Layout> {
    PossibleValuesParser::new(LAYOUTS.iter().map(|layout| layout.name)).map(|name| {
        let named = LAYOUTS.iter().find(|layout| layout.name == name);
        *named.expect("clap has checked the name")
    })
}

pub fn write(
    input: Source,
    path: &Path,
    output: Sink,
    layout: &Layout,
    setting: Setting,
) -> Result<()> {
    let message = input::whole(input, path, LIMIT)?;
    let file = course_writer::compress(&message, layout, |rows| {
        let mut rows = rows.to_vec();
        if setting.order == Order::Symbol {
            rows.sort();
        }
        let tree = tree_in_order(&rows, setting.rule)?;
        Some(if setting.first_bit {
            mirrored(tree)
        } else {
            tree
        })
    });
    Ok(output.write_all(&file.map_err(Error::msg)?)?)
}

fn mirrored(tree: Tree<u16>) -> Tree<u16> {
    match tree {
        Tree::Branch(left, right) => join(mirrored(*right), mirrored(*left)),
        leaf => leaf,
    }
}

pub fn read(input: Source, path: &Path, output: Sink, layout: &Layout) -> Result<()> {
    let file = input::whole(input, path, FILE_LIMIT)?;
    let message = course_reader::decompress(&file, layout).map_err(|damage| {
        let (name, bit, cause) = (layout.name, damage.position, damage.cause);
        let advice = advice(&file).filter(|_| !file.is_empty());
        let advice = advice.unwrap_or("; `huff inspect` shows more".into());
        anyhow!("in the {name} layout, at bit {bit}: {cause}{advice}")
    })?;
    Ok(output.write_all(&message)?)
}

/// The error for a file that starts with no magic number.
pub fn unknown(input: Source, path: &Path) -> Error {
    let file = input::whole(input, path, FILE_LIMIT).ok();
    let cause = match file.as_deref() {
        Some([]) => "it is empty, which no .huf or gzip file is",
        _ => "not a .huf or gzip file",
    };
    let none = ", and no layout fits it; `huff inspect --original` reads others";
    let advice = file.map(|file| advice(&file).unwrap_or(none.into()));
    anyhow!("{cause}{}", advice.unwrap_or_default())
}

/// What to add to a refusal, if this file would read with a flag.
pub fn advice_for(path: &Path) -> Option<String> {
    input::metadata(path)?;
    let file = input::whole_file(path, FILE_LIMIT).ok()?;
    by_magic(&file).is_none().then(|| advice(&file))?
}

fn advice(file: &[u8]) -> Option<String> {
    let flag = |layout: Layout| format!("--layout {}", layout.name);
    let flags: Vec<_> = fitting(file).into_iter().map(flag).collect();
    (!flags.is_empty()).then(|| format!("; it would fit {}", flags.join(" or ")))
}
