//! A file that holds all of the original but its blanks, or its line ends.

use super::{Report, find_codewords};
use crate::symbol::spell_byte;

/// The bytes that a way of reading loses, and the words for them and for it.
const LOSSES: [(&[u8], &str, &str); 3] = [
    (
        b"\r",
        "carriage returns, or the line feeds after them,",
        "Reading in text mode, or by lines,",
    ),
    (b"\r\n", "line ends", "Reading by lines"),
    (
        b"\r\n\t\x0b\x0c ",
        "blanks and line ends",
        "Reading by words, or with C++'s >>,",
    ),
];

pub(super) fn report(file: &[u8], original: &[u8]) -> Option<Report> {
    let mut size = original.len();
    LOSSES.into_iter().find_map(|(lost, name, cause)| {
        let mut kept = original.to_vec();
        kept.retain(|byte| !lost.contains(byte));
        // Each loss includes the one before, so one of the same size has been tried.
        let is_tried = std::mem::replace(&mut size, kept.len()) == kept.len();
        // A loss at the very end has other causes, and is named as a missing symbol.
        if is_tried || original.starts_with(&kept) {
            return None;
        }
        let found = find_codewords(file, &kept);
        let found = found.filter(|found| found.is_whole() && !found.may_be_chance)?;
        let place = original.iter().position(|byte| lost.contains(byte))?;
        let from = format!("the {} in its byte {place}", spell_byte(original[place]));
        let mut report = found.report(file, "that are left");
        report.fault(format!(
            "The original's {name} are missing, from {from} on."
        ));
        report.fact(format!("{cause} drops them. Read the input as bytes."));
        report.findings.rotate_right(2);
        Some(report)
    })
}
