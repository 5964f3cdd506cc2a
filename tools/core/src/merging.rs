//! The book's algorithm, on weights too large for it.
//!
//! It only ever asks which of two trees is lighter. So each weight has a *key*, a small
//! number that compares as the weight does, and `listings` merges the keys.

use crate::sorting::sorted_by_key;
use crate::weight::Weight;
use listings::rules::{Merge, Rule, merges_weighed};

/// One run. Its trees are numbered: the leaves as given, then a branch for each merge.
pub struct Merging {
    /// Their trees carry keys, not weights.
    pub merges: Vec<Merge>,
    pub weights: Vec<Weight>,
    pub keys: Vec<u64>,
}

impl Merging {
    pub fn of(mut weights: Vec<Weight>, radix: usize, rule: Rule) -> Merging {
        // A key's high half places it among the leaves. The low half is for the branches
        // that fall between two of them, which are born lightest first.
        let sorted = sorted_by_key(0..weights.len(), |&leaf| &weights[leaf]);
        let mut keys = vec![0; sorted.len()];
        for pair in sorted.windows(2) {
            let is_heavier = weights[pair[1]] != weights[pair[0]];
            keys[pair[1]] = keys[pair[0]] + (u64::from(is_heavier) << 32);
        }
        let (leaf_keys, mut passed) = (keys.clone(), 0);
        let weigh = |merge: &Merge| {
            let weight: Weight = merge.iter().map(|tree| &weights[tree.1]).sum();
            let is_passed = |&&leaf: &&usize| weights[leaf] <= weight;
            passed += sorted[passed..].iter().take_while(is_passed).count();
            let (leaf, born) = (sorted[passed - 1], weights.len());
            let equal = [leaf, born - 1].into_iter().find(|&t| weights[t] == weight);
            keys.push(equal.map_or(keys[leaf] + born as u64, |tree| keys[tree]));
            weights.push(weight);
            u128::from(keys[born])
        };
        let merges = merges_weighed(&leaf_keys, radix, rule, weigh).collect();
        Merging {
            merges,
            weights,
            keys,
        }
    }

    pub fn leaves(&self) -> usize {
        self.weights.len() - self.merges.len()
    }

    /// The merges under another rule, for the leaves' keys in any order of birth.
    /// Neither changes what the branches weigh, so there is nothing to add up.
    pub fn again(
        &self,
        keys: &[u64],
        radix: usize,
        rule: Rule,
    ) -> impl Iterator<Item = Merge> {
        let mut branches = self.keys[keys.len()..].iter();
        let weigh = move |_: &Merge| branches.next().map_or(0, |&key| key.into());
        merges_weighed(keys, radix, rule, weigh)
    }

    /// Each merge costs its weight. A lone symbol has no merge, and costs one digit.
    pub fn cost(&self) -> Weight {
        let first = if self.merges.is_empty() {
            0
        } else {
            self.leaves()
        };
        self.weights[first..].iter().sum()
    }

    /// If no two trees ever weigh the same, every rule and order makes the same merges.
    pub fn meets_a_tie(&self) -> bool {
        !self.merges.iter().flatten().is_sorted_by(|a, b| a.0 < b.0)
    }
}

/// The length of each leaf's codeword.
pub fn lengths(merges: &[Merge], leaves: usize) -> Vec<usize> {
    let mut depths = vec![usize::from(merges.is_empty()); leaves + merges.len()];
    for (done, merge) in merges.iter().enumerate().rev() {
        for tree in merge {
            depths[tree.1] = depths[leaves + done] + 1;
        }
    }
    depths.truncate(leaves);
    depths
}
