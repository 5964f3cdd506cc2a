//! YAML puts quotes only where a key needs them: `be: 4`, `'true': 2`. Quotes that are
//! missing or needless show that they are instead part of some printed words.

use crate::symbol::unescape;
use crate::table::{cell::Cell, lexer::starts_number};

const RESERVED: &str = "true false yes no on off null ~ = << - ? y n";

pub fn are_keys(keys: &[&str]) -> bool {
    let is_right = |key: &&str| match unquote(key) {
        Some(symbol) => may_need_quotes(&symbol),
        None => *key == "\n" || !needs_quotes(key),
    };
    keys.iter().any(|key| unquote(key).is_some()) && keys.iter().all(is_right)
}

pub fn cell(key: &str, line: u32) -> Cell {
    unquote(key).map_or_else(|| Cell::new(key, line), |it| Cell::exact(&it, line))
}

fn unquote(key: &str) -> Option<String> {
    let inside = |quote| key.strip_prefix(quote)?.strip_suffix(quote);
    let single = inside('\'').filter(|it| !it.replace("''", "").contains('\''));
    let single = single.map(|it| it.replace("''", "'"));
    single.or_else(|| unescape(inside('"')?))
}

/// A line end is written as an empty line in quotes. Gives the text after one.
pub fn after_line_end(text: &str) -> Option<&str> {
    let key = text.strip_prefix("? ");
    let inside = key.unwrap_or(text).strip_prefix('\'')?;
    let blanks = ["\n\n ", "\r\n\r\n "]
        .iter()
        .find_map(|it| inside.strip_prefix(it))?;
    let rest = blanks.trim_start().strip_prefix('\'')?;
    Some(key.map_or(rest, |_| rest.trim_start()))
}

fn needs_quotes(key: &str) -> bool {
    key.starts_with(|c| "!&*#|>'\"%@`,[]{}".contains(c))
        || key.ends_with(':')
        || key.contains(|c: char| c.is_whitespace() || c.is_control())
}

fn may_need_quotes(key: &str) -> bool {
    needs_quotes(key)
        || starts_number(key.trim_start_matches(['-', '+']))
        || key.contains(|c: char| !c.is_ascii() || ",:?[]{}".contains(c))
        || ["---", "..."].iter().any(|mark| key.starts_with(mark))
        || RESERVED.split(' ').any(|it| it.eq_ignore_ascii_case(key))
}
