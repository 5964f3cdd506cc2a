//! constriction's range and ANS coders, in each setting that suits static bytes.
//!
//! They count and scale with the book's own functions, and decode through a look-up
//! table. They are charged for a header, but spared writing and reading it.

use crate::trial::Trial;
use constriction::stream::model::{
    ContiguousCategoricalEntropyModel, ContiguousLookupDecoderModel,
};
use constriction::stream::queue::{RangeDecoder, RangeEncoder};
use constriction::stream::stack::AnsCoder;
use constriction::stream::{Decode, Encode};
use listings::code::Weights;
use listings::shares::scale;
use listings::tally::count_bytes;

pub const RANGE: &str = "constriction range";
pub const ANS: &str = "constriction ANS";

/// Its quickest models want symbols from 0 up, with none missing.
struct Alphabet {
    ranks: [u8; 256],
    bytes: [u8; 256],
    weights: Vec<u16>,
}

impl Alphabet {
    fn of(input: &[u8], precision: usize) -> Self {
        let mut weights: Weights<u8> = (0..=255).zip(count_bytes(input)).collect();
        if weights.values().filter(|&&weight| weight > 0).count() < 2 {
            weights.insert(input[0] ^ 1, 1);
        }
        let scaled = scale(&weights, 1 << precision).unwrap();
        let (mut ranks, mut bytes) = ([0; 256], [0; 256]);
        for (rank, &byte) in scaled.keys().enumerate() {
            (ranks[usize::from(byte)], bytes[rank]) = (rank as u8, byte);
        }
        let weights = scaled.values().map(|&weight| weight as u16).collect();
        Alphabet {
            ranks,
            bytes,
            weights,
        }
    }
}

/// A macro, since the bounds on constriction's types would be longer than the code.
macro_rules! trial {
    ($word:ty, $state:ty, $precision:literal, $kind:expr, $input:expr, $order:expr,
     $encoder:ident::$start:ident($($more:expr)?), $decoder:ident::$open:ident) => {{
        let width = <$word>::BITS;
        let name = format!("{}, {width}-bit words, {} bits", $kind, $precision);
        let encode = |input: &[u8]| {
            let alphabet = Alphabet::of(input, $precision);
            let model = ContiguousCategoricalEntropyModel::<u16, _, $precision>
                ::from_nonzero_fixed_point_probabilities(&alphabet.weights, false)
                .unwrap();
            let room = Vec::with_capacity(input.len() / 2);
            let mut encoder = $encoder::<$word, $state>::$start(room $(, $more)?);
            for &byte in $order(input.iter()) {
                let rank = usize::from(alphabet.ranks[usize::from(byte)]);
                encoder.encode_symbol(rank, model.as_view()).unwrap();
            }
            let words: Vec<$word> = encoder.into_compressed().unwrap();
            let header = 4 + 32 + 2 * alphabet.weights.len();
            let size = header + size_of_val(&words[..]);
            ((alphabet, words), size)
        };
        Trial::whole(&name, $input, encode, |(alphabet, words)| {
            let model = ContiguousLookupDecoderModel::<u16, _, _, $precision>
                ::from_nonzero_fixed_point_probabilities(&alphabet.weights, false)
                .unwrap();
            let mut decoder = $decoder::<$word, $state, _>::$open(&words[..]).unwrap();
            let (mut output, model) = (vec![0; $input.len()], model.as_view());
            for byte in &mut output {
                *byte = alphabet.bytes[decoder.decode_symbol(model).unwrap() % 256];
            }
            output
        })
    }};
}

/// The book's precision; its own for look-up tables; and its whole "small" preset.
macro_rules! in_each_setting {
    ($($coder:tt)*) => {
        vec![
            trial!(u32, u64, 15, $($coder)*),
            trial!(u32, u64, 12, $($coder)*),
            trial!(u16, u32, 12, $($coder)*),
        ]
    };
}

pub fn range(input: &[u8]) -> Vec<Trial<'_>> {
    in_each_setting!(
        RANGE,
        input,
        std::convert::identity,
        RangeEncoder::with_write_backend(),
        RangeDecoder::from_compressed
    )
}

pub fn ans(input: &[u8]) -> Vec<Trial<'_>> {
    in_each_setting!(
        ANS,
        input,
        Iterator::rev,
        AnsCoder::from_raw_parts(0),
        AnsCoder::from_compressed_slice
    )
}
