//! The first of an answer's merges that Huffman's algorithm would not have made.

use super::{Answer, Fault, Verdict};
use crate::merging::Merging;
use crate::sorting::sorted_by_key;
use crate::weight::Weight;
use crate::wording::listed;
use listings::sketch::Branch;
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

/// Adds its lines to the verdict, if there is one. `right` merges all the answer's rows.
pub fn explain(
    answer: &Answer,
    branches: &[Branch],
    right: &Merging,
    to: &mut Verdict,
) {
    // The weights in the branches are narrowed, so each node is weighed again.
    let mut weights = FxHashMap::default();
    let leaves = answer.rows.iter().zip(&answer.weights);
    weights.extend(leaves.map(|(row, &weight)| (row.1, weight.clone())));
    for (path, children) in branches.iter().rev() {
        let weight: Weight = children.iter().map(|child| &weights[child.1]).sum();
        weights.insert(path, weight);
    }
    // A branch is made after its children, even if a weight is 0.
    let made = branches.iter().filter(|branch| branch.1.len() > 1);
    let made = made.map(|(path, trees)| (&weights[path], *path, trees));
    let made = sorted_by_key(made, |&(weight, path, _)| (weight, Reverse(path.len())));

    for ((number, (_, path, trees)), due) in (1..).zip(made).zip(&right.merges) {
        let taken = trees.iter().map(|tree| &weights[tree.1]);
        let lightest = due.iter().map(|tree| &right.weights[tree.1]);
        if itertools::equal(sorted_by_key(taken.clone(), |&w| w), lightest.clone()) {
            continue;
        }
        let show = |weight| answer.reading.tally.unit.show(weight);
        let (taken, lightest) = (listed(taken.map(show)), listed(lightest.map(show)));
        let place = match path {
            "" => "the root",
            _ => &format!("node {path}"),
        };
        let count = match due.len() {
            2 => "two",
            count => &count.to_string(),
        };
        let made = format!("Merge {number}, at {place}, joins {taken}");
        let line = format!("{made}, but the {count} lightest were {lightest}.");
        let paths = trees.iter().map(|tree| tree.1.into());
        to.blame(Fault::Merge(paths.collect()), line);
        if number == 1 && trees.len() != due.len() {
            let (radix, symbols) = (answer.radix, answer.rows.len());
            let dummies = match radix - due.len() {
                0 => "no dummy",
                1 => "1 dummy",
                count => &format!("{count} dummies"),
            };
            let need = format!("In radix {radix}, {symbols} symbols need {dummies}");
            to.say(format!("{need}, so the first merge takes {count}."));
        }
        return;
    }
}
