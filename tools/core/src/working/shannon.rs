//! Shannon's code: each symbol gets the first bits of the probability of those before it.

use super::codes::{self, Code, codeword};
use super::prelude::*;
use crate::table::Reading;

pub const METHOD: Method = Method {
    name: "shannon",
    title: "Shannon's code",
    page: "exam-questions.html#other-coders",
    fields: codes::FIELDS,
    example: &[("weights", "a 0.35, b 0.17, c 0.17, d 0.16, e 0.15")],
    work,
};

fn work(form: &Form, working: &mut Working) -> Result<()> {
    let mut code = Code::of(form, working)?;
    let (source, mut sum) = (&code.source, 0);
    working.headings = &["Symbol", "p", "⌈log₂(1/p)⌉", "Sum before", "Codeword"];
    for &row in &code.rows {
        let (share, before) = (source.share(source.weight(row)), source.share(sum));
        // A lone symbol still needs a bit.
        let length = share.surprise().max(1);
        let (name, size) = (source.name(row), counted(length, "bit"));
        let (digits, before) = (before.bits(length), before.exact(4));
        let says = format!(
            "The surprise of {name} rounds up to {size}. \
             Those before it add up to {before}, which in binary begins `0.{digits}`."
        );
        let (share, length) = (share.exact(4), length.to_string());
        working.step(says, vec![name, share, length, before, quoted(&digits)]);
        code.table.codewords[usize::from(row)] = Some(digits);
        sum += source.weight(row);
    }
    code.compare("Shannon's code", &|answer| mark(&code, answer), working);
    code.send(form, working)
}

fn mark(code: &Code, answer: &Reading) -> Mark {
    for (step, &row) in code.rows.iter().enumerate() {
        if let Some(how) = code.wrong_length(row, answer) {
            return differs(step, Some(how));
        }
    }
    let is_other = |&row: &u8| codeword(&code.table, row) != codeword(answer, row);
    match code.rows.iter().position(is_other) {
        Some(step) if answer.lengths.is_empty() => right(&format!(
            "It is a prefix code with Shannon's lengths, which is all that some \
             courses ask. Its codewords first differ from these at step {}.",
            step + 1
        )),
        _ => right(""),
    }
}
