//! The figures that an exam asks for, and their wording.

use crate::sorting::map_of;
use crate::weight::{Weight, narrow};
use listings::counts::count;
use listings::entropy::entropy;
use listings::merit::{efficiency, mean_length, redundancy, variance};
use num_rational::Ratio;
use std::fmt;

/// A name, and what stands beside it.
pub type Line = (&'static str, String);

pub struct Figures {
    radix: usize,
    per_codeword: f64,
    /// In the weights' own unit.
    pub cost: Weight,
    /// Digits for each given symbol, which a block has several of.
    pub mean_length: f64,
    pub mean_codeword: f64,
    /// Bits for each given symbol, whatever the radix.
    pub entropy: f64,
    pub efficiency: Option<f64>,
    pub redundancy: f64,
    pub variance: f64,
    pub kraft_sum: KraftSum,
}

/// What one digit of a codeword is called.
pub fn digit(radix: usize) -> &'static str {
    if radix == 2 { "bit" } else { "digit" }
}

impl Figures {
    /// For the rows of a prefix code, whose codewords each stand for so many symbols.
    pub fn of(exact: &[(&Weight, usize)], radix: usize, per_codeword: f64) -> Figures {
        // A float has fewer than 64 bits, so all but the cost can do with that many.
        let weights = narrow(exact.iter().map(|row| row.0));
        let lengths = || exact.iter().map(|row| row.1);
        let rows = &Vec::from_iter(weights.iter().copied().zip(lengths()));
        let entropy = entropy(&map_of(weights.into_iter().enumerate())) / per_codeword;
        let floor = entropy / (radix as f64).log2();
        let mean_codeword = mean_length(rows);
        let mean_length = mean_codeword / per_codeword;
        Figures {
            radix,
            per_codeword,
            cost: exact.iter().map(|row| row.0 * row.1).sum(),
            mean_length,
            mean_codeword,
            entropy,
            // Rounding can put a perfect code a hair under the floor.
            efficiency: efficiency(floor, mean_length).map(|share| share.min(1.0)),
            redundancy: redundancy(floor, mean_length).max(0.0),
            variance: variance(rows),
            kraft_sum: KraftSum::of(lengths(), radix),
        }
    }

    pub fn lines(&self) -> Vec<Line> {
        let digit = digit(self.radix);
        let mut mean = format!("{:.4} {digit}s a symbol", self.mean_length);
        if self.per_codeword != 1.0 {
            mean += &format!(", or {:.4} a block", self.mean_codeword);
        }
        let mut entropy = format!("{:.4} bits a symbol", self.entropy);
        if self.radix != 2 {
            let floor = self.entropy / (self.radix as f64).log2();
            entropy += &format!(", or {floor:.4} digits");
        }
        let mut lines = vec![("mean length", mean), ("entropy", entropy)];
        if let Some(percent) = self.efficiency.map(|share| 100.0 * share) {
            let spare = format!("{:.4} {digit}s a symbol", self.redundancy);
            let efficiency = format!("{percent:.2}% (entropy over mean length)");
            lines.extend([
                ("efficiency", efficiency),
                ("redundancy", spare + " (mean length less entropy)"),
                ("variance", format!("{:.4}", self.variance)),
                ("Kraft sum", self.kraft_sum.to_string()),
            ]);
        }
        lines
    }
}

/// The sum of radix^-length.
pub struct KraftSum {
    whole: u64,
    /// `None` when the denominator would pass 64 bits.
    exact: Option<Ratio<u128>>,
    float: f64,
}

impl KraftSum {
    /// Works it out as a number in that radix, from its last digit, at any depth.
    pub fn of(lengths: impl Iterator<Item = usize>, radix: usize) -> KraftSum {
        let (mut counts, radix) = (count(lengths), radix as u64);
        let (mut exact, mut float) = (Some(Ratio::ZERO), 0.0);
        while let Some(last) = counts.last_entry().filter(|last| *last.key() > 0) {
            let (place, count) = last.remove_entry();
            if count >= radix {
                *counts.entry(place - 1).or_default() += count / radix;
            }
            if let digit @ 1.. = count % radix {
                let below = radix.checked_pow(place.try_into().unwrap_or(u32::MAX));
                let part = below.map(|below| Ratio::new(digit.into(), below.into()));
                exact = exact.zip(part).map(|(sum, part)| sum + part);
                float += digit as f64 / (radix as f64).powf(place as f64);
            }
        }
        let whole = counts.into_values().sum();
        KraftSum {
            whole,
            exact: exact.map(|parts| parts + u128::from(whole)),
            float: float + whole as f64,
        }
    }

    pub fn is_one(&self) -> bool {
        self.exact == Some(Ratio::ONE)
    }

    pub fn is_over_one(&self) -> bool {
        self.whole >= 1 && !self.is_one()
    }

    pub fn float(&self) -> f64 {
        self.float
    }
}

impl fmt::Display for KraftSum {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.exact {
            Some(fraction) => write!(out, "{fraction}"),
            None => write!(out, "between {} and {}", self.whole, self.whole + 1),
        }
    }
}
