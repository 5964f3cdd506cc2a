//! The usual mistakes in writing a file. Each is undone, and the file read again.

use super::cost::{least_cost, weights_of};
use super::report::first_end;
use super::stream::mirror;
use super::{Examination, find_codewords, last_bits};
use listings::bits::pack;
use listings::code::parse;
use listings::layouts::{BitOrder, Ending, Header, Layout};
use std::borrow::Cow;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    /// The order that the file has.
    BitOrder(BitOrder),
    /// The marker that the file has for a leaf.
    Markers(bool),
    Width {
        used: usize,
        wanted: usize,
    },
    Digits,
    SpareByte,
    NoEndLeaf,
    NoEndCodeword,
    LastByte,
    /// The last byte is missing or an earlier bit is wrong, and nothing shows which.
    CutOrFlipped,
    NoTree,
    Utf16,
}

impl Slip {
    /// Whether it only departs from a layout, and loses nothing of the message.
    pub(super) fn is_harmless(self) -> bool {
        use Slip::{BitOrder, Digits, Markers, SpareByte, Width};
        matches!(
            self,
            BitOrder(_) | Markers(_) | Width { .. } | Digits | SpareByte
        )
    }
}

impl fmt::Display for Slip {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let said = match *self {
            Slip::BitOrder(order) => &format!(
                "the bits are in the other order. It reads if each byte is taken from \
                 its {} bit",
                first_end(order)
            ),
            Slip::Markers(leaf) => &format!(
                "the markers are exchanged. It reads with {} for a leaf and {} for a branch",
                u8::from(leaf),
                u8::from(!leaf)
            ),
            Slip::Width { used, wanted } => &format!(
                "each leaf's symbol has {used} bits, where the layout wants {wanted}"
            ),
            Slip::Digits => {
                "the bits are written as the characters 0 and 1. Pack eight into each byte"
            }
            Slip::SpareByte => {
                "there is a byte too many at the end. Flush only if bits are waiting"
            }
            Slip::NoEndLeaf => {
                "there is no end symbol. Give symbol 256 a weight of 1, and send it last"
            }
            Slip::NoEndCodeword => {
                "the end symbol is in the tree, but its codeword was never written"
            }
            Slip::LastByte => {
                "the last byte was never written. Flush the waiting bits, and close the file"
            }
            Slip::CutOrFlipped => {
                "the end of the file is missing, or a wrong bit has put the reading out \
                 of step. The original would show which"
            }
            Slip::NoTree => {
                "the tree was never written. The codewords are there, with no header \
                 from which to learn them"
            }
            Slip::Utf16 => {
                "the file begins ff fe, as it does when PowerShell's > rewrites a \
                 program's output as text. Have the program open the file itself"
            }
        };
        out.write_str(said)
    }
}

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
    match last_bits::find(found) {
        slips if !slips.is_empty() => slips,
        _ if lacks_tree(found) => vec![Slip::NoTree],
        _ => plausible.into_iter().collect(),
    }
}

pub(super) fn is_utf16(file: &[u8]) -> bool {
    file.starts_with(&[0xff, 0xfe]) && file.len().is_multiple_of(2)
}

/// Whether the original's codewords start where the tree should.
fn lacks_tree(found: &Examination) -> bool {
    let (file, layout, original) = (found.file, &found.layout, found.original);
    let Some(original) = original else {
        return false;
    };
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
    all.push((slip, file.into(), turned));
    all.push((slip, mirror(file).into(), layout));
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
    let is_low = order == BitOrder::LowFirst;
    Some(if is_low { mirror(&bytes) } else { bytes })
}
