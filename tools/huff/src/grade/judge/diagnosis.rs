//! From a failure to its cause, by experiment. Where none settles it, no cause is named.

use super::problem::{Cause, FORGETS, Problem, UNREPEATABLE, cause};
use super::shrink::shrink;
use super::trial::{Trial, Trials};
use super::{contrasts, plain};
use std::rc::Rc;

const KEPT_OUTSIDE: &str =
    "Something that the decompressor needs is kept outside the compressed file.";

/// A fault that any input may show. It spoils every experiment but its own.
pub fn general(trials: &mut Trials, failed: &Rc<Trial>) -> Option<Problem> {
    let tried = plain::try_all(trials);
    // A wrong copy says more than a crash does.
    let failures = tried.iter().filter(|trial| trial.fails());
    let plain = failures.min_by_key(|trial| trial.copy().is_none());
    let trial = plain.unwrap_or(failed);
    if let Some(cause) = unrepeatable(trials, trial) {
        return Some(trial.symptom().because(cause));
    }
    let mut cause = None;
    if plain?.symptom().likely.is_empty() {
        cause = side_files(trials, trial).or_else(|| plain::explain(trials, &tried));
    }
    Some(shrink(trials, trial.clone()).symptom().because(cause))
}

/// The fault in a program that has no general one.
pub fn special(trials: &mut Trials, failed: Rc<Trial>) -> Problem {
    let is_open = failed.symptom().likely.is_empty();
    let shown = is_open
        .then(|| contrasts::explain(trials, &failed))
        .flatten();
    shown.unwrap_or_else(|| shrink(trials, failed).symptom())
}

/// For an input that comes back, unless another is compressed in the middle.
pub fn forgetful(trials: &mut Trials, failed: &Trial) -> Problem {
    let seen = "It comes back, unless another file is compressed in between.";
    let cause =
        unrepeatable(trials, failed).unwrap_or(cause(seen, KEPT_OUTSIDE, FORGETS));
    failed.symptom().because(cause)
}

fn unrepeatable(trials: &mut Trials, failed: &Trial) -> Option<Cause> {
    if failed.input.len() > 1000 || failed.was_stopped() {
        return None;
    }
    // A message that holds the time differs too, and is no part of the text.
    let is_text = |copy: &&[u8]| copy.iter().all(|byte| failed.input.contains(byte));
    let mut again = || {
        let trial = trials.round_trip(&failed.input, None);
        (trial.fails(), trial.copy().filter(is_text).map(Vec::from))
    };
    let first = again();
    let seen = "Given the same input again, it gave something else back.";
    let likely = "Something changes from run to run: a hash map's order, an address, or \
                  a variable that was never set.";
    // Two orders of a hash map agree half the time.
    let differs = (0..5).any(|_| again() != first);
    differs.then(|| cause(seen, likely, UNREPEATABLE))
}

fn side_files(trials: &mut Trials, failed: &Trial) -> Option<Cause> {
    let paths = &failed.there.side_files;
    if paths.is_empty() || trials.program.shares_files {
        return None;
    }
    // In a layout, the round trip may never have been the trouble, so both are tried.
    let fails = [true, false].map(|shares_files| {
        trials.program.shares_files = shares_files;
        trials.round_trip(&failed.input, None).fails()
    });
    let names = paths.iter().filter_map(|path| path.file_name()?.to_str());
    let names = Vec::from_iter(names).join(", ");
    let seen = format!(
        "The compressor also wrote {names}, and with that at hand a text comes back."
    );
    (fails == [false, true]).then(|| cause(&seen, KEPT_OUTSIDE, FORGETS))
}
