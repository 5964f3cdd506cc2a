//! The small heap at work, as a tree and as an array.

use crate::prelude::*;
use listings::heap::{pop, push};

const WIDTH: f64 = 380.0;
const LEVEL: f64 = 48.0;
const CELL: Point = (32.0, 26.0);
/// The places in three full levels.
const PLACES: usize = 7;
const ARRAY_Y: f64 = 3.0 * LEVEL + 26.0;

/// Each entry carries the number of its push, by which the figure follows it.
fn numbered(weights: &[u128]) -> Heap<usize> {
    heap_of(weights.iter().copied().zip(0..))
}

fn listed(heap: &Heap<usize>) -> String {
    heap.iter().map(|entry| entry.0).join(", ")
}

/// The array after these pushes, and then some pops.
pub fn heap_after(weights: &[u128], pops: usize) -> String {
    let mut heap = numbered(weights);
    for _ in 0..pops {
        pop(&mut heap);
    }
    listed(&heap)
}

fn in_array(index: usize) -> Point {
    let from_middle = index as f64 - (PLACES - 1) as f64 / 2.0;
    (WIDTH / 2.0 + from_middle * (CELL.0 + 4.0), ARRAY_Y)
}

fn show(steps: &mut Steps, heap: &Heap<usize>, lit: usize, says: &str) {
    assert!(heap.len() <= PLACES, "the figure has three levels");
    let mut svg = Svg::new(WIDTH, ARRAY_Y + 40.0);
    let in_tree = heap_edges(&mut svg, heap.len(), (WIDTH / 2.0, 18.0), LEVEL);
    for index in 0..PLACES {
        let name = format!("[{index}]");
        if let Some(&(x, y)) = in_tree.get(index) {
            svg.text((x + [30.0, -30.0][index % 2], y), "bit", &name);
        }
        svg.tile(in_array(index), CELL, 3.0, "free");
        svg.text((in_array(index).0, ARRAY_Y + 26.0), "bit", name);
    }
    for (index, (weight, number)) in heap.iter().enumerate() {
        svg.keyed(&format!("entry {number}"), |svg| {
            for place in [in_tree[index], in_array(index)] {
                svg.tile(place, CELL, 3.0, &lit_if(index == lit, "cell"));
                svg.text(place, "symbol", weight);
            }
        });
    }
    let said = format!("A heap as a tree and as the array {}.", listed(heap));
    // Leave one swap out, and the rest read wrongly.
    steps.add(svg.finish(said), says, STANDS);
}

/// Replays the swaps that took the entry at `at` in `shown` to its place in `heap`.
fn sift(steps: &mut Steps, mut shown: Heap<usize>, mut at: usize, heap: &Heap<usize>) {
    let (weight, rises) = (shown[at].0, at > 0);
    let end = heap.iter().position(|&entry| entry == shown[at]).unwrap();
    let (relation, obstacle) = match rises {
        true => ("lighter than its parent", "heavier parent"),
        false => ("heavier than its lighter child", "lighter child"),
    };
    let chunk = if rises { "sift up" } else { "sift down" };
    while at != end {
        // Each entry on the way has moved to the place that the sifted one left.
        let next = shown.iter().position(|&entry| entry == heap[at]).unwrap();
        assert_eq!((at.max(next) - 1) / 2, at.min(next), "not its parent");
        let other = shown[next].0;
        let says = format!("{weight} is {relation}, {other}, so they change places.");
        shown.swap(at, next);
        at = next;
        show(steps, &shown, at, &says);
    }
    assert_eq!(&shown, heap, "the figure must show the chapter's {chunk}");
    let says = format!("{weight} has no {obstacle} now, so it stays. ⟨{chunk}⟩");
    show(steps, heap, end, &says);
}

pub fn push_and_pop(weights: &[u128], pushed: u128) -> Steps {
    let (mut steps, mut heap) = (Steps::default(), numbered(weights));
    let says = "One heap, drawn twice. The numbers in brackets are indices.";
    show(&mut steps, &heap, PLACES, says);

    let last = weights.len();
    let shown = [&heap[..], &[(pushed, last)]].concat();
    push(&mut heap, (pushed, last));
    let place = format!("It takes the first empty place, index {last}.");
    let says = format!("<strong>Push {pushed}.</strong> {place}");
    show(&mut steps, &shown, last, &says);
    sift(&mut steps, shown, last, &heap);

    let (top, filler, mut shown) = (heap[0].0, heap[last].0, heap.clone());
    let says = format!("<strong>Pop.</strong> The lightest, {top}, is on top.");
    show(&mut steps, &shown, 0, &says);
    shown.swap_remove(0);
    pop(&mut heap);
    let hole = format!("the last entry, {filler}, fills the hole");
    let says = format!("The pop takes out {top}, and {hole}.");
    show(&mut steps, &shown, 0, &says);
    sift(&mut steps, shown, 0, &heap);
    steps
}
