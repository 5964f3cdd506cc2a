//! A report as it is written. Each row starts where the one before it ended.

use super::report::{Report, Row, first_end};
use super::stream::{Packing, Stream};
use crate::wording::counted;

const FIRST_CODEWORDS: usize = 12;
const LAST_CODEWORDS: usize = 3;

pub(super) struct Draft<'a> {
    pub stream: Stream<'a>,
    /// The first bit of the stream that has no row yet.
    pub at: usize,
    pub report: Report,
}

impl<'a> Draft<'a> {
    pub fn new(file: &'a [u8], packing: Packing, form: &str) -> Self {
        let (mut report, end) = (Report::new(file, form), first_end(packing.order()));
        let how =
            format!("Bits count from 0, and each byte is read from its {end} bit.");
        report.heading.push(how);
        let (stream, at) = (Stream::new(file, packing), 0);
        Draft { stream, at, report }
    }

    /// Adds a row for the bits up to `end`.
    pub fn add(&mut self, end: usize, field: &'static str, meaning: impl Into<String>) {
        self.report.rows.push(Row {
            start: self.stream.in_file(self.at).start,
            field,
            bits: self.stream.spell(self.at..end),
            meaning: meaning.into(),
        });
        self.at = end;
    }

    pub fn take_back(&mut self) {
        self.at = self.report.rows.pop().map_or(0, |row| row.start);
    }

    /// Adds codewords of these lengths. The first, the last, and those beside the first
    /// difference get a row each.
    pub fn codewords(
        &mut self,
        lengths: impl ExactSizeIterator<Item = usize>,
        difference: Option<usize>,
        name: &dyn Fn(usize) -> String,
    ) {
        let (count, mut position, mut folded) = (lengths.len(), self.at, 0);
        for (place, length) in lengths.enumerate() {
            let is_shown = place < FIRST_CODEWORDS
                || place + LAST_CODEWORDS >= count
                || difference.is_some_and(|at| at.abs_diff(place) <= 1);
            if is_shown {
                if folded > 0 {
                    self.add(position, "codewords", counted(folded, "more symbol"));
                }
                self.add(position + length, "codewords", name(place));
            }
            folded = if is_shown { 0 } else { folded + 1 };
            position += length;
        }
    }

    /// Adds the rest of the file, from its first wrong bit or part.
    pub fn wrong(&mut self, start: usize, what: &str) {
        let meaning = match start < self.stream.length {
            true => &format!("from the first wrong {what} on"),
            false => "nothing: the file has ended",
        };
        self.at = start;
        self.add(self.stream.length, "wrong", meaning);
    }
}
