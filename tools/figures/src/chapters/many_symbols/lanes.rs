//! The root's merge, lane by lane.

use super::lists::Lists;
use crate::prelude::*;

const PITCH: f64 = 26.0;
const MARGIN: f64 = 70.0;

type Lanes = Vec<Option<String>>;

/// Rows of lanes, with a gap between one set and the next.
fn draw(sets: &[&[(&str, Lanes)]]) -> String {
    let mut svg = Svg::new(MARGIN + PITCH * sets[0][0].1.len() as f64, 0.0);
    let mut said = String::new();
    for (set, rows) in sets.iter().enumerate() {
        svg.grow(if set > 0 { 14.0 } else { 0.0 });
        for (name, cells) in *rows {
            let y = svg.grow(26.0) + 13.0;
            svg.text((MARGIN - 8.0, y), "tick end", name);
            for (lane, cell) in cells.iter().enumerate() {
                let x = MARGIN + PITCH * (lane as f64 + 0.5) - 1.0;
                let look = if cell.is_some() { "cell" } else { "cell faint" };
                let text = cell.as_deref().unwrap_or_default();
                let is_number = text.ends_with(|last: char| last.is_ascii_digit());
                svg.tile((x, y), (PITCH - 2.0, 22.0), 3.0, look);
                svg.text((x, y), if is_number { "digits" } else { "symbol" }, text);
            }
            let mut words = cells.iter().map(|it| it.as_deref().unwrap_or("blank"));
            said += &format!("{name}: {}. ", spoken(&words.join(" ")));
        }
    }
    svg.finish(said)
}

/// Two shuffles and an *or*, done as the instructions do them. A blank is a zero in a
/// list, and a number with its top bit set in an order.
pub fn shuffles(message: &str) -> String {
    let lists = Lists::of(message);
    let bitmap = lists.bitmap("");
    let lanes = || 0..bitmap.len();
    let list = |text: &str| -> Lanes {
        let labels = text.chars().map(|symbol| Some(shown(symbol)));
        labels.pad_using(bitmap.len(), |_| None).collect()
    };
    let ones = |lane| bitmap[..lane].matches('1').count();
    let mark = |lane| if &bitmap[lane..=lane] == "0" { 128 } else { 0 };
    let order = lanes().map(|lane| ones(lane) + mark(lane)).collect_vec();
    let opposite = lanes().map(|lane| 128 + lane - order[lane]).collect_vec();
    let shuffle = |path, names: [&'static str; 2], order: &[usize]| {
        let list = list(&lists.text(path));
        let written = order.iter().map(|&at| (at < 128).then(|| at.to_string()));
        let shuffled = order.iter().map(|&at| list.get(at)?.clone()).collect();
        let order = (names[1], written.collect());
        [(names[0], list), order, ("shuffled", shuffled)]
    };
    let right = shuffle("1", ["right list", "order"], &order);
    let left = shuffle("0", ["left list", "opposite"], &opposite);
    let either = |lane: usize| left[2].1[lane].clone().xor(right[2].1[lane].clone());
    let merged: Lanes = lanes().map(either).collect();
    assert_eq!(merged, list(message));
    let (first, last) = ([("bitmap", list(&bitmap))], [("merged", merged)]);
    draw(&[&first, &right, &left, &last])
}
