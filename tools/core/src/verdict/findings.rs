//! What a verdict holds.

use crate::building::Setting;
use crate::figures::Line;

/// Whose words to use for a setting: the command's flags, or the Lab's controls.
#[derive(Clone, Copy, PartialEq)]
pub enum Voice {
    Command,
    Lab,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    /// It is optimal. If it has no weights, some weights make it a Huffman code.
    #[default]
    Right,
    /// It is a prefix code, but not right.
    TooLong,
    NoCodeword,
    Clash,
    /// It gives lengths, and no prefix code has them.
    NoRoom,
}

/// Rows are known by their places in the reading, and nodes by their paths from the root.
pub enum Fault {
    Missing(usize),
    /// The first row's codeword begins the second one's.
    Clash([usize; 2]),
    Free(String),
    Swap([usize; 2]),
    /// These trees were merged, and were not the lightest.
    Merge(Vec<String>),
}

#[derive(Default)]
pub struct Verdict {
    pub kind: Kind,
    /// The headline, then the reasons.
    pub lines: Vec<String>,
    /// Empty unless it is a prefix code with weights.
    pub figures: Vec<Line>,
    /// Those that give exactly these codewords, or these lengths. The plainest is first.
    pub settings: Vec<Setting>,
    /// The first that the lines name.
    pub fault: Option<Fault>,
    /// For each of the reading's rows. Lengths get a code that has them, if one does.
    pub codewords: Vec<Option<String>>,
}

impl Verdict {
    pub fn is_right(&self) -> bool {
        self.kind == Kind::Right
    }

    pub(super) fn say(&mut self, line: impl Into<String>) {
        self.lines.push(line.into());
    }

    pub(super) fn blame(&mut self, fault: Fault, line: String) {
        self.fault.get_or_insert(fault);
        self.say(line);
    }
}
