//! Three ways to be too long, with the nodes that `listings::slips` blames.

use crate::prelude::*;
use listings::sketch::{Row, branches, sketch};
use listings::slips::{Waste, best_swap, first_wrong_merge, waste};

fn marked(rows: &[Row], paths: &[&str]) -> String {
    let code = written(&rows.iter().map(|row| row.1).join(" "));
    let weights: Weights<char> = ('a'..).zip(rows.iter().map(|row| row.0)).collect();
    let paths = paths.iter().map(|digits| parse(digits).expect("bits"));
    let drawing = Drawing::of_code(&code).weighed(&weights);
    drawing.lit_nodes(paths).draw()
}

fn free_node(rows: &[Row]) -> Panel {
    let branches = branches(&sketch(rows).expect("a prefix code"));
    let Some(Waste::Shorter(free, ..)) = waste(rows, &branches, 2) else {
        panic!("no node is free");
    };
    (format!("A free node at {free}"), marked(rows, &[&free]))
}

fn swap(rows: &[Row]) -> Panel {
    let (saving, heavy, light) = best_swap(rows).expect("a swap pays");
    let title = format!("A swap saves {saving} bits");
    (title, marked(rows, &[rows[heavy].1, rows[light].1]))
}

fn wrong_merge(rows: &[Row]) -> Panel {
    let branches = branches(&sketch(rows).expect("a prefix code"));
    assert!(waste(rows, &branches, 2).is_none() && best_swap(rows).is_none());
    let merge = first_wrong_merge(rows, &branches, 2).expect("a merge is wrong");
    // The page tells the story in these numbers.
    assert_eq!(merge.branch.1, [(9, "00"), (6, "01")]);
    assert_eq!(merge.lightest, [(6, "01"), (7, "1")]);
    let picture = marked(rows, &[merge.lightest[0].1, merge.lightest[1].1]);
    (format!("Merge {} is wrong", merge.number), picture)
}

pub fn three_slips() -> String {
    side_by_side([
        free_node(&[(5, "0"), (3, "10"), (2, "110")]),
        swap(&[(3, "0"), (5, "10"), (2, "11")]),
        wrong_merge(&[(4, "000"), (5, "001"), (6, "01"), (7, "1")]),
    ])
}
