//! The tree, merge by merge.

use crate::shape::{Chips, MOST_ROWS, Shape, counted, table};
use anyhow::{Context, Result};
use huff_core::building::Built;
use huff_core::tally::Tally;
use huff_core::wording::listed;
use serde_json::{Value, json};

/// The most leaves of a tree that is drawn. Every merge of such a tree has a row.
const MOST_LEAVES: usize = MOST_ROWS;

/// Draws trees by the numbers that `Built` gives them.
pub struct Forest<'a> {
    tally: &'a Tally,
    built: &'a Built,
    chips: Chips<'a>,
}

impl<'a> Forest<'a> {
    pub fn new(tally: &'a Tally, built: &'a Built) -> Forest<'a> {
        Forest {
            tally,
            built,
            chips: Chips::new(tally),
        }
    }

    /// `None` if it is empty, or too large to draw.
    pub fn finished(&self) -> Option<Shape> {
        let is_drawn = (1..=MOST_LEAVES).contains(&self.built.leaves.len());
        is_drawn.then(|| self.shape(self.built.weights.len() - 1))
    }

    fn weight(&self, tree: usize) -> String {
        self.tally.unit.show(&self.built.weights[tree])
    }

    fn shape(&self, tree: usize) -> Shape {
        let merge = tree.checked_sub(self.built.leaves.len());
        let mut children = merge.map_or(Vec::new(), |merge| self.taken(merge));
        if self.built.setting.first_bit {
            children.reverse();
        }
        Shape {
            weight: self.weight(tree),
            chip: self.built.leaves.get(tree).map(|&rank| self.chips.of(rank)),
            children,
        }
    }

    /// Some trees as they stand after so many merges. The first merge takes any dummies.
    fn with_dummies(&self, trees: &[usize], merged: usize) -> Vec<Shape> {
        let dummies = if merged == 0 { self.built.dummies() } else { 0 };
        let mut shapes = vec![Shape::default(); dummies];
        shapes.extend(trees.iter().map(|&tree| self.shape(tree)));
        shapes
    }

    fn taken(&self, merge: usize) -> Vec<Shape> {
        self.with_dummies(&self.built.merges[merge], merge)
    }

    pub fn merges(&self) -> Value {
        let rest = match self.built.setting.radix {
            2 => ["Second out", ""],
            _ => ["Then", "wraps"],
        };
        let columns = [
            ["No.", "number"],
            ["First out", ""],
            rest,
            ["Weight", "number"],
        ];
        table(&columns, self.built.merges.len(), |merge| {
            let taken = self.taken(merge);
            let rest = listed(taken[1..].iter().map(Shape::name));
            let weight = self.weight(self.built.leaves.len() + merge);
            json!([(merge + 1).to_string(), taken[0].name(), rest, weight])
        })
    }

    /// The heap after so many merges, or after all of them.
    pub fn after(&self, merged: Option<usize>) -> Result<Value> {
        let too_large = || format!("A tree of over {MOST_LEAVES} leaves is not drawn.");
        let tree = self.finished().with_context(too_large)?;
        let merges = self.built.merges.len();
        let merged = merged.map_or(merges, |merged| merged.min(merges));
        let (heap, made) =
            (self.built.waiting(merged), self.built.leaves.len() + merged);
        let names = || listed(self.taken(merged - 1).iter().map(Shape::name));
        let says = if merged == 0 {
            opening(self.built)
        } else if merged == merges {
            let merges = counted(merges, "merge");
            format!("{} make the whole tree, in {merges}.", names())
        } else {
            let back =
                format!("go back as one tree of weight {}", self.weight(made - 1));
            format!("{} are the lightest, and {back}.", names())
        };
        Ok(json!({
            "tree": tree,
            "merges": merges,
            "merged": merged,
            "heap": (merged < merges).then(|| self.with_dummies(&heap, merged)),
            "newest": heap.iter().position(|&tree| merged > 0 && tree == made - 1),
            "says": says,
        }))
    }
}

fn opening(built: &Built) -> String {
    let (leaves, radix) = (built.leaves.len(), built.setting.radix);
    let start = format!("The heap starts with {leaves} leaves, the lightest first.");
    let fill = format!("of weight 0 will let every merge take {radix} trees.");
    match built.dummies() {
        _ if leaves == 1 => {
            "A lone symbol has nothing to merge with, and gets the codeword 0.".into()
        }
        0 => start,
        1 => format!("{start} A dummy {fill}"),
        dummies => format!("{start} {dummies} dummies {fill}"),
    }
}
