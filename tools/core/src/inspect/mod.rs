//! A compressed file, field by field, with what is wrong with it and the likely cause.

mod cost;
mod course_rows;
mod dropped;
mod examination;
mod findings;
mod first_wrong;
mod guess;
mod gzip;
mod gzip_codes;
mod huf;
mod huf_rows;
mod last_bits;
mod recovery;
mod report;
mod rows;
mod search;
mod slip;
mod slips;
mod stream;

pub use cost::least_cost;
pub use examination::Examination;
pub use guess::{by_magic, fitting};
pub use report::{Finding, Leaf, Report, Row, Wanted};
pub use search::{Found, Outcome, PROBE, SEARCH_LIMIT, find_codewords};
pub use slip::Slip;
pub use slips::examine;
pub use stream::Packing;

use listings::layouts::Layout;

/// The most bytes in a file that is read whole. The spare mebibyte is for the header,
/// and for the cost of an end symbol.
pub const FILE_LIMIT: usize = listings::coursework::LIMIT + 1024 * 1024;

/// Reads a file in the layout given, or else as `.huf`, as gzip or in a layout that fits.
/// Failing those, looks for the original's codewords in it.
pub fn inspect(
    file: &[u8],
    layout: Option<&Layout>,
    original: Option<&[u8]>,
) -> Report {
    let examine = |layout: &Layout| examine(file, layout, original);
    if let Some(layout) = layout {
        return with_second_look(examine(layout), "");
    } else if file.starts_with(&listings::huf::MAGIC) {
        return huf::inspect(file, original);
    } else if file.starts_with(&listings::gzip::HEADER[..3]) {
        return gzip::inspect(file, original);
    } else if let Some(layout) = by_magic(file) {
        return with_second_look(examine(&layout), ", by its magic number");
    }
    let (fits, basis) = (fitting(file).first().map(examine), ", which fits it");
    match (fits, original) {
        (Some(fits), Some(all)) if !fits.is_convincing() => {
            near_layout(fits, all, basis)
        }
        (Some(fits), _) => fits.report(basis),
        (None, Some(original)) => match guess::nearest(file, original) {
            Some((near, basis)) => near_layout(near, original, basis),
            None => in_own_layout(file, original),
        },
        (None, None) => unread(file, None),
    }
}

/// When a file goes wrong from the start, it helps to know that its codewords are sound.
fn with_second_look(read: Examination, basis: &str) -> Report {
    let mut report = read.report(basis);
    if let Some(original) = read.original
        && read.slips.is_empty()
        && !read.is_convincing()
        && !read
            .reading
            .message
            .starts_with(&original[..original.len().min(8)])
        && let Some(found) = find_codewords(read.file, original)
        && found.is_optimal()
        && !found.may_be_chance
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
fn near_layout(near: Examination, original: &[u8], basis: &str) -> Report {
    let Some(found) = find_codewords(near.file, original) else {
        return near.report(basis);
    };
    let recovered = || recovery::report(near.file, original, &found, "of the original");
    match near.slips[..] {
        [] if found.is_optimal() && !found.may_be_chance => recovered(),
        [slip] if slip.is_harmless() && found.is_whole() => {
            let (mut report, name) = (recovered(), near.layout.name);
            report.fact(format!(
                "If it is meant to have the {name} layout, then {slip}."
            ));
            report
        }
        _ => near.report(basis),
    }
}

fn in_own_layout(file: &[u8], original: &[u8]) -> Report {
    let found = find_codewords(file, original);
    if !found.as_ref().is_some_and(Found::is_whole)
        && let Some(report) = dropped::report(file, original)
    {
        return report;
    }
    match found {
        Some(found) => recovery::report(file, original, &found, "of the original"),
        None => unread(file, Some(original)),
    }
}

fn unread(file: &[u8], original: Option<&[u8]>) -> Report {
    let mut report = Report::new(file, "no known layout");
    if slips::is_utf16(file) {
        report.fault(format!("Likely slip: {}.", Slip::Utf16));
        return report;
    }
    report.is_undecided = true;
    report.wanted = original.map_or(Some(Wanted::Original), search::probe_after);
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
