//! Fano's method, a cut at a time.

use super::codes::{self, Code, codeword};
use super::{prelude::*, steps::Node};
use crate::sorting::map_of;
use crate::table::Reading;
use crate::verdict::is_fanos;
use listings::code::spell;
use listings::shannon_fano::shannon_fano;

pub const METHOD: Method = Method {
    name: "fano",
    title: "Fano's code (Shannon-Fano)",
    page: "prefix-codes.html#fanos-halves",
    fields: codes::FIELDS,
    example: &[("weights", "a 15, b 7, c 6, d 6, e 5")],
    work,
};

fn work(form: &Form, working: &mut Working) -> Result<()> {
    let mut code = Code::of(form, working)?;
    let weights = code.source.rows().map(|row| code.source.weight(row));
    for (row, bits) in shannon_fano(&map_of(weights.enumerate())) {
        code.table.codewords[row] = Some(spell(&bits));
    }
    working.headings = &["So far", "Add 0", "Add 1", "Weights"];
    // A group is known by what its codewords begin with. They are cut in sorted order.
    let (mut waiting, mut cuts) = (vec![String::new()], Vec::new());
    while let Some(start) = waiting.pop() {
        if code.group(&start).len() > 1 {
            waiting.extend(["1", "0"].map(|bit| start.clone() + bit));
            code.tell_cut(&start, working);
            cuts.push(start);
        }
    }
    let judge = |answer: &Reading| code.mark_cuts(&cuts, answer);
    code.compare("Fano's code", &judge, working);
    code.send(form, working)
}

/// Each cut is read from the finished code.
impl Code {
    fn group(&self, start: &str) -> Vec<u8> {
        let is_in = |&row: &u8| codeword(&self.table, row).starts_with(start);
        self.rows.iter().copied().filter(is_in).collect()
    }

    fn sides(&self, start: &str) -> [Vec<u8>; 2] {
        ["0", "1"].map(|bit| self.group(&[start, bit].concat()))
    }

    fn weight(&self, rows: &[u8]) -> String {
        let sum: u64 = rows.iter().map(|&row| self.source.weight(row)).sum();
        self.source.tally.unit.show(&sum.into())
    }

    fn tell_cut(&self, start: &str, working: &mut Working) {
        let [left, right] = &self.sides(start);
        let weights = format!("{} against {}", self.weight(left), self.weight(right));
        let is_tied = self.weight(left) == self.weight(&right[1..]);
        let [left, right] = [left, right].map(|side| self.source.spell(side));
        let mut says = format!("The fairest cut parts {left} from {right}: {weights}.");
        if is_tied {
            says += " The next cut to the right is as fair.";
        }
        let cells = vec![cell(start), left, right, weights];
        working.step(says, cells).tree = Some(self.draw("", start));
    }

    /// The tree under a node after some cut. A group that is still whole is one leaf.
    fn draw(&self, start: &str, last_cut: &str) -> Node {
        let rows = self.group(start);
        let label = |row| visible(self.source.symbol(row));
        let below = |bit| self.draw(&[start, bit].concat(), last_cut);
        let (symbol, children) = match rows[..] {
            [_, _, ..] if start <= last_cut => (None, vec![below("0"), below("1")]),
            [first, second] => (Some(label(first) + " " + &label(second)), Vec::new()),
            [first, .., last] => (Some(label(first) + "…" + &label(last)), Vec::new()),
            _ => (Some(label(rows[0])), Vec::new()),
        };
        Node {
            weight: self.weight(&rows),
            lit: start == last_cut,
            symbol,
            children,
        }
    }

    /// How the answer goes against one cut, whichever side it gives the 0.
    fn fault(&self, start: &str, answer: &Reading) -> Option<String> {
        let ([left, right], place) = (&self.sides(start), start.len());
        let bit = |&row: &u8| codeword(answer, row).as_bytes().get(place);
        let goes_left = |row| bit(row) == bit(&left[0]);
        let agrees = left.iter().all(goes_left) && !right.iter().any(goes_left);
        if !agrees && answer.lengths.is_empty() {
            let [left, right] = [left, right].map(|side| self.source.spell(side));
            return Some(format!("bit {} should part {left} from {right}", place + 1));
        }
        let mut leaves = [left, right].into_iter().filter(|side| side.len() == 1);
        leaves.find_map(|leaf| self.wrong_length(leaf[0], answer))
    }

    fn mark_cuts(&self, cuts: &[String], answer: &Reading) -> Mark {
        let fault = |step: usize| Some((step, self.fault(&cuts[step], answer)?));
        let is_same = |row| codeword(answer, row) == codeword(&self.table, row);
        let is_same = !answer.lengths.is_empty() || self.source.rows().all(is_same);
        match (0..cuts.len()).find_map(fault) {
            None if is_same => right(""),
            None => right("Your cuts are these, with the 0 on another side."),
            Some(_) if is_fanos(answer) => {
                right("You have broken a tie the other way.")
            }
            Some((step, how)) => differs(step, Some(how)),
        }
    }
}
