//! The walk along a message and a stream together, which backs up when they disagree.

use super::fit::{Fit, Place, Word};
use super::message::{LONGEST, Message};
use crate::inspect::stream::Stream;

const WHOLE_TREE: u64 = 1 << LONGEST;
/// A guess takes about as long as this many comparisons.
const STEPS_A_GUESS: usize = 8;

#[derive(Default)]
pub(super) struct Search<'a> {
    pub steps_left: usize,
    pub best: Option<Fit<'a>>,
    best_rank: Option<(f64, usize)>,
    fall: f64,
}

impl<'a> Search<'a> {
    /// Walks from each start that costs no more than `fall` to guess.
    pub fn round(&mut self, stream: &'a Stream, message: &'a Message, fall: f64) {
        self.fall = fall;
        let fit = &mut Fit {
            stream,
            message,
            start: 0,
            at: Place::default(),
            words: Vec::new(),
            sorted: Vec::new(),
        };
        // Codewords are likeliest to run up to the file's end, or to have a short header.
        let likeliest = stream.length.saturating_sub(message.best);
        let reach = (fall - 3.0).exp2().min(stream.length as f64) as usize;
        for distance in 0..reach {
            let before = (2 * distance <= likeliest).then(|| likeliest - distance);
            let after = Some(likeliest + distance + 1).filter(|&at| at < stream.length);
            let early = (2 * distance < likeliest).then_some(distance);
            for start in [before, after, early].into_iter().flatten() {
                let unaligned = if start % 8 == 0 { 0.0 } else { 2.0 };
                self.begin(
                    fit,
                    start,
                    ((8 + distance) as f64).log2() + 3.0 + unaligned,
                );
            }
            if self.steps_left == 0 {
                break;
            }
        }
    }

    fn spend(&mut self, steps: usize) {
        self.steps_left = self.steps_left.saturating_sub(steps);
    }

    fn begin(&mut self, fit: &mut Fit<'a>, start: usize, cost: f64) {
        // Once the codewords have been found, only their first bit is still in doubt.
        if let Some(best) = self.best.as_ref().filter(|best| best.is_strong())
            && (best.stream.packing != fit.stream.packing
                || best.start.abs_diff(start) > LONGEST)
        {
            return self.spend(1);
        }
        (fit.start, fit.at) = (start, Place::default());
        (fit.at.bit, fit.at.score, fit.at.room) = (start, -cost, WHOLE_TREE);
        self.go_on(fit);
    }

    /// Follows the symbols that are known, and guesses at the first that is not.
    fn go_on(&mut self, fit: &mut Fit<'a>) {
        let (text, mut at, mut earned) = (&fit.message.text, fit.at, 0);
        while let Some(&number) = text.get(at.symbol)
            && let Some(word) = fit.words.get(usize::from(number))
            && at.bit + word.length <= fit.stream.length
            && word.shared_with(fit.stream.window(at.bit)) >= word.length
        {
            earned += word.length.min(fit.message.worth[at.symbol].into());
            at.symbol += 1;
            at.bit += word.length;
        }
        at.score += earned as f64;
        at.peak = at.peak.max(at.score);
        self.spend(STEPS_A_GUESS + at.symbol - fit.at.symbol);
        fit.at = at;
        let rank = fit.rank();
        if rank > self.best_rank {
            (self.best, self.best_rank) = (Some(fit.clone()), rank);
        }
        if text.get(at.symbol) == Some(&(fit.words.len() as u16)) {
            self.guess(fit, at);
        }
    }

    fn guess(&mut self, fit: &mut Fit<'a>, at: Place) {
        let window = fit.stream.window(at.bit);
        let Some((slot, shortest)) = fit.vacancy(window) else {
            return;
        };
        // The less room is left, the more it says that these bits lead into it.
        let luck = LONGEST as f64 - (at.room as f64).log2();
        for &(length, cost) in &fit.message.guesses[fit.words.len()] {
            let score = at.score + luck - cost;
            if score < at.peak - self.fall || self.steps_left == 0 {
                return;
            }
            if length < shortest || at.bit + length > fit.stream.length {
                continue;
            }
            let word = Word::from_window(window, length);
            fit.words.push(word);
            fit.sorted.insert(slot, word);
            fit.at = Place {
                symbol: at.symbol + 1,
                bit: at.bit + length,
                score,
                peak: at.peak,
                room: at.room - (WHOLE_TREE >> length),
            };
            self.go_on(fit);
            fit.sorted.remove(slot);
            fit.words.pop();
        }
    }
}
