//! Trees, drawn the same way on every page: square leaves, round branches, 0 to the left.

use crate::prelude::*;

const LEVEL: f64 = 48.0;
const NODE: f64 = 26.0;
const GAP: f64 = 10.0;

/// A node with neither children nor a symbol is free.
#[derive(Default)]
pub struct Node {
    symbol: Option<String>,
    pub weight: Option<u64>,
    pub lit: bool,
}

#[derive(Default)]
pub struct Drawing {
    /// By the path from the root.
    nodes: BTreeMap<Vec<bool>, Node>,
    with_codewords: bool,
}

fn children(path: &[bool]) -> [Vec<bool>; 2] {
    [false, true].map(|bit| [path, &[bit]].concat())
}

/// The path to each leaf. Unlike a codeword, that of a lone leaf is empty.
pub fn paths<S: Ord + Clone>(tree: &Tree<S>) -> Code<S> {
    match tree {
        Tree::Leaf(symbol) => [(symbol.clone(), Vec::new())].into(),
        Tree::Branch(..) => code_of(tree),
    }
}

impl Drawing {
    /// Any code: a symbol may sit on the way to another, and a node may be free.
    pub fn of_code<S: Display>(code: &Code<S>) -> Self {
        let mut drawing = Drawing::default();
        drawing.node(&[]);
        for (symbol, codeword) in code {
            for path in (0..codeword.len()).flat_map(|at| children(&codeword[..at])) {
                drawing.node(&path);
            }
            drawing.node(codeword).symbol = Some(shown(symbol));
        }
        drawing
    }

    /// The node at the end of a path, which is made if it is not there.
    pub fn node(&mut self, path: &[bool]) -> &mut Node {
        self.nodes.entry(path.into()).or_default()
    }

    /// Writes each leaf's weight under it, and each branch's inside it.
    pub fn weighed<S: Display>(mut self, weights: &Weights<S>) -> Self {
        for path in self.nodes.keys().cloned().collect_vec() {
            let under = self.symbols_under(&path);
            let held = weights.iter().filter(|it| under.contains(&shown(it.0)));
            self.node(&path).weight = held.map(|it| it.1).sum1();
        }
        self
    }

    /// Writes each leaf's codeword under it, in place of its weight.
    pub fn with_codewords(mut self) -> Self {
        self.with_codewords = true;
        self
    }

    /// Lights the root, and the path from it.
    pub fn lit(self, path: &[bool]) -> Self {
        self.lit_nodes((0..=path.len()).map(|depth| &path[..depth]))
    }

    /// Lights only the nodes at the ends of these paths.
    pub fn lit_nodes(mut self, paths: impl IntoIterator<Item: AsRef<[bool]>>) -> Self {
        for path in paths {
            self.node(path.as_ref()).lit = true;
        }
        self
    }

    pub fn draw(self) -> String {
        forest(&[self])
    }

    fn is_leaf(&self, path: &[bool]) -> bool {
        !self.nodes.contains_key(&children(path)[0])
    }

    /// From step to step, a node is known by these.
    fn symbols_under(&self, path: &[bool]) -> Vec<String> {
        let under = self.nodes.iter().filter(|it| it.0.starts_with(path));
        let symbols = under.filter_map(|it| it.1.symbol.clone());
        symbols.sorted().collect()
    }

    /// What is written inside a node, and what under it.
    fn texts(&self, path: &[bool]) -> [String; 2] {
        let node = &self.nodes[path];
        let weight = node.weight.iter().join("");
        match node.symbol.clone() {
            None => [weight, String::new()],
            Some(symbol) if !self.is_leaf(path) => [symbol, String::new()],
            Some(symbol) if self.with_codewords => [symbol, spell(path)],
            Some(symbol) => [symbol, weight],
        }
    }

    /// A subtree's width, and how far its root stands from its left side.
    fn measure(&self, path: &[bool]) -> (f64, f64) {
        if self.is_leaf(path) {
            let [inside, under] = self.texts(path).map(|text| text.chars().count());
            let width = NODE.max(inside.max(under) as f64 * CHAR_WIDTH + 4.0) + GAP;
            return (width, width / 2.0);
        }
        let [left, right] = children(path).map(|child| self.measure(&child));
        (left.0 + right.0, (left.1 + left.0 + right.1) / 2.0)
    }

    fn paint(&self, svg: &mut Svg, path: &[bool], (mut left, y): Point) {
        let key = |kind, path| format!("{kind} {}", self.symbols_under(path).join(" "));
        let (x, children) = (left + self.measure(path).1, children(path));
        for (bit, child) in children.iter().enumerate().filter(|_| !self.is_leaf(path))
        {
            let (width, centre) = self.measure(child);
            let end = (left + centre, y + LEVEL);
            let lit = (0..=child.len()).all(|depth| self.nodes[&child[..depth]].lit);
            // The digit stands off the middle of its edge, at a right angle.
            let (run, side) = ((end.0 - x).abs(), [-1.0, 1.0][bit]);
            let off = 9.0 / run.hypot(LEVEL);
            let across = (x + end.0) / 2.0 + side * LEVEL * off;
            let digit = (across, y + LEVEL / 2.0 - run * off);
            svg.keyed(&key("edge", child), |svg| {
                svg.line(&[(x, y), end], &lit_if(lit, "edge"));
                svg.text(digit, &lit_if(lit, "bit"), bit);
            });
            self.paint(svg, child, (left, end.1));
            left += width;
        }
        svg.keyed(&key("node", path), |svg| self.paint_node(svg, path, (x, y)));
    }

    fn paint_node(&self, svg: &mut Svg, path: &[bool], (x, y): Point) {
        let (node, [inside, under]) = (&self.nodes[path], self.texts(path));
        let (class, radius, face) = match (&node.symbol, self.is_leaf(path)) {
            (Some(_), _) => ("leaf", 4.0, "symbol"),
            (None, false) => ("branch", NODE / 2.0, "weight"),
            (None, true) => ("free", 4.0, "weight"),
        };
        let size = match (class, inside.chars().count()) {
            ("branch", 0) => (12.0, 12.0),
            (_, letters) => (NODE.max(letters as f64 * CHAR_WIDTH + 8.0), NODE),
        };
        svg.tile((x, y), size, radius, &lit_if(node.lit, class));
        svg.text((x, y), face, inside);
        svg.text((x, y + NODE - 3.0), "weight", under);
    }

    fn describe(&self) -> String {
        let mut places = self.nodes.iter().filter_map(|(path, node)| {
            let name = match (&node.symbol, node.weight) {
                (Some(symbol), Some(weight)) => format!("{symbol} (weight {weight})"),
                (Some(symbol), None) => symbol.clone(),
                (None, _) => self.is_leaf(path).then_some("a free node")?.into(),
            };
            Some(match path.is_empty() {
                true => format!("{name} alone"),
                false => format!("{name} at {}", spell(path)),
            })
        });
        format!("A tree with {}.", spoken(&places.join(", ")))
    }
}

/// Trees in a row, with their roots level.
pub fn forest(trees: &[Drawing]) -> String {
    let room = |tree: &Drawing| tree.measure(&[]).0 + GAP;
    let paths = trees.iter().flat_map(|tree| tree.nodes.keys());
    let height = paths.map(Vec::len).max().unwrap_or(0) as f64 * LEVEL + 50.0;
    let mut svg = Svg::new(trees.iter().map(room).sum(), height);
    let mut left = GAP / 2.0;
    for tree in trees {
        tree.paint(&mut svg, &[], (left, 16.0));
        left += room(tree);
    }
    svg.finish(trees.iter().map(Drawing::describe).join(" "))
}
