//! Finds the codewords in a file whose layout is not known, given the original.
//!
//! From each likely start, walk the original. A symbol that has been met must repeat
//! its codeword, and a new one takes the next few bits, so the only guesses are the
//! start and the lengths. A fit is scored in bits of evidence: a repeat earns what it
//! would have taken luck to match, and a guess costs as much as it is unlikely. A walk
//! is dropped when it falls too far under its best score, and each round allows a
//! longer fall.

mod fit;
mod message;
mod walk;

use super::stream::{Packing, Stream};
use listings::code::{Code, Codeword};
use listings::layouts::BitOrder::{HighFirst, LowFirst};
use message::Message;
use std::ops::Range;
use walk::Search;

/// A text on which a wrong tree is found too. It brings in its letters one at a time,
/// each as a run between known ones, and the usual wrong trees all cost more on it.
pub const PROBE: &str = "\
    aaaaaaaaaaaaaaaabbbbabaabbaccccabcbacaddddabdcadbaeeeeabedaeaffffabfeafbaggggabgfaga\
    hhhhabhgahbagdaaddaaeaedahahaheahacgchcadahhgcaahccgahaahgaahhdabaagehcdcaahhghgaahd\
    adhfaaacaahaehgeaedccaahhac";

/// The most bytes in an original that is searched for.
pub const SEARCH_LIMIT: usize = 16 << 20;
/// The most steps for a probe or anything longer, besides [`STEPS_A_BYTE`]. A step
/// compares one codeword.
const STEPS: usize = 40_000_000;
const STEPS_A_BYTE: usize = 40;
/// How far a walk may fall under its best score, in each round.
const FALLS: [f64; 12] = [10., 13., 16., 19., 22., 25., 28., 31., 34., 37., 40., 44.];
/// The score under which a fit may be chance: about one in a million gets so far.
const CONVINCING: f64 = 20.0;

/// The original's codewords, as a file has them.
#[derive(Clone, Debug)]
pub struct Found {
    pub packing: Packing,
    /// Where they lie, in bits of the file. An end symbol's is not counted.
    pub bits: Range<usize>,
    /// The same, counting only the bits that the packing holds.
    pub(super) in_stream: Range<usize>,
    /// The whole original. A symbol is a byte, or a code point if `are_characters`.
    pub(super) symbols: Vec<u32>,
    pub code: Code<u32>,
    pub are_characters: bool,
    pub outcome: Outcome,
    /// Only an optimal code is reported on so little evidence.
    pub may_be_chance: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The whole message is there, and then the end symbol if the code has one.
    Optimal { end: Option<Codeword> },
    /// The code is optimal only with an end symbol, whose codeword does not follow.
    EndMissing,
    /// The message is whole. Its codewords take `spent` bits, and `best` would do.
    NotOptimal { spent: usize, best: usize },
    /// The symbols before `place` are there. If `is_cut`, the file ends about there.
    Stops { place: usize, is_cut: bool },
}

impl Found {
    pub fn is_whole(&self) -> bool {
        !matches!(self.outcome, Outcome::Stops { .. })
    }

    pub fn is_optimal(&self) -> bool {
        matches!(self.outcome, Outcome::Optimal { .. })
    }
}

/// `None` means only that nothing convincing was found within the limits.
pub fn find_codewords(file: &[u8], original: &[u8]) -> Option<Found> {
    if original.len() > SEARCH_LIMIT {
        return None;
    }
    let [high, low] = [HighFirst, LowFirst].map(Packing::Bytes);
    let streams = [Packing::Digits, high, low].map(|way| Stream::new(file, way));
    let messages = Message::all(original);
    // A short message has too little evidence to pay for many guesses.
    let steps = STEPS / PROBE.len() * original.len().min(PROBE.len());
    let (mut search, mut rounds_since) = (Search::default(), 0);
    search.steps_left = steps + STEPS_A_BYTE * original.len();
    for fall in FALLS {
        for (message, stream) in itertools::iproduct!(&messages, &streams) {
            search.round(stream, message, fall);
        }
        let Some(fit) = &search.best else { continue };
        let is_optimal = matches!(fit.outcome(), Outcome::Optimal { .. });
        // A better reading of the same bits may need bolder guesses than this one did.
        rounds_since += usize::from(is_optimal || fit.is_strong());
        if rounds_since > 4 || is_optimal && fit.at.score >= CONVINCING {
            break;
        }
    }
    search.best?.found()
}
