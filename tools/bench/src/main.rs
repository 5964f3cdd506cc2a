//! One program, which each of Cargo's aliases starts with its own name.

use bench::experiment::Options;
use bench::{blocks, processes, repeats, whole};
use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo")]
enum Experiment {
    /// Times the book's block coder beside huff0, zlib and others, on one thread
    #[command(name = "bench-coders")]
    Coders(blocks::Arguments),
    /// Measures every coder in the book, and constriction's, on whole files and one thread
    #[command(name = "bench-which")]
    Which(Options),
    /// Measures the book's gzip beside the command's size, and zlib's speed, at level 6
    #[command(name = "bench-repeats")]
    Repeats(Options),
}

fn main() -> anyhow::Result<()> {
    match Experiment::parse() {
        Experiment::Coders(given) if given.processes => processes::run(&given.options),
        Experiment::Coders(given) if given.options.check => blocks::check(&given),
        Experiment::Coders(given) => blocks::run(&given),
        Experiment::Which(options) => whole::run(&options),
        Experiment::Repeats(options) => repeats::run(&options),
    }
}
