//! What the search found, put into sentences.

use super::Recovery;
use crate::inspect::cost::{bits, least_cost};
use crate::inspect::report::{Report, first_end};
use crate::inspect::{Outcome, Packing};
use crate::wording::counted;
use listings::code::spell;

impl Recovery<'_> {
    pub(super) fn explain(&self, gap: Option<usize>, which: &str, report: &mut Report) {
        let (found, sent, start) = (self.found, self.sent, self.found.bits.start);
        let unit = if found.are_characters {
            "character"
        } else {
            "byte"
        };
        let all = counted(self.symbols.len(), unit);
        let way = match found.packing {
            Packing::Bytes(order) => &format!("{} bit first", first_end(order)),
            Packing::Digits => "with each bit stored as a character, 0 or 1",
        };
        let there =
            format!("are there, from bit {start}, in byte {}, {way}.", start / 8);
        report.fact(match found.is_whole() {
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
            None => self.verdict(report),
        }
        if found.may_be_chance {
            report.fact(
                "The message is so short, or so regular, that this fit may be chance.",
            );
        }
        // No header names a leaf in under four bits.
        let outside = 8 * self.stream.file.len() - found.bits.len();
        if found.is_whole() && outside < 4 * found.code.len() {
            report.fact(
                "The rest of the file is too small to hold the tree. Unless that is kept \
                 in another file, it was never written.",
            );
        }
    }

    fn verdict(&self, report: &mut Report) {
        let spent = self.found.in_stream.len() + self.end.map_or(0, Vec::len);
        let take = format!("the codewords take {}", counted(spent, "bit"));
        match self.found.outcome {
            Outcome::Optimal { .. } => report.fact(match self.end {
                None => format!("The code is optimal, with no end symbol: {take}."),
                _ => format!("The code is optimal, with an end symbol: {take}, counting EOF."),
            }),
            Outcome::EndMissing => report.fault(
                "The code is optimal only with an end symbol, and that symbol's codeword \
                 does not follow the message. Look at how the last bits are written.",
            ),
            Outcome::NotOptimal { best, .. } => {
                report.fault(format!("The code is not optimal: {take}, and {best} would do."));
                excuse_idle_leaves(report);
            }
            Outcome::Stops { is_cut, .. } => self.first_missing(is_cut, report),
        }
    }

    fn first_missing(&self, is_cut: bool, report: &mut Report) {
        let (place, from) = (self.sent, self.found.in_stream.end);
        let (symbol, bit) = (self.symbols[place], self.stream.in_file(from).start);
        let how = match self.found.code.get(&symbol) {
            _ if is_cut => "the file ends first".into(),
            Some(codeword) => format!(
                "its codeword has been {}, and the file has {} at bit {bit}",
                spell(codeword),
                self.stream.spell(from..from + codeword.len())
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
