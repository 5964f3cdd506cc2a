//! The first wrong bit. A decompressor reads on past a mistake until something breaks a
//! rule, so the original often shows an earlier one.

use super::cost::weights_of;
use super::examination::Examination;
use super::report::symbol_name;
use super::stream::Stream;
use crate::wording::counted;
use listings::code::spell;
use listings::cursor::Part;
use listings::layouts::{Ending, Header};

/// A bit, and what is wrong with it.
type Wrong = (usize, String);

pub(super) fn find(found: &Examination, stream: &Stream) -> Option<Wrong> {
    let damage = found.reading.damage.as_ref();
    let broken = damage.map(|damage| (damage.position, damage.cause.clone()));
    let Some(original) = found.original.filter(|_| !found.is_convincing()) else {
        return broken;
    };
    let shown = || in_codewords(found, stream);
    let later = || {
        broken
            .into_iter()
            .chain(shown())
            .min_by_key(|wrong| wrong.0)
    };
    in_header(found, stream, original).or_else(later)
}

fn in_header(found: &Examination, stream: &Stream, original: &[u8]) -> Option<Wrong> {
    let (layout, fields) = (&found.layout, &found.reading.fields);
    let departure = |start, width, number: usize| {
        let bit = |index| number >> layout.bit_order.place(index, width) & 1 == 1;
        stream.departure(start, &Vec::from_iter((0..width).map(bit)))
    };
    let weights = weights_of(original, layout);
    let mut missing = Vec::from_iter(weights.keys().copied());
    missing.retain(|&s| !found.has(Part::Leaf(s)) && !found.has(Part::Listed(s)));
    let in_tree = fields.iter().find_map(|(part, bits)| match *part {
        Part::Length(symbol, 0) if weights.contains_key(&symbol) => {
            Some((bits.start, symbol_name(symbol) + " is given no codeword"))
        }
        Part::Leaf(_) if layout.header != Header::Preorder => None,
        // A leaf that is never used is no mistake, unless it has another's place.
        Part::Leaf(symbol) | Part::Listed(symbol) if !weights.contains_key(&symbol) => {
            let (width, name) = (layout.symbol_width, symbol_name(symbol));
            let instead =
                |&meant: &u16| departure(bits.end - width, width, meant.into());
            let cause =
                format!("this leaf is for {name}, which the original does not have");
            Some((missing.iter().filter_map(instead).max()?, cause))
        }
        _ => None,
    });
    if in_tree.is_some() || layout.ending != Ending::Count || found.code.is_empty() {
        return in_tree;
    }
    let mut leaves = fields
        .iter()
        .filter(|(part, _)| matches!(part, Part::Leaf(_)));
    let bit = departure(leaves.next_back()?.1.end, 32, original.len())?;
    let size = counted(original.len(), "byte");
    (bit < stream.length)
        .then(|| (bit, format!("the count is not the original's {size}")))
}

fn in_codewords(found: &Examination, stream: &Stream) -> Option<Wrong> {
    let original = found.original.filter(|_| found.has(Part::Codewords))?;
    let place = found.difference.unwrap_or(found.reading.message.len());
    let symbol = original.get(place).map(|&byte| u16::from(byte));
    let symbol = symbol.or(found.layout.end_symbol())?;
    let codeword = found.code.get(&symbol)?;
    let (name, spelt) = (symbol_name(symbol), spell(codeword));
    let cause = format!("the original calls for {name}, whose codeword is {spelt}");
    Some((stream.departure(found.start_of(place), codeword)?, cause))
}
