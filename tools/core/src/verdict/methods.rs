//! Knows Fano's code and Shannon's, whichever way their ties were broken.

use super::answer::Answer;
use crate::sorting::{map_of, sorted_by_key};
use crate::table::Reading;
use crate::weight::Weight;
use listings::shannon_fano::shannon_fano;
use std::cmp::Reverse;

/// Fano's code is built for comparison only up to this many symbols.
const MOST_BUILT: usize = 10_000;
/// No weights that a table may hold give a longer codeword in Shannon's code.
const LONGEST_OF_SHANNONS: usize = 400;

const FANOS: &str = "Fano's code (Shannon-Fano coding)";
const SHANNONS: &str = "Shannon's code";

/// The method that gives exactly these codewords.
pub fn by_codewords(answer: &Answer) -> Option<&'static str> {
    if answer.is_lengths() || !could_be_either(answer) {
        return None;
    }
    let rows = left_to_right(answer);
    if has_shannons_lengths(answer) && are_running_totals(&rows, answer.radix) {
        return Some(SHANNONS);
    }
    (answer.radix == 2 && are_fair_cuts(&rows)).then_some(FANOS)
}

/// A sentence that names the method, if one gives these codewords or these lengths.
pub fn recognise(answer: &Answer) -> Option<String> {
    let (what, name) = match by_codewords(answer) {
        Some(name) => ("This is", name),
        None if !could_be_either(answer) => return None,
        None if has_fanos_lengths(answer) => ("These are the lengths of", FANOS),
        None if has_shannons_lengths(answer) => ("These are the lengths of", SHANNONS),
        None => return None,
    };
    Some(format!("{what} {name} for these weights."))
}

/// Whether it is a binary prefix code that Fano's method gives, or has such lengths.
pub fn is_fanos(reading: &Reading) -> bool {
    let answer = Answer::new(reading, &reading.codewords, 2);
    could_be_either(&answer)
        && answer.first_missing().is_none()
        && answer.sketch().is_ok()
        && (are_fair_cuts(&left_to_right(&answer)) || has_fanos_lengths(&answer))
}

fn left_to_right<'a>(answer: &Answer<'a>) -> Vec<(&'a str, &'a Weight)> {
    let rows = answer.codewords().zip(answer.weights.iter().copied());
    sorted_by_key(rows, |row| row.0)
}

fn could_be_either(answer: &Answer) -> bool {
    answer.rows.len() > 1 && !answer.has_unused()
}

/// Each length is the least for which radix^-length is within the symbol's probability.
fn has_shannons_lengths(answer: &Answer) -> bool {
    let (total, radix) = (answer.reading.tally.total(), Weight::from(answer.radix));
    let is_right = |(weight, length): (&Weight, usize)| {
        length <= LONGEST_OF_SHANNONS && {
            let one_short = weight * radix.pow(length as u32 - 1);
            one_short < total && total <= one_short * &radix
        }
    };
    answer.weighed().all(is_right)
}

/// Whether the weights fall, and each codeword is the first digits of the probability
/// of all the symbols before it.
fn are_running_totals(rows: &[(&str, &Weight)], radix: usize) -> bool {
    let before = running_totals(rows);
    let is_right = |(row, sum): (&(&str, &Weight), &Weight)| {
        let places = Weight::from(radix).pow(row.0.len() as u32);
        let digits = sum * places / &before[rows.len()];
        Weight::parse_bytes(row.0.as_bytes(), radix as u32) == Some(digits)
    };
    rows.is_sorted_by_key(|row| Reverse(row.1))
        && rows.iter().zip(&before).all(is_right)
}

/// Whether the weights fall from one end to the other, and each branch cuts its run of
/// them where the two sides come nearest to balancing. The rows are sorted by codeword.
fn are_fair_cuts(rows: &[(&str, &Weight)]) -> bool {
    let weights = || rows.iter().map(|row| row.1);
    if !weights().is_sorted() && !weights().rev().is_sorted() {
        return false;
    }
    let before = running_totals(rows);
    let mut runs = vec![(0, rows.len(), 0)];
    while let Some((start, end, depth)) = runs.pop() {
        if rows[start].0.len() == depth {
            continue;
        }
        let goes_left = |row: &(&str, &Weight)| row.0.as_bytes()[depth] == b'0';
        let cut = start + rows[start..end].partition_point(goes_left);
        let heavier = |cut: usize| {
            (&before[cut] - &before[start]).max(&before[end] - &before[cut])
        };
        let is_fairest = || heavier(cut) <= heavier(cut - 1).min(heavier(cut + 1));
        if cut == start || cut == end || !is_fairest() {
            return false;
        }
        runs.extend([(start, cut, depth + 1), (cut, end, depth + 1)]);
    }
    true
}

/// Symbols of equal weight may have changed places.
fn has_fanos_lengths(answer: &Answer) -> bool {
    let is_narrow = answer.weights.iter().all(|weight| weight.bits() <= 64);
    if answer.radix != 2 || !is_narrow || answer.rows.len() > MOST_BUILT {
        return false;
    }
    let weights = || answer.rows.iter().map(|row| row.0);
    let fanos = shannon_fano(&map_of(weights().enumerate()));
    let fanos = weights().zip(fanos.values().map(Vec::len));
    let own = answer.rows.iter().map(|row| (row.0, row.1.len()));
    sorted_by_key(fanos, |&row| row) == sorted_by_key(own, |&row| row)
}

/// The weight before each row, and then that of all.
fn running_totals(rows: &[(&str, &Weight)]) -> Vec<Weight> {
    let mut totals = vec![Weight::ZERO];
    for (done, row) in rows.iter().enumerate() {
        totals.push(&totals[done] + row.1);
    }
    totals
}
