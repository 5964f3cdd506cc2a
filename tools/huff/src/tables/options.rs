//! The flags of the commands that work on tables.

use crate::switches::Switches;
use clap::{ArgGroup, Args, ValueEnum, value_parser};
use encoding_rs::Encoding;
use huff_core::alphabet::LONGEST_BLOCK;
use huff_core::building::Setting;
use huff_core::table::{Choices, DecimalMark, Part};
use std::path::PathBuf;

const FIRST_BIT: &str =
    "The bit for the tree that is taken first; with --radix, 1 counts the digits down";

#[derive(Args)]
#[command(group(ArgGroup::new("input").required(true).args(["file", "text", "table"])))]
#[command(mut_arg("first_bit", |flag| flag.help(FIRST_BIT)))]
pub struct Codes {
    /// Count the characters of this file
    pub file: Option<PathBuf>,
    /// Count the characters of this text
    #[arg(long, allow_hyphen_values = true, conflicts_with = "encoding")]
    pub text: Option<String>,
    /// Read symbols and weights, such as `e 6`, from this file
    #[arg(long, value_name = "FILE")]
    pub table: Option<PathBuf>,
    /// Count bytes, not characters
    #[arg(long, conflicts_with_all = ["table", "encoding"])]
    pub bytes: bool,
    /// Show each merge
    #[arg(long)]
    pub steps: bool,
    #[command(flatten)]
    switches: Switches,
    /// Keep the lengths, and hand out codewords in counting order
    #[arg(long)]
    pub canonical: bool,
    /// Make the best code with no codeword over N bits
    #[arg(long, value_name = "N")]
    pub max_length: Option<usize>,
    #[command(flatten)]
    pub radix: Radix,
    /// Code K symbols at a time, up to 16; a table may make up to 65,536 blocks
    #[arg(long, value_name = "K", default_value_t = 1)]
    #[arg(value_parser = value_parser!(u32).range(1..=i64::from(LONGEST_BLOCK)))]
    pub blocks: u32,
    /// Add an end symbol (a pseudo-EOF) of weight 1, born last; needs counts
    #[arg(long)]
    pub eof: bool,
    /// How to write the code
    #[arg(long, default_value = "table")]
    pub format: Format,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Check {
    /// Rows of symbol, weight and codeword, such as `e 6 0`, or codewords alone
    pub file: PathBuf,
    #[command(flatten)]
    pub radix: Radix,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct OwnCode {
    /// Rows of symbol and codeword, such as `e 01`; they may have weights too
    #[arg(long, value_name = "FILE")]
    pub code: PathBuf,
    /// Print the result exactly as it is, without the cuts and the walk
    #[arg(long)]
    pub quiet: bool,
    #[command(flatten)]
    pub radix: Radix,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Radix {
    /// How many digits the codewords are written in, from 2 to 10
    #[arg(long, value_name = "N", default_value_t = 2)]
    #[arg(value_parser = value_parser!(u32).range(2..=10))]
    pub radix: u32,
}

/// Settles what a file leaves open.
#[derive(Args)]
pub struct Reading {
    /// The file's encoding, such as windows-1251 [default: detected]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// The table's decimal mark, which settles a weight such as 1,250
    #[arg(long, value_name = "MARK")]
    decimal_mark: Option<Mark>,
    /// What each column of the table holds, such as symbol,skip,weight,code
    #[arg(long, value_name = "LIST", value_parser = parts)]
    columns: Option<Parts>,
    /// The same, for a table that runs across the page
    #[arg(long, value_name = "LIST", value_parser = parts, conflicts_with = "columns")]
    rows: Option<Parts>,
    /// Leave out these lines of the table, such as 1,12
    #[arg(long, value_name = "N", value_delimiter = ',')]
    skip_line: Vec<u32>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mark {
    /// 1,250.5
    Point,
    /// 1.250,5
    Comma,
}

impl Reading {
    pub fn choices(&self) -> Choices {
        Choices {
            parts: self
                .columns
                .clone()
                .or(self.rows.clone())
                .unwrap_or_default(),
            across: self.rows.is_some(),
            skipped: self.skip_line.clone(),
        }
    }

    pub fn decimal_mark(&self) -> Option<DecimalMark> {
        self.decimal_mark.map(|mark| match mark {
            Mark::Point => DecimalMark::Point,
            Mark::Comma => DecimalMark::Comma,
        })
    }
}

/// To clap, one value.
type Parts = Vec<Part>;

fn parts(list: &str) -> Result<Parts, &'static str> {
    let mut parts = Vec::new();
    for name in list.split(',') {
        let part = match name.trim() {
            "symbol" => Part::Symbol,
            "weight" => Part::Weight,
            "code" | "codeword" => Part::Codeword,
            "length" => Part::Length,
            "skip" => Part::Unused,
            _ => return Err("each is one of symbol, weight, code, length and skip"),
        };
        if part != Part::Unused && parts.contains(&part) {
            return Err("only skip may come twice");
        }
        parts.push(part);
    }
    Ok(parts)
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("try a name such as utf-8, utf-16le, windows-1252 or shift_jis")
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Table,
    Json,
    Csv,
    Dot,
}

impl Codes {
    pub fn setting(&self) -> Setting {
        self.switches.setting(self.radix.radix)
    }
}
