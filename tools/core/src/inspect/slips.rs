//! Which slip explains a file. Each is undone, and the file read again.

use super::cost::{least_cost, weights_of};
use super::examination::Examination;
use super::last_bits;
use super::search::find_codewords;
use super::slip::Slip;
use super::stream::mirror;
use listings::bits::pack;
use listings::code::parse;
use listings::layouts::{BitOrder, Ending, Header, Layout};
use std::borrow::Cow;

/// Reads a file, judges its code, and tries the usual slips if anything is amiss.
pub fn examine<'a>(
    file: &'a [u8],
    layout: &Layout,
    original: Option<&'a [u8]>,
) -> Examination<'a> {
    let mut examination = Examination::new(file, *layout, original);
    if !examination.is_convincing() {
        examination.slips = find(&examination);
    }
    examination
}

/// Almost any bits decode to something, so a slip needs more than that: the mended
/// file has to convince.
fn find(found: &Examination) -> Vec<Slip> {
    if is_utf16(found.file) {
        return vec![Slip::Utf16];
    }
    let mut plausible = None;
    for (slip, file, layout) in mendings(found.file, found.layout) {
        let mended = Examination::new(&file, layout, found.original);
        if mended.is_convincing() {
            return vec![slip];
        }
        // One slip is still worth naming when it hides a second, in the code.
        if found.original.is_none() && found.cost.is_none() && mended.cost.is_some() {
            plausible = plausible.or(Some(slip));
        }
    }
    match (last_bits::find(found), found.original) {
        (slips, _) if !slips.is_empty() => slips,
        (_, Some(all)) if lacks_tree(found.file, &found.layout, all) => {
            vec![Slip::NoTree]
        }
        _ => plausible.into_iter().collect(),
    }
}

pub(super) fn is_utf16(file: &[u8]) -> bool {
    file.starts_with(&[0xff, 0xfe]) && file.len().is_multiple_of(2)
}

/// Whether the original's codewords start where the tree should.
fn lacks_tree(file: &[u8], layout: &Layout, original: &[u8]) -> bool {
    let bits = least_cost(&Vec::from_iter(weights_of(original, layout).into_values()));
    let field = match layout.ending {
        Ending::Count => 4,
        Ending::LastByte => 1,
        Ending::Symbol(_) => 0,
    };
    // The size is a quick test, and the search a slow one.
    let (magic, body) = (layout.magic.len(), bits.div_ceil(8));
    [magic + body, magic + field + body].contains(&file.len())
        && find_codewords(file, original)
            .is_some_and(|found| found.is_optimal() && found.bits.start >= 8 * magic)
}

/// Each slip, with a file and a layout that allow for it.
fn mendings(file: &[u8], layout: Layout) -> Vec<(Slip, Cow<'_, [u8]>, Layout)> {
    let (mut all, magic) = (Vec::new(), layout.magic.len().min(file.len()));
    if let Some(packed) = pack_digits(file, layout.bit_order) {
        all.push((Slip::Digits, packed.into(), layout));
    }
    if let Some(rest) = file.strip_suffix(&[0]).filter(|rest| rest.len() > magic) {
        all.push((Slip::SpareByte, rest.into(), layout));
    }

    // A writer may turn round everything, or spare the magic number, or every number.
    let mut turned = layout;
    turned.bit_order = match layout.bit_order {
        BitOrder::HighFirst => BitOrder::LowFirst,
        BitOrder::LowFirst => BitOrder::HighFirst,
    };
    let slip = Slip::BitOrder(turned.bit_order);
    all.extend([
        (slip, file.into(), turned),
        (slip, mirror(file).into(), layout),
    ]);
    if magic > 0 {
        let spared = [&file[..magic], &mirror(&file[magic..])].concat();
        all.push((slip, spared.into(), layout));
    }

    if layout.header != Header::Lengths {
        let mut exchanged = layout;
        exchanged.leaf_marker = !layout.leaf_marker;
        all.push((Slip::Markers(exchanged.leaf_marker), file.into(), exchanged));
    }
    for used in [8, 9, 16] {
        let (mut other, wanted) = (layout, layout.symbol_width);
        other.symbol_width = used;
        if let (Some(end), 8) = (layout.end_symbol(), used) {
            // In eight bits, what is left of symbol 256 is 0.
            other.ending = Ending::Symbol(end % 256);
        }
        if layout.header == Header::Preorder && used != wanted {
            all.push((Slip::Width { used, wanted }, file.into(), other));
        }
    }
    all
}

fn pack_digits(file: &[u8], order: BitOrder) -> Option<Vec<u8>> {
    let digits = str::from_utf8(file).ok()?.replace([' ', '\r', '\n'], "");
    let bytes = pack(&parse(&digits).ok().filter(|bits| !bits.is_empty())?);
    Some(if order == BitOrder::LowFirst {
        mirror(&bytes)
    } else {
        bytes
    })
}
