//! Judges a code that someone has typed, and says why.

mod answer;
mod clash;
mod findings;
mod join;
mod lengths;
mod methods;
mod right;
mod wrong;
mod wrong_merge;

pub(crate) use answer::Answer;
pub use findings::{Fault, Kind, Verdict, Voice};
pub use join::join;
pub use methods::is_fanos;

use crate::figures::{Figures, KraftSum};
use crate::merging::Merging;
use crate::table::Reading;
use anyhow::{Result, ensure};
use listings::rules::Rule;
use listings::sketch::{Sketch, branches};
use listings::slips::waste;

pub fn judge(reading: &Reading, radix: usize, voice: Voice) -> Result<Verdict> {
    let mut verdict = Verdict::default();
    let sum = KraftSum::of(lengths::given(reading).map(|row| row.1), radix);
    if sum.is_over_one() {
        verdict.kind = Kind::NoRoom;
        verdict.say(format!(
            "No prefix code has these lengths: Kraft sum {sum}."
        ));
        verdict.say("A uniquely decodable code has a Kraft sum of at most 1.");
        verdict.codewords = vec![None; reading.lengths.len()];
        return Ok(verdict);
    }
    let codewords = match reading.lengths.is_empty() {
        true => reading.codewords.clone(),
        false => lengths::codewords(reading, radix)?,
    };
    let answer = &Answer::new(reading, &codewords, radix);
    ensure!(
        !answer.rows.is_empty() && reading.tally.used().next().is_some(),
        "nothing to check: give rows of symbol, weight and codeword, and set the radix \
         if it is not 2. Put the title `length` over a column of lengths"
    );
    match (answer.first_missing(), answer.sketch()) {
        (Some(place), _) => {
            verdict.kind = Kind::NoCodeword;
            let line =
                format!("Not a code: {} has no codeword.", answer.name_at(place));
            verdict.blame(Fault::Missing(place), line);
        }
        (_, Err(rows)) => clash::explain(answer, rows, &mut verdict),
        (_, Ok(sketch)) if reading.weighed => {
            by_cost(answer, &sketch, voice, &mut verdict)
        }
        (_, Ok(sketch)) => by_shape(answer, &sketch, &mut verdict),
    }
    verdict.codewords = codewords;
    Ok(verdict)
}

fn by_cost(answer: &Answer, sketch: &Sketch, voice: Voice, verdict: &mut Verdict) {
    let figures = Figures::of(&Vec::from_iter(answer.weighed()), answer.radix, 1.0);
    let used = answer.reading.tally.used().map(|row| row.1.clone());
    let best = Merging::of(used.collect(), answer.radix, Rule::default());
    if figures.cost == best.cost() {
        verdict.say(format!("Optimal: {}.", answer.price(&figures.cost)));
        verdict.say(right::spread(answer, figures.variance, &best, voice));
        right::origin(answer, sketch, &best, voice, verdict);
    } else {
        wrong::too_long(answer, sketch, &figures.cost, best, verdict);
    }
    // The lines have given the mean length already.
    verdict.figures = figures.lines().split_off(1);
}

fn by_shape(answer: &Answer, sketch: &Sketch, verdict: &mut Verdict) {
    let sum = answer.kraft_sum();
    let opening = match answer.is_lengths() {
        true => "The lengths of a",
        false => "A",
    };
    if let Some(waste) = waste(&answer.rows, &branches(sketch), answer.radix) {
        verdict.kind = Kind::TooLong;
        verdict.say(format!("{opening} prefix code, but no Huffman code."));
        wrong::explain_waste(answer, waste, verdict);
        return verdict.say(format!("Kraft sum {sum}."));
    }
    let shape = match sum.is_one() {
        true => "complete prefix code, so",
        false => "prefix code, and",
    };
    verdict.say(format!(
        "{opening} {shape} some weights make it a Huffman code."
    ));
    verdict.say(format!(
        "Kraft sum {sum}. With no weights, its cost is not judged."
    ));
}
