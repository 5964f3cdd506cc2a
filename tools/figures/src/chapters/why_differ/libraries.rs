//! What a library's heap makes of a tie.

use crate::prelude::*;
use listings::library_heap::pop_like;
use listings::switches::every_setting;

fn leaves(message: &str) -> Heap<char> {
    let weights = message.weights().into_iter();
    heap_of(weights.map(|(symbol, weight)| (weight.into(), symbol)))
}

fn after_a_pop(message: &str, library: Library) -> Heap<char> {
    let mut heap = leaves(message);
    pop_like(library, &mut heap);
    heap
}

/// The symbol that this library's heap gives up second.
pub fn second_out(message: &str, library: Library) -> char {
    after_a_pop(message, library)[0].1
}

fn picture(heap: &Heap<char>, lit: &[usize]) -> String {
    let mut svg = Svg::new(200.0, 32.0 + 46.0 * f64::from(heap.len().ilog2()));
    let places = heap_edges(&mut svg, heap.len(), (100.0, 16.0), 46.0);
    let label = |index: usize| format!("{}:{}", shown(heap[index].1), heap[index].0);
    for (index, place) in places.into_iter().enumerate() {
        let class = lit_if(lit.contains(&index), "cell");
        svg.tile(place, (40.0, 26.0), 4.0, &class);
        svg.text(place, "symbol", label(index));
    }
    let order = spoken(&(0..heap.len()).map(label).join(", "));
    svg.finish(format!("A heap that holds, level by level, {order}."))
}

/// The heap of the message's leaves, and what each library's first pop leaves of it.
pub fn first_pop(message: &str) -> String {
    let before = leaves(message);
    assert_eq!(before[1].0, before[2].0, "the top's children must tie");
    let after = |library| picture(&after_a_pop(message, library), &[0]);
    side_by_side([
        ("Before", picture(&before, &[1, 2])),
        ("After Java's pop", after(Library::Java)),
        ("After Python's pop", after(Library::Python)),
    ])
}

pub fn library_trees(message: &str) -> String {
    let rows = message.chars().map(|symbol| (symbol, 1)).collect_vec();
    let leaves = Vec::from_iter(message.weights());
    side_by_side([Library::Java, Library::Python].map(|library| {
        let code = code_of(&tree_in_order(&leaves, Rule::Like(library)).unwrap());
        let mut others = every_setting().into_iter().map(|s| code_with(&rows, s));
        assert!(others.all(|other| other != code), "it must be a new code");
        costed_tree(&format!("{library:?}"), &code, message)
    }))
}
