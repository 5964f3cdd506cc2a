//! Lines that stand around a table in any dialect: rules, comments, commands and the like.

use crate::table::{Draft, lexer::is_comment};

/// Whether a line holds no cells. If it says anything, it gets a note.
pub fn sets_aside(draft: &mut Draft, line: &str, number: u32) -> bool {
    let line = line.trim();
    let only = |all: &str| line.chars().all(|c| c.is_whitespace() || all.contains(c));
    let is_empty = only(",;|") || line.split([',', ';']).all(|cell| cell == "\"\"");
    let is_stroke = |c: char| "-=_*".contains(c) || ('─'..='╿').contains(&c);
    let is_rule = line.chars().all(|c| is_stroke(c) || "+|: \t".contains(c))
        && line.matches(is_stroke).nth(1).is_some();
    let is_fence = line.starts_with("```") && !line.contains(char::is_numeric);
    let is_hint = line.starts_with("sep=") && line.len() < 6;
    let frames = |rule: &&str| line.starts_with(rule) && line.ends_with(rule);
    draft.apart |= is_empty;
    let what = match () {
        _ if is_empty || is_rule || is_fence || is_hint => return true,
        _ if only("()[]{},;\\") => return true,
        _ if is_comment(line) => "a comment",
        _ if is_command(line) => "a command",
        _ if is_printed_around(line) => "a remark",
        _ if ["===", "---", "***"].iter().any(frames) => "a title",
        _ => return false,
    };
    draft.take_one_as(what, line, number);
    true
}

/// `>>> counts` or `$ sort words`, but not the row `$ 4`.
fn is_command(line: &str) -> bool {
    let typed = line.strip_prefix("$ ").or(line.strip_prefix("> "));
    let is_name = |c: char| c.is_ascii_lowercase() || c == '.';
    let is_shell =
        |rest: &str| rest.starts_with(is_name) && !rest.contains(char::is_numeric);
    line.starts_with(">>> ") && !line[4..].starts_with(char::is_numeric)
        || typed.is_some_and(is_shell)
}

/// What pandas, SQL and MATLAB put around a table.
fn is_printed_around(line: &str) -> bool {
    let (rows, kind) = line.split_once('×').unwrap_or_default();
    (line.contains("dtype: ") && line.starts_with(['N', 'd']))
        || (line.starts_with('(') && line.ends_with(" rows)"))
        || (rows.parse::<u32>().is_ok() && kind.ends_with(char::is_alphabetic))
        || line.starts_with("symbols = 1:")
        || line.starts_with("symbols = [1:")
}
