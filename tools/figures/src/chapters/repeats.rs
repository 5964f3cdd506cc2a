//! The figures and tables of "Repeats".

use crate::prelude::*;
use listings::bands::{band, band_start};
use listings::gunzip::{Part, watch};
use listings::lempel_ziv::{lz78, lzw, lzw_entries, triples};
use listings::phrase::{Phrase, agreement, greedy};
pub use records::repeats::{File, record};

const CELL: f64 = 23.0;

fn cut(text: &str) -> Vec<Phrase<u8>> {
    greedy(text.as_bytes(), 0, &Vec::from_iter(1..text.len()), (3, 258))
}

fn name(phrase: &Phrase<u8>) -> String {
    match phrase {
        Phrase::Literal(symbol) => shown_byte(*symbol),
        Phrase::Match { distance, length } => format!("({distance}, {length})"),
    }
}

pub fn phrases(text: &str) -> String {
    cut(text).iter().map(name).join(" ")
}

fn middle(place: usize) -> f64 {
    4.0 + CELL * (place as f64 + 0.5)
}

/// The text in a row of cells, some of them lit, with room above and below it.
fn row(text: &str, at: usize, length: usize, ahead: &str) -> Svg {
    let mut svg = Svg::new(8.0 + CELL * text.len() as f64, 94.0);
    for (place, letter) in text.chars().enumerate() {
        let reached = lit_if(place >= at, "cell");
        let class = if place < at + length { &reached } else { ahead };
        svg.tile((middle(place), 53.0), (CELL - 2.0, 26.0), 2.0, class);
        svg.text((middle(place), 53.0), "symbol", shown(letter));
    }
    svg
}

/// An arrow over the row, from one cell back to another.
fn arrow(svg: &mut Svg, from: usize, to: usize, words: &str) {
    let (from, to) = (middle(from) - 4.0, middle(to) + 4.0);
    let shaft = [(from, 38.0), (from, 22.0), (to, 22.0), (to, 38.0)];
    svg.line(&shaft, "edge");
    svg.line(&[(to - 4.0, 31.0), (to, 38.0), (to + 4.0, 31.0)], "edge");
    svg.text(((from + to) / 2.0, 10.0), "note", words);
}

fn underline(svg: &mut Svg, start: usize, length: usize, words: &str) {
    let (left, right) = (middle(start) - 9.0, middle(start + length - 1) + 9.0);
    svg.line(&[(left, 73.0), (right, 73.0)], "edge lit");
    svg.text(((left + right) / 2.0, 84.0), "note", words);
}

/// The picture of one phrase, which starts at `at`, the words for it, and its end.
fn sending(text: &str, at: usize, phrase: Phrase<u8>) -> (String, String, usize) {
    let (distance, length) = match phrase {
        Phrase::Literal(_) => (0, 1),
        Phrase::Match { distance, length } => (distance, length),
    };
    let mut svg = row(text, at, length, "cell faint");
    let (sent, name) = (&text[at..at + length], name(&phrase));
    let quoted = quoted(sent);
    let says = if distance > 0 {
        arrow(&mut svg, at, at - distance, &format!("distance {distance}"));
        underline(&mut svg, at - distance, length, &format!("length {length}"));
        format!("{quoted} also starts {distance} back: send {name}.")
    } else {
        format!("No match of three starts here, so {quoted} is a literal.")
    };
    let picture = svg.finish(format!("In {text}, {sent} is sent as {name}."));
    (picture, says, at + length)
}

/// A frame for each phrase, after one that shows where they are heading.
pub fn cutting(text: &str) -> Steps {
    let is_match = |phrase| matches!(phrase, Phrase::Match { .. });
    let first = cut(text).into_iter().position(is_match).expect("a match");
    let (mut steps, mut at) = (Steps::default(), 0);
    let says = "The lit letters are a copy of the underlined ones.";
    steps.add(one_match(text, first), says, STANDS);
    for phrase in cut(text) {
        let (picture, says, end) = sending(text, at, phrase);
        steps.add(picture, says, end == text.len());
        at = end;
    }
    steps
}

/// For a text that is literals up to `at`, and then a match.
pub fn one_match(text: &str, at: usize) -> String {
    sending(text, at, cut(text)[at]).0
}

/// The earlier places that begin with the three bytes at `at`.
pub fn chain(text: &str, at: usize) -> String {
    let (mut svg, mut from, mut said) = (row(text, at, 3, "cell"), at, Vec::new());
    for place in (0..at).rev() {
        let length = agreement(text.as_bytes(), place, at, 258);
        if length >= 3 {
            let age = if from == at { "newest" } else { "older" };
            arrow(&mut svg, from, place, age);
            underline(&mut svg, place, length, &format!("{length} agree"));
            said.push(format!("place {place}, where {length} bytes agree"));
            from = place;
        }
    }
    let places = said.join(", and ");
    svg.finish(format!("In {text}, the chain leads to {places}."))
}

pub fn distance_bands(symbols: &[usize]) -> Table {
    let mut table = Table::new(&["Distances>", "Symbol>", "Extra bits>"]);
    for &symbol in symbols {
        let (start, width) = band_start(symbol, 2);
        let ends = [start + 1, start + (1 << width)].map(thousands);
        table.row(&[&ends.iter().dedup().join(" to "), &symbol, &width]);
    }
    table
}

/// The phrases of a text's fixed block, in the order in which their bits are read.
pub fn block(text: &str) -> String {
    let file = listings::repeats::compress(text.as_bytes()).unwrap();
    let digits = spell(&crate::gzip::low_first(&file));
    let (mut groups, mut start) = (Vec::new(), 0);
    let mut show = |part: Part, end: usize, _: &[u8]| {
        let bits = &digits[start..end];
        match part {
            Part::Block(_, kind) => assert_eq!(kind, 1, "the block is not fixed"),
            Part::Phrase(Phrase::Match { distance, length }) => {
                let tail = 5 + band(distance - 1, 2).width;
                let (bits, tail) = bits.split_at(bits.len() - tail);
                let (band, extra) = tail.split_at(5);
                groups.push(Group::new(bits, format!("length {length}")).lit());
                groups.push(Group::new(band, "band").lit());
                groups.push(Group::new(extra, "extra").lit());
            }
            Part::Phrase(literal) => groups.push(Group::new(bits, name(&literal))),
            Part::End => groups.push(Group::new(bits, "end")),
            _ => {}
        }
        start = end;
    };
    watch(&file, text.len(), &mut show).unwrap();
    ribbon(&groups)
}

pub fn file(name: &str) -> &'static File {
    let found = record().files.iter().find(|file| file.name == name);
    found.expect("a file of the corpus")
}

/// One number for each file of the corpus.
pub fn each(of: fn(&File) -> f64) -> impl Iterator<Item = f64> {
    record().files.iter().map(of)
}

pub fn sizes(names: &[&str]) -> Table {
    let mut table = Table::new(&["File", "Bytes>"]);
    table.and(["Code alone>", "Matches alone>", "Both>", "`gzip -6`>"]);
    for name in names {
        let (old, new) = (crate::sizes::file(name), file(name));
        table.row(&[&code(name), &thousands(old.size), &thousands(old.gzip)]);
        table.and([new.matches_alone, new.ours, new.gzip].map(thousands));
    }
    table
}

pub fn in_triples(text: &str, at: usize, back: usize, ahead: usize) -> String {
    let (text, distances) = (text.chars().collect_vec(), Vec::from_iter(1..=back));
    let spell = |(back, length, next)| format!("({back}, {length}, {})", shown(next));
    let triples = triples(&text, at, &distances, ahead);
    triples.into_iter().map(spell).join(" ")
}

pub fn lz78_table(text: &str) -> Table {
    let mut table = Table::new(&["Reads", "Sends", "Which becomes entry>"]);
    let mut entries = vec![String::new()];
    for (new, (number, next)) in (1..).zip(lz78(text)) {
        let next = shown(next.expect("the text ends with a new entry"));
        entries.push(format!("{}{next}", entries[number]));
        let sent = code(format!("({number}, {next})"));
        table.row(&[&code(&entries[new]), &sent, &new]);
    }
    table
}

/// The number and the entry that each step sends, with the text's own symbols sorted
/// and numbered from 1.
fn by_lzw(text: &str) -> Vec<(usize, String)> {
    let alphabet = text.weights().into_keys().collect_vec();
    let numbers = lzw(&alphabet, text).unwrap();
    let entries = lzw_entries(&alphabet, &numbers);
    numbers.iter().map(|n| n + 1).zip(entries).collect()
}

pub fn lzw_numbers(text: &str) -> String {
    by_lzw(text).iter().map(|(number, _)| number).join(" ")
}

pub fn lzw_table(text: &str) -> Table {
    let mut table = Table::new(&["Reads", "Sends>", "New entry"]);
    let sent = by_lzw(text);
    for (step, (number, entry)) in (1..).zip(&sent) {
        let added = sent.get(step).map_or(String::new(), |(_, next)| {
            let new = format!("{entry}{}", &next[..1]);
            format!("{} is {}", symbols(text) + step, quoted(new))
        });
        table.row(&[&quoted(entry), number, &added]);
    }
    table
}
