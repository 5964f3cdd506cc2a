//! The book's exact intervals, carried on past 128 bits, and answers held against them.

use super::prelude::*;
use crate::weight::Weight;
use listings::interval::interval;
use num_integer::Integer;

/// From `low / whole`, for `width / whole`.
#[derive(Clone)]
pub struct Interval {
    low: Weight,
    width: Weight,
    whole: Weight,
}

impl Interval {
    pub const ALL: Interval = Interval {
        low: Weight::ZERO,
        width: Weight::ONE,
        whole: Weight::ONE,
    };

    /// The part of this that a symbol has of the whole strip.
    pub fn narrow(&self, source: &Source, symbol: u8) -> Interval {
        let (from, to, total) = interval(&source.strip, &[symbol]).expect("a weight");
        Interval {
            low: &self.low * total + &self.width * from,
            width: &self.width * (to - from),
            whole: &self.whole * total,
        }
    }

    pub fn ends(&self) -> [Fraction; 2] {
        let tops = [self.low.clone(), &self.low + &self.width];
        tops.map(|top| Fraction::new(top, self.whole.clone()))
    }

    pub fn width(&self) -> Fraction {
        Fraction::new(self.width.clone(), self.whole.clone())
    }

    pub fn midpoint(&self) -> Fraction {
        Fraction::new(&self.low * 2u32 + &self.width, &self.whole * 2u32)
    }

    /// Enough decimal places to tell its points apart.
    pub fn places(&self) -> usize {
        (&self.whole / &self.width).to_string().len() + 3
    }

    pub fn show(&self) -> String {
        let [low, high] = self.ends().map(|end| end.exact(self.places()));
        format!("from {low} to {high}")
    }

    /// Where a point inside it lies, once it is stretched to fill the strip.
    pub fn stretch(&self, point: &Fraction) -> Fraction {
        let top = &point.top * &self.whole - &self.low * &point.bottom;
        Fraction::new(top, &point.bottom * &self.width)
    }

    fn holds(&self, point: &Fraction) -> bool {
        let [low, high] = self.ends();
        low <= *point && *point < high
    }

    /// Whether the point is inside, whatever bits follow these.
    pub fn holds_share(&self, point: &Fraction) -> bool {
        let next = Fraction::new(&point.top + 1u32, point.bottom.clone());
        self.holds(point) && next <= self.ends()[1]
    }

    /// The shortest, of one bit or more, whose whole share lies inside.
    pub fn codeword(&self) -> String {
        let fitting = (self.width().surprise().max(1)..).find_map(|length| {
            let first = (&self.low << length).div_ceil(&self.whole);
            let point = Fraction::new(first, Weight::ONE << length);
            self.holds_share(&point).then(|| point.bits(length))
        });
        fitting.expect("a share of half its width fits")
    }

    /// Whether these are its ends, or are rounded from them finely enough to tell.
    fn has_ends(&self, typed: &[Fraction]) -> bool {
        self.ends().iter().zip(typed).all(|(end, typed)| {
            let unit = Fraction::new(1u32, typed.bottom.clone());
            let is_fine = typed.bottom >= 1000u32.into() && unit < self.width();
            end == typed || is_fine && end.gap(typed) < unit
        })
    }
}

/// The answer is bits, a tag, the last interval's ends, or those of each in turn.
pub fn mark(answer: &str, steps: &[Interval]) -> Result<Mark> {
    let last = &steps[steps.len() - 1];
    if let Ok(digits) = form::bits(answer) {
        let point = Fraction::of_bits(&digits);
        let caveat = " A coder in whole numbers rounds, so its bits may differ.";
        return Ok(if last.holds_share(&point) {
            right("Its whole share lies inside the interval.")
        } else if last.holds(&point) {
            right(
                "It names a point of the interval, \
                 but only if the receiver adds zeros to it.",
            )
        } else {
            outside(&point, steps).and(caveat)
        });
    }
    let given: Vec<_> = numbers(answer).map(Fraction::read).try_collect()?;
    let is_binary = |word: &str| {
        let digits = word.strip_prefix("0.").and_then(|it| form::bits(it).ok());
        digits.is_some_and(|digits| last.holds(&Fraction::of_bits(&digits)))
    };
    Ok(match &given[..] {
        [tag] if *tag == last.midpoint() => right("That is the midpoint."),
        [tag] if last.holds(tag) => {
            right("It is not the midpoint, but any point of the interval will do.")
        }
        [_] if numbers(answer).all(is_binary) => right("It is taken as binary."),
        [tag] => outside(tag, steps),
        [_, _] if last.has_ends(&given) => right(""),
        [_, _] if steps.len() > 1 && !steps[0].has_ends(&given) => wrong(format!(
            "That is not the last interval, {}. \
             Type the ends of each in turn, to find the first step that differs.",
            last.show()
        )),
        _ if given.is_empty() || given.len() % 2 == 1 => {
            bail!("give bits, a tag, or the low and high ends of each interval")
        }
        _ => mark_each(&given, steps),
    })
}

fn mark_each(given: &[Fraction], steps: &[Interval]) -> Mark {
    let starts_with_all = Interval::ALL.has_ends(given) && !steps[0].has_ends(given);
    let mut pairs = given.chunks(2).skip(starts_with_all.into());
    for (step, interval) in steps.iter().enumerate() {
        let Some(ends) = pairs.next() else {
            return differs(step, None);
        };
        if !interval.has_ends(ends) {
            let [low, high] = [0, 1].map(|end| ends[end].exact(interval.places()));
            let due = interval.show();
            let how = format!("its interval is {due}, and you have {low} to {high}");
            return differs(step, Some(how));
        }
    }
    let over = pairs.next();
    over.map_or(right(""), |_| wrong(format!("{GOES_ON}.")))
}

fn outside(point: &Fraction, steps: &[Interval]) -> Mark {
    let step = steps.iter().take_while(|step| step.holds(point)).count();
    let (point, due) = (point.exact(steps[step].places()), steps[step].show());
    let how = format!("your point, {point}, is outside its interval, {due}");
    differs(step, Some(how))
}
