//! What Fano's method and Shannon's share: each makes a prefix code, to set beside Huffman's.

use super::prelude::*;
use crate::alphabet::Alphabet;
use crate::building::{Setting, build};
use crate::sorting::sorted_by_key;
use crate::table::{self, Options, Reading, Wanted};
use crate::verdict::{self, Kind, Voice};
use crate::weight::Weight;
use crate::{message, practice};

const ANSWER: Field = form::answer("Your codewords, their lengths, or the mean length");
pub const FIELDS: &[Field] = &[WEIGHTS, TEXT, BITS, ANSWER];

/// Marks a reader's prefix code, which has a row for each of the source's. If only
/// lengths were given, its codewords have those lengths.
type Judge<'a> = &'a dyn Fn(&Reading) -> Mark;

pub struct Code {
    pub source: Source,
    /// The rows that have a weight, heaviest first. Equals keep their order.
    pub rows: Vec<u8>,
    /// The method fills in the codewords.
    pub table: Reading,
}

pub fn codeword(table: &Reading, row: u8) -> &str {
    table.codewords[usize::from(row)].as_deref().unwrap_or("")
}

impl Code {
    pub fn of(form: &Form, working: &mut Working) -> Result<Code> {
        let source = Source::of(form, working)?;
        let used = source.rows().filter(|&row| source.weight(row) > 0);
        Ok(Code {
            rows: sorted_by_key(used, |&row| u64::MAX - source.weight(row)),
            table: source.with_codewords(|_| String::new()),
            source,
        })
    }

    /// Sets the code beside Huffman's, and marks any answer.
    pub fn compare(&self, name: &str, judge: Judge, working: &mut Working) {
        let (tally, unit) = (&self.source.tally, &self.source.tally.unit);
        let built = build(tally, Setting::default_for(2));
        let (mut rows, mut costs) = (Vec::new(), [Weight::ZERO, Weight::ZERO]);
        for &row in &self.rows {
            let (rank, weight) = &tally.rows[usize::from(row)];
            let leaf = built.rows().find(|leaf| leaf.0 == *rank);
            let best = leaf.map_or("", |leaf| leaf.2);
            let own = codeword(&self.table, row);
            costs[0] += weight * own.len();
            costs[1] += weight * best.len();
            let name = self.source.name(row);
            rows.push(vec![name, unit.show(weight), code(own), code(best)]);
        }
        let headings = &["Symbol", "Weight", "Codeword", "Huffman's"];
        working.table = Some(steps::Table { headings, rows });
        for (subject, cost) in [name, "Huffman's"].iter().zip(&costs) {
            let mean = Fraction::new(cost.clone(), tally.total()).rounded(4);
            let size = counted(cost, "bit");
            working.result.push(match unit.are_counts() {
                true => format!("{subject} takes {size} in all, or {mean} a symbol."),
                false => format!("{subject} takes {mean} bits a symbol."),
            });
        }
        working.mark(|answer| {
            let as_cost = |why| self.mark_cost(answer.trim(), &costs[0]).ok_or(why);
            self.mark_code(answer.trim(), judge).or_else(as_cost)
        });
    }

    /// Encodes any text, or decodes any bits.
    pub fn send(&self, form: &Form, working: &mut Working) -> Result<()> {
        working.implied = vec![self.source.typed()];
        let sent = match form.filled("bits") {
            Some(bits) => message::decode(&self.table, &form::bits(bits)?, 2)?,
            None => message::encode(&self.table, form.get("text"))?,
        };
        within_limit(sent.cuts.len(), "symbols")?;
        let bits: Vec<&str> = sent.cuts.iter().map(|cut| cut.codeword).collect();
        let (size, bits) = (counted(bits.concat().len(), "bit"), code(&bits.join(" ")));
        let line = match form.filled("bits") {
            Some(_) => format!("Decoded {bits} as {}", quoted(sent.result)),
            None => format!("Encoded the text as {size}: {bits}"),
        };
        working.result.extend(sent.cuts.first().map(|_| line));
        working.notes.extend(sent.notes);
        working.problem = sent.problem;
        Ok(())
    }

    fn mark_code(&self, typed: &str, judge: Judge) -> Result<Mark> {
        let answer = table::read(typed, Options::of(Wanted::Codewords))?;
        let mut answer =
            verdict::join(answer, &Alphabet::plain(self.source.tally.clone()))?;
        let verdict = verdict::judge(&answer, 2, Voice::Lab)?;
        if matches!(verdict.kind, Kind::NoCodeword | Kind::Clash | Kind::NoRoom) {
            return Ok(wrong(verdict.lines.join(" ")));
        }
        answer.codewords = verdict.codewords;
        Ok(judge(&answer))
    }

    /// For an answer that is one number.
    fn mark_cost(&self, typed: &str, cost: &Weight) -> Option<Mark> {
        let tally = &self.source.tally;
        let wholes = [tally.total(), tally.unit.scale.clone()];
        let values = wholes.map(|whole| Fraction::new(cost.clone(), whole));
        let is_right = practice::stands_for(typed, &values)?;
        let advice = "To three figures, that is neither this code's mean length nor its \
            total. Type your codewords, to see whether a tie or a slip is the cause.";
        (numbers(typed).count() == 1).then(|| match is_right {
            true => right(""),
            false => wrong(advice),
        })
    }

    /// Says so, if a symbol's codeword in the answer is not as long as it should be.
    pub fn wrong_length(&self, row: u8, answer: &Reading) -> Option<String> {
        let [due, given] = [&self.table, answer].map(|code| codeword(code, row).len());
        let (name, size) = (self.source.name(row), counted(due, "bit"));
        (due != given).then(|| format!("{name} gets {size}, and you give it {given}"))
    }
}
