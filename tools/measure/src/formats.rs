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
    Ok(formats::File {
        name: file.name.into(),
        size: file.bytes.len() as u64,
        sha256: file.sha256(),
        depth: lengths.into_iter().max().unwrap_or(0),
        bits: bits(usize::MAX)?,
        bits_under_limit: limited.collect::<Result<_>>()?,
        huf: huf_size(file)? as u64,
        gzip: gzip_size(file)? as u64,
        gzip_in_16_kib_pieces: gzip_size_in_pieces(file, 16 * 1024) as u64,
        zlib_huffman_only: zlib_size(file)? as u64,
    })
}

fn huf_size(File { name, bytes, .. }: &File) -> Result<usize> {
    let (mut packed, mut copy) = (Vec::new(), Vec::new());
    huf::compress(&bytes[..], &mut packed)?;
    huf::decompress(&packed[..], &mut copy)?;
    ensure!(copy == *bytes, "{name} does not come back from .huf");
    Ok(packed.len())
}

fn gzip_size(File { name, bytes, .. }: &File) -> Result<usize> {
    let (mut packed, mut room) = (Vec::new(), vec![0; bytes.len() + 1]);
    gzip::compress(&bytes[..], &mut packed)?;
    let window_bits = GZIP_WINDOW_BITS;
    let config = InflateConfig { window_bits };
    let (copy, status) = zlib_rs::decompress_slice(&mut room, &packed, config);
    let came_back = status == ReturnCode::Ok && copy == bytes;
    ensure!(came_back, "{name} does not come back from gzip");
    Ok(packed.len())
}

fn gzip_size_in_pieces(file: &File, size: usize) -> usize {
    let blocks = file.bytes.chunks(size).flat_map(deflate_piece).count();
    gzip::HEADER.len() + blocks + gzip::trailer(0, 0).len()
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
