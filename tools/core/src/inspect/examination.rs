//! All that is known of a file in one layout, as values.

use super::cost::{Cost, weights_of};
use super::report::first_wrong_byte;
use super::slips::Slip;
use listings::code::Code;
use listings::course_reader::{Reading, read};
use listings::coursework::LIMIT;
use listings::cursor::Part;
use listings::layouts::Layout;
use listings::table::code_of;
use listings::tree::Tree;

pub struct Examination<'a> {
    pub file: &'a [u8],
    pub layout: Layout,
    pub original: Option<&'a [u8]>,
    pub reading: Reading,
    /// Empty if the header could not be read.
    pub code: Code<u16>,
    /// `None` if the file is damaged.
    pub cost: Option<Cost>,
    /// The first byte that is not the original's, or that a sound file lacks.
    pub difference: Option<usize>,
    /// The usual mistakes that would explain what is wrong.
    pub slips: Vec<Slip>,
}

impl<'a> Examination<'a> {
    pub(super) fn new(
        file: &'a [u8],
        layout: Layout,
        original: Option<&'a [u8]>,
    ) -> Self {
        let reading = read(file, &layout, LIMIT);
        let (message, is_sound) = (&reading.message, reading.damage.is_none());
        let code = match reading.tree {
            Some(Tree::Leaf(symbol)) => Code::from([(symbol, Vec::new())]),
            _ => reading.tree.as_ref().map(code_of).unwrap_or_default(),
        };
        let difference = |original: &[u8]| {
            let is_short = is_sound && message.len() < original.len();
            first_wrong_byte(message, original).or(is_short.then_some(message.len()))
        };
        Examination {
            cost: is_sound.then(|| Cost::of(&code, &weights_of(message, &layout))),
            difference: original.and_then(difference),
            file,
            layout,
            original,
            reading,
            code,
            slips: Vec::new(),
        }
    }

    /// Whether it reads, matches any original, and has an optimal code.
    pub fn is_right(&self) -> bool {
        self.difference.is_none() && self.cost.is_some_and(Cost::is_optimal)
    }

    /// Whether it gives the original, or with no original reads and has an optimal code.
    pub(super) fn is_convincing(&self) -> bool {
        match self.original {
            Some(_) => self.cost.is_some() && self.difference.is_none(),
            None => self.is_right(),
        }
    }

    pub(super) fn has(&self, part: Part) -> bool {
        self.reading.fields.iter().any(|field| field.0 == part)
    }

    /// The length of each of the message's codewords.
    pub(super) fn lengths(&self) -> impl ExactSizeIterator<Item = usize> {
        let length = |byte| self.code.get(&(byte as u16)).map_or(0, Vec::len);
        let lengths: [usize; 256] = std::array::from_fn(length);
        let bytes = self.reading.message.iter();
        bytes.map(move |&byte| lengths[usize::from(byte)])
    }

    /// The bit at which the codeword for this place in the message starts.
    pub(super) fn start_of(&self, place: usize) -> usize {
        let fields = self.reading.fields.iter();
        let header = fields.take_while(|field| field.0 != Part::Codewords).last();
        let before: usize = self.lengths().take(place).sum();
        header.map_or(0, |field| field.1.end) + before
    }
}
