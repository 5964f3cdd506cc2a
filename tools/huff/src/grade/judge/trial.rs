//! One input through the program, and what is wrong with the result.

use super::problem::Problem;
use super::sizes::Measure;
use super::symptom;
use crate::grade::process::{End, Run};
use crate::grade::program::{Program, Way};
use listings::course_writer;
use listings::layouts::Layout;
use listings::switches::{Switches, build_with};
use std::collections::HashMap;
use std::rc::Rc;

pub struct Trial {
    pub input: Vec<u8>,
    pub there: Run,
    pub back: Run,
    /// It names a cause only where the symptom itself does.
    pub problem: Option<Problem>,
}

impl Trial {
    pub fn fails(&self) -> bool {
        self.problem.is_some()
    }

    pub fn was_stopped(&self) -> bool {
        self.there.was_stopped() || self.back.was_stopped()
    }

    /// Empty if the compressor gave none.
    pub fn file(&self) -> &[u8] {
        &self.there.output
    }

    /// What came back, if it was not the input.
    pub fn copy(&self) -> Option<&[u8]> {
        let copy = &self.back.output;
        (self.back.end == End::Done && *copy != self.input).then_some(copy)
    }

    pub fn symptom(&self) -> Problem {
        self.problem.clone().expect("the trial failed")
    }
}

pub struct Trials {
    pub program: Program,
    pub layout: Option<Layout>,
    /// One of the program's files, once its code has been seen to be optimal.
    pub optimal: Option<Measure>,
    /// The same small inputs are tried for stage after stage.
    pub known: HashMap<Vec<u8>, Rc<Trial>>,
}

impl Trials {
    pub fn fail(&mut self, input: impl AsRef<[u8]>) -> bool {
        self.of(input.as_ref()).fails()
    }

    /// A round trip, and both directions against the layout if there is one.
    pub fn of(&mut self, input: &[u8]) -> Rc<Trial> {
        if let Some(trial) = self.known.get(input) {
            return trial.clone();
        }
        let mut trial = self.round_trip(input, None);
        // The layout can say which half is at fault, so it speaks first.
        if let Some((back, wrong)) = self.against_layout(&trial)
            && !(trial.fails() && wrong.is_warning)
        {
            (trial.back, trial.problem) = (back, Some(wrong));
        }
        if let Some(optimal) = self.optimal.as_ref().filter(|_| !trial.fails()) {
            trial.problem = optimal.check(input, trial.file().len());
        }
        let trial = Rc::new(trial);
        self.known.insert(input.into(), trial.clone());
        trial
    }

    /// Compresses `input`, then anything that is to come `between`, and decompresses.
    pub fn round_trip(&mut self, input: &[u8], between: Option<&[u8]>) -> Trial {
        let there = self.program.run(Way::Compress, input);
        let mut back = Run::default();
        let problem = if there.end == End::Done {
            if let Some(other) = between {
                self.program.run(Way::Compress, other);
            }
            back = self.program.run(Way::Decompress, &there.output);
            symptom::of_copy(input, &back)
        } else {
            Some(symptom::halted(input, Way::Compress, &there))
        };
        Trial {
            input: input.into(),
            there,
            back,
            problem,
        }
    }

    /// A problem, and the run of the decompressor that showed it if one did.
    fn against_layout(&mut self, trial: &Trial) -> Option<(Run, Problem)> {
        let layout = self.layout.filter(|_| trial.there.end == End::Done)?;
        if let Some(wrong) = symptom::in_layout(trial, &layout) {
            return Some((Run::default(), wrong));
        }
        let build = |rows: &[(u16, u64)]| build_with(rows, Switches::default(), |_| {});
        // A layout may have no file for this input.
        let mut file = course_writer::compress(&trial.input, &layout, build).ok()?;
        // A course may have changed its magic number, and a program knows only one.
        let magic = ..layout.magic.len();
        file[magic].copy_from_slice(trial.file().get(magic)?);
        let back = self.program.run(Way::Decompress, &file);
        symptom::of_ours(&trial.input, &file, &back).map(|wrong| (back, wrong))
    }
}
