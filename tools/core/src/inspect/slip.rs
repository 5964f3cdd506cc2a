//! The usual mistakes in writing a file.

use super::report::first_end;
use listings::layouts::BitOrder;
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
