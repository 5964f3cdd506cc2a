//! A binary heap, drawn as a tree.

use crate::prelude::*;
use listings::heap::push;

pub fn heap_of<T>(entries: impl Iterator<Item = (u128, T)>) -> Heap<T> {
    let mut heap = Heap::new();
    entries.for_each(|entry| push(&mut heap, entry));
    heap
}

/// Draws the edges between `size` entries, and gives the place of each.
pub fn heap_edges(svg: &mut Svg, size: usize, root: Point, drop: f64) -> Vec<Point> {
    let mut places = vec![root];
    for index in 1..size {
        let (x, y) = places[(index - 1) / 2];
        let reach = root.0 / f64::from(1 << (index + 1).ilog2());
        places.push((x + [reach, -reach][index % 2], y + drop));
        svg.line(&[(x, y), places[index]], "edge");
    }
    places
}
