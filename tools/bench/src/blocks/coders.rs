//! The block coders. A size counts each block's code, and no coder is charged for framing.

use crate::peers::zlib::{self, HUFFMAN_ONLY};
use crate::peers::{huff0, huffman_compress};
use crate::trial::Trial;
use listings::coursework::{compress, decompress};
use listings::frame::Frame;
use listings::huf::FrameWriter;
use listings::merging::Coder;

/// A coder to time, or the name of one that this processor cannot run.
pub type Entry<'a> = Result<Trial<'a>, String>;

pub fn coder<'a>(
    name: &str,
    input: &'a [u8],
    encode: impl Fn(&[u8], &mut Vec<u8>) + 'a,
    decode: fn(&[u8], &mut [u8]),
) -> Trial<'a> {
    let decode = move |coded: &Vec<u8>, block: &mut Vec<u8>| decode(coded, block);
    Trial::in_blocks(name, input, encode, decode, Vec::len)
}

pub fn huff0(input: &[u8]) -> Trial<'_> {
    coder("huff0", input, huff0::encode, huff0::decode)
}

pub fn table_coder(input: &[u8]) -> Trial<'_> {
    Trial::in_blocks(
        "this book",
        input,
        |block, frame| *frame = Some(Frame::encode(block, |_| 0)),
        |frame, block| frame.as_ref().unwrap().decode(block, |_| 0).unwrap(),
        |frame| file_size(frame.as_slice()) - framing(),
    )
}

fn framing() -> usize {
    file_size(&[Frame::encode(&[0], |_| 0)]) - 1
}

/// Of a `.huf` file, as far as its last frame.
pub fn file_size(frames: &[Frame]) -> usize {
    let mut file = Vec::new();
    let mut writer = FrameWriter::new(&mut file).unwrap();
    frames.iter().for_each(|frame| writer.write(frame).unwrap());
    file.len()
}

pub fn peers(input: &[u8]) -> Vec<Entry<'_>> {
    use huffman_compress::{decode, encode};
    let deflate = |block: &_, coded: &mut _| zlib::deflate(block, coded, HUFFMAN_ONLY);
    let inflate = |coded: &_, block: &mut _| zlib::inflate(coded, block, HUFFMAN_ONLY);
    let pack = |block: &[u8], coded: &mut _| *coded = compress(block).unwrap();
    let unpack = |coded: &[u8], block: &mut [u8]| {
        block.copy_from_slice(&decompress(coded).unwrap());
    };
    let copy_back = |coded: &[u8], block: &mut [u8]| block.copy_from_slice(coded);
    let trials = [
        coder("zlib, Huffman only", input, deflate, inflate).slow(),
        coder("huffman-compress", input, encode, decode).slow(),
        coder("Part I", input, pack, unpack).slow(),
        coder("plain copy", input, <[u8]>::clone_into, copy_back),
    ];
    trials.map(Ok).into()
}

pub fn merging_versions(input: &[u8]) -> Vec<Entry<'_>> {
    let each = Coder::all().into_iter().zip(Coder::all());
    let entries = each.map(|((version, encoder), (_, decoder))| {
        let name = format!("merging, {version}");
        let (mut encoder, mut decoder) = encoder.zip(decoder).ok_or(&name)?;
        let mut trial = Trial::in_blocks(
            &name,
            input,
            move |block, coded| encoder.encode(block, coded).unwrap(),
            move |coded, block| decoder.decode(coded, block.len(), block).unwrap(),
            Vec::len,
        );
        trial.slow = version == "plain";
        Ok(trial)
    });
    entries.collect()
}
