//! Pushing and popping, on the numbers written out in rows.

use super::{EIGHTHS, pop, pushes};
use crate::prelude::*;

const CELL: Point = (50.0, 36.0);

fn centre(column: u64, line: usize) -> Point {
    (29.0 + CELL.0 * column as f64, 42.0 + CELL.1 * line as f64)
}

fn ranked_cell(svg: &mut Svg, (x, y): Point, class: &str, number: u64) {
    svg.tile((x, y), CELL, 0.0, class);
    svg.text((x, y - 8.0), "", number);
    svg.text((x, y + 8.0), "tick", format!("#{}", pop(EIGHTHS, number).0));
}

/// The numbers in rows of eight. The owner of `lit` has its ranks written in.
fn grid(lit: Option<u64>) -> String {
    let rows = match lit.map_or(0, |number| number / 8) {
        0..=5 => [0, 1, 2, 3, 4, 5].map(Some),
        last => [Some(0), Some(1), Some(2), None, Some(last - 1), Some(last)],
    };
    let mut svg = Svg::new(8.0 * CELL.0 + 8.0, 6.0 * CELL.1 + 28.0);
    let plain = if lit.is_some() { "cell faint" } else { "cell" };
    for column in 0..8 {
        let owner = pop(EIGHTHS, column).1;
        let is_ranked = lit.is_some_and(|lit| pop(EIGHTHS, lit).1 == owner);
        svg.text((centre(column, 0).0, 10.0), "symbol", owner);
        for (line, row) in rows.into_iter().enumerate() {
            let place = centre(column, line);
            match row.map(|row| 8 * row + column) {
                None => svg.text(place, "weight", "⋮"),
                number if number == lit => {}
                Some(own) if is_ranked => ranked_cell(&mut svg, place, "cell", own),
                Some(number) => {
                    svg.tile(place, CELL, 0.0, plain);
                    svg.text(place, "", number);
                }
            }
        }
    }
    let mut said = "The whole numbers in rows of eight".to_string();
    said += &format!(", under the letters {EIGHTHS}.");
    // Last, so that no neighbour covers its border.
    if let Some(number) = lit {
        let place = centre(number % 8, 5.min(number as usize / 8));
        svg.keyed("state", |svg| ranked_cell(svg, place, "cell lit", number));
        let (rank, owner) = pop(EIGHTHS, number);
        said += &format!(" {number} is marked: it has rank {rank}");
        said += &format!(" among those that belong to {owner}.");
    }
    svg.finish(said)
}

pub fn counting_off(start: u64, message: &str) -> Steps {
    let (mut steps, pushes) = (Steps::default(), pushes(EIGHTHS, start, message));
    let rule = "Each number belongs to the letter over its column.";
    let says = format!("{rule} The state starts at {start}.");
    steps.add(grid(None), says, BETWEEN);
    for (turn, &(old, symbol, new)) in pushes.iter().enumerate() {
        let push = format!("Push {} onto {old}.", quoted(symbol));
        let says = format!("{push} In its family, rank {old} is the number {new}.");
        steps.add(grid(Some(new)), says, turn < 2);
        steps.cite("push a symbol onto a number");
    }
    for &(old, symbol, new) in pushes.iter().rev() {
        let owner = format!("It belongs to {}, and has rank {old}", quoted(symbol));
        let says = format!("Pop {new}. {owner}, so the state was {old}.");
        steps.add(grid(Some(new)), says, BETWEEN);
        steps.cite("pop a symbol off a number");
    }
    steps
}
