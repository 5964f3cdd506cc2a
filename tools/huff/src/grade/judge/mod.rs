//! Tests a compressor that is known only by what it does.

mod contrasts;
mod diagnosis;
mod inputs;
mod plain;
mod problem;
mod shrink;
mod sizes;
mod symptom;
#[cfg(test)]
mod tests;
mod trial;

pub use problem::{Allowance, Problem};

use super::Options;
use super::process::End;
use super::program::{Program, Way};
use anyhow::Result;
use inputs::*;
use problem::DAMAGED;
use std::rc::Rc;
use trial::{Trial, Trials};

pub type Outcome = Result<Clear, Problem>;
type Remark = Option<&'static str>;

/// How a stage ends without a problem, with any words that its mark needs.
pub enum Clear {
    Pass(Remark),
    Skipped(&'static str),
}

const PASS: Outcome = Ok(Clear::Pass(None));

type Stage = fn(&mut Grader) -> Outcome;

/// What is tried, easiest first.
pub const STAGES: [(&str, Stage); 11] = [
    ("plain text", Grader::after_another),
    ("ties", |grader| grader.round_trips(&TIED)),
    ("optimal code", Grader::sizes),
    ("empty", |grader| grader.edge_cases(&[""])),
    ("one symbol", |grader| grader.edge_cases(&["z", LONE])),
    ("awkward bytes", |grader| grader.round_trips(&AWKWARD)),
    ("every byte", |grader| grader.round_trips(&every_byte())),
    ("padding", |grader| grader.round_trips(&each_padding())),
    ("deep tree", |grader| grader.slow(&[letters(chain(24))])),
    ("large file", |grader| grader.slow(&large_files())),
    ("cut file", Grader::cut),
];

/// After this many stages have had to stop the program, the rest would only take long.
const PATIENCE: usize = 2;

pub struct Grader {
    pub trials: Trials,
    allowed: Vec<Allowance>,
    /// A fault that any input may show. Until it is mended, it stands for every failure.
    general: Option<Problem>,
    stages_stopped: usize,
}

impl Grader {
    pub fn new(program: Program, options: &Options) -> Self {
        Grader {
            trials: Trials {
                program,
                layout: options.layout,
                optimal: None,
                known: Default::default(),
            },
            allowed: options.allow.clone(),
            general: None,
            stages_stopped: 0,
        }
    }

    /// An error means that grading cannot go on.
    pub fn grade(&mut self, stage: Stage) -> Result<Outcome> {
        let outcome = match self.stages_stopped {
            ..PATIENCE => stage(self),
            _ => Ok(Clear::Skipped("it had to be stopped in two stages already")),
        };
        self.trials.program.trouble.take().map_or(Ok(outcome), Err)
    }

    /// Each input without the bytes that are not text, and then each as it is.
    fn round_trips(&mut self, inputs: &[impl AsRef<[u8]>]) -> Outcome {
        for input in inputs {
            let text = input.as_ref().iter().copied().filter(is_text);
            self.round_trip(&Vec::from_iter(text))?;
        }
        if self.allowed.contains(&Allowance::TextOnly) {
            return PASS;
        }
        for input in inputs {
            if let Err(mut problem) = self.round_trip(input.as_ref()) {
                if self.general.is_none() {
                    problem.excuse = Some(Allowance::TextOnly);
                }
                return Err(problem);
            }
        }
        PASS
    }

    fn round_trip(&mut self, input: &[u8]) -> Result<Rc<Trial>, Problem> {
        let trial = self.trials.of(input);
        if !trial.fails() {
            return Ok(trial);
        }
        self.stages_stopped += usize::from(trial.was_stopped());
        if self.general.is_none() {
            self.general = diagnosis::general(&mut self.trials, &trial);
        }
        let general = self.general.clone();
        let mut problem =
            general.unwrap_or_else(|| diagnosis::special(&mut self.trials, trial));
        problem.is_warning = false;
        Err(problem)
    }

    /// Round trips that take long, and so are left out if they can say nothing new.
    fn slow(&mut self, inputs: &[Vec<u8>]) -> Outcome {
        match self.general {
            Some(_) => Ok(Clear::Skipped("small files do not come back")),
            None => self.round_trips(inputs),
        }
    }

    /// Finds a tree that is kept anywhere but in the compressed file.
    fn after_another(&mut self) -> Outcome {
        let first: &[u8] = b"freeze geezer";
        self.round_trips(&[first, SENTENCE])?;
        if !self.allowed.contains(&Allowance::SideFiles) {
            let trial = self.trials.round_trip(first, Some(SENTENCE));
            if trial.fails() {
                return Err(diagnosis::forgetful(&mut self.trials, &trial));
            }
        }
        PASS
    }

    /// Round trips that the program may refuse.
    fn edge_cases(&mut self, inputs: &[&str]) -> Outcome {
        let mut refused = None;
        for input in inputs {
            let trial = self.trials.of(input.as_bytes());
            if trial.fails() && trial.symptom().is_warning {
                refused.get_or_insert(trial);
            } else {
                self.round_trip(&trial.input)?;
            }
        }
        let Some(trial) = refused else { return PASS };
        let mut problem = match self.general {
            None => diagnosis::special(&mut self.trials, trial),
            Some(_) => Problem {
                likely: "",
                ..trial.symptom()
            },
        };
        problem.is_warning = true;
        Err(problem)
    }

    fn sizes(&mut self) -> Outcome {
        let mut measures = Vec::new();
        for weights in sizes::TABLES {
            let doubled = Vec::from_iter(weights.iter().map(|weight| 2 * weight));
            // The size of a file that does not come back says nothing.
            let once = self.round_trip(&message(weights))?;
            let twice = self.round_trip(&message(&doubled))?;
            measures.push(sizes::Measure::of(weights, once, twice.file()));
        }
        let remark = sizes::judge(&measures, &self.allowed)?;
        let is_optimal = sizes::all_fit(&measures, sizes::OPTIMAL);
        self.trials.optimal = measures.pop().filter(|_| is_optimal);
        Ok(Clear::Pass(remark))
    }

    fn cut(&mut self) -> Outcome {
        let whole = self.trials.round_trip(SENTENCE, None);
        if whole.fails() {
            return Ok(Clear::Skipped("the whole file does not come back"));
        }
        let size = whole.file().len();
        for kept in [size.saturating_sub(1), size * 3 / 4] {
            let file = &whole.file()[..kept];
            let run = self.trials.program.run(Way::Decompress, file);
            let result = match run.end {
                End::Done if run.output != SENTENCE => {
                    "reported success, and wrote the wrong text."
                }
                _ if run.was_stopped() => &run.account(),
                _ => continue,
            };
            let given = format!("Given {kept} of its file's {size} bytes");
            let what = format!("{given}, the decompressor {result}");
            return Err(Problem {
                likely: "The decompressor cannot tell that bits are missing, or does \
                         not take that for an error.",
                ways: &[Way::Decompress],
                is_warning: true,
                ..Problem::new(what, DAMAGED, file)
            });
        }
        PASS
    }
}
