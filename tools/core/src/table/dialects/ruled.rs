//! Cells between rules, as Markdown, LaTeX and a terminal draw them.

use super::delimited::{is_grid, tidy};
use super::{Text, sets_aside, typed};
use crate::table::cell::{Cell, Form, Row};
use crate::table::{Draft, MAX_CELLS, Spelling};

/// LaTeX's commands that hold no cell.
const FURNITURE: &str =
    "begin end hline cline toprule midrule bottomrule centering caption label";

pub fn read(text: &Text) -> Option<Draft> {
    let is_rule = |&mark: &char| {
        let is_matrix =
            |line: &&str| mark == '&' && line.contains(" & ") && line.contains(r"\\");
        text.is_mostly(|line| line.contains(mark)) || text.sample.iter().any(is_matrix)
    };
    let mark = "|│┃║&".chars().find(is_rule)?;
    let mut draft = Draft::spelt(Spelling::Typed);
    draft.delimiter = Some(mark);
    for (number, line) in text.lines() {
        for row in line.split(if mark == '&' { r"\\" } else { "\n" }) {
            let row = without_furniture(row, number, &mut draft);
            let is_furniture = row.is_empty() && !line.trim().is_empty();
            match row.contains(mark) {
                _ if is_furniture || sets_aside(&mut draft, row, number) => {}
                true => draft.push(cells(row, mark, number)),
                false => typed::add(&mut draft, row, number, text),
            }
        }
    }
    tidy(&mut draft.rows, false);
    is_grid(&draft).then_some(draft)
}

fn without_furniture<'a>(mut row: &'a str, number: u32, draft: &mut Draft) -> &'a str {
    while let Some(command) = row.trim_start().strip_prefix('\\') {
        let rest = command.trim_start_matches(char::is_alphabetic);
        let name = &command[..command.len() - rest.len()];
        if !FURNITURE.split(' ').any(|it| it == name) {
            break;
        } else if name == "caption" {
            draft.take_one_as("a title", rest, number);
            return "";
        }
        row = rest.trim_start_matches(|c: char| !c.is_whitespace());
    }
    row.rsplit_once(r"\end{").map_or(row, |(row, _)| row).trim()
}

fn cells(row: &str, mark: char, number: u32) -> Row {
    let is_cut = |&at: &usize| {
        let (before, after) = (&row[..at], &row[at + mark.len_utf8()..]);
        let is_quoted = ['\'', '`'].iter().any(|&q| {
            before.ends_with(q) && after.starts_with(q) && !before.ends_with("''")
        });
        !before.ends_with('\\')
            && !(is_quoted && (at < 2 || before[..at - 1].ends_with([' ', mark])))
    };
    let cuts = row.match_indices(mark).map(|found| found.0).filter(is_cut);
    let mut start = 0;
    let cell = |end: usize| {
        let text = row[start..end].trim();
        start = end + mark.len_utf8();
        Cell::new(&plain(text), number)
    };
    let cells = cuts.take(MAX_CELLS).chain([row.len()]).map(cell).collect();
    Row::new(Form::Grid, cells)
}

/// What a cell's markup shows.
fn plain(text: &str) -> String {
    let styled = text
        .strip_prefix(r"\text")
        .and_then(|it| it.split_once('{'));
    let text = styled
        .and_then(|(_, rest)| rest.strip_suffix('}'))
        .unwrap_or(text);
    if !text.contains("</") {
        return text.into();
    }
    let opened = text.replace("<sub>", "_").replace("<sup>", "^");
    opened.replace("</sub>", "").replace("</sup>", "")
}
