//! Runs programs and their tests. A build needs only Rust, and a test uses each other
//! language that is installed.

use super::runner::{Bench, Runner, once, succeed};
use super::suite::announce;
use crate::read::programs::Program;
use anyhow::{Result, bail, ensure};
use std::fs;

/// What each of some command lines printed.
type Printed = Vec<String>;

/// Runs a program with each list of arguments in turn, all in one folder.
pub fn runs(runner: &Runner, program: &Program, commands: &[&str]) -> Result<Printed> {
    let label = format!("{} {}", program.file.path, commands.join("; "));
    runner.remember(&label, program, |bench| run_each(bench, program, commands))
}

/// The same for a file to hand in. Rust's says what is printed, and a test holds `program`
/// to the same words.
pub fn runs_of_stand_in(
    runner: &Runner,
    [rust, program]: [&Program; 2],
    commands: &[&str],
) -> Result<Printed> {
    let label = format!("{} {}", program.file.path, commands.join("; "));
    let expected = runner.remember(&label, [rust, program], |bench| {
        let built = once(&runner.stand_in, || {
            let built = runner.bench()?;
            build(&built, rust, &rust.to_run[0]).and(Ok(built))
        })?;
        bench.write(&program.file)?;
        let run = |arguments| {
            let line = format!("{} {arguments}", rust.to_run[1]);
            succeed(built.command(&line)?.current_dir(&bench.0))
        };
        commands.iter().map(run).collect()
    })?;
    let own = |bench: &Bench| run_each(bench, program, commands);
    if !program.language.is_rust()
        && let Some(printed) = test(runner, program, &label, own)?
        && printed != expected
    {
        let name = program.language.name;
        bail!("{name} prints {printed:?}, and Rust prints {expected:?}");
    }
    Ok(expected)
}

/// A whole program compiles as any reader will compile it, and passes its tests.
pub fn check_whole(runner: &Runner, program: &Program, is_run: bool) -> Result<()> {
    let (rustc, file) = (runner.sources.settings.rustc(), &program.file.path);
    // `cargo new` means 2024. A bare `rustc` means 2015, so a run has tried that already.
    let editions: &[u32] = if is_run { &[2024] } else { &[2015, 2024] };
    for edition in editions.iter().filter(|_| program.language.is_rust()) {
        let line = format!("{rustc} --emit=metadata --edition={edition} {file}");
        let label = format!("{file} in edition {edition}");
        runner.remember(&label, program, |bench| build(bench, program, &line))?;
    }
    let report = test(runner, program, &format!("the tests of {file}"), |bench| {
        build(bench, program, &program.to_test[0])?;
        Ok(vec![bench.obey(&program.to_test[1])?])
    })?;
    report.map_or(Ok(()), |report| announce(file, &report[0]))
}

/// A starter builds, and fails its tests.
pub fn check_starter(runner: &Runner, starter: &Program) -> Result<()> {
    let label = format!("the tests of {}, unsolved", starter.file.path);
    let fails = |bench: &Bench| {
        build(bench, starter, &starter.to_test[0])?;
        match bench.obey(&starter.to_test[1]) {
            Ok(_) => bail!("its tests pass with nothing filled in"),
            Err(said) if said.to_string().contains("FAILED") => Ok(Vec::new()),
            Err(crash) => Err(crash),
        }
    };
    test(runner, starter, &label, fails).map(drop)
}

/// A changed program still gets a file back.
pub fn check_change(runner: &Runner, changed: &Program, name: &str) -> Result<()> {
    let label = format!("{} with the change {name}", changed.file.path);
    let comes_back = |bench: &Bench| {
        let there = format!("compress {} small", changed.file.path);
        let printed = run_each(bench, changed, &[&there, "decompress small copy"])?;
        let copy = fs::read_to_string(bench.0.path().join("copy"))?;
        ensure!(copy == changed.file.text, "{label} loses its input");
        Ok(printed)
    };
    test(runner, changed, &label, comes_back).map(drop)
}

/// What `work` gives, if the book is being tested and the program's language is here.
fn test(
    runner: &Runner,
    program: &Program,
    label: &str,
    work: impl FnOnce(&Bench) -> Result<Printed>,
) -> Result<Option<Printed>> {
    if !runner.sources.settings.testing {
        return Ok(None);
    }
    let language = program.language;
    let Ok(version) = runner.bench()?.obey(language.version) else {
        eprintln!("Skipped {label}: {} is missing or too old", language.name);
        return Ok(None);
    };
    runner.remember(label, (version, program), work).map(Some)
}

fn build(bench: &Bench, program: &Program, command: &str) -> Result<()> {
    for file in program.tests.iter().chain([&program.file]) {
        bench.write(file)?;
    }
    command.lines().try_for_each(|it| bench.obey(it).map(drop))
}

fn run_each(bench: &Bench, program: &Program, commands: &[&str]) -> Result<Printed> {
    let [building, start] = &program.to_run;
    build(bench, program, building)?;
    let run = |arguments| bench.obey(&format!("{start} {arguments}"));
    commands.iter().map(run).collect()
}
