//! From an input that shows a fault to a small one that shows it too.

use super::inputs::is_edge_case;
use super::problem::Problem;
use super::trial::{Trial, Trials};
use std::rc::Rc;
use std::time::{Duration, Instant};

/// Most faults show on one of these, which are easier on the eye than a remnant.
const TINY: [&[u8]; 6] = [b"ab", b"aab", b"abc", b"abcc", b"abcd", b"aabbc"];

/// The search gives up after this long, but a slow program still gets so many tries.
const BUDGET: Duration = Duration::from_secs(4);
const FEWEST_TRIES: usize = 16;

/// The smallest input that is found to have the same kind of symptom.
pub fn shrink(trials: &mut Trials, mut best: Rc<Trial>) -> Rc<Trial> {
    let (start, mut tries) = (Instant::now(), 0);
    // Whether `input` fails in the same way, and so is now the best. `None` gives up.
    let mut take = |best: &mut Rc<Trial>, input: &[u8]| {
        let is_owed = tries < FEWEST_TRIES && !best.was_stopped();
        if (start.elapsed() > BUDGET && !is_owed) || trials.program.trouble.is_some() {
            return None;
        }
        // With fewer than two symbols it would be another problem.
        if is_edge_case(input) || input.len() >= best.input.len() {
            return Some(false);
        }
        let trial = trials.of(input);
        let was_stopped = trial.was_stopped();
        tries += if was_stopped { FEWEST_TRIES / 2 } else { 1 };
        let kind = |problem: &Problem| (problem.entry, problem.ways, problem.likely);
        let is_alike = trial.problem.as_ref().map(kind) == Some(kind(&best.symptom()));
        if is_alike {
            *best = trial;
        }
        Some(is_alike)
    };
    if TINY.iter().any(|tiny| take(&mut best, tiny) != Some(false)) {
        return best;
    }
    let mut piece = best.input.len().div_ceil(2);
    while piece > 0 {
        let (mut at, before) = (0, best.input.len());
        while at < best.input.len() {
            let rest = best.input.get(at + piece..).unwrap_or_default();
            let smaller = [&best.input[..at], rest].concat();
            match take(&mut best, &smaller) {
                None => return best,
                Some(false) => at += piece,
                Some(true) => {}
            }
        }
        if piece > 1 || best.input.len() == before {
            piece /= 2;
        }
    }
    best
}
