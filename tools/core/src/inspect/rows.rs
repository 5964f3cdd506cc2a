//! Writes a file's rows, each of which starts where the one before it ended.

use super::report::{Report, Row, first_end};
use super::stream::{Packing, Stream};
use crate::wording::counted;
use listings::layouts::BitOrder;

const FIRST_CODEWORDS: usize = 12;
const LAST_CODEWORDS: usize = 3;

pub(super) struct Rows<'a> {
    pub stream: Stream<'a>,
    /// The first bit of the stream that has no row yet.
    pub at: usize,
    pub all: Vec<Row>,
}

impl<'a> Rows<'a> {
    pub fn new(file: &'a [u8], packing: Packing) -> Self {
        let (stream, at, all) = (Stream::new(file, packing), 0, Vec::new());
        Rows { stream, at, all }
    }

    /// Adds a row for the bits up to `end`.
    pub fn add(&mut self, end: usize, field: &'static str, meaning: impl Into<String>) {
        self.all.push(Row {
            start: self.stream.in_file(self.at).start,
            field,
            bits: self.stream.spell(self.at..end),
            meaning: meaning.into(),
        });
        self.at = end;
    }

    pub fn take_back(&mut self) {
        self.at = self.all.pop().map_or(0, |row| row.start);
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

    pub fn into_report(self, form: &str) -> Report {
        let end = first_end(match self.stream.packing {
            Packing::Bytes(order) => order,
            Packing::Digits => BitOrder::HighFirst,
        });
        let how =
            format!("Bits count from 0, and each byte is read from its {end} bit.");
        let mut report = Report::new(self.stream.file, form);
        report.heading.push(how);
        report.rows = self.all;
        report
    }
}
