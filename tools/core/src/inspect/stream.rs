//! A file's bits, in each of the ways that a program may have stored them.

use listings::bits::pack;
use listings::code::spell;
use listings::layouts::BitOrder;
use std::ops::Range;

const MOST_SPELT: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packing {
    /// Eight to a byte.
    Bytes(BitOrder),
    /// As the characters `0` and `1`. Whatever lies between them is passed over.
    Digits,
}

impl Packing {
    pub(super) fn order(self) -> BitOrder {
        match self {
            Packing::Bytes(order) => order,
            Packing::Digits => BitOrder::HighFirst,
        }
    }
}

pub(super) struct Stream<'a> {
    pub file: &'a [u8],
    pub packing: Packing,
    /// High bit first, with zeros after the last so that any window can be read.
    bytes: Vec<u8>,
    pub length: usize,
}

impl<'a> Stream<'a> {
    pub fn new(file: &'a [u8], packing: Packing) -> Self {
        let (mut bytes, length) = match packing {
            Packing::Bytes(BitOrder::HighFirst) => (file.to_vec(), 8 * file.len()),
            Packing::Bytes(BitOrder::LowFirst) => (mirror(file), 8 * file.len()),
            Packing::Digits => {
                let bits = Vec::from_iter(digits(file).map(|at| file[at] == b'1'));
                (pack(&bits), bits.len())
            }
        };
        bytes.extend([0; 8]);
        Stream {
            file,
            packing,
            bytes,
            length,
        }
    }

    /// The next 57 bits or more, from the high end of a word.
    pub fn window(&self, position: usize) -> u64 {
        let bytes = self.bytes[position / 8..].first_chunk();
        u64::from_be_bytes(*bytes.expect("zeros follow the last bit")) << (position % 8)
    }

    fn bit(&self, position: usize) -> Option<bool> {
        (position < self.length).then(|| self.window(position) >> 63 == 1)
    }

    /// The first bit from `start` on that is not as wanted, or is not there.
    pub fn departure(&self, start: usize, wanted: &[bool]) -> Option<usize> {
        let mut places = start..start + wanted.len();
        places.find(|&at| self.bit(at) != Some(wanted[at - start]))
    }

    /// The first of these bits, as digits.
    pub fn spell(&self, bits: Range<usize>) -> String {
        let mut bits = bits.map_while(|at| self.bit(at));
        let shown = spell(&Vec::from_iter(bits.by_ref().take(MOST_SPELT)));
        shown + bits.next().map_or("", |_| "…")
    }

    /// The bits of the file that hold this one.
    pub fn in_file(&self, bit: usize) -> Range<usize> {
        if self.packing != Packing::Digits {
            return bit..bit + 1;
        }
        let byte = digits(self.file).nth(bit).unwrap_or(self.file.len());
        8 * byte..8 * (byte + 1)
    }
}

fn digits(file: &[u8]) -> impl Iterator<Item = usize> {
    (0..file.len()).filter(|&at| matches!(file[at], b'0' | b'1'))
}

pub(super) fn mirror(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().map(|byte| byte.reverse_bits()).collect()
}
