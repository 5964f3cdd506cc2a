//! The coders of Parts I and II, and the adaptive one.

use crate::blocks::coders::file_size;
use crate::peers::zlib::{self, HUFFMAN_ONLY};
use crate::trial::{Trial, Way, sized};
use listings::bits::{pack, unpack};
use listings::block::BLOCK_SIZE;
use listings::canonical::{canonical_code, lengths_of};
use listings::code::{Code, Weights};
use listings::counts::count;
use listings::deflate::deflate_piece;
use listings::frame::Frame;
use listings::merging::Coder;
use listings::ranks::RankDecoder;
use listings::reader::Reader;
use listings::shannon_fano::shannon_fano;
use listings::table::huffman_code;
use listings::{adaptive, coursework, gzip};

pub fn trials(input: &[u8]) -> Vec<Trial<'_>> {
    let compress = |input: &[u8]| sized(coursework::compress(input).unwrap());
    let decompress = |file: &Vec<u8>| coursework::decompress(file).unwrap();
    vec![
        from_lengths("Shannon-Fano", input, shannon_fano).slow(),
        Trial::whole("Huffman, tree", input, compress, decompress).slow(),
        from_lengths("Huffman, canonical", input, huffman_code).slow(),
        tables(input),
        // It is checked by zlib's decoder.
        deflate(input).only(Way::Encode),
        merging(input),
        one_pass(input).slow(),
    ]
}

type Method = fn(&Weights<u8>) -> Code<u8>;

/// These chapters write no file. We charge a count, and two bytes for each symbol.
fn from_lengths<'a>(name: &str, input: &'a [u8], make: Method) -> Trial<'a> {
    let encode = move |input: &[u8]| {
        let lengths = lengths_of(&make(&count(input.iter().copied())));
        let code = canonical_code(&lengths).unwrap();
        let bits = listings::encode::encode(&code, input.iter().copied()).unwrap();
        let bytes = pack(&bits);
        let size = 4 + 2 * lengths.len() + bytes.len();
        ((lengths, bytes), size)
    };
    Trial::whole(name, input, encode, |(lengths, bytes)| {
        let (decoder, bits) = (RankDecoder::new(lengths).unwrap(), unpack(bytes));
        let mut reader = Reader::new(&bits);
        let symbol = |_| decoder.symbol(&mut reader).unwrap();
        (0..input.len()).map(symbol).collect()
    })
}

fn tables(input: &[u8]) -> Trial<'_> {
    let frames = |input: &[u8]| -> Vec<Frame> {
        let frame = |block| Frame::encode(block, |_| 0);
        input.chunks(BLOCK_SIZE).map(frame).collect()
    };
    // A frame has a checksum and a seal, which are not charged.
    let size = file_size(&frames(input)) - 8 * input.len().div_ceil(BLOCK_SIZE);
    let encode = move |input: &[u8]| (frames(input), size);
    let mut block = Vec::new();
    Trial::whole("Huffman, tables", input, encode, move |frames| {
        let mut output = Vec::with_capacity(input.len());
        for frame in frames {
            frame.decode(&mut block, |_| 0).unwrap();
            output.extend(&block);
        }
        output
    })
}

fn deflate(input: &[u8]) -> Trial<'_> {
    let encode = |input: &[u8]| {
        let pieces = input.chunks(gzip::PIECE_SIZE).map(deflate_piece);
        sized(Vec::from_iter(pieces).concat())
    };
    Trial::whole("Huffman, gzip", input, encode, |blocks| {
        let mut output = vec![0; input.len()];
        let last_block = &gzip::trailer(0, 0)[..5];
        zlib::inflate(&[blocks, last_block].concat(), &mut output, HUFFMAN_ONLY);
        output
    })
}

/// In the best version that this processor runs. Each block is charged its two sizes.
fn merging(input: &[u8]) -> Trial<'_> {
    let ((_, mut encoder), (_, mut decoder)) = (Coder::best(), Coder::best());
    let encode = move |input: &[u8]| {
        let mut blocks = Vec::new();
        for block in input.chunks(BLOCK_SIZE) {
            let mut coded = Vec::new();
            encoder.encode(block, &mut coded).unwrap();
            blocks.push((coded, block.len()));
        }
        let size = blocks.iter().map(|(coded, _)| 6 + coded.len()).sum();
        (blocks, size)
    };
    let mut block = Vec::new();
    Trial::whole("Huffman, merging", input, encode, move |blocks| {
        let mut output = Vec::with_capacity(input.len());
        for (coded, size) in blocks {
            decoder.decode(coded, *size, &mut block).unwrap();
            output.extend(&block);
        }
        output
    })
}

fn one_pass(input: &[u8]) -> Trial<'_> {
    let encode = |input: &[u8]| {
        let file = adaptive::compress(input).unwrap();
        let size = file.len() - 4;
        (file, size)
    };
    let decode = |file: &Vec<u8>| adaptive::decompress(file).unwrap();
    Trial::whole("Huffman, adaptive", input, encode, decode)
}
