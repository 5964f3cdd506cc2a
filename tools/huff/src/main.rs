//! `huff`: the book's program as a command. All Huffman logic is in `listings`.

mod console;
mod files;
mod grade;
mod input;
mod interrupt;
mod switches;
mod tables;
mod text;

use anyhow::Result;
use clap::Parser;
use console::{Out, Status};
use files::{convert, inspect, stats};
use std::io::BufWriter;
use std::path::PathBuf;
use std::process::ExitCode;
#[cfg(unix)]
use std::sync::Arc;
use tables::options::{Check, Codes, OwnCode};
use tables::{codes, own_code};

/// Huffman codes for homework tables and real files.
#[derive(Parser)]
#[command(name = "huff", bin_name = "huff", version, after_help = EXAMPLES)]
enum Command {
    /// Make the code for a file, a text or a table of weights
    Codes(Codes),
    /// Say whether a code worked out by hand is optimal, and if not, why
    #[command(after_help = CHECK_STATUS)]
    Check(Check),
    /// Turn a text into bits with your own code
    Encode {
        #[command(flatten)]
        code: OwnCode,
        /// The message
        #[arg(allow_hyphen_values = true)]
        text: String,
    },
    /// Turn bits into a text with your own code
    Decode {
        #[command(flatten)]
        code: OwnCode,
        /// The bits; blanks among them are ignored
        #[arg(required = true)]
        bits: Vec<String>,
    },
    /// Show where the bytes of each file would go, in the princeton layout
    Stats {
        /// The files to measure, byte by byte; - or a pipe is standard input
        #[arg(value_name = "FILE")]
        files: Vec<PathBuf>,
    },
    /// Write FILE.huf, or gzip, or a course's layout, and keep FILE
    Compress(convert::Compress),
    /// Restore FILE from FILE.huf, FILE.gz or a course's layout, which is kept
    Decompress(convert::Decompress),
    /// Show a compressed file field by field, and say what is wrong with it
    #[command(after_help = INSPECT_STATUS)]
    Inspect(inspect::Options),
    /// Test your own compressor, in any language
    Grade(grade::Options),
}

const EXAMPLES: &str = "\
Examples:
  huff codes --text \"freeze geezer\" --steps
  huff codes --table weights.csv
  huff check answer.txt
  huff compress book.txt
  huff inspect homework.bin --original book.txt

A FILE of - is standard input.";

const CHECK_STATUS: &str = "\
Exit status: 0 optimal, 1 not optimal, 2 unreadable.
A code with no weights gets 0 if some weights make it a Huffman code.";

const INSPECT_STATUS: &str = "\
Exit status: 0 right; 1 damaged, not the original, or not optimal; 2 not judged.";

fn main() -> ExitCode {
    // With this signal caught, passing `ulimit -f` is an error like a full disk.
    #[cfg(unix)]
    signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Arc::default()).ok();
    let status = run(Command::parse(), &mut BufWriter::new(console::Stdout));
    ExitCode::from(status.unwrap_or_else(|error| console::report(&error)) as u8)
}

fn run(command: Command, out: Out) -> Result<Status> {
    let status = match command {
        Command::Codes(options) => codes::run(&options, out),
        Command::Check(options) => own_code::check(&options, out),
        Command::Encode { code, text } => own_code::encode(&code, &text, out),
        Command::Decode { code, bits } => own_code::decode(&code, &bits.join(" "), out),
        Command::Stats { files } => stats::run(&input::or_piped(&files)?, out),
        Command::Compress(options) => convert::compress(&options),
        Command::Decompress(options) => convert::decompress(&options),
        Command::Inspect(options) => inspect::run(&options, out),
        Command::Grade(options) => grade::run(&options, out),
    }?;
    out.flush()?;
    Ok(status)
}
