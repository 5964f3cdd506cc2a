//! What a student is told of a mistake.

use crate::grade::program::Way;
use clap::ValueEnum;
use std::fmt;

// The entries of Common mistakes, by their anchors.
pub const CRASHES: &str = "it-crashes-on-some-inputs";
pub const DAMAGED: &str = "a-damaged-file-hangs-or-gives-rubbish";
pub const ENDLESS: &str = "it-never-finishes";
pub const ENGLISH: &str = "it-works-only-on-english-text";
pub const EXTRA: &str = "an-extra-letter-at-the-end";
pub const FORGETS: &str = "it-decodes-only-what-it-has-just-encoded";
pub const GARBLED: &str = "it-comes-back-as-other-letters";
pub const GREW: &str = "my-file-grew";
pub const MISSING: &str = "the-last-letters-are-missing";
pub const OVERFLOW: &str = "bits-or-weights-go-missing";
pub const SOME_LENGTHS: &str = "it-fails-only-at-some-lengths";
pub const TOO_LONG: &str = "it-decodes-but-takes-too-many-bits";
pub const UNREPEATABLE: &str = "different-on-every-run";
pub const VANISHED: &str = "my-text-vanished";

// The causes that a layout shows, and an experiment too.
pub const CHARACTERS: &str = "Each bit is stored as a character, 0 or 1.";
pub const LAST_BYTE: &str = "The compressor does not write its last bits.";
pub const WRONG_TREE: &str =
    "A merge does not take the two lightest trees, or a weight is wrong.";

/// Something that most courses forbid, and some require.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Allowance {
    /// Inputs are printable ASCII, tabs and line feeds
    TextOnly,
    /// Bits may be stored as the characters 0 and 1
    Characters,
    /// The table may be kept in a second file
    SideFiles,
}

impl fmt::Display for Allowance {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.to_possible_value().expect("none is hidden").get_name())
    }
}

/// What an experiment showed, and what follows from it, if anything does. `likely`
/// claims no more than was `seen`.
pub struct Cause {
    seen: String,
    pub likely: &'static str,
    entry: &'static str,
}

pub fn cause(seen: &str, likely: &'static str, entry: &'static str) -> Cause {
    Cause {
        seen: seen.into(),
        likely,
        entry,
    }
}

/// What went wrong, and all that it takes to see it again.
#[derive(Clone, Default)]
pub struct Problem {
    pub what: String,
    /// Empty where the evidence does not settle it.
    pub likely: &'static str,
    pub entry: &'static str,
    pub input: Vec<u8>,
    /// What to do to `input`, in order.
    pub ways: &'static [Way],
    /// Whether it is something that assignments differ on.
    pub is_warning: bool,
    pub excuse: Option<Allowance>,
}

impl Problem {
    pub fn new(what: String, entry: &'static str, input: &[u8]) -> Self {
        Problem {
            what,
            entry,
            input: input.into(),
            ways: &[Way::Compress],
            ..Problem::default()
        }
    }

    pub fn because(mut self, cause: impl Into<Option<Cause>>) -> Self {
        let Some(cause) = cause.into() else {
            return self;
        };
        if !cause.seen.is_empty() {
            self.what += &format!("\nSeen:   {}", cause.seen);
        }
        if !cause.likely.is_empty() {
            (self.likely, self.entry) = (cause.likely, cause.entry);
        }
        self.excuse = (self.entry == FORGETS).then_some(Allowance::SideFiles);
        self
    }

    pub fn result(&self) -> &'static str {
        if self.is_warning { "warning" } else { "fail" }
    }

    pub fn is_like(&self, other: &Problem) -> bool {
        let has_one_cause = !self.likely.is_empty() && self.likely == other.likely;
        (has_one_cause || self.what == other.what)
            && (self.is_warning, self.excuse) == (other.is_warning, other.excuse)
    }
}
