//! A compressed file, field by field, with what is wrong with it and the likely cause.

mod cost;
mod course_rows;
mod draft;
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
mod search;
mod slips;
mod stream;

pub use cost::least_cost;
pub use examination::Examination;
pub use guess::{by_magic, fitting};
pub use report::{Finding, Leaf, Report, Row, Wanted};
pub use search::{Found, Outcome, PROBE, SEARCH_LIMIT, find_codewords};
pub use slips::{Slip, examine};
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
    let gzip_magic = &listings::gzip::HEADER[..3];
    match layout {
        Some(layout) => guess::in_layout(examine(file, layout, original), ""),
        None if file.starts_with(&listings::huf::MAGIC) => huf::inspect(file, original),
        None if file.starts_with(gzip_magic) => gzip::inspect(file, original),
        None => guess::inspect(file, original),
    }
}
