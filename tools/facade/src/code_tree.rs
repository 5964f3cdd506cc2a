//! The tree that a reader's codewords describe, whether or not they make a prefix code.

use crate::shape::{Chips, Shape};
use huff_core::table::Reading;
use huff_core::tally::Rank;
use huff_core::weight::Weight;

const MOST_NODES: usize = 600;

#[derive(Clone, Default)]
struct Node {
    weight: Weight,
    symbols: Vec<Rank>,
    children: Vec<Node>,
}

/// For a codeword, or none, for each of the tally's rows. `None` if it is too large to draw.
pub fn of(reading: &Reading, code: &[Option<String>], radix: usize) -> Option<Shape> {
    let Reading { tally, weighed, .. } = reading;
    let (mut root, mut nodes) = (Node::default(), 1);
    for ((rank, weight), codeword) in tally.rows.iter().zip(code) {
        let Some(codeword) = codeword else { continue };
        let mut node = &mut root;
        for digit in codeword.chars() {
            if nodes > MOST_NODES {
                return None;
            }
            if node.children.is_empty() {
                node.children = vec![Node::default(); radix];
                nodes += radix;
            }
            node.weight += weight;
            node = &mut node.children[digit.to_digit(radix as u32)? as usize];
        }
        node.weight += weight;
        node.symbols.push(*rank);
    }
    let show = |weight: &Weight| match weighed {
        true => tally.unit.show(weight),
        false => String::new(),
    };
    Some(shape(&root, &Chips::new(tally), &show))
}

fn shape(node: &Node, chips: &Chips, show: &dyn Fn(&Weight) -> String) -> Shape {
    let mut chip = node.symbols.first().map(|&rank| chips.of(rank));
    match (&mut chip, &node.symbols[..]) {
        (Some(chip), [_, other]) => {
            chip.symbol += &format!(" {}", chips.of(*other).symbol)
        }
        (Some(chip), [_, _, ..]) => chip.symbol += " …",
        _ => {}
    }
    let children = node.children.iter().map(|child| shape(child, chips, show));
    Shape {
        weight: show(&node.weight),
        chip,
        children: children.collect(),
    }
}
