//! A message as lists that travel down its tree, and up again.

use crate::prelude::*;

const CELL: f64 = 22.0;
const GAP: f64 = 16.0;
const LEVEL: f64 = 62.0;

/// For the path to each node, the places in the message of the symbols that reach it.
/// The order of the paths is that of the bitmaps: a branch, its left, then its right.
pub(super) struct Lists {
    symbols: Vec<Group>,
    nodes: BTreeMap<String, Vec<usize>>,
}

impl Lists {
    fn new(code: &Code<char>, message: &str) -> Self {
        let symbols = groups(code, message);
        let mut nodes = BTreeMap::<_, Vec<_>>::new();
        for (place, Group { bits, .. }) in symbols.iter().enumerate() {
            for depth in 0..=bits.len() {
                nodes.entry(bits[..depth].into()).or_default().push(place);
            }
        }
        Lists { symbols, nodes }
    }

    pub fn of(message: &str) -> Self {
        Self::new(&block_code(message), message)
    }

    fn is_leaf(&self, path: &str) -> bool {
        self.symbols.iter().any(|symbol| symbol.bits == path)
    }

    fn branches(&self) -> Vec<&str> {
        let paths = self.nodes.keys().map(String::as_str);
        paths.filter(|path| !self.is_leaf(path)).collect()
    }

    pub fn text(&self, path: &str) -> String {
        let label = |&at: &usize| &self.symbols[at].label;
        self.nodes[path].iter().map(label).join("")
    }

    pub fn bitmap(&self, path: &str) -> String {
        let bit = |&at: &usize| &self.symbols[at].bits[path.len()..][..1];
        self.nodes[path].iter().map(bit).collect()
    }

    /// The width of the leaves whose paths pass the test.
    fn width(&self, test: impl Fn(&str) -> bool) -> f64 {
        let passes = |path: &str| self.is_leaf(path) && test(path);
        let leaves = self.nodes.iter().filter(|(path, _)| passes(path));
        leaves.map(|(_, list)| CELL * list.len() as f64 + GAP).sum()
    }

    /// The middle of a node's list.
    fn middle(&self, path: &str) -> Point {
        let before = self.width(|other| other < path);
        let under = self.width(|other| other.starts_with(path));
        (before + under / 2.0, 15.0 + LEVEL * path.len() as f64)
    }

    /// The symbols have passed down through the branches in `split`, and no others.
    /// They leave a faint copy wherever they have been.
    fn draw(&self, split: &[&str], lit: Option<&str>, encoding: bool) -> String {
        let deepest = self.nodes.keys().map(String::len).max().unwrap() as f64;
        let mut svg = Svg::new(self.width(|_| true), LEVEL * deepest + CELL + 8.0);
        let (mut holders, mut said) = (Vec::new(), String::new());
        for (path, list) in &self.nodes {
            let (middle, y) = self.middle(path);
            let parent = path.len().checked_sub(1).map(|end| &path[..end]);
            if let Some((from, above)) = parent.map(|parent| self.middle(parent)) {
                let ends = [(from, above + 31.0), (middle, y - CELL / 2.0)];
                svg.line(&ends, &lit_if(lit == parent, "edge"));
            }
            let passed = split.contains(&path.as_str());
            let holds = !passed && parent.is_none_or(|parent| split.contains(&parent));
            let is_lit = lit == Some(path);
            let face = if is_lit { "bit lit" } else { "digits" };
            for (at, &place) in list.iter().enumerate() {
                let x = middle + CELL * (at as f64 + 0.5 - list.len() as f64 / 2.0);
                svg.tile((x, y), (CELL, CELL), 3.0, "cell faint");
                if holds {
                    holders.push((place, (x, y)));
                } else if passed == encoding {
                    svg.text((x, y), "bit", &self.symbols[place].label);
                }
                if !self.is_leaf(path) && (passed || !encoding) {
                    svg.text((x, y + 21.0), face, &self.bitmap(path)[at..=at]);
                }
            }
            if holds {
                let place = if path.is_empty() { "the root" } else { path };
                said += &format!("At {place} stands {}. ", self.text(path));
            }
        }
        for (place, centre) in holders {
            svg.keyed(&format!("symbol {place}"), |svg| {
                svg.tile(centre, (CELL, CELL), 3.0, "cell");
                svg.text(centre, "symbol", &self.symbols[place].label);
            });
        }
        svg.finish(said.replace('␣', " space "))
    }

    /// A branch's list, its bitmap, and its children's lists as a phrase.
    fn quoted(&self, path: &str) -> [String; 3] {
        let sides = ["0", "1"].map(|bit| code(self.text(&format!("{path}{bit}"))));
        let [list, bitmap] = [self.text(path), self.bitmap(path)].map(code);
        [list, bitmap, sides.join(" and ")]
    }
}

pub fn partitions(message: &str) -> Steps {
    let (lists, mut steps) = (Lists::of(message), Steps::default());
    let branches = lists.branches();
    let says = "The whole message starts at the root.";
    steps.add(lists.draw(&[], None, true), says, BETWEEN);
    for (turn, path) in branches.iter().enumerate() {
        let [list, bitmap, sides] = lists.quoted(path);
        let picture = lists.draw(&branches[..=turn], Some(path), true);
        let says = format!("Partition {list} into {sides}, and write down {bitmap}.");
        steps.add(picture, says, turn == 0 || turn + 1 == branches.len());
        steps.cite("partition a list");
    }
    steps
}

pub fn merges(message: &str) -> Steps {
    let (lists, mut steps) = (Lists::of(message), Steps::default());
    let branches = lists.branches();
    let says =
        "The bitmaps say how many symbols reach each leaf, and the leaf says which.";
    steps.add(lists.draw(&branches, None, false), says, STANDS);
    for (turn, path) in branches.iter().enumerate().rev() {
        let [list, bitmap, sides] = lists.quoted(path);
        let picture = lists.draw(&branches[..turn], Some(path), false);
        let says = format!("Merge {sides} under {bitmap}, to get {list}.");
        steps.add(picture, says, turn == 0);
        steps.cite("merge two lists");
    }
    steps
}

/// Every bitmap, in the order in which they are stored.
pub fn bitmaps(code: &Code<char>, message: &str) -> String {
    let lists = Lists::new(code, message);
    lists.branches().iter().map(|it| lists.bitmap(it)).join(" ")
}

/// Each symbol over its codeword, written downwards.
pub fn columns(message: &str) -> String {
    const PITCH: f64 = 28.0;
    let code = block_code(message);
    let (symbols, longest) = (groups(&code, message), crate::longest_codeword(&code));
    let width = PITCH * symbols.len() as f64;
    let mut svg = Svg::new(width + 8.0, 32.0 + 24.0 * longest as f64);
    svg.rect((4.0, 27.0), (width, 22.0), 3.0, "cell lit");
    for (at, Group { bits, label, .. }) in symbols.iter().enumerate() {
        let x = 4.0 + PITCH * (at as f64 + 0.5);
        svg.text((x, 12.0), "symbol", label);
        for (depth, bit) in bits.chars().enumerate() {
            svg.text((x, 38.0 + 24.0 * depth as f64), "digits", bit);
        }
    }
    let all = symbols.iter().map(|symbol| &symbol.bits).join(", ");
    svg.finish(format!("The codewords {all}, each written downwards."))
}
