//! `cargo bench-coders`: block coders, each timed beside huff0.

pub mod coders;

use crate::experiment::{Options, SAMPLE_SIZE, Sample, confirm, write_section};
use crate::peers::huff0::flags;
use crate::steps::{going_fast, many};
use crate::trial::{Trial, mb_per_s, race, ratios, sizes};
use anyhow::Result;
use coders::{Entry, huff0, merging_versions, peers, table_coder};
use itertools::Itertools;
use records::timings::{Measured, Record, Row, Speed, merging_records, record};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    pub options: Options,
    /// Also time each step of the chapter "Going fast"
    #[arg(long)]
    steps: bool,
    /// Time only the merging coder and its steps, beside huff0 and the table coder
    #[arg(long, conflicts_with_all = ["steps", "processes", "check"])]
    merging: bool,
    /// Time huff and pigz as whole processes instead, on one file repeated to 200 MB
    #[arg(long, conflicts_with_all = ["steps", "check"])]
    pub processes: bool,
}

/// Some of the coders.
type Group = fn(&[u8]) -> Vec<Entry<'_>>;

pub const ALL: &[Group] = &[peers, going_fast, merging_versions, many::steps];

/// The trials, and the names of those that this processor cannot run. huff0 is among
/// them: its ratio to itself shows how far to trust the others.
pub fn field<'a>(input: &'a [u8], groups: &[Group]) -> (Vec<Trial<'a>>, Vec<String>) {
    let always = [Ok(table_coder(input)), Ok(huff0(input))].into_iter();
    let others = groups.iter().flat_map(|group| group(input));
    always.chain(others).partition_result()
}

fn repeated(sample: &Sample) -> Vec<u8> {
    Vec::from_iter(sample.bytes.iter().copied().cycle().take(SAMPLE_SIZE))
}

pub fn check(given: &Arguments) -> Result<()> {
    for sample in given.options.samples(SAMPLE_SIZE)? {
        let (name, input) = (&sample.name, repeated(&sample));
        let (trials, skipped) = field(&input, ALL);
        let records = merging_records().iter().chain([record()]);
        let files = records.flat_map(|record| &record.files);
        let known = files.filter(|file| file.sha256 == sample.sha256);
        let rows = known.flat_map(|file| &file.rows);
        let due = rows.filter(|row| !skipped.contains(&row.coder));
        let due: Vec<_> = due.map(|row| (&*row.coder, row.size)).collect();
        confirm(name, &due, &sizes(name, &trials)?)?;
        for coder in skipped {
            println!("{name}: skipped {coder}, which this processor cannot run");
        }
    }
    Ok(())
}

pub fn run(given: &Arguments) -> Result<()> {
    let (options, rounds) = (&given.options, given.options.rounds(31));
    // A record holds the rows of one chapter.
    let groups: &[Group] = match options.record {
        _ if given.merging => &[merging_versions, many::steps],
        Some(_) => &[peers, going_fast],
        None if given.steps => &[peers, merging_versions, going_fast],
        None => &[peers, merging_versions],
    };
    if flags() == 0 {
        eprintln!("note: with no BMI2 here, huff0 runs without its assembly loop");
    }
    let samples = options.samples(SAMPLE_SIZE)?.into_iter();
    let files = samples.map(|sample| measure(sample, groups, rounds));
    let Some(new) = options.to_record(rounds, files.try_collect()?)? else {
        return Ok(());
    };
    if !given.merging {
        write_section("coders", &report(&new))?;
        return records::save("timings.json", &new);
    }
    let others = merging_records().iter();
    let others = others.filter(|old| old.processor() != new.processor());
    let all: Vec<_> = [&new].into_iter().chain(others).collect();
    write_section("merging", &all.iter().copied().map(report).join("\n"))?;
    records::save("merging.json", &all)
}

/// Prints its table too.
fn measure(sample: Sample, groups: &[Group], rounds: usize) -> Result<Measured> {
    let input = repeated(&sample);
    let (mut trials, skipped) = field(&input, groups);
    sizes(&sample.name, &trials)?;
    race(&mut trials, Some(huff0(&input)), rounds);
    let row = |trial: Trial| Row {
        step: trial.only.is_some(),
        size: trial.size,
        encode: speed(&trial.seconds[0], &trial.beside[0]),
        decode: speed(&trial.seconds[1], &trial.beside[1]),
        coder: trial.name,
    };
    let file = Measured {
        name: sample.name,
        bytes: sample.bytes.len(),
        sha256: sample.sha256,
        rows: trials.into_iter().map(row).collect(),
    };
    let not_run = |name| format!("| {name:<18} | skipped | | skipped | | |\n");
    let not_run = skipped.iter().map(not_run).join("");
    println!("{}{not_run}", table(&file, true));
    Ok(file)
}

fn speed(own: &[f64], huff0s: &[f64]) -> Option<Speed> {
    let (ratio, quartiles) = (!own.is_empty()).then(|| ratios(own, huff0s))?;
    Some(Speed {
        mb_per_s: mb_per_s(SAMPLE_SIZE, own).round(),
        ratio,
        quartiles,
    })
}

pub fn report(record: &Record) -> String {
    let mut tables = record.files.iter().map(|file| table(file, false));
    let (machine, rounds) = (&record.machine, record.rounds);
    format!("{machine}; {rounds} rounds.\n\n{}", tables.join("\n"))
}

fn table(file: &Measured, with_steps: bool) -> String {
    let name = file.name.replace('|', "\\|");
    let titles = "Encode, MB/s | × huff0 | Decode, MB/s | × huff0 | Bytes";
    let mut table = format!("| `{name}` | {titles} |\n|:--|--:|--:|--:|--:|--:|\n");
    let cells = |speed: Option<Speed>| match speed {
        Some(speed) => format!("{:>6} | {:>5.2}", speed.mb_per_s, speed.ratio),
        None => format!("{:6} | {:5}", "", ""),
    };
    for row in file.rows.iter().filter(|row| with_steps || !row.step) {
        let (encode, decode) = (cells(row.encode), cells(row.decode));
        let Row { coder, size, .. } = row;
        table += &format!("| {coder:<18} | {encode} | {decode} | {size:>7} |\n");
    }
    table
}
