//! The first stage: from text to rows of cells.
//!
//! A dialect is a function that takes the whole text or declines, and the first to take it
//! wins. It says only where the cells are: titles, direction, columns and refusals come later.
//! To add one, such as `own.rs`:
//!
//! 1. Write `read`, which pushes a `Row::of` some `Cell::new(text, line)` for each row on a
//!    `Draft::default()`. A string that stood in quotes is a `Cell::exact`.
//! 2. Offer each other line to `sets_aside`, which knows comments and rules, or name it with
//!    `Draft::take_one_as`. Nothing but punctuation is passed over without a note.
//! 3. Put it in `DIALECTS`, and its cases in `tools/huff/tests/tables.json`, which
//!    `cargo test -p literate-huff --test tables` runs.

mod asides;
mod delimited;
mod format;
mod guess;
mod json;
mod literal;
mod own;
mod printed;
mod ruled;
mod tree;
mod typed;
mod yaml;

use super::lexer::{BLANKS, Habits, leader};
use super::{Draft, MAX_CELLS, within};
use anyhow::Result;
use asides::sets_aside;
use itertools::Itertools;

/// The exact forms come first. What they all decline is read as `typed`.
const DIALECTS: &[fn(&Text) -> Option<Draft>] = &[
    json::read,
    own::read,
    delimited::read_quoted,
    printed::read,
    ruled::read,
    delimited::read_plain,
];

pub fn cut(text: &str) -> Result<Draft> {
    let marks = text.bytes().filter(|byte| b",;\t".contains(byte));
    within(MAX_CELLS, marks.count())?;
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
    let old_mac = (!text.contains('\n')).then(|| text.replace('\r', "\n"));
    let text = Text::of(old_mac.as_deref().unwrap_or(text));
    let exact = DIALECTS.iter().find_map(|dialect| dialect(&text));
    let draft = exact.unwrap_or_else(|| typed::read(&text));
    draft.check_size()?;
    Ok(draft)
}

pub struct Text<'a> {
    all: &'a str,
    /// Some of the lines that hold a digit, evenly spread.
    sample: Vec<&'a str>,
    habits: Habits,
    bullet: Option<&'static str>,
}

impl<'a> Text<'a> {
    fn of(all: &'a str) -> Text<'a> {
        let lines = all.lines().filter(|line| line.contains(char::is_numeric));
        let stride = lines.clone().count() / 200 + 1;
        let sample = lines.step_by(stride).collect_vec();
        let leaders = |line: &&str| {
            let blanks = line.match_indices(BLANKS).take(50);
            blanks.filter_map(|(at, _)| leader(&line[at + 1..])).count()
        };
        let is_share = |line: &&&str| {
            let places = line.trim().strip_prefix("0,");
            places.is_some_and(|places| places.bytes().all(|b| b.is_ascii_digit()))
        };
        let habits = Habits {
            dashes_part: sample.iter().map(leaders).sum::<usize>() > 1,
            decimal_commas: sample.iter().filter(is_share).count() > 1,
        };
        // A symbol is listed once, so a mark that starts two lines is a bullet.
        let least = 2 - usize::from(sample.len() == 1 && all.starts_with("[1] "));
        let is_used = |bullet: &&str| {
            let lines = all.lines().take(200);
            lines.filter_map(|line| after_bullet(line, bullet)).count() >= least
        };
        let bullet = BULLETS.into_iter().find(is_used);
        Text {
            all,
            sample,
            habits,
            bullet,
        }
    }

    fn without_bullet<'t>(&self, line: &'t str) -> &'t str {
        let rest = self.bullet.and_then(|it| after_bullet(line, it));
        rest.unwrap_or(line)
    }

    fn lines(&self) -> impl Iterator<Item = (u32, &'a str)> + use<'a> {
        (1..).zip(self.all.lines())
    }

    /// Whether at least two lines are so, and half of those that hold a digit.
    fn is_mostly(&self, is_so: impl Fn(&str) -> bool) -> bool {
        let with_digits = self.sample.iter().filter(|line| is_so(line)).count();
        let mut lines = self.all.lines().filter(|line| is_so(line));
        2 * with_digits >= self.sample.len().max(1) && lines.nth(1).is_some()
    }
}

/// The marks that may start the items of a list, with Word's and R's. `a)` is any letter's.
const BULLETS: [&str; 7] = ["-", "*", ">", "•", "\u{f0b7}", "[1]", "a)"];

fn after_bullet<'t>(line: &'t str, bullet: &str) -> Option<&'t str> {
    let start = line.trim_start_matches(BLANKS);
    let size = start[..start.floor_char_boundary(8)].find(BLANKS)?;
    let (head, rest) = (&start[..size], &start[size + 1..]);
    let name = head.trim_start_matches('(').strip_suffix(['.', ')']);
    let is_letter = |it: &str| it.len() == 1 || it.chars().all(|c| "ivx".contains(c));
    let is_item =
        name.is_some_and(|it| is_letter(it) && it.starts_with(char::is_lowercase));
    let is_lettered = is_item && rest.starts_with(char::is_alphabetic);
    (if bullet == "a)" {
        is_lettered
    } else {
        head == bullet
    })
    .then_some(rest)
}

/// How many line ends there are in this text before its `rest`.
fn line_ends(text: &str, rest: &str) -> u32 {
    text[..text.len() - rest.len()].matches('\n').count() as u32
}

/// Where a slice of this text starts.
fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}
