//! Marks the cost, however it is written and sensibly rounded, and names the slip in a wrong one.

use super::{Mark, Practice, wrong};
use crate::table::{DecimalMark, number};
use crate::weight::Weight;
use crate::working::fraction::{Fraction, ten_to};

const METHOD: &str = "Multiply each weight by its codeword's length, and add.";
/// A rounded answer needs this many significant figures.
const FEWEST_FIGURES: usize = 3;
/// A float is not to be trusted past this many.
const MOST_FIGURES: usize = 14;
/// What may follow the number.
const UNITS: &str = "b bit bits binary digit digits per a in all total on average \
                     symbol symbols sym char character letter codeword";

/// One way to take what was typed.
struct Typed {
    value: Fraction,
    /// Digits after the decimal mark. With none, the number is exact.
    places: usize,
    figures: usize,
}

impl Practice<'_> {
    pub fn mark_cost(&self, typed: &str) -> Mark {
        let readings = readings(typed);
        if readings.is_empty() {
            return wrong("Write one number, in bits.");
        }
        let lengths = || self.codewords.iter().map(String::len);
        let cost: Weight = self.weights.iter().zip(lengths()).map(|(w, l)| w * l).sum();
        let total = &self.weights[self.forest[0]];
        let scaled =
            |weight: &Weight| Fraction::new(weight.clone(), self.unit.scale.clone());
        let is =
            |value: &Fraction| readings.iter().any(|typed| typed.stands_for(value));
        let slip = |slip: &str| wrong(format!("{slip} {METHOD}"));

        let (due, summed) = (scaled(&cost), lengths().sum::<usize>());
        if readings.iter().any(|typed| typed.value == due) {
            Mark::Right
        } else if is(&due) {
            Mark::Rounded(self.unit.show_cost(&cost))
        } else if is(&scaled(total)) {
            slip("That is the root's weight.")
        } else if is(&Fraction::new(summed, 1u8)) {
            slip("That counts each codeword once.")
        } else if is(&Fraction::new(cost.clone(), total.clone())) {
            slip(
                "That is the mean length: the cost is not divided by the total weight.",
            )
        } else if is(&Fraction::new(summed, self.codewords.len())) {
            slip("That averages the lengths, and leaves out the weights.")
        } else if readings.iter().any(|typed| typed.is_rounded_from(&due)) {
            let advice = format!("Give at least {FEWEST_FIGURES} significant figures.");
            wrong(advice)
        } else if !self.unit.are_counts() && is(&scaled(&(cost * 100u8))) {
            wrong("That is 100 times too much: a weight of 25% counts as 0.25.")
        } else {
            wrong(METHOD)
        }
    }
}

/// Whether a typed number is one of these, sensibly rounded. `None` if it is no number.
pub fn stands_for(typed: &str, values: &[Fraction]) -> Option<bool> {
    let readings = readings(typed);
    let is = |value| readings.iter().any(|typed| typed.stands_for(value));
    (!readings.is_empty()).then(|| values.iter().any(is))
}

impl Typed {
    fn stands_for(&self, exact: &Fraction) -> bool {
        let is_fine = self.figures >= FEWEST_FIGURES;
        self.value == *exact || (is_fine && self.is_rounded_from(exact))
    }

    /// Rounded or cut short at its last place, or as near as a float comes.
    fn is_rounded_from(&self, exact: &Fraction) -> bool {
        let error = self.value.gap(exact);
        let is_near = match self.value < *exact {
            true => error < Fraction::new(1u8, ten_to(self.places)),
            false => error <= Fraction::new(5u8, ten_to(self.places + 1)),
        };
        let magnified = Fraction::new(error.top * ten_to(MOST_FIGURES), error.bottom);
        self.places > 0
            && (is_near || self.figures > MOST_FIGURES && magnified < *exact)
    }
}

/// The number that ends the working, with a point and with a comma as its decimal mark.
fn readings(typed: &str) -> Vec<Typed> {
    let marks = [(DecimalMark::Point, '.'), (DecimalMark::Comma, ',')];
    let numerals = typed.rsplit(['=', '≈', ':']).filter_map(numeral);
    let mut each = numerals.map(|numeral| {
        Vec::from_iter(marks.iter().filter_map(|&mark| reading(numeral, mark)))
    });
    each.find(|all| !all.is_empty()).unwrap_or_default()
}

/// The text without the words that lead up to its number, or the unit and the stop after it.
fn numeral(text: &str) -> Option<&str> {
    let is_lead = |c: char| c.is_alphabetic() || c.is_whitespace() || "~$".contains(c);
    let text = text.trim_start_matches(is_lead);
    let numeral = text.trim_end_matches(|c: char| !c.is_numeric() && c != '%');
    let words = text[numeral.len()..].to_ascii_lowercase();
    let is_unit =
        |word: &str| word.is_empty() || UNITS.split(' ').any(|unit| unit == word);
    let mut words = words.split(|c: char| !c.is_alphabetic());
    words.all(is_unit).then_some(numeral)
}

fn reading(numeral: &str, (mark, sign): (DecimalMark, char)) -> Option<Typed> {
    // In a mixed number, such as 2 4/15, a blank stands for a plus.
    let is_fraction =
        |part: &str| part.starts_with(char::is_numeric) && part.contains('/');
    let mixed = numeral.split_once(' ').filter(|parts| is_fraction(parts.1));
    let (whole, part) = mixed.unwrap_or(("0", numeral));
    let whole: Weight = whole.parse().ok()?;
    let (above, below) = number(part, mark)?.into_raw();
    let decimals = numeral.rsplit_once(sign).map_or("", |parts| parts.1);
    let is_plain = decimals.bytes().all(|byte| byte.is_ascii_digit());
    let digits = numeral.chars().filter(char::is_ascii_digit);
    Some(Typed {
        value: Fraction::new(whole * below + above, below),
        places: if is_plain { decimals.len() } else { 0 },
        figures: digits.skip_while(|&digit| digit == '0').count(),
    })
}
