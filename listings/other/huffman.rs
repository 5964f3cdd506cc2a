//! Compresses a file with Huffman's code, and gets it back.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};
use std::env;
use std::error::Error;
use std::fmt::{self, Display};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{self, ExitCode};

// <<what a code is>>

// <<count the symbols>>

// <<what a tree is>>

// <<hang two trees under a branch>>

// <<what the heap holds>>

// <<build the tree>>

// <<walk the tree>>

// <<read the code off a tree>>

// <<from weights to a code>>

// <<a symbol with no codeword>>

// <<encode a message>>

// <<pack bits into bytes>>

// <<unpack bytes into bits>>

// <<write the tree>>

// <<the largest input>>

// <<compress a file>>

// <<say what is wrong, and where>>

// <<a reader that keeps its place>>

// <<decode one symbol>>

// <<decode a message>>

// <<read the tree>>

// <<decompress a file>>

// <<print a line>>

// <<refuse to write over the input>>

// <<convert one file into another>>

fn print_codes(message: &[u8]) {
    let weights = count(message.iter().copied());
    for (symbol, codeword) in huffman_code(&weights) {
        let name = match symbol {
            32..=126 => format!("'{}'", char::from(symbol)),
            _ => format!("0x{symbol:02X}"),
        };
        let digit = |&bit| if bit { '1' } else { '0' };
        let digits: String = codeword.iter().map(digit).collect();
        say(&format!("{name:4} {:4}  {digits}", weights[&symbol]));
    }
}

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let result = match &arguments[..] {
        [verb, from, to] if verb == "compress" => convert(from, to, LIMIT, compress),
        // A header adds less than 1 KiB.
        [verb, from, to] if verb == "decompress" => {
            convert(from, to, LIMIT + 1024, decompress)
        }
        [verb, text] if verb == "codes" => {
            print_codes(text.as_os_str().as_encoded_bytes());
            Ok(())
        }
        _ => Err("usage: compress IN OUT, decompress IN OUT, or codes TEXT".into()),
    };
    if let Err(problem) = result {
        warn(&problem);
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
