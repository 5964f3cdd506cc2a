//! `cargo bench-coders --processes`: `huff` beside `pigz`, each reading a file and
//! writing to nowhere.

use crate::experiment::{Options, ROOT, SAMPLE_SIZE, write_section};
use crate::trial::{mb_per_s, ratios};
use anyhow::{Context, Result, ensure};
use records::Run;
use sha2::{Digest, Sha256};
use std::fs::File;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Instant;
use wait4::Wait4;

const TIMED_BYTES: usize = 200_000_000;
const PIPED_BYTES: [u64; 2] = [100_000_000, 5_000_000_000];

const COMPRESSORS: [&str; 3] = [
    "pigz -H -p1",
    "huff compress --threads 1 -",
    "huff compress --threads 2 -",
];
const DECOMPRESSORS: [&str; 3] = [
    "pigz -d",
    "huff decompress --threads 1 -",
    "huff decompress --threads 2 -",
];

pub fn run(options: &Options) -> Result<()> {
    let (samples, rounds) = (options.samples(SAMPLE_SIZE)?, options.rounds(5));
    ensure!(samples.len() == 1, "--processes takes one file");
    let (name, sample) = (&samples[0].name, &samples[0].bytes);
    let build = "build --release -p literate-huff --target-dir target".split(' ');
    let built = Command::new("cargo").args(build).current_dir(ROOT).status();
    ensure!(built?.success(), "cannot build huff");
    let report = speed(sample, rounds)? + "\n" + &memory(sample)?;
    print!("{report}");
    if let Some(Run { machine, .. }) = options.to_record(rounds, vec![name])? {
        let text = format!("`{name}`; {machine}; {rounds} rounds.\n\n{report}");
        write_section("processes", &text)?;
    }
    Ok(())
}

fn start(filter: &str, input: Stdio, output: Stdio) -> Result<Child> {
    let mut words = filter.split(' ');
    let mut command = match words.next().unwrap_or_default() {
        "huff" => Command::new(Path::new(ROOT).join("target/release/huff")),
        program => Command::new(program),
    };
    let child = command.args(words).stdin(input).stdout(output).spawn();
    child.with_context(|| format!("cannot start `{filter}`"))
}

/// Waits for success, and gives the peak memory in MiB.
fn finish(filter: &str, child: Child) -> Result<f64> {
    let end = child.wait4()?;
    ensure!(end.status.success(), "`{filter}` failed: {}", end.status);
    Ok(end.rusage.maxrss as f64 / 1024.0 / 1024.0)
}

fn seconds(filter: &str, input: &Path, output: Stdio) -> Result<f64> {
    let began = Instant::now();
    finish(filter, start(filter, File::open(input)?.into(), output)?)?;
    Ok(began.elapsed().as_secs_f64())
}

/// Writes `sample` over and over. It is never held whole, since a child's peak memory
/// starts from its parent's.
fn repeat(sample: &[u8], mut bytes: u64, mut out: impl Write) -> io::Result<()> {
    while bytes > 0 {
        let part = bytes.min(sample.len() as u64);
        out.write_all(&sample[..part as usize])?;
        bytes -= part;
    }
    Ok(())
}

fn speed(sample: &[u8], rounds: usize) -> Result<String> {
    let folder = tempfile::tempdir()?;
    let [plain, gz, huf] = &["plain", "gz", "huf"].map(|name| folder.path().join(name));
    repeat(sample, TIMED_BYTES as u64, File::create(plain)?)?;
    seconds(COMPRESSORS[0], plain, File::create(gz)?.into())?;
    seconds(COMPRESSORS[1], plain, File::create(huf)?.into())?;
    let mut table = "| Command | MB/s | × pigz |\n|:--|--:|--:|\n".to_string();
    let contests = [(COMPRESSORS, [plain; 3]), (DECOMPRESSORS, [gz, huf, huf])];
    for (filters, inputs) in contests {
        let mut times = [const { Vec::new() }; 3];
        for place in (0..rounds).flat_map(|_| 0..3) {
            times[place].push(seconds(filters[place], inputs[place], Stdio::null())?);
        }
        for (filter, own) in filters.iter().zip(&times) {
            let (rate, ratio) = (mb_per_s(TIMED_BYTES, own), ratios(own, &times[0]).0);
            table += &format!("| `{filter}` | {rate:.0} | {ratio:.1} |\n");
        }
    }
    Ok(table)
}

/// Pipes the input through both commands, and checks what comes out.
fn memory(sample: &[u8]) -> Result<String> {
    let (compress, decompress) = (COMPRESSORS[2], DECOMPRESSORS[2]);
    let titles = "Piped, two threads | Compress, peak MiB | Decompress, peak MiB";
    let mut table = format!("| {titles} |\n|--:|--:|--:|\n");
    for bytes in PIPED_BYTES {
        let mut first = start(compress, Stdio::piped(), Stdio::piped())?;
        let middle = first.stdout.take().context("no pipe")?;
        let mut second = start(decompress, middle.into(), Stdio::piped())?;
        let input = first.stdin.take().context("no pipe")?;
        let mut output = second.stdout.take().context("no pipe")?;
        let (mut sent, mut received) = (Sha256::new(), Sha256::new());
        std::thread::scope(|scope| {
            // A failed write shows as a failed command, or as a different digest.
            scope.spawn(|| repeat(sample, bytes, input));
            io::copy(&mut output, &mut received)
        })?;
        let peaks = (finish(compress, first)?, finish(decompress, second)?);
        repeat(sample, bytes, &mut sent)?;
        let is_whole = sent.finalize() == received.finalize();
        ensure!(is_whole, "huff changed the bytes");
        let megabytes = bytes / 1_000_000;
        table += &format!("| {megabytes} MB | {:.1} | {:.1} |\n", peaks.0, peaks.1);
    }
    Ok(table)
}
