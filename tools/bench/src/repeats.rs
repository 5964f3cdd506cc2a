//! `cargo bench-repeats`: the chapter "Repeats", beside gzip and zlib.

use crate::experiment::{Options, Sample, Size, confirm};
use crate::peers::zlib::{self, GZIP};
use crate::trial::{Trial, race, ratios, sized, sizes};
use anyhow::{Context, Error, Result, ensure};
use listings::{chains::Matcher, gunzip, phrase::Phrase, repeats};
use records::repeats::{File, record};
use std::path::Path;
use std::process::Command;

pub fn run(options: &Options) -> Result<()> {
    let rounds = if options.check { 1 } else { options.rounds(15) };
    let mut files = Vec::new();
    for (sample, path) in options.samples(usize::MAX)?.iter().zip(&options.files) {
        let file = measure(sample, path, rounds).context(path.display().to_string())?;
        println!("{file:?}");
        if options.check {
            let old = record().files.iter().filter(|old| old.name == file.name);
            let due: Vec<_> = old.flat_map(our_sizes).collect();
            confirm(&file.name, &due, &our_sizes(&file))?;
        }
        files.push(file);
    }
    let run = options.to_record(rounds, files)?;
    run.map_or(Ok(()), |run| records::save("repeats.json", &run))
}

fn our_sizes(file: &File) -> [Size<'_>; 2] {
    [("ours", file.ours), ("matches alone", file.matches_alone)]
}

fn measure(sample: &Sample, path: &Path, rounds: usize) -> Result<File> {
    let input = &sample.bytes;
    let file = repeats::compress(input).map_err(Error::msg)?;
    let compress = |input: &[u8]| sized(repeats::compress(input).unwrap());
    let deflate = |input: &[u8]| {
        let mut packed = Vec::new();
        zlib::deflate(input, &mut packed, GZIP);
        sized(packed)
    };
    // Both readers get our file.
    let inflate = |_: &_| {
        let mut output = vec![0; input.len()];
        zlib::inflate(&file, &mut output, GZIP);
        output
    };
    let gunzip = |_: &_| gunzip::decompress(&file).unwrap();
    let ours = Trial::whole("ours", input, compress, gunzip);
    let mut trials = [ours, Trial::whole("zlib", input, deflate, inflate)];
    sizes(&sample.name, &trials)?;
    race(&mut trials, None, rounds);
    let [ours, theirs] = trials.map(|trial| trial.seconds);
    let gzip = Command::new("gzip").args(["-6nc", "--"]).arg(path).output();
    let gzip = gzip.context("cannot run gzip")?;
    ensure!(gzip.status.success(), "gzip refuses it");
    let bits = |phrase| match phrase {
        Phrase::Literal(_) => 9,
        Phrase::Match { .. } => 24,
    };
    Ok(File {
        name: sample.name.clone(),
        matches_alone: Matcher::new(input).map(bits).sum::<usize>().div_ceil(8),
        ours: file.len(),
        gzip: gzip.stdout.len(),
        speeds: [0, 1].map(|way| ratios(&ours[way], &theirs[way]).0),
    })
}
