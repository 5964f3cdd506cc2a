//! What the search found, put into sentences.

use crate::inspect::cost::{bits, least_cost};
use crate::inspect::draft::Draft;
use crate::inspect::report::{Report, first_end};
use crate::inspect::stream::Stream;
use crate::inspect::{Found, Outcome, Packing};
use crate::wording::counted;
use listings::code::spell;

impl Found {
    pub(super) fn explain(&self, draft: &mut Draft, gap: Option<usize>, which: &str) {
        let (report, stream) = (&mut draft.report, &draft.stream);
        let all = match self.are_characters {
            true => counted(self.symbols.len(), "character"),
            false => counted(self.symbols.len(), "byte"),
        };
        let way = match self.packing {
            Packing::Bytes(order) => &format!("{} bit first", first_end(order)),
            Packing::Digits => "with each bit stored as a character, 0 or 1",
        };
        let (sent, bit) = (self.sent(), self.bits.start);
        let there = format!("are there, from bit {bit}, in byte {}, {way}.", bit / 8);
        report.fact(match self.is_whole() {
            true => format!("All {all} {which} {there}"),
            false => format!("The first {sent} of the original's {all} {there}"),
        });
        match gap {
            Some(bytes) => report.fact(format!(
                "They go on after a gap of about {}, so the rest was not judged. \
                 Java's ObjectOutputStream leaves such gaps, and does no harm. So does \
                 writing in text mode on Windows, which is a mistake.",
                counted(bytes, "byte")
            )),
            None => self.verdict(stream, report),
        }
        if self.may_be_chance {
            report.fact(
                "The message is so short, or so regular, that this fit may be chance.",
            );
        }
        // No header names a leaf in under four bits.
        let outside = 8 * stream.file.len() - self.bits.len();
        if self.is_whole() && outside < 4 * self.code.len() {
            report.fact(
                "The rest of the file is too small to hold the tree. Unless that is kept \
                 in another file, it was never written.",
            );
        }
    }

    fn verdict(&self, stream: &Stream, report: &mut Report) {
        let spent = self.in_stream.len() + self.end().map_or(0, Vec::len);
        let take = format!("the codewords take {}", counted(spent, "bit"));
        match self.outcome {
            Outcome::Optimal { end: None } => {
                report.fact(format!("The code is optimal, with no end symbol: {take}."));
            }
            Outcome::Optimal { .. } => report.fact(format!(
                "The code is optimal, with an end symbol: {take}, counting EOF."
            )),
            Outcome::EndMissing => report.fault(
                "The code is optimal only with an end symbol, and that symbol's codeword \
                 does not follow the message. Look at how the last bits are written.",
            ),
            Outcome::NotOptimal { best, .. } => {
                report.not_optimal(&take, best, "");
                excuse_idle_leaves(report);
            }
            Outcome::Stops { is_cut, .. } => self.first_missing(stream, is_cut, report),
        }
    }

    fn first_missing(&self, stream: &Stream, is_cut: bool, report: &mut Report) {
        let (place, from) = (self.sent(), self.in_stream.end);
        let (symbol, bit) = (self.symbols[place], stream.in_file(from).start);
        let how = match self.code.get(&symbol) {
            _ if is_cut => "the file ends first".into(),
            Some(codeword) => format!(
                "its codeword has been {}, and the file has {} at bit {bit}",
                spell(codeword),
                stream.spell(from..from + codeword.len())
            ),
            None => format!("it is new, and no codeword for it fits at bit {bit}"),
        };
        let name = self.name(symbol);
        report.fault(format!("Symbol {place}, {name}, is missing: {how}."));
        if is_cut || self.symbols.len() - place <= 8 {
            report.fact(
                "See that all of the input is read, and that the last bits are flushed \
                 and padded on the right.",
            );
        }
    }
}

/// Says so, if leaves that the message never uses are all that the code loses by.
fn excuse_idle_leaves(report: &mut Report) {
    let leaves = || report.leaves.iter();
    let explains = |&idle: &u64| {
        let weights = Vec::from_iter(leaves().map(|leaf| leaf.weight.max(idle)));
        bits(&weights, leaves().map(|leaf| leaf.codeword.len())) == least_cost(&weights)
    };
    if let Some(weight) = [0, 1].into_iter().find(explains) {
        report.fact(format!(
            "It is optimal if the leaves that the message never uses have a weight of \
             {weight}. Some courses ask for such leaves."
        ));
    }
}
