//! Cuts a typed line into tokens. It never changes the text, and looks only a little ahead.

use super::cell::{Cell, Gap};
use super::number::is_number;
use super::{MAX_CELLS, words};
use crate::symbol::unescape;
use itertools::Itertools;
use std::ops::Range;

/// No quoted string, number or bracketed part of a name is longer, in bytes.
pub const REACH: usize = 400;
pub const BLANKS: [char; 2] = [' ', '\t'];
pub const OPENING: [char; 3] = ['(', '[', '{'];
pub const CLOSING: [char; 3] = [')', ']', '}'];
const DASHES: [char; 3] = ['-', '–', '—'];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Cell,
    Open,
    Close,
    Comment,
}

/// The marks between tokens are kept as each cell's `gap`.
pub struct Token {
    pub kind: Kind,
    pub cell: Cell,
    pub span: Range<usize>,
}

/// What the whole text shows about marks that one line leaves in doubt.
#[derive(Clone, Copy)]
pub struct Habits {
    /// A symbol is listed once, so a dash that stands alone twice is a separator.
    pub dashes_part: bool,
    /// A column such as `0,5` over `0,25`.
    pub decimal_commas: bool,
}

struct Lexer<'a> {
    line: &'a str,
    habits: Habits,
    commas_part: bool,
    hyphens_part: bool,
    /// LaTeX's `$` or Markdown's `**`, if the line has a pair of them.
    wrapper: Option<&'static str>,
}

/// The line's tokens, and the mark after the last.
pub fn tokens(line: &str, number: u32, habits: Habits) -> (Vec<Token>, Gap) {
    let is_paired = |mark: &&str| line.matches(mark).nth(1).is_some();
    let lexer = Lexer {
        line,
        habits,
        commas_part: !habits.decimal_commas && commas_part(line.trim()),
        hyphens_part: hyphens_part(line),
        wrapper: ["**", "$"].into_iter().find(is_paired),
    };
    let (mut tokens, mut gap, mut at) = (Vec::<Token>::new(), Gap::Blank, 0);
    while at < line.len() && tokens.len() <= MAX_CELLS {
        let rest = &line[at..];
        let is_due = tokens.last().is_none_or(|last| {
            last.cell.is_number && last.span.end < at && gap < Gap::Equals
        });
        let follows_pair = matches!(gap, Gap::Comma | Gap::Semicolon)
            && matches!(&tokens[..], [.., name, _] if !name.cell.is_number);
        let (kind, size) = if is_due && is_key(rest, follows_pair) {
            (Kind::Cell, 1)
        } else if let Some((size, mark)) = lexer.mark(rest) {
            (at, gap) = (at + size, gap.max(mark));
            continue;
        } else {
            lexer.token(at)
        };
        let cell = cell(&rest[..size], number, std::mem::take(&mut gap));
        let span = at..at + size;
        tokens.push(Token { kind, cell, span });
        at += size;
    }
    (tokens, gap)
}

fn cell(text: &str, line: u32, gap: Gap) -> Cell {
    if text.starts_with(['\'', '"']) && quoted(text) == Some(text.len()) {
        let inside = &text[1..text.len() - 1];
        let symbol = unescape(inside).unwrap_or(inside.into());
        return Cell::exact(&symbol, line).after(gap);
    }
    let stopped = text.strip_suffix('.').filter(|text| is_number(text));
    Cell::new(stopped.unwrap_or(text), line).after(gap)
}

impl Lexer<'_> {
    /// The size and strength of a blank or a separator.
    fn mark(&self, text: &str) -> Option<(usize, Gap)> {
        let first = text.chars().next()?;
        let starts = |mark: &&str| text.starts_with(mark);
        let gap = match first {
            ',' | '，' | '、' => Gap::Comma,
            ';' | '；' | '|' | '&' => Gap::Semicolon,
            ':' | '：' | '→' => Gap::Colon,
            '=' if !text.starts_with("=>") => Gap::Equals,
            '-' | '–' | '—' if self.hyphens_part => Gap::Colon,
            _ if first.is_whitespace() => {
                let size = text.len() - text.trim_start().len();
                let is_wide = size > first.len_utf8() || first == '\t';
                let dash = leader(&text[size..]).filter(|_| self.habits.dashes_part);
                return Some(match dash {
                    Some(dash) => (size + dash, Gap::Colon),
                    None => (size, if is_wide { Gap::Wide } else { Gap::Blank }),
                });
            }
            '-' | '=' | '<' => {
                let arrow = ["-->", "->", "=>", "<-"].into_iter().find(starts)?;
                return Some((arrow.len(), Gap::Colon));
            }
            '\\' | '$' | '*' => {
                let latex = [r"\left", r"\right", r"\[", r"\]"].into_iter();
                let markup = latex.chain(self.wrapper).find(starts).map(str::len);
                let brace = [r"\{", r"\}"].iter().any(starts).then_some(1);
                return Some((markup.or(brace)?, Gap::Blank));
            }
            _ => return None,
        };
        Some((first.len_utf8(), gap))
    }

    fn token(&self, at: usize) -> (Kind, usize) {
        let (before, rest) = self.line.split_at(at);
        let near = &rest[..rest.floor_char_boundary(REACH)];
        let start = || quoted(near).or_else(|| self.number(before, near));
        let is_comment = || before.ends_with(' ') && is_comment(near);
        match () {
            _ if rest.starts_with(OPENING) => (Kind::Open, 1),
            _ if rest.starts_with(CLOSING) => (Kind::Close, 1),
            _ if is_comment() => (Kind::Comment, rest.len()),
            _ => (Kind::Cell, self.name(rest, start().unwrap_or(0))),
        }
    }

    /// A number with marks or blanks in it: `1,250`, `35 %` or `1 / 3`.
    fn number(&self, before: &str, text: &str) -> Option<usize> {
        let is_part =
            |c: char| c.is_ascii_digit() || ".,\u{a0}\u{2009}\u{202f}".contains(c);
        let run = text.split(|c| !is_part(c)).next()?;
        let run = run.trim_end_matches(|c: char| !c.is_ascii_digit());
        let after = &text[run.len()..];
        let is_list = self.commas_part
            || before.ends_with(',')
            || after.starts_with([':', '='])
            || (before.ends_with(OPENING) && after.starts_with(CLOSING));
        if (is_list && run.contains(',')) || !is_number(run) {
            return None;
        }
        let below = after.strip_prefix(" / ").filter(|rest| starts_number(rest));
        let percent = after.strip_prefix(" %");
        let percent = percent.filter(|rest| !rest.starts_with([':', '=']));
        Some(text.len() - below.or(percent).unwrap_or(after).len())
    }

    /// Goes on to the next mark. Those in `R&D`, `std::map`, `s[1]` and `P(x)` do not count.
    fn name(&self, text: &str, mut at: usize) -> usize {
        while let Some(next) = text[at..].chars().next() {
            let (name, rest) = text.split_at(at);
            let mut joints =
                ["::", "&", "|"].iter().filter_map(|m| rest.strip_prefix(m));
            let after = joints.find(|after| after.starts_with(char::is_alphabetic));
            let ends =
                || at > 0 && (CLOSING.contains(&next) || self.mark(rest).is_some());
            let size = match after.filter(|_| name.ends_with(char::is_alphabetic)) {
                Some(after) => Some(rest.len() - after.len()),
                None if OPENING.contains(&next) => index(name, rest),
                None => (!ends()).then_some(next.len_utf8()),
            };
            let Some(size) = size else { break };
            at += size;
        }
        at
    }
}

/// The size of a bracket that belongs to the name before it, as that in `p(4)` does not.
fn index(name: &str, text: &str) -> Option<usize> {
    let end = text[..text.floor_char_boundary(REACH)].find(CLOSING)?;
    let (inside, after) = (&text[1..end], &text[end + 1..]);
    let is_function =
        name.len() < 9 && words::variable(name).is_some_and(words::is_formula);
    let is_marked = |c: char| c.is_whitespace() || "([{,;:='\"".contains(c);
    let is_index = match () {
        _ if name.starts_with('\\') || name.ends_with('^') || inside == "," => true,
        _ if name.starts_with(|c: char| c.is_numeric() || "'\"".contains(c)) => false,
        _ if is_function && inside.matches('=').count() == 1 => true,
        _ if !text.starts_with('(') || !is_number(inside) => {
            !inside.contains(is_marked)
        }
        _ if is_function => {
            let weight = after.trim_start_matches([' ', ':']);
            weight.starts_with('=') || weight.starts_with("0.")
        }
        _ => after.starts_with(" {"),
    };
    is_index.then_some(end + 1)
}

/// Quotes count only around a whole cell, since a lone one is a symbol.
pub fn quoted(text: &str) -> Option<usize> {
    const CURLY: &str = "‘’“”„";
    let open = text.chars().next().filter(|&c| "'\"`‘’“”„".contains(c))?;
    let closes = |c: char| c == open || (CURLY.contains(open) && CURLY.contains(c));
    let ends = |c: char| c.is_whitespace() || "->:→：=,，、;；|&()[]{}".contains(c);
    let mut letters = text.char_indices().skip(1);
    while let Some((at, letter)) = letters.next() {
        let end = at + letter.len_utf8();
        if closes(letter) && text[end..].chars().next().is_none_or(ends) {
            return Some(end);
        }
        // In `'\': 4`, nobody has escaped the backslash.
        let is_lone = text[end..]
            .strip_prefix(open)
            .is_some_and(|it| it.starts_with(ends));
        if letter == '\\' && !(at == 1 && is_lone) {
            letters.next();
        }
    }
    None
}

/// In `a:4 ,:3` and `a 4; , 3` a comma stands where a symbol is due, and has a weight.
fn is_key(text: &str, follows_pair: bool) -> bool {
    let rest = text
        .strip_prefix(|c| ",;:=|&()[]{}".contains(c))
        .unwrap_or("");
    let spaced = rest.strip_prefix(' ').filter(|_| follows_pair);
    let weight = rest.trim_start().strip_prefix([':', '=']).or(spaced);
    weight.is_some_and(|weight| starts_number(weight.trim_start()))
}

/// The size of a dash or a row of dots that has a blank after it.
pub fn leader(text: &str) -> Option<usize> {
    let rest = text.trim_start_matches(|c| c == '.' || DASHES.contains(&c));
    let size = text.len() - rest.len();
    (size > 0 && &text[..size] != "." && rest.starts_with(BLANKS)).then_some(size)
}

pub fn is_letter(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

pub fn starts_number(text: &str) -> bool {
    let digits = text.strip_prefix('.').unwrap_or(text);
    digits.starts_with(char::is_numeric)
}

/// `# the rest`, but not the row `# 4`.
pub fn is_comment(text: &str) -> bool {
    let words = text.trim_start_matches(['#', '/']);
    let is_marked = text.starts_with('#') || text.starts_with("//");
    is_marked && words.starts_with(' ') && words::is_word(words.trim_start())
}

/// No comma is decimal in `7,4` or in `a 5,b 2,7 3`.
fn commas_part(line: &str) -> bool {
    let is_name = |c: char| c.is_alphabetic() || c == '\'' || c == '"';
    let parts = |(a, comma, b): (char, char, char)| {
        comma == ',' && (is_name(a) && b.is_numeric() || a.is_numeric() && is_name(b))
    };
    !line.contains([' ', '\t', ':', '=', ';', '|', '→'])
        || (line.contains(',') && line.chars().tuple_windows().any(parts))
}

/// `p-4 q-9`, but neither `1e-3` nor a date.
fn hyphens_part(line: &str) -> bool {
    let is_pair = |piece: &str| {
        let (name, values) = piece.split_once(DASHES).unwrap_or_default();
        let is_digits = name.len() < 4 && name.bytes().all(|b| b.is_ascii_digit());
        let is_name = is_digits || !(starts_number(name) || name.contains([':', '=']));
        !name.is_empty() && is_name && values.split(DASHES).all(is_number)
    };
    let pieces = line.split(|c: char| c.is_whitespace() || ";()[]{}".contains(c));
    let mut pieces = pieces.filter(|piece| !piece.is_empty());
    line.contains(DASHES)
        && pieces.all(|it| is_pair(it) || it.split_terminator(',').all(is_pair))
}
