//! A reader's codewords, joined to the weights that have been given already.

use crate::alphabet::Alphabet;
use crate::symbol::{likely_blank, spell};
use crate::table::Reading;
use crate::tally::Tally;
use crate::weight::Weight;
use crate::wording::{code, counted};
use anyhow::{Result, bail};
use num_traits::ToPrimitive;
use std::collections::HashMap;

/// The answer, with a row for each of the given symbols. One that it lacks is on line 0.
pub fn join(mut answer: Reading, given: &Alphabet) -> Result<Reading> {
    let given = &given.tally;
    take_numbers_as_lengths(&mut answer, given);
    let places = places(&mut answer, given)?;
    answer.notes.extend(miscount(&answer, given, &places));

    let size = given.rows.len();
    let mut joined = Reading {
        tally: given.clone(),
        lines: vec![0; size],
        codewords: vec![None; size],
        lengths: vec![None; if answer.lengths.is_empty() { 0 } else { size }],
        weighed: true,
        named: true,
        ..answer
    };
    for (row, place) in places.into_iter().enumerate() {
        joined.lines[place] = answer.lines[row];
        joined.codewords[place] = answer.codewords[row].take();
        if let Some(&length) = answer.lengths.get(row) {
            joined.lengths[place] = length;
        }
    }
    Ok(joined)
}

/// The weights are known, so a lone column of small numbers, `a 1, b 2, c 2`, is lengths.
fn take_numbers_as_lengths(answer: &mut Reading, given: &Tally) {
    let has_codewords = answer.codewords.iter().any(Option::is_some);
    let is_bare = answer.lengths.is_empty() && !has_codewords;
    let numbers = answer.tally.rows.iter().map(|row| row.1.to_usize());
    let is_depth = |n: Option<usize>| n.is_some_and(|n| n <= given.rows.len());
    if is_bare && answer.tally.unit.are_counts() && numbers.clone().all(is_depth) {
        (answer.lengths, answer.weighed) = (numbers.collect(), false);
        let note = "the numbers are taken as the codewords' lengths";
        answer.notes.push(note.into());
    }
}

/// Where each of the answer's rows stands among the given ones.
fn places(answer: &mut Reading, given: &Tally) -> Result<Vec<usize>> {
    if !answer.named {
        let has_lengths = !answer.lengths.is_empty();
        let what = if has_lengths { "length" } else { "codeword" };
        let (theirs, ours) = (answer.tally.rows.len(), given.rows.len());
        if theirs != ours {
            let (theirs, ours) = (counted(theirs, what), counted(ours, "symbol"));
            bail!("{theirs} for {ours}: write each symbol before its {what}");
        }
        answer.notes.push(format!(
            "the {what}s are given to the symbols in the order in which those first appear"
        ));
        return Ok((0..ours).collect());
    }
    let symbols = given.rows.iter().map(|row| &*given.symbols[row.0]);
    let mut unclaimed: HashMap<&str, usize> = symbols.zip(0..).collect();
    let mut places = Vec::new();
    for (row, line) in answer.tally.rows.iter().zip(&answer.lines) {
        let symbol = &*answer.tally.symbols[row.0];
        let meant = match likely_blank(symbol) {
            Some(blank) if !unclaimed.contains_key(symbol) => &blank.to_string(),
            _ => symbol,
        };
        let Some(place) = unclaimed.remove(meant) else {
            let fault = match given.symbols.iter().any(|other| other == meant) {
                true => "has a row already",
                false => "is not among the symbols above",
            };
            bail!("line {line}: {} {fault}", code(&spell(symbol)));
        };
        places.push(place);
    }
    Ok(places)
}

/// Says where the answer's own weights part from the given ones, unless in proportion.
fn miscount(answer: &Reading, given: &Tally, places: &[usize]) -> Option<String> {
    let own = Some(&answer.tally).filter(|_| answer.weighed)?;
    let ours = || places.iter().map(|&place| &given.rows[place].1);
    let first_unequal = |their_unit: &Weight, our_unit: &Weight| {
        let mut pairs = own.rows.iter().zip(ours());
        pairs.find(|&(row, ours)| &row.1 * our_unit != ours * their_unit)
    };
    first_unequal(&own.total(), &ours().sum())?;
    let (row, ours) = first_unequal(&own.unit.scale, &given.unit.scale)?;
    Some(format!(
        "judged by the weights above: your table gives {} {}, not {}",
        code(&own.spell(row.0)),
        own.unit.show(&row.1),
        given.unit.show(ours)
    ))
}
