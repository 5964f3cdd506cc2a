//! Which layout a file is in when nobody says, and what to do if it is in none.

use super::cost::weights_of;
use super::slips::is_utf16;
use super::{Examination, Found, PROBE, Report, SEARCH_LIMIT, Slip, Wanted};
use super::{dropped, examine, find_codewords};
use listings::course_reader::{decompress, read};
use listings::cursor::Part;
use listings::layouts::{Ending, LAYOUTS, Layout};

const ORIGINALS: &str = "of the original";

/// The layout whose magic number the file starts with.
pub fn by_magic(file: &[u8]) -> Option<Layout> {
    let has_it = |layout: &&Layout| {
        let start = file.get(..layout.magic.len()).unwrap_or_default();
        !start.is_empty() && read(start, layout, 0).fields.len() == 1
    };
    LAYOUTS.iter().find(has_it).copied()
}

/// The layouts in which the whole file reads.
pub fn fitting(file: &[u8]) -> Vec<Layout> {
    let fits = |layout: &&Layout| decompress(file, layout).is_ok();
    LAYOUTS.iter().filter(fits).copied().collect()
}

pub(super) fn inspect(file: &[u8], original: Option<&[u8]>) -> Report {
    let examine = |layout: &Layout| examine(file, layout, original);
    if let Some(layout) = by_magic(file) {
        return in_layout(examine(&layout), ", by its magic number");
    } else if let Some(layout) = fitting(file).first() {
        return near_layout(examine(layout), ", which fits it");
    }
    let Some(original) = original else {
        return unread(file, None);
    };
    for near in LAYOUTS.iter().map(examine) {
        if !matches!(near.slips[..], [] | [Slip::NoTree | Slip::Utf16]) {
            return near_layout(near, ", but for one slip");
        } else if has_header_for(original, &near) {
            return near_layout(near, ", by its header");
        }
    }
    match find_codewords(file, original) {
        Some(found) if found.is_whole() => found.report(file, ORIGINALS),
        found => dropped::report(file, original)
            .or(found.map(|found| found.report(file, ORIGINALS)))
            .unwrap_or_else(|| unread(file, Some(original))),
    }
}

/// Whether the tree has the original's symbols, and any count is the original's too.
fn has_header_for(original: &[u8], found: &Examination) -> bool {
    let weights = weights_of(original, &found.layout);
    weights.len() > 1
        && weights.keys().eq(found.code.keys())
        && (found.layout.ending != Ending::Count
            || found.has(Part::Count(original.len())))
}

/// When a file goes wrong from the start, it helps to know that its codewords are sound.
pub(super) fn in_layout(read: Examination, basis: &str) -> Report {
    let (mut report, message) = (read.report(basis), &read.reading.message);
    if let Some(original) = read.original.filter(|_| !read.is_convincing())
        && read.slips.is_empty()
        && !message.starts_with(&original[..original.len().min(8)])
        && let Some(found) = find_codewords(read.file, original).filter(is_surely_right)
    {
        report.fact(format!(
            "The whole message is there from bit {}, in an optimal code, so look at \
             what is written round it.",
            found.bits.start
        ));
    }
    report
}

/// A file that holds the whole message is not blamed for being near a course's layout.
fn near_layout(near: Examination, basis: &str) -> Report {
    let Some(original) = near.original.filter(|_| !near.is_convincing()) else {
        return near.report(basis);
    };
    match (find_codewords(near.file, original), &near.slips[..]) {
        (Some(found), []) if is_surely_right(&found) => {
            found.report(near.file, ORIGINALS)
        }
        (Some(found), [slip]) if found.is_whole() && slip.is_harmless() => {
            let mut report = found.report(near.file, ORIGINALS);
            let name = near.layout.name;
            report.fact(format!(
                "If it is meant to have the {name} layout, then {slip}."
            ));
            report
        }
        _ => near.report(basis),
    }
}

fn is_surely_right(found: &Found) -> bool {
    found.is_optimal() && !found.may_be_chance
}

fn unread(file: &[u8], original: Option<&[u8]>) -> Report {
    let mut report = Report::new(file, "no known layout");
    if is_utf16(file) {
        report.fault(format!("Likely slip: {}.", Slip::Utf16));
        return report;
    }
    report.is_undecided = true;
    report.wanted = Some(original.map_or(Wanted::Original, |_| Wanted::Probe));
    let limit = SEARCH_LIMIT >> 20;
    let said = match original {
        None => "Given the original, the codewords can be found behind any header.",
        Some(original) if original.len() > SEARCH_LIMIT => {
            &format!("An original of over {limit} MiB is not looked for.")
        }
        Some(original) if original.iter().all(|&byte| byte == original[0]) => {
            "An original needs two different symbols to be looked for."
        }
        Some(original) if original == PROBE.as_bytes() => {
            report.wanted = None;
            "The probe's codewords were not found. Either they are wrong, or they are \
             stored as neither packed bits nor the characters 0 and 1."
        }
        _ => {
            "The original's codewords were not found, which does not make the file wrong."
        }
    };
    report.fact(said);
    report
}
