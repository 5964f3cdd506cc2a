//! A coder at work on one input, and the timing of many side by side.

use crate::experiment::Size;
use anyhow::{Result, ensure};
use listings::block::BLOCK_SIZE;
use std::hint::black_box;
use std::time::Instant;

/// A slow coder runs in one round of this many.
const SLOW_EVERY: usize = 5;

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Encode,
    Decode,
}

type Job<'a> = Box<dyn FnMut(Way) + 'a>;

pub struct Trial<'a> {
    pub name: String,
    /// Of the coded form, in bytes.
    pub size: usize,
    /// The one way in which it is timed, if not both.
    pub only: Option<Way>,
    /// For each way, its seconds in each round that it ran.
    pub seconds: [Vec<f64>; 2],
    /// The yardstick's, beside each of those.
    pub beside: [Vec<f64>; 2],
    pub slow: bool,
    round_trips: bool,
    run: Job<'a>,
}

impl<'a> Trial<'a> {
    fn new(name: &str, size: usize, round_trips: bool, run: Job<'a>) -> Self {
        Trial {
            name: name.into(),
            size,
            only: None,
            seconds: Default::default(),
            beside: Default::default(),
            round_trips,
            slow: false,
            run,
        }
    }

    /// A coder that takes the input at once. `encode` gives the coded form and its size.
    pub fn whole<Coded: 'a>(
        name: &str,
        input: &'a [u8],
        mut encode: impl FnMut(&[u8]) -> (Coded, usize) + 'a,
        mut decode: impl FnMut(&Coded) -> Vec<u8> + 'a,
    ) -> Self {
        let (coded, size) = encode(input);
        let round_trips = decode(&coded) == input;
        let run = move |way| match way {
            Way::Encode => drop(black_box(encode(black_box(input)))),
            Way::Decode => drop(black_box(decode(black_box(&coded)))),
        };
        Trial::new(name, size, round_trips, Box::new(run))
    }

    /// A coder that takes a block at a time, and keeps its buffers from run to run.
    /// `decode` is given a buffer of the block's size.
    pub fn in_blocks<Coded: Default + 'a>(
        name: &str,
        input: &'a [u8],
        mut encode: impl FnMut(&[u8], &mut Coded) + 'a,
        mut decode: impl FnMut(&Coded, &mut Vec<u8>) + 'a,
        size: fn(&Coded) -> usize,
    ) -> Self {
        let mut run = move |way, buffers: &mut [(Coded, Vec<u8>)]| {
            for (block, (coded, decoded)) in input.chunks(BLOCK_SIZE).zip(buffers) {
                match way {
                    Way::Encode => encode(block, coded),
                    Way::Decode => decode(coded, decoded),
                }
            }
        };
        // Every byte starts wrong, so a decoder cannot pass by leaving one alone.
        let fresh =
            |block: &[u8]| (Coded::default(), block.iter().map(|b| !b).collect());
        let mut buffers: Vec<_> = input.chunks(BLOCK_SIZE).map(fresh).collect();
        run(Way::Encode, &mut buffers);
        run(Way::Decode, &mut buffers);
        let size = buffers.iter().map(|(coded, _)| size(coded)).sum();
        let round_trips = buffers.iter().flat_map(|(_, decoded)| decoded).eq(input);
        let run = Box::new(move |way| run(way, &mut buffers));
        Trial::new(name, size, round_trips, run)
    }

    pub fn slow(self) -> Self {
        Trial { slow: true, ..self }
    }

    pub fn only(mut self, way: Way) -> Self {
        self.only = Some(way);
        self
    }

    fn time(&mut self, way: Way) -> f64 {
        // An untimed run brings a quick coder's buffers and tables back into the cache.
        if !self.slow {
            (self.run)(way);
        }
        let start = Instant::now();
        (self.run)(way);
        start.elapsed().as_secs_f64()
    }
}

/// A coded form that is charged its own length.
pub fn sized(bytes: Vec<u8>) -> (Vec<u8>, usize) {
    let size = bytes.len();
    (bytes, size)
}

/// Each trial's name and size, if they all gave back `file`.
pub fn sizes<'t>(file: &str, trials: &'t [Trial]) -> Result<Vec<Size<'t>>> {
    let size = |trial: &'t Trial| {
        ensure!(trial.round_trips, "{} garbles {file}", trial.name);
        Ok((trial.name.as_str(), trial.size))
    };
    trials.iter().map(size).collect()
}

/// Neighbours in the list run next to each other, and any yardstick runs next to each.
/// Every second round goes backwards, so that they take turns to go first.
pub fn race(trials: &mut [Trial], mut yardstick: Option<Trial>, rounds: usize) {
    for way in [Way::Encode, Way::Decode] {
        let mut pace = || yardstick.as_mut().map(|yardstick| yardstick.time(way));
        for round in 0..rounds {
            let mut due: Vec<_> = trials.iter_mut().collect();
            due.retain(|trial| trial.only.is_none_or(|only| only == way));
            due.retain(|trial| !trial.slow || round % SLOW_EVERY == 0);
            let backwards = round % 2 == 1;
            if backwards {
                due.reverse();
            }
            for trial in due {
                let before = if backwards { None } else { pace() };
                let seconds = trial.time(way);
                trial.seconds[way as usize].push(seconds);
                trial.beside[way as usize].extend(before.or_else(&mut pace));
            }
        }
    }
}

/// The median speed over so many bytes.
pub fn mb_per_s(bytes: usize, seconds: &[f64]) -> f64 {
    let rates = seconds.iter().map(|seconds| bytes as f64 / 1e6 / seconds);
    quantile(rates.collect(), 0.5)
}

/// The median and the quartiles of a rival's time over one's own, pair by pair.
pub fn ratios(own: &[f64], rivals: &[f64]) -> (f64, [f64; 2]) {
    let ratios = rivals.iter().zip(own).map(|(rival, own)| rival / own);
    let ratio = |share| quantile(ratios.clone().collect(), share);
    (ratio(0.5), [0.25, 0.75].map(ratio))
}

/// The value that this share of `values` lies below, to three decimal places.
fn quantile(mut values: Vec<f64>, share: f64) -> f64 {
    values.sort_by(f64::total_cmp);
    let value = values[((values.len() - 1) as f64 * share).round() as usize];
    (value * 1000.0).round() / 1000.0
}
