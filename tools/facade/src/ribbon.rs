//! A message's bits, some of them flipped, as the decoder then cuts them.

use crate::shape::{Chips, counted};
use huff_core::channel::Group;
use huff_core::tally::Tally;
use serde_json::{Value, json};

pub fn of(groups: &[Group], tally: &Tally) -> Value {
    let chips = Chips::new(tally);
    let group = |group: &Group| {
        json!({
            "start": group.start,
            "bits": group.bits,
            "chip": group.symbol.map(|rank| chips.of(rank)),
            "right": group.right,
        })
    };
    groups.iter().map(group).collect()
}

pub fn length(groups: &[Group]) -> usize {
    groups.last().map_or(0, |last| last.start + last.bits.len())
}

/// What became of the `sent` symbols.
pub fn verdict(groups: &[Group], sent: usize) -> String {
    let wrong: Vec<_> = groups.iter().filter(|group| !group.right).collect();
    let (Some(first), Some(last)) = (wrong.first(), wrong.last()) else {
        return "Every symbol arrives. Press any bit to flip it.".into();
    };
    let lost = counted(sent - (groups.len() - wrong.len()), "symbol");
    let misread = wrong.iter().filter(|group| group.symbol.is_some()).count();
    let were = if misread == 1 { "was" } else { "were" };
    let (from, to) = (first.start + 1, last.start + last.bits.len());
    let ending = match last.symbol {
        None => "The bits marked ? are no codeword.",
        _ if to == length(groups) => "The message ends there.",
        _ => &format!("From bit {} it is back in step.", to + 1),
    };
    format!(
        "The decoder goes wrong at bit {from}. It loses {lost}, and reads {misread} that \
         {were} not sent. {ending}"
    )
}
