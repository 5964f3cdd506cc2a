//! What all messages share. Code in one stands between backticks, as in Markdown.

use std::fmt::Display;

/// The text as a code span. One that holds backticks gets a longer fence.
pub fn code(text: &str) -> String {
    let longest = text.split(|letter| letter != '`').map(str::len).max();
    let fence = "`".repeat(longest.unwrap_or(0) + 1);
    let gap = if fence.len() > 1 { " " } else { "" };
    format!("{fence}{gap}{text}{gap}{fence}")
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
