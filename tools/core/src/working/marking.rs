//! Holds a typed answer against what each step gives.

use super::form::is_separator;
use super::steps::quoted;
use crate::visible::visible;
use serde::Serialize;

pub const GOES_ON: &str = "Every step is right, but then your answer goes on";

/// What is said of the reader's answer.
#[derive(Serialize)]
pub struct Mark {
    pub right: bool,
    says: String,
    /// The first that differs, counted from 0.
    step: Option<usize>,
}

impl Mark {
    pub fn and(mut self, remark: &str) -> Mark {
        self.says += remark;
        self
    }
}

pub fn right(remark: &str) -> Mark {
    Mark {
        right: true,
        ..wrong(format!("Right. {remark}").trim_end())
    }
}

/// For an answer that is wrong at no one step.
pub fn wrong(says: impl Into<String>) -> Mark {
    let (right, says, step) = (false, says.into(), None);
    Mark { right, says, step }
}

/// With no `how`, the answer stops there.
pub fn differs(step: usize, how: Option<String>) -> Mark {
    let number = step + 1;
    let says = match how {
        Some(how) => format!("Step {number} is the first that differs: {how}."),
        None => format!("Right so far, but it stops before the end of step {number}."),
    };
    Mark {
        step: Some(step),
        ..wrong(says)
    }
}

/// For an answer that is right for so many steps, with what each list has next.
pub fn after(step: usize, due: Option<String>, given: Option<String>) -> Mark {
    match (due, given) {
        (None, None) => right(""),
        (None, Some(over)) => wrong(format!("{GOES_ON}: {over}.")),
        (Some(due), given) => {
            let how =
                given.map(|given| format!("it gives {due}, and you have {given}"));
            differs(step, how)
        }
    }
}

/// A piece of text for each step. Blanks and commas may stand between them.
pub fn pieces(answer: &str, steps: &[String]) -> Mark {
    let mut rest = answer;
    for (step, piece) in steps.iter().enumerate() {
        let trimmed = rest.trim_start_matches(is_separator);
        let found = rest.strip_prefix(piece).or(trimmed.strip_prefix(piece));
        let Some(found) = found.or(trimmed.strip_prefix(&visible(piece))) else {
            let given = quoted(format!("{trimmed:.*}", piece.chars().count()));
            let given = (!piece.starts_with(trimmed)).then_some(given);
            return after(step, Some(quoted(piece)), given);
        };
        rest = found;
    }
    let over = format!("{:.20}", rest.trim_matches(is_separator));
    after(steps.len(), None, (!over.is_empty()).then(|| quoted(over)))
}

/// The words of an answer that are meant as numbers. Labels, such as `x1`, are left out.
pub fn numbers(answer: &str) -> impl Iterator<Item = &str> {
    let parts = |letter| is_separator(letter) || "[]()=:<>-–→≈".contains(letter);
    let words = answer.split(parts).map(|word| word.trim_end_matches('.'));
    words.filter(|word| word.starts_with(|c: char| c.is_ascii_digit() || c == '.'))
}
