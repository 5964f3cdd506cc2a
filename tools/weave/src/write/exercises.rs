//! Numbers a page's exercises, and folds their hints and solutions.

use crate::read::page::Directive;
use anyhow::{Result, bail, ensure};
use html_escape::encode_text;

const LEVELS: [&str; 3] = ["easy", "medium", "hard"];
const KINDS: [&str; 4] = ["by hand", "proof", "code", "find the bug"];

/// One of an exercise's four directives, of which the page has `seen` so many already.
/// `chapter` is what stands before the exercise's own number, such as `3.`.
pub fn mark(directive: &Directive, seen: usize, chapter: &str) -> Result<String> {
    let html = match (seen % 4, directive.word.as_str()) {
        (0, "#exercise") => {
            &open(&format!("{chapter}{}", seen / 4 + 1), &directive.rest)?
        }
        (1, "#hint") => r#"<details class="hint"><summary>Hint</summary>"#,
        (2, "#solution") => {
            r#"</details><details class="solution"><summary>Solution</summary>"#
        }
        (3, "#end") => "</details></div>",
        _ => bail!("an exercise runs #exercise, #hint, #solution, #end"),
    };
    Ok(format!("\n{html}\n"))
}

fn open(number: &str, heading: &str) -> Result<String> {
    let fields: Vec<_> = heading.split('|').map(str::trim).collect();
    let [level, kind, title] = fields[..] else {
        bail!("an exercise is headed `difficulty | kind | title`");
    };
    ensure!(
        LEVELS.contains(&level),
        "the difficulty is one of {LEVELS:?}"
    );
    ensure!(KINDS.contains(&kind), "the kind is one of {KINDS:?}");
    let (id, title) = (number.replace('.', "-"), encode_text(title));
    // As a heading, it starts a section of its own for the search.
    Ok(format!(
        r#"<div class="exercise"><h3 class="exercise-head" id="exercise-{id}"><strong>{number}&ensp;{title}</strong> <span class="exercise-level {level}">{level}, {kind}</span></h3>"#
    ))
}
