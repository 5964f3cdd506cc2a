//! A method's working, as the page shows it. Code in any string stands between backticks.

use super::marking::{Mark, wrong};
use crate::visible::visible;
use crate::wording::code;
use anyhow::Result;
use serde::Serialize;

#[derive(Default, Serialize)]
pub struct Working {
    /// The outcome, and then what else an exam may ask.
    pub result: Vec<String>,
    /// Why the steps stop before the end.
    pub problem: Option<String>,
    /// What was assumed.
    pub notes: Vec<String>,
    /// One for each of a step's cells.
    pub headings: &'static [&'static str],
    pub steps: Vec<Step>,
    /// What the steps have made, such as a code.
    pub table: Option<Table>,
    #[serde(skip)]
    pub answer: String,
    pub mark: Option<Mark>,
    /// What the text has settled, by key. Empty boxes take it when bits push the text out.
    pub implied: Vec<(&'static str, String)>,
}

impl Working {
    /// The end of the working, for a form that lacks something.
    pub fn ask(&mut self, what: &str) -> Result<()> {
        self.notes = vec![what.into()];
        Ok(())
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Has `judge` mark the answer, if there is one. It fails if it cannot read that.
    pub fn mark(&mut self, judge: impl FnOnce(&str) -> Result<Mark>) {
        if !self.answer.trim().is_empty() {
            let unread = |why| wrong(format!("Your answer cannot be read: {why:#}."));
            self.mark = Some(judge(&self.answer).unwrap_or_else(unread));
        }
    }

    /// Adds a step, which has no picture yet.
    pub fn step(&mut self, says: String, cells: Vec<String>) -> &mut Step {
        self.steps.push(Step {
            cells,
            says,
            tree: None,
            strips: Vec::new(),
        });
        self.steps.last_mut().expect("it was just added")
    }
}

/// A row of the working, with a sentence and a picture.
#[derive(Serialize)]
pub struct Step {
    cells: Vec<String>,
    says: String,
    pub tree: Option<Node>,
    /// Each is the lit part of the one before, magnified.
    pub strips: Vec<Strip>,
}

#[derive(Serialize)]
pub struct Table {
    pub headings: &'static [&'static str],
    pub rows: Vec<Vec<String>>,
}

#[derive(Serialize)]
pub struct Node {
    pub weight: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbol: Option<String>,
    pub children: Vec<Node>,
    pub lit: bool,
}

/// The place of a strip's far end. The near one is 0.
pub const WIDTH: u32 = 10_000;
/// A place that is marked on a strip, and what is written there.
pub type Point = Option<(u32, String)>;

#[derive(Serialize)]
pub struct Strip {
    /// What is written at its two ends.
    pub ends: [String; 2],
    pub parts: Vec<Part>,
    pub point: Point,
}

#[derive(Serialize)]
pub struct Part {
    pub label: String,
    pub from: u32,
    pub to: u32,
    pub lit: bool,
}

/// Some symbols, as a sentence or a cell shows them.
pub fn quoted(text: impl ToString) -> String {
    code(&visible(&text.to_string()))
}

/// A cell that holds some bits, or none.
pub fn cell(bits: &str) -> String {
    match bits {
        "" => String::new(),
        _ => code(bits),
    }
}
