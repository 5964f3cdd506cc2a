//! The methods that number what they have seen: LZ78 and LZW.

use super::items::{Item, Notation};
use super::{ANSWER, CODES, Stretch, number, work};
use crate::sorting::sorted_by_key;
use crate::working::prelude::*;
use listings::lempel_ziv::{lz78, lzw, lzw_entries};

const ALPHABET: Field = form::alphabet("The text's own, sorted");
const FIRST: Field = setting(&["first"], "Number of the first entry", "1");
const NEXT: Field = setting(&["next"], "Number of the first new entry", "The next");

pub const LZ78: Method = Method {
    name: "lz78",
    title: "LZ78",
    page: "repeats.html#for-the-exam",
    fields: &[TEXT, CODES, FIRST, ANSWER],
    example: &[("text", "freeze geezer")],
    work: work_lz78,
};

pub const LZW: Method = Method {
    name: "lzw",
    title: "LZW",
    fields: &[TEXT, CODES, ALPHABET, FIRST, NEXT, ANSWER],
    work: work_lzw,
    ..LZ78
};

fn no_entry(number: usize) -> Error {
    anyhow!("there is no entry {number} yet")
}

fn work_lz78(form: &Form, working: &mut Working) -> Result<()> {
    let Some(empty) = number(form, "first", 1)?.checked_sub(1) else {
        bail!("first must be at least 1, to leave a number for no entry");
    };
    let note = format!("entry {empty} is empty, and the dictionary has no limit");
    working.note(note);
    let encode = &|text: &str| {
        let item = |(number, next)| (vec![empty + number], next);
        Ok(lz78(text).into_iter().map(item).collect())
    };
    let decode = &|items: &[Item], done: &[Stretch]| {
        let (numbers, symbol) = &items[done.len()];
        let (number, mut stretch) = (numbers[0], Stretch::default());
        let mut known = "empty".into();
        if number != empty {
            let entry = number.checked_sub(empty + 1).and_then(|at| done.get(at));
            stretch.text += &entry.ok_or_else(|| no_entry(number))?.text;
            known = quoted(&stretch.text);
        }
        stretch.text.extend(symbol);
        let new = empty + done.len() + 1;
        stretch.entry = symbol.map(|_| format!("{new} is {}", quoted(&stretch.text)));
        let then = match &stretch.entry {
            Some(entry) => &format!("with the next symbol, entry {entry}"),
            None => "there the text ends",
        };
        stretch.says = format!("Entry {number} is {known}; {then}.");
        Ok(stretch)
    };
    work(form, working, (Notation::Pairs, encode, decode))
}

/// LZW's first entries, and the usual number of the first.
fn alphabet(form: &Form, working: &mut Working) -> Result<(Vec<char>, usize)> {
    let (text, mut alphabet) = (form.get("text"), Vec::new());
    let Some(typed) = form.filled("alphabet") else {
        alphabet = sorted_by_key(text.chars(), |&symbol| symbol);
        alphabet.dedup();
        let spelt = |&symbol: &char| Notation::Phrases.write(&(vec![], Some(symbol)));
        working.implied = vec![("alphabet", alphabet.iter().map(spelt).join(" "))];
        return Ok((alphabet, 1));
    };
    if matches!(typed, "bytes" | "ASCII" | "ascii") {
        ensure!(text.is_ascii(), "as bytes, the text must be ASCII");
        return Ok((('\0'..='\u{FF}').collect(), 0));
    } else if let Some(letters) = form::letters(typed) {
        return Ok((letters, 1));
    }
    for (_, symbol) in Notation::Phrases.read(typed)? {
        let symbol = symbol.filter(|symbol| !alphabet.contains(symbol));
        alphabet.push(symbol.context("the alphabet must list each symbol once")?);
    }
    Ok((alphabet, 1))
}

fn work_lzw(form: &Form, working: &mut Working) -> Result<()> {
    if form.filled("alphabet").is_none() && form.filled("codes").is_some() {
        return working.ask("to decode, give the alphabet");
    }
    let (alphabet, usual) = alphabet(form, working)?;
    let first = number(form, "first", usual)?;
    let least = first + alphabet.len();
    // Some courses keep a number or two, after the alphabet's, for signals.
    let next = number(form, "next", least)?;
    if next < least {
        bail!("next must be at least {least}, after the alphabet");
    }
    let symbols = match alphabet.len() {
        256 => "the bytes".into(),
        _ => quoted(String::from_iter(&alphabet)),
    };
    working.note(format!(
        "the dictionary starts with {symbols}, numbered from {first}; \
         new entries start at {next}"
    ));
    // The number of each entry that a message within the limit can use.
    let numbers: Vec<usize> = (first..least).chain(next..next + MOST).collect();
    let encode = &|text: &str| {
        let stranger = |symbol| anyhow!("{} is not in the alphabet", quoted(symbol));
        let places = lzw(&alphabet, text).map_err(stranger)?;
        Ok(places.iter().map(|&at| (vec![numbers[at]], None)).collect())
    };
    let decode = &|items: &[Item], done: &[Stretch]| {
        let sent = items.iter().map(|(numbers, _)| numbers[0]).collect_vec();
        let place = |number| numbers.binary_search(number).unwrap_or(usize::MAX);
        let entries = lzw_entries(&alphabet, &sent.iter().map(place).collect_vec());
        let (step, number, mut stretch) =
            (done.len(), sent[done.len()], Stretch::default());
        stretch.text += entries.get(step).ok_or_else(|| no_entry(number))?;
        stretch.says = format!("Entry {number} is {}.", quoted(&stretch.text));
        if step > 0 && number == next + step - 1 {
            stretch.says += " The decoder has not finished it, and so takes its \
                previous output followed by that output's first symbol.";
        }
        if let Some(following) = entries.get(step + 1) {
            let new = quoted(format!("{}{following:.1}", stretch.text));
            let entry = stretch.entry.insert(format!("{} is {new}", next + step));
            stretch.says += &format!(" With the next symbol, entry {entry}.");
        }
        Ok(stretch)
    };
    work(form, working, (Notation::Numbers, encode, decode))
}
