//! The tests of `listings` itself, so that `mdbook test` fails when a listing is wrong.

use super::runner::{Runner, succeed};
use crate::read::files;
use anyhow::{Context, Result, ensure};
use std::fs;
use std::process::Command;

pub fn test_listings(runner: &Runner) -> Result<()> {
    let root = &runner.sources.settings.root;
    let mut contents = Vec::new();
    for path in files::under(&root.join("listings"))? {
        contents.push((fs::read(root.join("listings").join(&path))?, path));
    }
    let report = runner.remember("the tests of listings", contents, |_| {
        let arguments = ["test", "--package=listings", "--tests"];
        succeed(Command::new("cargo").current_dir(root).args(arguments))
    });
    announce("listings", &report.context("a test of listings failed")?)
}

/// Says how many tests a report holds, and refuses one that holds none.
pub fn announce(name: &str, report: &str) -> Result<()> {
    // The closing lines are the same however quiet Cargo has been told to be.
    let counts = report.lines().filter_map(|line| {
        let rest = line.trim_start_matches("test result: ok. ");
        rest.split_once(" passed")?.0.parse::<usize>().ok()
    });
    let passed: usize = counts.sum();
    ensure!(passed > 0, "it has no tests");
    eprintln!("{name}: {passed} passed, 0 failed");
    Ok(())
}
