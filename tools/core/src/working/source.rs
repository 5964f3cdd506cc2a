//! The symbols and weights of an example: a table's, or else its text's own counts.

use super::prelude::*;
use crate::alphabet::Alphabet;
use crate::message;
use crate::sorting::{map_of, sorted_by_key};
use crate::table::{self, Options, Reading, Wanted};
use crate::tally::Tally;
use listings::model;
use serde_json::json;

/// A symbol is known by its row, which stands for it as a byte in `listings`.
pub struct Source {
    pub tally: Tally,
    pub strip: model::Strip,
}

impl Source {
    pub fn of(form: &Form, working: &mut Working) -> Result<Source> {
        let mut tally;
        if form.filled("weights").is_some() {
            let table = table::read(form.get("weights"), Options::of(Wanted::Weights));
            let table = table.context("the weights")?;
            (tally, working.notes) = (table.tally, table.notes);
        } else {
            tally = Alphabet::of_text(form.get("text"), 1)?.tally;
            tally.rows = sorted_by_key(tally.rows, |row| row.0);
            working.note("the weights are the text's own counts, in symbol order");
        }
        within_limit(tally.rows.len(), "different symbols")?;
        let total = tally.total();
        if total == 0u8.into() {
            bail!("give some weights, such as `a 0.6, b 0.3, c 0.1`");
        } else if total > 10u64.pow(18).into() {
            bail!("made whole, the weights add up to more than 10^18; round them");
        } else if !tally.unit.are_counts() && total != tally.unit.scale {
            let sum = tally.unit.show(&total);
            let note = format!("each weight is taken as its share of their sum, {sum}");
            working.note(note);
        }
        let weights = tally.weights();
        let by_row = (0..).zip(tally.rows.iter().map(|row| weights[&row.0]));
        let strip = model::Strip::new(&map_of(by_row));
        Ok(Source { tally, strip })
    }

    pub fn rows(&self) -> std::ops::Range<u8> {
        0..self.tally.rows.len() as u8
    }

    pub fn weight(&self, row: u8) -> u64 {
        self.strip.share(row).1
    }

    pub fn symbol(&self, row: u8) -> &str {
        &self.tally.symbols[self.tally.rows[usize::from(row)].0]
    }

    pub fn name(&self, row: u8) -> String {
        quoted(self.symbol(row))
    }

    pub fn symbols(&self, rows: &[u8]) -> Vec<String> {
        rows.iter().map(|&row| self.symbol(row).into()).collect()
    }

    /// Some symbols as one text, with blanks between them if their names are words.
    pub fn spell(&self, rows: &[u8]) -> String {
        let are_words = self.rows().any(|row| self.symbol(row).chars().count() > 1);
        let mut names = rows.iter().map(|&row| visible(self.symbol(row)));
        code(&names.join(if are_words { " " } else { "" }))
    }

    /// A table with these codewords.
    pub fn with_codewords(&self, codeword: impl Fn(u8) -> String) -> Reading {
        let used = |row| (self.weight(row) > 0).then(|| codeword(row));
        Reading {
            tally: self.tally.clone(),
            lines: vec![0; self.tally.rows.len()],
            codewords: self.rows().map(used).collect(),
            lengths: Vec::new(),
            weighed: true,
            named: true,
            notes: Vec::new(),
        }
    }

    /// Cuts a text into symbols, as encoding does: here each one's codeword is its row.
    pub fn message(&self, text: &str, working: &mut Working) -> Result<Vec<u8>> {
        let reading = self.with_codewords(|row| format!("{row:08b}"));
        let sent = message::encode(&reading, text)?;
        if let Some(problem) = sent.problem {
            bail!("in the text, {}", problem.replace("codeword", "weight"));
        }
        within_limit(sent.cuts.len(), "symbols")?;
        working.notes.extend(sent.notes);
        let row = |cut: &message::Cut| Ok(u8::from_str_radix(cut.codeword, 2)?);
        sent.cuts.iter().map(row).collect()
    }

    /// The weights, as their box would hold them. JSON keeps any symbol whole.
    pub fn typed(&self) -> (&'static str, String) {
        let entry = |row| format!("{}: {}", json!(self.symbol(row)), self.weight(row));
        let entries = self.rows().map(entry).join(", ");
        ("weights", format!("{{{entries}}}"))
    }

    /// How far along the strip a slot starts.
    pub fn share(&self, slots: u64) -> Fraction {
        Fraction::new(slots, self.strip.total())
    }

    /// The symbols' shares, to be drawn.
    pub fn draw(
        &self,
        ends: [String; 2],
        lit: Option<u8>,
        point: steps::Point,
    ) -> Strip {
        let part = |row| {
            let (start, weight) = self.strip.share(row);
            Part {
                label: visible(self.symbol(row)),
                from: self.share(start).place(),
                to: self.share(start + weight).place(),
                lit: lit == Some(row),
            }
        };
        let parts = self.rows().map(part).collect();
        Strip { ends, parts, point }
    }
}
