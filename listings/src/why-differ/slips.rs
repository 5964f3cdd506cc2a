//! Which rule made an answer, or else where it went wrong.

use super::rules::{Merge, Rule, digits, merges};
use super::sketch::{Branch, Row, Subtree};
use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};

// <<follow a rule for as long as the answer does>>=
/// The values of `first_bit` under which this rule gives exactly these codewords.
/// The rows are in order of birth.
pub fn first_bits(rows: &[Row], radix: usize, rule: Rule) -> Vec<bool> {
    let (weights, codewords): (Vec<u64>, Vec<&str>) = rows.iter().copied().unzip();
    follow(merges(&weights, radix, rule), codewords, radix)
}

/// The same for any merges, given the path to each of their leaves.
pub fn follow(
    merges: impl Iterator<Item = Merge>,
    mut paths: Vec<&str>,
    radix: usize,
) -> Vec<bool> {
    let root = if paths.len() == 1 { "0" } else { "" };
    let mut possible = vec![false, true];
    for merge in merges {
        // <<are these trees siblings in the answer?>>=
        let mut parent = paths[merge[0].1].chars();
        parent.next_back();
        possible.retain(|&first_bit| {
            let mut trees = merge.iter().zip(digits(merge.len(), radix, first_bit));
            trees.all(|(tree, digit)| {
                paths[tree.1].strip_suffix(digit) == Some(parent.as_str())
            })
        });
        paths.push(parent.as_str());
        // <<end>>
        if possible.is_empty() {
            break;
        }
    }
    possible.retain(|_| paths.last() == Some(&root));
    possible
}
// <<end>>

// <<what a free node wastes>>=
/// Room in a tree that no Huffman code would leave.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Waste {
    /// This node is free, so this row could have this shorter codeword.
    Shorter(String, usize, String),
    /// These two nodes are free, under different branches. The radix is over 2.
    Scattered(String, String),
}

fn free_child((path, children): &Branch) -> String {
    let is_free =
        |node: &String| !children.iter().any(|child| child.1.starts_with(node));
    let mut nodes = (0..10).map(|digit| format!("{path}{digit}"));
    nodes.find(is_free).unwrap_or_default()
}
// <<end>>

// <<look for a free node>>=
/// `None` means that some weights make this tree a Huffman tree.
pub fn waste(rows: &[Row], branches: &[Branch], radix: usize) -> Option<Waste> {
    let mut open: Vec<_> = branches.iter().filter(|b| b.1.len() < radix).collect();
    open.sort_by_key(|(path, children)| (path.len(), children.len()));
    let (path, children) = open.first()?;
    let free = free_child(open[0]);
    // <<move an only child up, or the longest codeword across>>=
    let only_child = rows.iter().position(|row| row.1 == children[0].1);
    if let Some(row) = only_child.filter(|_| children.len() == 1 && !path.is_empty()) {
        return Some(Waste::Shorter(free, row, path.to_string()));
    }
    let longest = (0..rows.len()).max_by_key(|&row| rows[row].1.len())?;
    if rows[longest].1.len() > free.len() {
        return Some(Waste::Shorter(free.clone(), longest, free));
    }
    // <<end>>
    Some(Waste::Scattered(free, free_child(open.get(1)?)))
}
// <<end>>

// <<find the swap that saves most>>=
/// The saving, the heavier row and the lighter one, if any exchange of codewords pays.
pub fn best_swap(rows: &[Row]) -> Option<(u128, usize, usize)> {
    // <<keep the lightest and heaviest row of each length>>=
    let mut extremes = BTreeMap::new();
    for (row, &(weight, codeword)) in rows.iter().enumerate() {
        let entry = (weight, row);
        let (light, heavy) = extremes.entry(codeword.len()).or_insert((entry, entry));
        (*light, *heavy) = (entry.min(*light), entry.max(*heavy));
    }
    // <<end>>
    let mut best = None;
    for (&long, (_, heavy)) in &extremes {
        for (&short, (light, _)) in extremes.range(..long) {
            let gap = u128::from(heavy.0.saturating_sub(light.0));
            let saving = gap * (long - short) as u128;
            if saving > best.map_or(0, |(most, _, _)| most) {
                best = Some((saving, heavy.1, light.1));
            }
        }
    }
    best
}
// <<end>>

// <<a merge that went wrong>>=
/// A merge that did not take the lightest trees.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WrongMerge<'a> {
    /// Counting from 1, with the answer's branches made lightest first.
    pub number: usize,
    /// The branch that it made.
    pub branch: Branch<'a>,
    /// The trees that it should have taken.
    pub lightest: Vec<Subtree<'a>>,
}
// <<end>>

// <<find the first wrong merge>>=
/// Replays the answer's merges beside Huffman's, until their weights part.
pub fn first_wrong_merge<'a>(
    rows: &[Row],
    branches: &[Branch<'a>],
    radix: usize,
) -> Option<WrongMerge<'a>> {
    // <<put the answer's merges in order>>=
    let mut made: Vec<_> = branches.iter().filter(|b| b.1.len() > 1).collect();
    made.sort_by_cached_key(|(path, children)| {
        let weight: u128 = children.iter().map(|child| child.0).sum();
        (weight, Reverse(path.len()))
    });
    // <<end>>
    let weights: Vec<u64> = rows.iter().map(|row| row.0).collect();
    replay(&made, merges(&weights, radix, Rule::default()))
}
// <<end>>

// <<find the first wrong merge>>+=
/// The first of the branches that were `made` whose children do not weigh what the
/// trees of the right merge do.
fn replay<'a>(
    made: &[&Branch<'a>],
    merges: impl Iterator<Item = Merge>,
) -> Option<WrongMerge<'a>> {
    for (done, right) in merges.enumerate() {
        let mut taken: Vec<_> = made.get(done)?.1.iter().map(|tree| tree.0).collect();
        taken.sort();
        if !taken.into_iter().eq(right.iter().map(|tree| tree.0)) {
            return Some(WrongMerge {
                number: done + 1,
                branch: made[done].clone(),
                lightest: lightest_waiting(&made[done..], right.len()),
            });
        }
    }
    None
}
// <<end>>

// <<find the trees that were waiting>>=
fn lightest_waiting<'a>(to_come: &[&Branch<'a>], count: usize) -> Vec<Subtree<'a>> {
    let unmade: HashSet<&str> = to_come.iter().map(|branch| branch.0).collect();
    let children = to_come.iter().flat_map(|branch| &branch.1).copied();
    let mut waiting: Vec<_> =
        children.filter(|tree| !unmade.contains(tree.1)).collect();
    waiting.sort_by_key(|tree| tree.0);
    waiting.truncate(count);
    waiting
}
// <<end>>
