//! What all messages share. Code in one stands between backticks, as in Markdown.

use serde::Serialize;
use std::fmt::Display;

/// A stretch of a message.
#[derive(Debug, PartialEq, Serialize)]
pub struct Span {
    pub text: String,
    pub code: bool,
}

/// The text as a code span. One that holds backticks gets a longer fence.
pub fn code(text: &str) -> String {
    let longest = text.split(|letter| letter != '`').map(str::len).max();
    let fence = "`".repeat(longest.unwrap_or(0) + 1);
    let gap = if fence.len() > 1 { " " } else { "" };
    format!("{fence}{gap}{text}{gap}{fence}")
}

/// Cuts a message at its code spans. A fence that is never closed is plain text.
pub fn spans(message: &str) -> Vec<Span> {
    let mut spans = Vec::new();
    let mut add = |text: &str, code| {
        let text = text.to_string();
        spans.extend((!text.is_empty()).then_some(Span { text, code }));
    };
    let fences = fences(message);
    let mut fences = fences.iter().copied();
    let mut done = 0;
    while let Some((open, width)) = fences.next() {
        let mut later = fences.clone();
        let Some((close, _)) = later.find(|fence| fence.1 == width) else {
            continue;
        };
        let inside = &message[open + width..close];
        let unpadded = || inside.strip_prefix(' ')?.strip_suffix(' ');
        add(&message[done..open], false);
        add(unpadded().filter(|_| width > 1).unwrap_or(inside), true);
        (fences, done) = (later, close + width);
    }
    add(&message[done..], false);
    spans
}

/// Where each run of backticks starts, and its length.
fn fences(message: &str) -> Vec<(usize, usize)> {
    let mut fences: Vec<(usize, usize)> = Vec::new();
    for (place, _) in message.match_indices('`') {
        match fences.last_mut() {
            Some((start, width)) if *start + *width == place => *width += 1,
            _ => fences.push((place, 1)),
        }
    }
    fences
}

/// `1 bit`, or `2 bits`.
pub fn counted(count: impl Display, noun: &str) -> String {
    match (&*count.to_string(), noun) {
        ("1", _) => format!("1 {noun}"),
        (count, "leaf") => format!("{count} leaves"),
        (count, "branch" | "match") => format!("{count} {noun}es"),
        (count, _) => format!("{count} {noun}s"),
    }
}

/// `a`, `a and b`, or `a, b and c`.
pub fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    match items.is_empty() {
        true => last,
        false => format!("{} and {last}", items.join(", ")),
    }
}
