//! Judges a code by the sizes of two files, knowing nothing of the header.
//!
//! A message and one with twice the weights get the same tree. So the second file is
//! larger by the first one's codewords, give or take a few bytes. Where it is not, the
//! codewords are looked for, to tell a wrong tree from a wasteful file.

use super::Remark;
use super::inputs::is_text;
use super::problem::*;
use super::symptom;
use super::trial::Trial;
use huff_core::inspect::{Found, Outcome, find_codewords, least_cost};
use listings::code::{cost, fixed_width};
use listings::shannon_fano::shannon_fano;
use listings::tally::count_bytes;
use std::collections::VecDeque;
use std::rc::Rc;

/// Doubling changes the number of digits in no weight, so a header in text keeps its size.
pub const TABLES: [&[u64]; 3] = [
    &[4920, 1350, 1500, 4000, 1440, 1250, 1880, 1210, 1360, 1540],
    &[4790, 4390, 4300, 4490, 4630, 3200, 1030],
    &[
        3370, 4350, 2290, 1730, 1370, 2940, 1050, 3610, 4270, 2160, 3280, 4770, 4460,
        3130,
    ],
];

/// In bytes: for padding, and for sums in the header that gain a digit.
pub const SLACK: u64 = 24;
/// The largest block that a file may be padded to.
const BLOCK: u64 = 4096;

/// The bits that a method spends on some weights.
pub type Method = fn(&[u64]) -> u64;

pub const OPTIMAL: Method = |weights| least_cost(weights) as u64;

pub const MISTAKES: [(Method, &str); 5] = [
    (
        |weights| merging(sorted(weights).rev(), VecDeque::push_front),
        "The heaviest trees come out first: it is a max-heap.",
    ),
    (
        |weights| merging(sorted(weights), VecDeque::push_front),
        "Each new branch is merged again at once: it stays at the front of the list, \
         or its weight is not the sum.",
    ),
    (
        |weights| merging(sorted(weights), VecDeque::push_back),
        "Each new branch is merged last: it goes to the back of the list, or its \
         weight is not the sum.",
    ),
    (
        halving,
        "The tree is built from the top by halving, which is Fano's method.",
    ),
    (
        |weights| u64::from(fixed_width(weights.len())) * weights.iter().sum::<u64>(),
        "Every codeword has the same length: it is a fixed-length code.",
    ),
];

/// One of the tables, and what the program made of it.
pub struct Measure {
    weights: &'static [u64],
    once: Rc<Trial>,
    /// The size of the file with every weight doubled, and how much more that is.
    twice: usize,
    growth: usize,
    /// The bytes that eight bits take, which is 8 if they are stored as characters.
    unit: usize,
    is_text: bool,
}

/// An optimal code may come with a remark on its kind.
pub fn judge(measures: &[Measure], allowed: &[Allowance]) -> Result<Remark, Problem> {
    let mistake = MISTAKES
        .iter()
        .find(|(method, _)| all_fit(measures, *method));
    let mut remark = None;
    for measure in measures {
        remark = if measure.fits(OPTIMAL) {
            let has_end = measure.best(false).abs_diff(measure.spent()) > SLACK;
            has_end.then_some("with an end symbol")
        } else if let Some((_, likely)) = mistake {
            return Err(measure.problem(cause("", likely, TOO_LONG)));
        } else {
            measure.explain()?;
            Some("though the file holds more than its codewords need")
        };
    }
    let last = &measures[measures.len() - 1];
    if last.unit > 1 && !allowed.contains(&Allowance::Characters) {
        let mut problem = last.problem(cause("", CHARACTERS, GREW));
        problem.excuse = Some(Allowance::Characters);
        return Err(problem);
    }
    Ok(remark)
}

pub fn all_fit(measures: &[Measure], method: Method) -> bool {
    measures.iter().all(|measure| measure.fits(method))
}

impl Measure {
    pub fn of(weights: &'static [u64], once: Rc<Trial>, twice: &[u8]) -> Self {
        let growth = twice.len().saturating_sub(once.file().len());
        // This is far from any header or padding.
        let middle = &twice[twice.len() / 2..twice.len() * 5 / 8];
        let is_digit = |byte: &u8| matches!(byte, 0 | 1 | b'0' | b'1' | b' ' | b'\n');
        let is_characters = growth > once.input.len() && middle.iter().all(is_digit);
        Measure {
            weights,
            once,
            twice: twice.len(),
            growth,
            unit: if is_characters { 8 } else { 1 },
            is_text: !middle.is_empty() && middle.iter().all(is_text),
        }
    }

    /// Given that this file's code is optimal, a problem if another's cannot be.
    pub fn check(&self, input: &[u8], size: usize) -> Option<Problem> {
        let mut weights = count_bytes(input).to_vec();
        weights.retain(|&weight| weight > 0);
        let best = least_cost(&weights).div_ceil(8) * self.unit;
        let header = self.once.file().len().saturating_sub(self.growth);
        let is_too_large = size > best + best / 100 + 3 * header + 1024;
        let result = format!(
            "It comes back, but its file has {size} bytes, and an optimal code takes \
             {best}."
        );
        // Only the header of a few letters has been measured.
        (is_too_large && (3..=26).contains(&weights.len()))
            .then(|| symptom::problem(input, &result, TOO_LONG))
    }

    /// The bytes that the codewords take, or would take if they were packed.
    fn spent(&self) -> u64 {
        (self.growth / self.unit) as u64
    }

    fn best(&self, end: bool) -> u64 {
        payload(OPTIMAL, self.weights, end)
    }

    fn fits(&self, method: Method) -> bool {
        let gap = |end| payload(method, self.weights, end).abs_diff(self.spent());
        gap(false).min(gap(true)) <= SLACK
    }

    /// Why the size is no method's that is known, unless it is for a harmless reason.
    fn explain(&self) -> Result<(), Problem> {
        let (spent, best) = (self.spent(), self.best(false));
        if spent.abs_diff(self.once.input.len() as u64) <= SLACK {
            let likely = "Each symbol takes a whole byte: the codewords are not packed, \
                          or not used.";
            return Err(self.problem(cause("", likely, GREW)));
        }
        let found = find_codewords(self.once.file(), &self.once.input);
        let Some(found) = found.filter(Found::is_whole) else {
            let less = "That is less than a prefix code for single bytes can take.";
            let as_text = "The bytes are stored as text, such as base64 or hex, which \
                           takes more room.";
            let mut problem = self.problem(match spent {
                _ if spent < best => cause(less, "", ""),
                _ if self.is_text && spent > best * 5 / 4 => cause("", as_text, GREW),
                _ => cause("", "", ""),
            });
            problem.is_warning = spent < best;
            return Err(problem);
        };
        let lengths = Vec::from_iter(found.code.values().map(Vec::len));
        // An end symbol may take one place, at the bottom of the tree.
        let share = |length: &usize| 0.5f64.powi(*length as i32);
        let unused = 1.0 - lengths.iter().map(share).sum::<f64>();
        let is_full = lengths.iter().all(|length| unused <= share(length));
        let (so, likely) = match found.outcome {
            Outcome::NotOptimal { .. } if is_full => ("", WRONG_TREE),
            Outcome::NotOptimal { .. } => (", so part of the tree goes unused", ""),
            _ if spent <= best + BLOCK || self.unit > 1 => return Ok(()),
            _ => (", which are optimal. The rest is something else", ""),
        };
        let seen = format!("The file's codewords have the lengths {lengths:?}{so}.");
        Err(self.problem(cause(&seen, likely, TOO_LONG)))
    }

    fn problem(&self, cause: Cause) -> Problem {
        let (input, weights, growth) = (&self.once.input, self.weights, self.growth);
        let (once, twice) = (self.once.file().len(), self.twice);
        let (letters, best, ended) = (input.len(), self.best(false), self.best(true));
        let what = format!(
            "Input:  {letters} letters, with the weights {weights:?}.\n\
             Its file has {once} bytes, and with every weight doubled, {twice}.\n\
             That is {growth} more. An optimal code adds {best}, or {ended} with an \
             end symbol."
        );
        Problem::new(what, TOO_LONG, input).because(cause)
    }
}

/// The bytes that doubling the weights adds. An end symbol keeps its weight of 1.
pub fn payload(method: Method, weights: &[u64], end: bool) -> u64 {
    let bits = |times: u64| {
        let scaled = weights.iter().map(|weight| weight * times);
        method(&scaled.chain(end.then_some(1)).collect::<Vec<_>>())
    };
    (bits(2) - bits(1)).div_ceil(8)
}

fn halving(weights: &[u64]) -> u64 {
    let weights = weights.iter().copied().enumerate().collect();
    cost(&shannon_fano(&weights), &weights).expect("the code was made for them") as u64
}

fn sorted(weights: &[u64]) -> impl DoubleEndedIterator<Item = u64> {
    let mut sorted = weights.to_vec();
    sorted.sort();
    sorted.into_iter()
}

/// Merges the first two of a list, again and again. A tree costs its branches' weights.
fn merging(list: impl Iterator<Item = u64>, put: fn(&mut VecDeque<u64>, u64)) -> u64 {
    let (mut list, mut bits) = (VecDeque::from_iter(list), 0);
    while let (Some(first), Some(second)) = (list.pop_front(), list.pop_front()) {
        bits += first + second;
        put(&mut list, first + second);
    }
    bits
}
