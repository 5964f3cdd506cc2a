//! The command line of a program that turns one file into another.

use super::convert::convert;
use super::envelope::LIMIT;
use super::output::warn;
use std::error::Error;
use std::path::PathBuf;
use std::{env, process::ExitCode};

// <<obey a verb and two file names>>=
/// What a verb does to the bytes of a file.
pub type Convert = fn(&[u8]) -> Result<Vec<u8>, Box<dyn Error>>;

/// Runs `VERB IN OUT` from the command line.
pub fn convert_files(verbs: &[(&str, Convert)]) -> ExitCode {
    if let Err(problem) = obey(verbs) {
        warn(&problem);
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
// <<end>>

// <<obey a verb and two file names>>+=
fn obey(verbs: &[(&str, Convert)]) -> Result<(), String> {
    let names: Vec<&str> = verbs.iter().map(|verb| verb.0).collect();
    let usage = format!("usage: {} IN OUT", names.join("|"));
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [verb, from, to] = &arguments[..] else {
        return Err(usage);
    };
    let &(verb, change) = verbs.iter().find(|known| verb == known.0).ok_or(usage)?;
    convert(from, to, largest_input(verb), change)
}
// <<end>>

// <<obey a verb and two file names>>+=
fn largest_input(verb: &str) -> usize {
    // A compressed file may be larger than the message in it.
    LIMIT * if verb == "decompress" { 2 } else { 1 }
}
// <<end>>
