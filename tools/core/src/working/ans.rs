//! rANS, with a state that never spills.

use super::prelude::*;
use listings::stack::{pop, push};

pub const METHOD: Method = Method {
    name: "ans",
    title: "ANS",
    page: "ans.html",
    fields: &[
        WEIGHTS,
        TEXT,
        form::message(&["pop"], "Or a last state to decode"),
        setting(&["state"], "First state", "The weights' sum"),
        form::count("Back to the first state"),
        form::answer("Each state, or the last; or the decoded text"),
    ],
    example: &[("weights", "a 4, b 3, c 1"), ("text", "abac")],
    work: |form, working| match form.whole("pop", u64::MAX)? {
        Some(last) => decode(form, working, last),
        None if form.get("text").is_empty() => {
            working.ask("type a text, or a state to decode")
        }
        None => encode(form, working),
    },
};

const REVERSE: &str = "To see those steps, type the text backwards.";

/// The source, and the first state.
fn start(form: &Form, working: &mut Working) -> Result<(Source, u64)> {
    let source = Source::of(form, working)?;
    if !source.tally.unit.are_counts() {
        let each = listed(source.rows().map(|row| source.weight(row).to_string()));
        working.note(format!("the weights are made whole: {each}"));
    }
    let (set, sum) = (form.whole("state", u64::MAX)?, source.strip.total());
    Ok((source, set.unwrap_or(sum)))
}

/// The first state and each after it, for as far as 64 bits hold them.
fn states(source: &Source, first: u64, message: &[u8]) -> Vec<u64> {
    let mut symbols = message.iter();
    let next = |&state: &u64| push(state, &source.strip, *symbols.next()?);
    std::iter::successors(Some(first), next).collect()
}

fn encode(form: &Form, working: &mut Working) -> Result<()> {
    let (source, first) = start(form, working)?;
    let message = source.message(form.get("text"), working)?;
    let (total, states) = (source.strip.total(), states(&source, first, &message));
    working.headings = &["Push", "Divide by the weight", "The new state"];
    working.implied = vec![source.typed()];
    for (&symbol, (state, next)) in message.iter().zip(states.iter().tuple_windows()) {
        let ((start, weight), name) = (source.strip.share(symbol), source.name(symbol));
        let (row, rest) = (state / weight, state % weight);
        let says = format!(
            "Push {name} onto {state}. In its family, \
             rank {state} is the number {next}."
        );
        let division = format!("{state} = {row} × {weight} + {rest}");
        let sum = format!("{row} × {total} + {start} + {rest} = {next}");
        working.step(says, vec![name, division, sum]).strips = draw(&source, *next);
    }
    if states.get(1) == Some(&first) {
        working.note(
            "the first push leaves no trace, so the receiver must be told the count",
        );
    }
    if let Some(last) = states.get(message.len()) {
        let size = counted(u64::BITS - last.leading_zeros(), "bit");
        working.result.push(format!(
            "Pushed from left to right onto {first}, the text is the state {last}, \
             of {size}."
        ));
        // Courses differ in the first state, so others are tried if none is set.
        let starts = &[first, 0, 1][..form.filled("state").map_or(3, |_| 1)];
        working.mark(|answer| mark(answer.trim(), &source, &message, starts));
    } else {
        let step = states.len();
        working.problem = Some(format!(
            "At step {step} the state would pass 64 bits, which is the limit here. \
             A real coder would spill."
        ));
    }
    Ok(())
}

fn mark(answer: &str, source: &Source, message: &[u8], starts: &[u64]) -> Result<Mark> {
    let (first, due) = (starts[0], states(source, starts[0], message));
    let read = |word: &str| word.parse().ok().context(code(word) + " is no state");
    let given: Vec<u64> = numbers(answer).map(read).try_collect()?;
    let end = given.last().context("give each state, or the last")?;
    let gives = |start, symbols: &[u8]| {
        let due = states(source, start, symbols);
        let is_last = answer.replace(',', "").parse().ok() == due.last().copied();
        due.len() > symbols.len()
            && (is_last || [0, 1, symbols.len()].iter().any(|&at| given == due[at..]))
    };
    // Courses differ in the order of pushes too.
    let backwards: Vec<u8> = message.iter().rev().copied().collect();
    for &start in starts {
        let from = format!(
            "You start from {start}: set that as the first state, to see your steps."
        );
        let from = if start == first { "" } else { &from };
        if gives(start, message) {
            return Ok(right(from));
        } else if gives(start, &backwards) {
            let order = "You push the last symbol first, as the chapter's sender does.";
            return Ok(right(&format!("{order} {REVERSE} {from}")));
        }
    }
    let is_list = given.len() > 1;
    // A push may leave the state as it was, and then that is not the start named again.
    let may_be_push = given.len() < due.len() && due.get(1) == Some(&first);
    let names_first = is_list && given[0] == first && !may_be_push;
    let (given, due) = (&given[names_first.into()..], &due[1..]);
    let agreed = given.iter().zip(due).take_while(|(a, b)| a == b).count();
    let next = |states: &[u64]| states.get(agreed).map(u64::to_string);
    let mark = match (next(due), next(given)) {
        (None, Some(_)) => wrong(format!("{GOES_ON}.")),
        (Some(_), Some(_)) if !is_list && due.len() > 1 => {
            wrong(format!("The last state is not {end}."))
                .and(" Type each in turn, to find the first step that differs.")
        }
        (due, given) => after(agreed, due, given),
    };
    Ok(match agreed == 0 && backwards != message {
        true => mark.and(&format!(" Did you push the last symbol first? {REVERSE}")),
        false => mark,
    })
}

fn decode(form: &Form, working: &mut Working, mut state: u64) -> Result<()> {
    let (source, first) = start(form, working)?;
    let (total, count) = (source.strip.total(), form.whole("count", MOST as u64)?);
    let top = |state| pop(state, &source.strip).expect("the strip has slots");
    working.headings = &["Divide by the sum", "Is in", "The state before"];
    let mut popped = Vec::new();
    for _ in 0..count.unwrap_or(MOST as u64) {
        let (rest, symbol) = top(state);
        if count.is_none() && (state <= first || rest == state) {
            break;
        }
        let ((start, weight), name) = (source.strip.share(symbol), source.name(symbol));
        let (row, slot) = (state / total, state % total);
        let says = format!("Pop {state}. It belongs to {name}, and has rank {rest}.");
        let division = format!("{state} = {row} × {total} + {slot}");
        let sum = format!("{row} × {weight} + {slot} − {start} = {rest}");
        working.step(says, vec![division, name, sum]).strips = draw(&source, state);
        popped.push(symbol);
        state = rest;
    }
    if count.is_none() && state != first {
        working.problem = Some(match popped.len() == MOST && state > first {
            true => {
                format!("The working takes up to {MOST} symbols, and this has more.")
            }
            false => format!(
                "The pops reach {state}, and never the first state, {first}. \
                 Set that, or the number of symbols."
            ),
        });
    }
    if count.is_none() && top(state).0 == state {
        let name = source.name(top(state).1);
        working.note(format!(
            "pushing {name} onto {state} leaves no trace, \
             so the text may have begun with more"
        ));
    }
    let pushed: Vec<u8> = popped.iter().rev().copied().collect();
    let (down, up) = (source.spell(&popped), source.spell(&pushed));
    working.result.push(match popped.is_empty() {
        true => "There is nothing to pop.".into(),
        false => format!(
            "Popped {down}, down to the state {state}. In the order of pushing, \
             that is {up}"
        ),
    });
    working.mark(|answer| match pieces(answer, &source.symbols(&pushed)) {
        mark if mark.right => Ok(mark),
        _ => Ok(pieces(answer, &source.symbols(&popped))
            .and(" It is read in the order of popping.")),
    });
    Ok(())
}

/// The row of numbers that holds a state.
fn draw(source: &Source, state: u64) -> Vec<Strip> {
    let (total, slot) = (source.strip.total(), state % source.strip.total());
    let (start, symbol) = (u128::from(state - slot), source.strip.owner(slot));
    let ends = [start, start + u128::from(total - 1)].map(|end| end.to_string());
    let middle = (source.share(slot).place() + source.share(slot + 1).place()) / 2;
    vec![source.draw(ends, Some(symbol), Some((middle, state.to_string())))]
}
