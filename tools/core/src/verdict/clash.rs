//! A code that is not prefix-free, and whether it can be decoded all the same.

use super::{Answer, Fault, Kind, Verdict};
use crate::sorting::sorted_by_key;
use crate::symbol::spell;
use crate::wording::{code, listed};
use itertools::Itertools;
use listings::dangling::dangling_suffixes;

/// About how many comparisons the test of dangling suffixes may make.
const MOST_WORK: u64 = 100_000_000;
/// More dangling suffixes than this are counted, and not named.
const MOST_NAMED: usize = 8;

pub fn explain(answer: &Answer, clash: [usize; 2], verdict: &mut Verdict) {
    verdict.kind = Kind::Clash;
    let headline = format!("Not prefix-free: {}.", answer.clash(clash));
    verdict.blame(Fault::Clash(clash.map(|row| answer.places[row])), headline);
    let sum = answer.kraft_sum();
    let upshot = match sum.is_over_one() {
        true => "no prefix code has these lengths",
        false => "other codewords of these lengths would do",
    };
    verdict.say(format!("Kraft sum {sum}, so {upshot}."));
    verdict.say(decodability(answer, clash));
    let could_be_number = |word: &str| word.len() == 1 || !word.starts_with('0');
    if answer.codewords().all(could_be_number) {
        verdict.say("Has a spreadsheet dropped the leading zeros?");
    }
}

fn decodability(answer: &Answer, clash: [usize; 2]) -> String {
    let rows = affordable(answer, clash);
    let codewords: Vec<&str> = rows.iter().map(|&row| answer.rows[row].1).collect();
    match dangling_suffixes(&codewords) {
        Err(readings) => {
            let bits: String = readings[0].iter().map(|&at| codewords[at]).collect();
            let read = |cuts: Vec<usize>| {
                read_as(answer, cuts.iter().map(|&at| rows[at]).collect())
            };
            let both = readings.map(read).join(" and as ");
            format!("It is not uniquely decodable: {bits} reads as {both}.")
        }
        Ok(suffixes) if rows.len() == answer.rows.len() => {
            let names = listed(suffixes.iter().take(MOST_NAMED).map(|s| s.to_string()));
            let why = match suffixes.len() {
                1 => format!("its one dangling suffix, {names}, is not"),
                ..=MOST_NAMED => format!("none of its dangling suffixes, {names}, is"),
                count => format!("none of its {count} dangling suffixes is"),
            };
            format!("It is uniquely decodable all the same: {why} a codeword.")
        }
        Ok(_) if answer.kraft_sum().is_over_one() => {
            "It is not uniquely decodable, by McMillan's theorem.".into()
        }
        Ok(_) => "It is too large to test for bits that read in two ways.".into(),
    }
}

/// The rows to test: all of them, or else the clash and the shortest of the others.
/// Two readings under a part of a code are two readings under the whole.
fn affordable(answer: &Answer, clash: [usize; 2]) -> Vec<usize> {
    let length = |row: usize| answer.rows[row].1.len() as u64;
    let rows = 0..answer.rows.len();
    let rows = sorted_by_key(rows, |row| (!clash.contains(row), length(*row)));
    let (mut count, mut digits, mut longest) = (0, 0, 0);
    let fits = |&row: &usize| {
        count += 1;
        digits += length(row);
        longest = longest.max(length(row));
        // There is a suffix for each digit, at most, and each meets every codeword.
        digits * (count + longest) <= MOST_WORK
    };
    sorted_by_key(rows.into_iter().take_while(fits), |&row| row)
}

/// `10 1` and its symbols. Codewords alone have only their numbers to tell twins apart.
fn read_as(answer: &Answer, rows: Vec<usize>) -> String {
    let cuts = rows.iter().map(|&row| answer.rows[row].1).join(" ");
    let symbols = rows.iter().map(|&row| spell(answer.symbol(row))).join(" ");
    let has_twin = || answer.codewords().filter(|&word| word == cuts).count() > 1;
    match rows[..] {
        _ if answer.reading.named => format!("{} ({})", code(&cuts), code(&symbols)),
        [_] if has_twin() => format!("symbol {symbols}"),
        _ => code(&cuts),
    }
}
