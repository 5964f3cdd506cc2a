//! Which layout a file is in, when nobody says.

use super::cost::weights_of;
use super::examination::Examination;
use super::slip::Slip;
use super::slips::examine;
use listings::course_reader::{decompress, read};
use listings::cursor::Part;
use listings::layouts::{Ending, LAYOUTS, Layout};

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

/// A layout that the file nearly has, and the words that say why it is that one.
pub(super) fn nearest<'a>(
    file: &'a [u8],
    original: &'a [u8],
) -> Option<(Examination<'a>, &'static str)> {
    LAYOUTS.iter().find_map(|layout| {
        let found = examine(file, layout, Some(original));
        let is_mended = |slip: &Slip| !matches!(slip, Slip::NoTree | Slip::Utf16);
        if found.slips.iter().any(is_mended) {
            Some((found, ", but for one slip"))
        } else {
            has_header_for(original, &found).then_some((found, ", by its header"))
        }
    })
}

/// Whether the tree has the original's symbols, and any count is the original's too.
fn has_header_for(original: &[u8], found: &Examination) -> bool {
    let weights = weights_of(original, &found.layout);
    weights.len() > 1
        && weights.keys().eq(found.code.keys())
        && (found.layout.ending != Ending::Count
            || found.has(Part::Count(original.len())))
}
