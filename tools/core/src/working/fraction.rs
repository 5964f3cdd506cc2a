//! Exact numbers, as a reader types them and as they are shown.

use crate::unit::{Notation, Unit};
use crate::weight::Weight;
use crate::wording::code;
use anyhow::{Context, Result};
use num_integer::Integer;
use std::cmp::Ordering;

/// It is not reduced, so one that was typed as a decimal knows its last place.
pub struct Fraction {
    pub top: Weight,
    pub bottom: Weight,
}

impl Fraction {
    pub fn new(top: impl Into<Weight>, bottom: impl Into<Weight>) -> Fraction {
        let (top, bottom) = (top.into(), bottom.into());
        Fraction { top, bottom }
    }

    /// From `0.46`, `0,46` or `23/50`.
    pub fn read(typed: &str) -> Result<Fraction> {
        let is_plain = |digits: &str| digits.bytes().all(|byte| byte.is_ascii_digit());
        let whole = |digits: &str| digits.parse().ok().filter(|_| is_plain(digits));
        let (units, places) = typed.split_once(['.', ',']).unwrap_or((typed, ""));
        let parts = match typed.split_once('/') {
            Some((top, bottom)) => whole(top).zip(whole(bottom)),
            None => whole(&[units, places].concat()).zip(Some(ten_to(places.len()))),
        };
        let fitting =
            parts.filter(|(top, bottom)| top <= bottom && *bottom != Weight::ZERO);
        let (top, bottom) = fitting.with_context(|| {
            let typed = code(&format!("{typed:.30}"));
            format!("{typed} is not a number from 0 to 1, such as `0.46` or `23/50`")
        })?;
        Ok(Fraction { top, bottom })
    }

    /// Where a codeword's share of the strip starts.
    pub fn of_bits(digits: &str) -> Fraction {
        let top = Weight::parse_bytes(digits.as_bytes(), 2).unwrap_or_default();
        Fraction::new(top, Weight::ONE << digits.len())
    }

    /// How far apart two are.
    pub fn gap(&self, other: &Fraction) -> Fraction {
        let (own, theirs) = (&self.top * &other.bottom, &other.top * &self.bottom);
        let top = (&own).max(&theirs) - (&own).min(&theirs);
        Fraction::new(top, &self.bottom * &other.bottom)
    }

    /// Its first binary places.
    pub fn bits(&self, length: usize) -> String {
        let number = ((&self.top << length) / &self.bottom).to_str_radix(2);
        format!("{number:0>length$}")
    }

    /// The fewest bits whose share is no wider than this: its surprise, rounded up.
    pub fn surprise(&self) -> usize {
        (self.bottom.div_ceil(&self.top) - 1u32).bits() as usize
    }

    /// The slot that holds it, on a strip of so many. It must be at most 1.
    pub fn slot(&self, slots: u64) -> u64 {
        (&self.top * slots / &self.bottom)
            .try_into()
            .unwrap_or(slots)
    }

    /// Where it is drawn on a strip.
    pub fn place(&self) -> u32 {
        self.slot(super::steps::WIDTH.into()) as u32
    }

    fn written(&self, notation: Notation) -> String {
        let scale = self.bottom.clone();
        Unit { scale, notation }.show(&self.top)
    }

    /// As a decimal, with `≈` before it if so many places do not hold it all.
    pub fn rounded(&self, places: usize) -> String {
        let doubled = &self.top * ten_to(places) * 2u32 / &self.bottom;
        let near = Fraction::new((doubled + 1u32) / 2u32, ten_to(places));
        let sign = if near == *self { "" } else { "≈ " };
        format!("{sign}{}", near.written(Notation::Decimal))
    }

    /// As a decimal if that ends. If not, as a fraction and to so many places.
    pub fn exact(&self, places: usize) -> String {
        let shifted = &self.top * ten_to(self.bottom.bits() as usize);
        match shifted.is_multiple_of(&self.bottom) {
            true => self.written(Notation::Decimal),
            false => self.written(Notation::Fraction) + " " + &self.rounded(places),
        }
    }
}

pub fn ten_to(power: usize) -> Weight {
    Weight::from(10u32).pow(power as u32)
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Fraction) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Fraction) -> Option<Ordering> {
        (&self.top * &other.bottom).partial_cmp(&(&other.top * &self.bottom))
    }
}
