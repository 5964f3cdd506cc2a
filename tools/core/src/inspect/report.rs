//! What an inspection gives, and the phrases that its parts share.

use crate::symbol::spell_byte;
use crate::wording::counted;
use itertools::Itertools;
use listings::code::Codeword;
use listings::layouts::BitOrder;
use serde::Serialize;

/// The most bytes of a message that are quoted.
pub(super) const PREVIEW: usize = 32;

#[derive(Debug, Default, Serialize)]
pub struct Report {
    /// What the file was taken for, and how its bits are counted if it has rows.
    pub heading: Vec<String>,
    pub rows: Vec<Row>,
    /// The leaves of a tree that no header gave, from left to right.
    pub leaves: Vec<Leaf>,
    pub findings: Vec<Finding>,
    /// Whether the file could be judged neither right nor wrong.
    pub is_undecided: bool,
    pub wanted: Option<Wanted>,
}

/// One field of a file, or a run of them.
#[derive(Debug, Serialize)]
pub struct Row {
    /// How many bits come before it.
    pub start: usize,
    pub field: &'static str,
    /// Its first bits, in the order in which they are read.
    pub bits: String,
    pub meaning: String,
}

#[derive(Debug, Serialize)]
pub struct Leaf {
    /// `None` for a place in the tree where no symbol was seen.
    pub symbol: Option<String>,
    pub weight: u64,
    pub codeword: Codeword,
}

/// A sentence about the file.
#[derive(Debug, Serialize)]
pub struct Finding {
    pub is_fault: bool,
    pub text: String,
}

/// What would tell more. The command and the Lab each have their own way to get it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum Wanted {
    Original,
    Probe,
}

impl Report {
    /// `form` is what the file was taken for, as in "the gzip format".
    pub(super) fn new(file: &[u8], form: &str) -> Report {
        Report {
            heading: vec![format!("{} in {form}.", counted(file.len(), "byte"))],
            ..Report::default()
        }
    }

    pub fn is_right(&self) -> bool {
        !self.is_undecided && !self.findings.iter().any(|finding| finding.is_fault)
    }

    pub(super) fn fact(&mut self, text: impl Into<String>) {
        let (is_fault, text) = (false, text.into());
        self.findings.push(Finding { is_fault, text });
    }

    pub(super) fn fault(&mut self, text: impl Into<String>) {
        let (is_fault, text) = (true, text.into());
        self.findings.push(Finding { is_fault, text });
    }

    /// Says what the file decodes to, from its message's size and first bytes.
    pub(super) fn decoded(&mut self, start: &[u8], size: usize, is_whole: bool) {
        let (it, bytes) = (subject(is_whole), counted(size, "byte"));
        if size > 0 {
            self.fact(format!("{it} decodes to {bytes}: {}", quoted(start)));
        } else if is_whole {
            self.fact("It decodes to no bytes.");
        }
    }

    /// Says how a message of `size` bytes stands to an original that begins with them.
    pub(super) fn agreement(&mut self, size: usize, original: &[u8], is_whole: bool) {
        let all = counted(original.len(), "byte");
        let part = format!("{size} of the original's {all}");
        match (is_whole, size == original.len()) {
            (true, true) => self.fact("It matches the original."),
            (true, false) => self.fault(format!("It stops after {part}.")),
            (false, _) => self.fact(format!("That matches {part}.")),
        }
    }

    /// `take` says what the codewords take.
    pub(super) fn not_optimal(&mut self, take: &str, best: usize, why: &str) {
        let said = format!("The code is not optimal: {take}, and {best} would do.");
        self.fault(said + why);
    }
}

/// How a sentence about the file begins, once any damage has been named.
pub(super) fn subject(is_whole: bool) -> &'static str {
    if is_whole { "It" } else { "Until then it" }
}

/// The end of a byte from which it is read.
pub(super) fn first_end(order: BitOrder) -> &'static str {
    match order {
        BitOrder::HighFirst => "high",
        BitOrder::LowFirst => "low",
    }
}

pub(super) fn quoted(bytes: &[u8]) -> String {
    let text = String::from_iter(bytes.iter().take(PREVIEW).map(|&b| spell_byte(b)));
    text + if bytes.len() > PREVIEW { "…" } else { "" }
}

pub(super) fn symbol_name(symbol: u16) -> String {
    u8::try_from(symbol).map_or("EOF".into(), spell_byte)
}

pub(super) fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).join(" ")
}

/// The first place at which `message` holds a byte that `original` does not.
pub(super) fn first_wrong_byte(message: &[u8], original: &[u8]) -> Option<usize> {
    (0..message.len()).find(|&place| original.get(place) != Some(&message[place]))
}
