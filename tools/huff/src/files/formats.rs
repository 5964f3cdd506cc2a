//! The two formats that stream, each as a reader, a coder and a writer for the pipeline.

use super::{courses, pipeline};
use crate::input::fill;
use anyhow::{Context, Result, ensure};
use crc32fast::{Hasher, hash};
use flate2::bufread::GzDecoder;
use huff_core::inspect::by_magic;
use listings::block::BLOCK_SIZE;
use listings::deflate::deflate_piece;
use listings::frame::Frame;
use listings::gzip;
use listings::huf::{FrameReader, FrameWriter, MAGIC};
use std::io::{BufRead, BufReader, BufWriter, Read, Write};
use std::path::Path;

pub type Source<'a> = &'a mut (dyn Read + Send);
pub type Sink<'a> = &'a mut (dyn Write + Send);

pub fn write_huf(mut input: Source, output: Sink, threads: usize) -> Result<()> {
    let mut writer = FrameWriter::new(BufWriter::new(output))?;
    pipeline::run::<(Vec<u8>, Option<Frame>)>(
        threads,
        |(block, _)| Ok(fill(&mut input, block, BLOCK_SIZE)?),
        |(block, frame)| {
            *frame = Some(Frame::encode(block, hash));
            Ok(())
        },
        |(_, frame)| Ok(frame.iter().try_for_each(|frame| writer.write(frame))?),
    )?;
    Ok(writer.finish()?)
}

pub fn write_gzip(mut input: Source, output: Sink, threads: usize) -> Result<()> {
    output.write_all(&gzip::HEADER)?;
    let (mut crc, mut size) = (Hasher::new(), 0);
    pipeline::run::<(Vec<u8>, Vec<u8>)>(
        threads,
        |(block, _)| Ok(fill(&mut input, block, gzip::PIECE_SIZE)?),
        |(block, piece)| {
            *piece = deflate_piece(block);
            Ok(())
        },
        |(block, piece)| {
            crc.update(block);
            size += block.len() as u64;
            Ok(output.write_all(piece)?)
        },
    )?;
    Ok(output.write_all(&gzip::trailer(crc.finalize(), size))?)
}

/// The first bytes tell the format; the file's name does not.
pub fn read_any(
    mut input: Source,
    path: &Path,
    output: Sink,
    threads: usize,
) -> Result<()> {
    let mut start = Vec::new();
    fill(&mut input, &mut start, MAGIC.len())?;
    let mut input = BufReader::with_capacity(BLOCK_SIZE, start.as_slice().chain(input));
    if start.starts_with(&gzip::HEADER[..2]) {
        read_gzip(input, output, threads)
    } else if start == MAGIC {
        read_huf(input, output, threads)
    } else if let Some(layout) = by_magic(&start) {
        courses::read(&mut input, path, output, &layout)
    } else {
        Err(courses::unknown(&mut input, path))
    }
}

fn read_huf(input: impl Read + Send, output: Sink, threads: usize) -> Result<()> {
    let mut reader = FrameReader::new(input)?;
    pipeline::run::<(Vec<u8>, Option<Frame>)>(
        threads,
        |(_, frame)| {
            *frame = reader.read()?;
            Ok(frame.is_some())
        },
        |(block, frame)| {
            Ok(frame.iter().try_for_each(|one| one.decode(block, hash))?)
        },
        |(block, _)| Ok(output.write_all(block)?),
    )
}

/// A gzip file's blocks depend on each other, so a second thread can only write.
fn read_gzip(input: impl BufRead + Send, output: Sink, threads: usize) -> Result<()> {
    let mut member = Some(GzDecoder::new(input));
    pipeline::run(
        threads.min(2),
        |block| inflate(&mut member, block).context("the gzip data cannot be read"),
        |_| Ok(()),
        |block| Ok(output.write_all(block)?),
    )
}

/// Reads as `gzip` does: members end to end, and then any number of zeros, such as a
/// tape or a block device adds. `false` after the last.
fn inflate(
    member: &mut Option<GzDecoder<impl BufRead>>,
    block: &mut Vec<u8>,
) -> Result<bool> {
    while let Some(mut decoder) = member.take() {
        if fill(&mut decoder, block, BLOCK_SIZE)? {
            *member = Some(decoder);
            return Ok(true);
        }
        let mut rest = decoder.into_inner();
        if rest.fill_buf()?.first() == Some(&gzip::HEADER[0]) {
            *member = Some(GzDecoder::new(rest));
        } else {
            let more = rest.bytes().find(|byte| !matches!(byte, Ok(0)));
            ensure!(
                more.transpose()?.is_none(),
                "more than zeros follow its end"
            );
        }
    }
    Ok(false)
}
