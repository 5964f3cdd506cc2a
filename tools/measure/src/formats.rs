//! The measurements of the chapters on length limits, `.huf` and gzip.

use crate::corpus::File;
use anyhow::{Result, ensure};
use listings::deflate::deflate_piece;
use listings::limit::package_merge;
use listings::tally::count_bytes;
use listings::{gzip, huf};
use records::formats;
use zlib_rs::{DeflateConfig, InflateConfig, ReturnCode, Strategy};

/// zlib's way to ask for the gzip wrapper.
const GZIP_WINDOW_BITS: i32 = 16 + 15;

pub fn record(files: &[File]) -> Result<Vec<formats::File>> {
    files.iter().map(measure).collect()
}

fn measure(file: &File) -> Result<formats::File> {
    let weights = count_bytes(&file.bytes);
    let bits = |limit| -> Result<u64> {
        let each = package_merge(&weights, limit)?.into_iter().zip(weights);
        Ok(each.map(|(length, weight)| length as u64 * weight).sum())
    };
    let limited = (8..=15).map(|limit| Ok((limit, bits(limit)?)));
    let lengths = package_merge(&weights, usize::MAX)?;
    let [huf, gzip] = our_sizes(file)?;
    let blocks = file.bytes.chunks(16 * 1024).flat_map(deflate_piece).count();
    let wrapper = gzip::HEADER.len() + gzip::trailer(0, 0).len();
    Ok(formats::File {
        name: file.name.into(),
        size: file.bytes.len() as u64,
        sha256: file.sha256(),
        depth: lengths.into_iter().max().unwrap_or(0),
        bits: bits(usize::MAX)?,
        bits_under_limit: limited.collect::<Result<_>>()?,
        huf,
        gzip,
        gzip_in_16_kib_pieces: (blocks + wrapper) as u64,
        zlib_huffman_only: zlib_size(file)? as u64,
    })
}

/// The sizes as `.huf` and as gzip, if both files give the bytes back.
fn our_sizes(File { name, bytes, .. }: &File) -> Result<[u64; 2]> {
    let [mut as_huf, mut as_gzip, mut copy] = [const { Vec::new() }; 3];
    huf::compress(&bytes[..], &mut as_huf)?;
    huf::decompress(&as_huf[..], &mut copy)?;
    ensure!(copy == *bytes, "{name} does not come back from .huf");
    gzip::compress(&bytes[..], &mut as_gzip)?;
    let (window_bits, mut room) = (GZIP_WINDOW_BITS, vec![0; bytes.len() + 1]);
    let config = InflateConfig { window_bits };
    let (copy, status) = zlib_rs::decompress_slice(&mut room, &as_gzip, config);
    let came_back = status == ReturnCode::Ok && copy == bytes;
    ensure!(came_back, "{name} does not come back from gzip");
    Ok([as_huf, as_gzip].map(|packed| packed.len() as u64))
}

fn zlib_size(File { name, bytes, .. }: &File) -> Result<usize> {
    let config = DeflateConfig {
        window_bits: GZIP_WINDOW_BITS,
        strategy: Strategy::HuffmanOnly,
        ..DeflateConfig::default()
    };
    let mut room = vec![0; 2 * bytes.len() + 1024];
    let (packed, status) = zlib_rs::compress_slice(&mut room, bytes, config);
    let is_done = status == ReturnCode::Ok;
    ensure!(is_done, "zlib-rs refuses {name}: {status:?}");
    Ok(packed.len())
}
