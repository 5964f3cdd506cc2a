//! For the chapter "Heap merging".

mod sifting;
pub use sifting::*;

use crate::prefix_codes::fano;
use crate::prelude::*;
use listings::switches::build_with;

type Weighed = (u128, Tree<char>);

/// What the heap holds before each merge and at the end, in order of removal.
fn heaps(source: impl Source) -> Vec<Vec<Weighed>> {
    let (rows, mut removed) = (Vec::from_iter(source.weights()), Vec::new());
    let root = build_with(&rows, Switches::default(), |pair| {
        removed.extend(pair.map(|(weight, tree)| (weight, tree.clone())));
    });
    let built = listings::merge::build(&source.weights());
    assert_eq!(root, built, "the figure must show the chapter's build");
    removed.push((length(source), root.expect("there is a symbol")));
    let heap = |merges: usize| {
        let (gone, waiting) = removed.split_at(2 * merges);
        let is_born = |(_, tree): &&Weighed| match tree {
            Tree::Leaf(_) => true,
            Tree::Branch(left, _) => gone.iter().any(|(_, tree)| tree == &**left),
        };
        waiting.iter().filter(is_born).cloned().collect()
    };
    (0..rows.len()).map(heap).collect()
}

fn brackets(tree: &Tree<char>) -> String {
    match tree {
        Tree::Leaf(symbol) => shown(symbol),
        Tree::Branch(zero, one) => format!("({} {})", brackets(zero), brackets(one)),
    }
}

pub fn by_hand(source: impl Source) -> Table {
    let entry = |(weight, tree): &Weighed| {
        code(brackets(tree).replace(' ', "\u{a0}")) + &format!("<sub>{weight}</sub>")
    };
    let mut table = Table::new(&["Merge", "The list, lightest first"]);
    for (merge, heap) in (1..).zip(heaps(source)) {
        let list = heap.iter().map(entry).join("&ensp; ");
        table.row(&[if heap.len() > 1 { &merge } else { &"Done" }, &list]);
    }
    table
}

pub fn merges(source: impl Source) -> Steps {
    let draw = |heap: &[Weighed], lit: &[&Tree<char>]| {
        let drawings = heap.iter().map(|(_, tree)| {
            let root = lit.contains(&tree).then_some([]);
            weighed_tree(&paths(tree), source).lit_nodes(root)
        });
        forest(&drawings.collect_vec())
    };
    let (heaps, mut steps) = (heaps(source), Steps::default());
    let says = "This is the tree that we shall end with. Step forward to see it grow.";
    steps.add(tree(source), says, BETWEEN);
    let says = "Every symbol starts as a tree of its own.";
    steps.add(draw(&heaps[0], &[]), says, STANDS);
    steps.cite("put every symbol in the heap");
    for (before, after) in heaps.iter().tuple_windows() {
        let [(one, first), (other, second)] = [&before[0], &before[1]];
        let names = [first, second].map(brackets).map(code).join(" and ");
        let says = format!("The next two to come out are {names}.");
        steps.add(draw(before, &[first, second]), says, BETWEEN);
        steps.cite("merge the two lightest trees");
        let sum = format!("{one} + {other} = {}", one + other);
        let says = format!("{names} go back as a branch of weight {sum}.");
        let branch = join(first.clone(), second.clone());
        steps.add(draw(after, &[&branch]), says, STANDS);
        steps.cite("merge the two lightest trees");
    }
    let says = "One tree is left, and it is the answer. ⟨take the last tree⟩";
    steps.add(tree(source), says, BETWEEN);
    steps
}

pub fn branch_weights(source: impl Source) -> String {
    let heaps = heaps(source).into_iter().filter(|heap| heap.len() > 1);
    heaps.map(|heap| heap[0].0 + heap[1].0).join(", ")
}

/// The Huffman codes in which a branch loses a tie with a leaf, and wins it.
fn two_codes(source: impl Source) -> [(&'static str, Code<char>); 2] {
    let merged = Switches {
        ties: Ties::Merged,
        ..Switches::default()
    };
    let other = code_with(&Vec::from_iter(source.weights()), merged);
    assert_eq!(bits_under(&other, source), bits(source));
    [("Oldest first", huffman(source)), ("Branches first", other)]
}

pub fn two_shapes(source: impl Source) -> String {
    side_by_side(two_codes(source).map(|(name, code)| costed_tree(name, &code, source)))
}

pub fn two_variances(source: impl Source) -> String {
    side_by_side(two_codes(source).map(|(name, code)| {
        let title = format!("{name}: variance {:.2}", variance_under(&code, source));
        (title, weighed_tree(&code, source).draw())
    }))
}

pub fn exchange() -> String {
    // As a message, so that the leaves bear the names that the proof uses.
    let message = "xyyaaaabbbbb";
    let before = ("Before", written("x=0 b=10 a=110 y=111"));
    let after = ("After", written("a=0 b=10 x=110 y=111"));
    side_by_side([before, after].map(|(name, code)| {
        let (title, _) = costed_tree(name, &code, message);
        let drawing = weighed_tree(&code, message);
        (title, drawing.lit_nodes([&code[&'x'], &code[&'a']]).draw())
    }))
}

pub fn against_fano(source: impl Source) -> String {
    assert!(bits(source) < bits_under(&fano(source), source));
    let codes = [("Fano", fano(source)), ("Huffman", huffman(source))];
    side_by_side(codes.map(|(name, code)| costed_tree(name, &code, source)))
}

pub fn fibonacci(count: usize) -> Vec<u128> {
    let pairs = std::iter::successors(Some((1, 1)), |&(a, b)| Some((b, a + b)));
    pairs.map(|(a, _)| a).take(count).collect()
}

pub fn fibonacci_depth(count: usize) -> usize {
    let weights = fibonacci(count).into_iter().map(|n| n.try_into().unwrap());
    crate::longest_codeword(&huffman_code(&weights.enumerate().collect()))
}
