//! Why a code is wrong, in words.

use super::{Answer, Fault, Kind, Verdict, methods, wrong_merge};
use crate::merging::{Merging, lengths};
use crate::weight::Weight;
use crate::wording::listed;
use itertools::Itertools;
use listings::rules::Rule;
use listings::sketch::{Sketch, branches};
use listings::slips::{Waste, best_swap, waste};

/// More symbols of weight 0 than this are counted, and not named.
const MOST_NAMED: usize = 3;
/// More lengths than this do not fit in a sentence.
const MOST_LENGTHS: usize = 30;

/// `right` merges the rows whose weight is not 0.
pub fn too_long(
    answer: &Answer,
    sketch: &Sketch,
    cost: &Weight,
    mut right: Merging,
    verdict: &mut Verdict,
) {
    verdict.kind = Kind::TooLong;
    let (best, size) = (right.cost(), answer.rows.len());
    let excess = answer.amount(&(cost - &best));
    // Another method's code may be just what was asked for, so that is said first.
    if let Some(method) = methods::recognise(answer) {
        verdict.say(method);
        verdict.say(format!(
            "Not optimal: it is {excess} longer than Huffman's."
        ));
    } else {
        verdict.say(format!(
            "Not optimal: a prefix code, but {excess} too long."
        ));
    }
    verdict.say(format!("  this code  {}", answer.price(cost)));
    verdict.say(format!("  the best   {}", answer.price(&best)));
    if answer.has_unused() {
        let weights = answer.weights.iter().copied().cloned().collect();
        right = Merging::of(weights, answer.radix, Rule::default());
        if right.cost() > best {
            verdict.say(format!(
                "A weight of 0 needs no codeword. If {} must have one, the best is {}.",
                unused(answer),
                answer.price(&right.cost())
            ));
        }
        if right.cost() == *cost {
            return;
        }
    }
    let branches = branches(sketch);
    if let Some(waste) = waste(&answer.rows, &branches, answer.radix) {
        explain_waste(answer, waste, verdict);
    }
    explain_swap(answer, &right, verdict);
    if !answer.is_lengths() {
        wrong_merge::explain(answer, &branches, &right, verdict);
    } else if size <= MOST_LENGTHS {
        let all = lengths(&right.merges, size).iter().join(", ");
        verdict.say(format!(
            "Huffman's algorithm gives these rows the lengths {all}."
        ));
    }
}

/// The symbols that have a codeword and no weight.
fn unused(answer: &Answer) -> String {
    let rows = answer.rows.iter().positions(|row| row.0 == 0);
    match rows.clone().count() {
        ..=MOST_NAMED => listed(rows.map(|row| answer.name(row))),
        count => format!("all {count} such symbols"),
    }
}

pub fn explain_waste(answer: &Answer, waste: Waste, verdict: &mut Verdict) {
    let line = match &waste {
        Waste::Shorter(_, row, shorter) if answer.is_lengths() => {
            let (codeword, length) = (answer.codeword(*row), shorter.len());
            format!("A node is free, so {codeword} could be {length}.")
        }
        Waste::Shorter(free, row, shorter) => {
            let codeword = answer.codeword(*row);
            format!("The node {free} is free, so {codeword} could be {shorter}.")
        }
        Waste::Scattered(free, other) => format!(
            "The nodes {free} and {other} are free, \
             but a Huffman code has all its dummies under one branch."
        ),
    };
    let (Waste::Shorter(free, ..) | Waste::Scattered(free, _)) = waste;
    verdict.blame(Fault::Free(free), line);
}

fn explain_swap(answer: &Answer, right: &Merging, verdict: &mut Verdict) {
    // Narrowing can make two large weights equal, and their keys never are.
    let keyed = right.keys.iter().copied().zip(answer.codewords());
    let swap = best_swap(&answer.rows).or_else(|| best_swap(&Vec::from_iter(keyed)));
    let Some((_, heavy, light)) = swap else {
        return;
    };
    let digits = answer.rows[heavy].1.len() - answer.rows[light].1.len();
    let saving = (answer.weights[heavy] - answer.weights[light]) * digits;
    let [first, second] = [heavy, light].map(|row| answer.codeword(row));
    let line = format!(
        "Swapping {first} with {second} would save {}.",
        answer.amount(&saving)
    );
    verdict.blame(
        Fault::Swap([heavy, light].map(|row| answer.places[row])),
        line,
    );
}
