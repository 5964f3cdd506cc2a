//! The code as JSON. Every key here is promised for ever.

use crate::console::Out;
use huff_core::alphabet::Alphabet;
use huff_core::report::Report;
use huff_core::tally::{Rank, Source};
use huff_core::weight::Weight;
use serde::Serialize;
use serde::ser::{SerializeMap, Serializer};
use serde_json::Value;
use serde_json::value::{RawValue, to_raw_value};
use std::io;

/// Counts stay exact, however large.
type Amount = Box<RawValue>;

#[derive(Serialize)]
struct Row<'a> {
    symbol: Value,
    weight: Amount,
    /// A float cannot hold 1/3, and a table that is read back must keep its ties.
    #[serde(skip_serializing_if = "Option::is_none")]
    exact: Option<String>,
    code: &'a str,
}

#[derive(Serialize)]
struct Step {
    first: Tree,
    second: Tree,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    rest: Vec<Tree>,
    weight: Amount,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Tree {
    Leaf { symbol: Value, weight: Amount },
    Branch { step: usize, weight: Amount },
}

/// The number of the end symbol among bytes.
const AFTER_THE_BYTES: u16 = 256;

pub fn write(report: &Report, shows_steps: bool, out: Out) -> io::Result<()> {
    let (alphabet, built, figures) = (report.alphabet, &report.built, report.figures());
    let (unit, cost) = (&alphabet.tally.unit, &figures.cost);
    let rows = built.rows().map(|(rank, weight, code)| Row {
        symbol: symbol(alphabet, rank),
        weight: amount(alphabet, weight),
        exact: (!unit.are_counts()).then(|| unit.show(weight)),
        code,
    });
    let mut json = serde_json::Serializer::pretty(&mut *out);
    let mut keys = json.serialize_map(None)?;
    keys.serialize_entry("symbols", &Vec::from_iter(rows))?;
    keys.serialize_entry("total_bits", &amount(alphabet, cost))?;
    keys.serialize_entry("mean_length", &figures.mean_length)?;
    keys.serialize_entry("entropy", &figures.entropy)?;
    keys.serialize_entry("efficiency", &figures.efficiency)?;
    keys.serialize_entry("redundancy", &figures.redundancy)?;
    keys.serialize_entry("variance", &figures.variance)?;
    keys.serialize_entry("kraft_sum", &figures.kraft_sum.float())?;
    keys.serialize_entry("fixed_length", &report.fixed_width())?;
    keys.serialize_entry("saving_on_fixed", &report.against_fixed(cost).saving)?;
    let on_bytes = report.against_bytes(cost).and_then(|bytes| bytes.saving);
    keys.serialize_entry("saving_on_bytes", &on_bytes)?;
    if report.radix() != 2 {
        keys.serialize_entry("radix", &report.radix())?;
        keys.serialize_entry("dummies", &built.dummies())?;
    }
    if alphabet.block != 1 {
        keys.serialize_entry("blocks", &alphabet.block)?;
        keys.serialize_entry("mean_block_length", &figures.mean_codeword)?;
    }
    if shows_steps {
        let steps = (0..built.merges.len()).map(|done| step(report, done));
        keys.serialize_entry("steps", &Vec::from_iter(steps))?;
    }
    keys.end()?;
    writeln!(out)
}

fn symbol(alphabet: &Alphabet, rank: Rank) -> Value {
    let tally = &alphabet.tally;
    if tally.source != Source::Bytes {
        tally.symbols[rank].as_str().into()
    } else if alphabet.block > 1 {
        alphabet.spell(rank).into()
    } else {
        let byte = tally.byte(rank).filter(|_| alphabet.end != Some(rank));
        byte.map_or(AFTER_THE_BYTES, u16::from).into()
    }
}

fn amount(alphabet: &Alphabet, weight: &Weight) -> Amount {
    let number = match &alphabet.tally.unit {
        unit if unit.are_counts() => RawValue::from_string(weight.to_string()),
        unit => to_raw_value(&unit.float(weight)),
    };
    number.expect("a number is JSON")
}

fn step(report: &Report, done: usize) -> Step {
    let (alphabet, built) = (report.alphabet, &report.built);
    let (leaves, merge) = (built.leaves.len(), &built.merges[done]);
    let tree = |&number: &usize| {
        let weight = amount(alphabet, &built.weights[number]);
        if number >= leaves {
            let step = number - leaves + 1;
            return Tree::Branch { step, weight };
        }
        let symbol = symbol(alphabet, built.leaves[number]);
        Tree::Leaf { symbol, weight }
    };
    Step {
        first: tree(&merge[0]),
        second: tree(&merge[1]),
        rest: merge[2..].iter().map(tree).collect(),
        weight: amount(alphabet, &built.weights[leaves + done]),
    }
}
