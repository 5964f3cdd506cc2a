//! The adaptive tree at one moment, drawn over its list.

use crate::prelude::*;
use listings::siblings::{Node, Siblings};

/// A tree's shape, and the weight at each place, which may be part way through an update.
#[derive(Clone, Default)]
pub struct Moment {
    pub tree: Siblings<char>,
    pub weights: Vec<u64>,
}

impl Moment {
    pub fn after(message: &str) -> Self {
        let mut tree = Siblings::default();
        message.chars().for_each(|letter| tree.update(letter));
        let weights = tree.weights().to_vec();
        Moment { tree, weights }
    }

    /// The letter's leaf, or else the not-yet-sent one.
    pub fn place_for(&self, letter: char) -> usize {
        self.tree.place_of(letter).unwrap_or(self.weights.len() - 1)
    }

    pub fn leaf_for(&mut self, letter: char) -> usize {
        let place = self.tree.leaf_for(letter);
        self.weights.resize(self.tree.nodes().len(), 0);
        place
    }

    /// Adds one at a place, and gives the place above it, if there is one.
    pub fn gain(&mut self, place: usize) -> Option<usize> {
        self.weights[place] += 1;
        let mut path = self.tree.path_to(place);
        path.pop()?;
        (0..self.weights.len()).find(|&other| self.tree.path_to(other) == path)
    }

    fn leaf(&self, place: usize) -> Option<String> {
        match self.tree.nodes()[place] {
            Node::Unsent => Some("NYT".into()),
            Node::Leaf(letter) => Some(letter.into()),
            Node::Branch(_) => None,
        }
    }

    pub fn name(&self, place: usize) -> String {
        let branch = format!("the branch of weight {}", self.weights[place]);
        self.leaf(place).map_or(branch, code)
    }

    /// The tree over its list, with the path to one place lit, or else some nodes.
    pub fn picture(&self, path_to: Option<usize>, lit: &[usize]) -> String {
        let places = 0..self.tree.nodes().len();
        let entry = |place| Some((self.leaf(place)?, self.tree.path_to(place)));
        let code: Code<String> = places.filter_map(entry).collect();
        let mut drawing = Drawing::of_code(&code);
        for (place, &weight) in self.weights.iter().enumerate() {
            let node = drawing.node(&self.tree.path_to(place));
            (node.weight, node.lit) = (Some(weight), lit.contains(&place));
        }
        if let Some(place) = path_to {
            drawing = drawing.lit(&self.tree.path_to(place));
        }
        drawing.draw() + &self.list(&code, &[lit, path_to.as_slice()].concat())
    }

    fn list(&self, code: &Code<String>, lit: &[usize]) -> String {
        // A gap before each pair of siblings.
        let x = |at: usize| 17.0 + 30.0 * at as f64 + 10.0 * at.div_ceil(2) as f64;
        let mut svg = Svg::new(x(self.weights.len() - 1) + 21.0, 52.0);
        let mut said = Vec::new();
        for (place, weight) in self.weights.iter().enumerate() {
            let (name, path) = (self.leaf(place), self.tree.path_to(place));
            let (class, radius) = match name {
                Some(_) => ("leaf", 4.0),
                None => ("branch", 13.0),
            };
            said.push(format!("{} {weight}", name.as_deref().unwrap_or(class)));
            // No swap changes the leaves under a node.
            let leaves = code.keys().filter(|&leaf| code[leaf].starts_with(&path));
            let class = lit_if(lit.contains(&place), class);
            svg.keyed(&format!("list {:?}", leaves.collect_vec()), |svg| {
                svg.tile((x(place), 17.0), (26.0, 26.0), radius, &class);
                svg.text((x(place), 17.0), "weight", weight);
                svg.text((x(place), 41.0), "symbol", name.unwrap_or_default());
            });
        }
        svg.finish(format!("The list, heaviest first: {}.", said.join(", ")))
    }
}
