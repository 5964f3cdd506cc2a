//! `cargo bench-which`: every coder in the book on whole files, size against speed.

mod fractional;
mod huffman;
mod rivals;

use crate::experiment::{Options, SAMPLE_SIZE, Sample, Size, confirm};
use crate::trial::{Trial, mb_per_s, race, ratios, sizes};
use anyhow::{Result, ensure};
use listings::shares::Shares;
use listings::{counted, counts, entropy};
use records::which_coder::{Contest, Measured, Ratio, Row, record};

/// Each of the book's coders that is set against constriction's, and that one.
const CONTESTS: [(&str, &str); 3] = [
    (fractional::RANGE, rivals::RANGE),
    (fractional::ANS, rivals::ANS),
    (fractional::PLAIN_ANS, rivals::ANS),
];

pub fn run(options: &Options) -> Result<()> {
    let (mut files, rounds) = (Vec::new(), options.rounds(21));
    for sample in options.samples(SAMPLE_SIZE)? {
        let mut trials = trials(&sample.bytes);
        let sizes = sizes(&sample.name, &trials)?;
        if options.check {
            check(&sample.name, &sample.sha256, &sizes)?;
        } else {
            race(&mut trials, None, rounds);
            let file = summary(&sample, &trials);
            print(&file);
            files.push(file);
        }
    }
    let run = options.to_record(rounds, files)?;
    run.map_or(Ok(()), |run| records::save("which-coder.json", &run))
}

/// Each of constriction's coders stands next to the one that it is compared with.
pub fn trials(input: &[u8]) -> Vec<Trial<'_>> {
    let mut trials = huffman::trials(input);
    trials.extend(fractional::arithmetic(input));
    trials.extend(rivals::range(input));
    trials.extend(fractional::ans(input));
    trials.extend(rivals::ans(input));
    trials
}

pub fn check(name: &str, sha256: &str, now: &[Size]) -> Result<()> {
    let old = record().files.iter().find(|old| old.sha256 == sha256);
    let rows = old.into_iter().flat_map(|old| &old.rows);
    let due: Vec<_> = rows.map(|row| (&*row.coder, row.size)).collect();
    for (coder, _) in now.iter().filter(|_| old.is_some()) {
        let is_known = due.iter().any(|row| row.0 == *coder);
        ensure!(is_known, "the record has no size for {coder} on {name}");
    }
    confirm(name, &due, now)
}

fn summary(sample: &Sample, trials: &[Trial]) -> Measured {
    let (input, bytes) = (&sample.bytes, sample.bytes.len());
    let rate = |seconds: &[f64]| (mb_per_s(bytes, seconds) * 10.0).round() / 10.0;
    let rows = trials.iter().map(|trial| Row {
        coder: trial.name.clone(),
        size: trial.size,
        encode: rate(&trial.seconds[0]),
        decode: trial.only.is_none().then(|| rate(&trial.seconds[1])),
    });
    let contests = CONTESTS.map(|(ours, theirs)| Contest {
        coder: ours.into(),
        encode: ratio(trials, ours, theirs, 0),
        decode: ratio(trials, ours, theirs, 1),
    });
    let entropy = entropy::entropy(&counts::count(input)) * bytes as f64 / 8.0;
    Measured {
        name: sample.name.clone(),
        bytes,
        sha256: sample.sha256.clone(),
        entropy: entropy.round() as usize,
        header: counted::header(0, &Shares::of(input)).len(),
        rows: rows.collect(),
        contests: contests.into(),
    }
}

/// Against whichever of the rival's settings we do worst.
fn ratio(trials: &[Trial], ours: &str, theirs: &str, way: usize) -> Ratio {
    let ours = trials.iter().find(|trial| trial.name == ours);
    let ours = &ours.expect("it is in the list").seconds[way];
    let rivals = trials.iter().filter(|trial| trial.name.starts_with(theirs));
    let each = rivals.map(|rival| (rival, ratios(ours, &rival.seconds[way])));
    let worst = each.min_by(|one, other| one.1.0.total_cmp(&other.1.0));
    let (rival, (median, quartiles)) = worst.expect("there is a rival");
    Ratio {
        rival: rival.name.clone(),
        median,
        quartiles,
    }
}

fn print(file: &Measured) {
    let Measured { name, entropy, .. } = file;
    println!("{name}: {} bytes, entropy {entropy} bytes", file.bytes);
    println!("{:>52}  encode MB/s  decode MB/s", "bytes");
    for row in &file.rows {
        let Row { coder, size, .. } = row;
        let decode = row.decode.map_or("".into(), |rate| format!("{rate:.0}"));
        println!("{coder:42} {size:9} {:12.0} {decode:>12}", row.encode);
    }
    for contest in &file.contests {
        let (encode, decode) = (contest.encode.median, contest.decode.median);
        let name = format!("{} / constriction's best", contest.coder);
        println!("{name:52} {encode:11.2}× {decode:11.2}×");
    }
    println!();
}
