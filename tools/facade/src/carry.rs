//! What one task can take over from another.

use crate::reading::{has_a_code, read};
use crate::state::{OPENING_TEXT, State};
use crate::{address, build, grid, limits};
use anyhow::Result;
use huff_core::building;
use huff_core::table::Wanted;
use huff_core::tally::Tally;
use huff_core::verdict::{Voice, judge};

/// A longer text is not carried over to be encoded.
const LONGEST_SENT: usize = 10_000;

/// The state that the mode `to` would open in, if there is anything to bring.
pub fn answer((from, to): (State, String)) -> Result<Option<State>> {
    let (mut next, _) = address::parse(&to);
    next.set("radix", &from["radix"]);
    let typed = match (&from["mode"], &*to) {
        ("text", "weights") => table(&limits::text(&from["typed"], 1)?.tally, &[]),
        ("check", "weights") => {
            let reading = read(&from, Wanted::Codewords)?;
            let verdict = judge(&reading, from.number("radix")?, Voice::Lab);
            if let Some(theirs) = verdict.iter().find_map(|it| it.settings.first()) {
                next = next.switched_to(theirs);
            }
            table(&reading.tally, &[])
        }
        // A box that cannot be read has nothing to lend.
        ("text" | "weights", "check") => to_check(&from).unwrap_or_default(),
        (mode @ ("text" | "weights"), "code") => {
            if mode == "text" && from["typed"].len() <= LONGEST_SENT {
                next.set("text", &from["typed"]);
            }
            to_code(&from).unwrap_or_default()
        }
        ("check", "code") | ("code", "check")
            if read(&from, Wanted::Codewords).is_ok_and(|it| has_a_code(&it)) =>
        {
            from["typed"].into()
        }
        _ => String::new(),
    };
    next.set("typed", &typed);
    Ok((to == "weights" || !typed.is_empty()).then_some(next))
}

/// The weights, with the reader's own codewords if they have given any.
fn to_check(from: &State) -> Result<String> {
    let alphabet = build::alphabet(from)?;
    if let Ok(reading) = build::readers_code(from, &alphabet)
        && reading.codewords.iter().any(Option::is_some)
    {
        return Ok(table(&reading.tally, &reading.codewords));
    }
    let is_answer = &from["mode"] == "weights"
        && read(from, Wanted::Codewords).is_ok_and(|reading| {
            let is_same = reading.tally.rows == alphabet.tally.rows;
            is_same && reading.weighed && has_a_code(&reading)
        });
    Ok(match &from["typed"] {
        OPENING_TEXT => String::new(),
        typed if is_answer => typed.into(),
        _ => table(&alphabet.tally, &[]),
    })
}

fn to_code(from: &State) -> Result<String> {
    let tally = build::alphabet(from)?.tally;
    let built = building::build(&tally, from.setting()?);
    let codewords = build::by_rank(&tally, &built);
    let row = |rank| [tally.spell(rank), String::new(), codewords[rank].into()];
    Ok(grid::csv(tally.used().map(|used| row(used.0))))
}

fn table(tally: &Tally, codewords: &[Option<String>]) -> String {
    let rows = tally.rows.iter().enumerate();
    grid::csv(rows.map(|(place, (rank, weight))| {
        let codeword = codewords.get(place).cloned().flatten().unwrap_or_default();
        [tally.spell(*rank), tally.unit.show(weight), codeword]
    }))
}
