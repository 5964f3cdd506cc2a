//! Trees with more than two children to a branch.

use crate::prelude::*;
use listings::nary::{Node, Nodes, nary_code, nary_tree};

const LEVEL: f64 = 66.0;
const COLUMN: f64 = 40.0;

fn nodes(source: impl Source, radix: usize) -> Nodes<char> {
    nary_tree(&source.weights(), radix).unwrap()
}

/// The digits that the whole message takes.
pub fn nary_cost(source: impl Source, radix: usize) -> u64 {
    let code = nary_code(&nodes(source, radix));
    let digits = |(symbol, weight): (char, u64)| weight * code[&symbol].len() as u64;
    source.weights().into_iter().map(digits).sum()
}

pub fn dummies(source: impl Source, radix: usize) -> usize {
    let nodes = nodes(source, radix);
    nodes.iter().filter(|node| node.1 == Node::Dummy).count()
}

/// Gives each leaf the next column, and stands a branch over the middle of its children.
/// It returns the right side of what it has placed.
fn place(nodes: &Nodes<char>, at: usize, (x, y): Point, points: &mut [Point]) -> f64 {
    let Node::Branch(children) = &nodes[at].1 else {
        points[at] = (x + COLUMN / 2.0, y);
        return x + COLUMN;
    };
    let next = |left, &child| place(nodes, child, (left, y + LEVEL), points);
    let right = children.iter().fold(x, next);
    let (first, last) = extremes(children.iter().map(|&child| points[child].0));
    points[at] = ((first + last) / 2.0, y);
    right
}

pub fn nary_picture(source: impl Source, radix: usize) -> String {
    let nodes = nodes(source, radix);
    let mut points = vec![(0.0, 0.0); nodes.len()];
    let width = place(&nodes, nodes.len() - 1, (0.0, 16.0), &mut points);
    let (_, lowest) = extremes(points.iter().map(|point| point.1));
    let mut svg = Svg::new(width, lowest + 34.0);
    for ((weight, node), &(x, y)) in nodes.iter().zip(&points).rev() {
        let (class, radius, name, weight_y) = match node {
            Node::Dummy => ("free", 4.0, String::new(), y + 23.0),
            Node::Leaf(symbol) => ("leaf", 4.0, shown(symbol), y + 23.0),
            Node::Branch(children) => {
                for (digit, &child) in children.iter().enumerate() {
                    // An edge ends in a drop, so that its digit is clear of the other edges.
                    let end = points[child];
                    svg.line(&[(x, y), (end.0, end.1 - 34.0), end], "edge");
                    svg.text((end.0 + 8.0, end.1 - 23.0), "bit", digit);
                }
                ("branch", 13.0, String::new(), y)
            }
        };
        svg.tile((x, y), (26.0, 26.0), radius, class);
        svg.text((x, y), "symbol", name);
        svg.text((x, weight_y), "weight", weight);
    }
    let said = |(symbol, digits)| format!("{} at {digits}", shown(symbol));
    let places = nary_code(&nodes).into_iter().map(said).join(", ");
    svg.finish(format!("A tree with {}.", spoken(&places)))
}
