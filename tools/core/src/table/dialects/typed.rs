//! Whatever was typed by hand or printed by a program, a line at a time: `p: 4, q: 9`.

use super::{Text, literal, sets_aside};
use crate::table::cell::{Cell, Form, Gap, Is::*, Role, Row, all, any};
use crate::table::lexer::{self, Habits, Kind, OPENING, Token};
use crate::table::{Draft, MAX_CELLS};
use itertools::Itertools;

pub fn read(text: &Text) -> Draft {
    let mut draft = Draft::default();
    add_lines(&mut draft, text.all, 1, text);
    draft
}

pub fn add_lines(draft: &mut Draft, mut rest: &str, mut number: u32, text: &Text) {
    // No bracket is followed twice, which keeps the time linear.
    let mut unfollowed = rest.len();
    while !rest.is_empty() && !draft.is_full() {
        let start = text.without_bullet(rest);
        let (line, mut next) = first_line(start);
        // What stands above a lone bracket, as PHP's `Array` does, is no row.
        draft.apart |= matches!(line.trim(), "(" | "[" | "{");
        let is_remark = lexer::is_comment(line.trim_start()) || line.starts_with(">>>");
        let mut is_value =
            line.contains(OPENING) && rest.len() <= unfollowed && !is_remark;
        if is_value {
            let (tokens, after) = statement(start, number, text.habits);
            (is_value, unfollowed) =
                (literal::add(draft, tokens).is_some(), after.len());
            next = if is_value { after } else { next };
        }
        if !is_value && !sets_aside(draft, line, number) {
            add(draft, line, number, text);
        }
        number += super::line_ends(rest, next);
        rest = next;
    }
}

pub fn first_line(text: &str) -> (&str, &str) {
    text.split_once('\n').unwrap_or((text, ""))
}

/// The tokens up to the end of the line where their brackets close, and the text after.
fn statement(mut rest: &str, top: u32, habits: Habits) -> (Vec<Token>, &str) {
    let (mut tokens, mut depth, mut gap) = (Vec::new(), 0, Gap::Blank);
    for number in top.. {
        let line;
        (line, rest) = first_line(rest);
        let (found, end) = lexer::tokens(line, number, habits);
        for mut token in found {
            depth += i32::from(token.kind == Kind::Open);
            depth -= i32::from(token.kind == Kind::Close);
            token.cell.gap = token.cell.gap.max(std::mem::take(&mut gap));
            tokens.push(token);
        }
        gap = gap.max(end);
        if depth <= 0 || rest.is_empty() || tokens.len() > MAX_CELLS {
            break;
        }
    }
    (tokens, rest)
}

/// Adds one line. Outside a value, a bracket only parts cells.
pub fn add(draft: &mut Draft, line: &str, number: u32, text: &Text) {
    let (tokens, end) = lexer::tokens(line, number, text.habits);
    let (mut cells, mut gap) = (Vec::with_capacity(tokens.len()), Gap::Blank);
    for Token { kind, mut cell, .. } in tokens {
        gap = gap.max(cell.gap);
        match kind {
            Kind::Open if gap >= Gap::Equals => gap = Gap::Opening,
            Kind::Open => {}
            Kind::Close => gap = gap.max(Gap::Closing),
            Kind::Comment => draft.take_as("a comment", &[cell]),
            Kind::Cell if cell.text == "." && gap == Gap::Closing => {}
            Kind::Cell => {
                cell.gap = std::mem::take(&mut gap);
                cells.push(cell);
            }
        }
    }
    drop_conjunctions(&mut cells);
    // `symbols a, b with weights 4, 9` is two rows.
    let is_turn = |it: &[Cell]| it[0].text == "with" && it[1].role() > Role::Codeword;
    let turn = cells.windows(2).position(is_turn);
    let turn = turn.filter(|&at| at > 2 && any(&cells[at..], Number));
    let second = turn.map(|at| cells.split_off(at).split_off(1));
    for mut cells in [cells].into_iter().chain(second) {
        join_label(&mut cells);
        let mut row = Row::new(Form::Typed, cells);
        row.end = gap.max(end);
        draft.push(row);
    }
}

/// The `and` of `4, 9 and 2, respectively`. In `the 4, and 9`, the word is a symbol.
fn drop_conjunctions(cells: &mut Vec<Cell>) {
    cells.pop_if(|last| ["respectively", "respectively."].contains(&&*last.text));
    let is_and = |it: &Cell| ["and", "und", "et"].contains(&&*it.text) && !it.is_exact;
    for at in cells.iter().positions(is_and).rev().take(9).collect_vec() {
        let (before, [_, next, ..]) = cells.split_at(at) else {
            continue;
        };
        let is_joint = match before {
            _ if next.gap > Gap::Wide => false,
            [.., last] if !next.is(Number) => last.is(Number) || last.gap == Gap::Comma,
            [label, last] if label.role() > Role::Symbol && last.is(Keyed) => {
                last.is(Number)
            }
            [.., other, last] => last.is(Number) && other.is(Number),
            _ => all(before, Number) && at == 1,
        };
        if is_joint {
            cells[at + 1].gap = Gap::Comma;
            cells.remove(at);
        }
    }
}

/// Makes one cell of the words before a colon or a number, as in `new york 4`.
fn join_label(cells: &mut Vec<Cell>) {
    let is_name = |cell: &&Cell| !cell.is(Number) && !cell.is(Keyed) && !cell.is_exact;
    let names = cells.iter().take(20).take_while(is_name).count();
    let is_keyed = names < cells.len() && cells[names].is(Keyed);
    // In a sentence, the label ends with the word `symbols`.
    let lists = |at: usize| cells.get(at + 2).is_some_and(|it| it.gap == Gap::Comma);
    let sentence = (1..names).find(|&at| lists(at) && cells[at].role() == Role::Symbol);
    let is_part = |cell: &&Cell| is_keyed || cell.is(Word) || cell.text.contains('(');
    let parts = cells[..names].iter().take_while(is_part).count();
    let size = sentence.map_or(parts, |at| at + 1);
    let (words, rest) = cells.split_at(size);
    let ([first, .., last], [_, ..]) = (words, rest) else {
        return;
    };
    let is_symbols = last.role() == Role::Symbol && !any(rest, Word);
    let is_label = first.is(Word) && (is_keyed || is_symbols || all(rest, Number));
    if is_label || sentence.is_some() {
        let label = Cell::joined(words);
        cells.splice(..size, [label]);
    }
}
