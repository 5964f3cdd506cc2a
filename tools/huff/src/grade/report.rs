//! The results, for a person and for a script.

use super::judge::{Clear, Outcome, Problem};
use super::shell::Template;
use crate::console::{Out, note};
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use std::{fs, io};

/// Where the book is published, if the build was told.
const BOOK: Option<&str> = option_env!("BOOK_SITE_URL");

pub struct Report<'a> {
    pub commands: [Template; 2],
    /// Where inputs are saved.
    pub folder: &'a Path,
    pub stages: Vec<(&'static str, Outcome)>,
}

impl Report<'_> {
    /// Saves any input that went wrong, and gives the rest of the stage's line.
    pub fn add(&mut self, stage: &'static str, outcome: Outcome) -> String {
        let path = self.file(stage, "in");
        if let Err(problem) = &outcome
            && let Err(error) = fs::create_dir_all(self.folder)
                .and_then(|()| fs::write(&path, &problem.input))
        {
            let path = path.display();
            note(format!("cannot save {path}: {error}; see --save"));
        }
        let line = match result(&outcome) {
            (result, Some(remark)) => format!("{result}: {remark}\n"),
            (result, None) => format!("{result}\n"),
        };
        self.stages.push((stage, outcome));
        line
    }

    fn file(&self, stage: &str, ending: &str) -> PathBuf {
        let name = stage.replace(' ', "-");
        self.folder.join(name).with_extension(ending)
    }

    /// The commands that show the problem again. Windows PowerShell has no `&&`.
    fn steps(&self, stage: &str, problem: &Problem) -> Vec<String> {
        let files = ["in", "out", "back"].map(|ending| self.file(stage, ending));
        let commands = problem.ways.iter().map(|&way| &self.commands[way as usize]);
        let step = |(line, two): (&Template, &[PathBuf])| line.typed(&two[0], &two[1]);
        commands.zip(files.windows(2)).map(step).collect()
    }

    fn count(&self, word: &str) -> usize {
        let results = self.stages.iter().map(|(_, outcome)| result(outcome).0);
        results.filter(|&result| result == word).count()
    }

    pub fn passed(&self) -> bool {
        self.count("fail") == 0
    }

    pub fn json(&self, warning: Option<&str>) -> Value {
        let stages = self.stages.iter().map(|(name, outcome)| {
            let problem = outcome.as_ref().err().map(|problem| {
                json!({
                    "what": problem.what,
                    "likely": problem.likely,
                    "link": link(problem),
                    "allow": problem.excuse.map(|rule| rule.to_string()),
                    "input": self.file(name, "in").to_string_lossy(),
                    "command": self.steps(name, problem).join(" && "),
                })
            });
            let (result, remark) = result(outcome);
            json!({
                "name": name, "result": result, "remark": remark, "problem": problem
            })
        });
        let (stages, warnings) = (Vec::from_iter(stages), warning.as_slice());
        json!({ "passed": self.passed(), "stages": stages, "warnings": warnings })
    }

    pub fn write(&self, warning: Option<&str>, out: Out) -> io::Result<()> {
        // One mistake fails many stages, and is told once.
        let mut told: Vec<(&Problem, Vec<&str>)> = Vec::new();
        for (stage, outcome) in &self.stages {
            let Err(problem) = outcome else { continue };
            match told.iter_mut().find(|(old, _)| old.is_like(problem)) {
                Some((_, stages)) => stages.push(stage),
                None => told.push((problem, vec![stage])),
            }
        }
        for (problem, stages) in told {
            self.tell(problem, &stages, out)?;
        }
        if let Some(warning) = warning {
            writeln!(out, "\nWARNING: {warning}")?;
        }
        let results = ["pass", "warning", "fail", "skipped"].into_iter();
        let results = results.filter(|word| self.count(word) > 0);
        let counts = results.map(|word| format!("{} {word}", self.count(word)));
        let verdict = if self.passed() { "Passed" } else { "Failed" };
        writeln!(out, "\n{verdict}: {}.", Vec::from_iter(counts).join(", "))
    }

    fn tell(&self, problem: &Problem, stages: &[&str], out: Out) -> io::Result<()> {
        let result = problem.result().to_uppercase();
        writeln!(out, "\n{result}: {}", stages.join(", "))?;
        writeln!(out, "  {}", problem.what.replace('\n', "\n  "))?;
        if !problem.likely.is_empty() {
            writeln!(out, "  Likely: {}", problem.likely)?;
        }
        if let Some(rule) = problem.excuse {
            let unless = "Your course permits this. Then add --allow";
            writeln!(out, "  Unless: {unless} {rule}")?;
        }
        writeln!(out, "  Read:   Common mistakes, {}", link(problem))?;
        writeln!(out, "  Saved:  {}", self.file(stages[0], "in").display())?;
        let steps = self.steps(stages[0], problem);
        writeln!(out, "  Repeat: {}", steps.join("\n          "))
    }
}

/// The word for an outcome, and any remark on it.
fn result(outcome: &Outcome) -> (&'static str, Option<&'static str>) {
    match outcome {
        Ok(Clear::Pass(remark)) => ("pass", *remark),
        Ok(Clear::Skipped(why)) => ("skipped", Some(why)),
        Err(problem) => (problem.result(), None),
    }
}

fn link(problem: &Problem) -> String {
    let page = format!("mistakes.html#{}", problem.entry);
    match BOOK.unwrap_or_default() {
        "" => page,
        book => format!("{}/{page}", book.trim_end_matches('/')),
    }
}
