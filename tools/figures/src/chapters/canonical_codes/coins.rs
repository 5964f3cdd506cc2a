//! Package-merge, as rows of coins and packages.

use crate::prelude::*;
use listings::limit::{Item, row_above};

/// The rows, the top one first, for weights in rising order.
fn stocked_rows(weights: &[u64], limit: usize) -> Vec<Vec<Item>> {
    assert!(weights.is_sorted());
    let coins = weights.iter().copied().map(u128::from).collect_vec();
    let mut rows = vec![row_above(&[], &coins)];
    while rows.len() < limit {
        rows.insert(0, row_above(&rows[0], &coins));
    }
    rows
}

fn centre(row: usize, place: usize) -> Point {
    (76.0 + 36.0 * place as f64, 22.0 + 72.0 * row as f64)
}

/// Draws the rows from index `first` down. `bought` counts the lit items of each.
fn draw_rows(rows: &[Vec<Item>], first: usize, bought: &[usize]) -> String {
    let (right, bottom) = centre(rows.len() - 1, rows[0].len() - 1);
    let (mut svg, mut said) = (Svg::new(right + 20.0, bottom + 22.0), String::new());
    for (row, items) in rows.iter().enumerate().skip(first) {
        let name = format!("Row {}", row + 1);
        svg.text((2.0, centre(row, 0).1), "title start", &name);
        said += &format!(" {name}:");
        for (place, Item { price, is_package }) in items.iter().enumerate() {
            let is_bought = bought.get(row).is_some_and(|&count| place < count);
            let ((x, y), earlier) = (centre(row, place), packages(&items[..place]));
            if *is_package {
                for part in [2 * earlier, 2 * earlier + 1] {
                    let (to, below) = centre(row + 1, part);
                    let is_round = rows[row + 1][part].is_package;
                    let reach = if is_round { 13.0 } else { 19.0 };
                    let down = [(x, y + 13.0), (x, y + 22.0)];
                    let over = [(to, below - 22.0), (to, below - reach)];
                    let class = if is_bought { "edge" } else { "grid" };
                    svg.line(&[down, over].concat(), class);
                }
                svg.tile((x, y), (28.0, 26.0), 13.0, &lit_if(is_bought, "branch"));
                svg.text((x, y), "weight", price);
                said += &format!(" package at {price}");
            } else {
                let symbol = ('a'..).nth(place - earlier).expect("a few symbols");
                svg.tile((x, y), (28.0, 38.0), 4.0, &lit_if(is_bought, "leaf"));
                svg.text((x, y - 9.0), "symbol", symbol);
                svg.text((x, y + 9.0), "weight", price);
                said += &format!(" coin {symbol} at {price}");
            }
            said += if is_bought { " bought;" } else { ";" };
        }
    }
    svg.finish(said)
}

fn packages(items: &[Item]) -> usize {
    items.iter().filter(|item| item.is_package).count()
}

/// How many items are bought from each row.
fn purchases(rows: &[Vec<Item>], symbols: usize) -> Vec<usize> {
    let mut bought = vec![2 * symbols - 2];
    for (row, items) in rows[..rows.len() - 1].iter().enumerate() {
        bought.push(2 * packages(&items[..bought[row]]));
    }
    bought
}

pub fn package_merge_rows<const N: usize>(weights: [u64; N], limit: usize) -> String {
    let rows = stocked_rows(&weights, limit);
    draw_rows(&rows, 0, &purchases(&rows, N))
}

pub fn package_merge_steps<const N: usize>(weights: [u64; N], limit: usize) -> Steps {
    let (rows, mut steps) = (stocked_rows(&weights, limit), Steps::default());
    let says = format!("Row {limit}, the deepest, has one coin for each symbol.");
    steps.add(draw_rows(&rows, limit - 1, &[]), says, limit == 1);
    steps.cite("stock the rows, from the deepest up");
    for row in (1..limit).rev() {
        let (below, count) = (row + 1, packages(&rows[row - 1]));
        let paired = format!("Row {below} is paired into {count} packages");
        let says = format!("{paired}, which join the coins of row {row}.");
        steps.add(draw_rows(&rows, row - 1, &[]), says, row == 1);
        steps.cite("package, then merge");
    }
    let (bought, mut so_far) = (purchases(&rows, N), [0; N]);
    for ((items, &wanted), row) in rows.iter().zip(&bought).zip(1..) {
        let coins = wanted - packages(&items[..wanted]);
        so_far[..coins].iter_mut().for_each(|length| *length += 1);
        let lengths = so_far.iter().join(" ");
        let says = format!(
            "Take the first {wanted} items of row {row}. Of those, {coins} are coins, \
             so the lengths are now {lengths}."
        );
        steps.add(draw_rows(&rows, 0, &bought[..row]), says, row == limit);
        steps.cite("buy from the top row, and open the packages");
    }
    let code = super::limited(weights, limit);
    assert!(code.values().map(Vec::len).eq(so_far));
    steps
}
