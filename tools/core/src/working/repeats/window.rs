//! The methods that point back into a window: LZSS, and LZ77 in triples.

use super::items::{Item, Notation};
use super::{ANSWER, CODES, Stretch, number, text_of};
use crate::working::prelude::*;
use listings::lempel_ziv::triples;
use listings::phrase::{Phrase, greedy, obey};

const SEEN: Field = setting(&["seen"], "Text already sent", "None");
const BACK: Field = setting(&["back"], "Size of the search buffer", "No limit");
const AHEAD: Field = setting(&["ahead"], "Size of the look-ahead buffer", "No limit");
const SHORTEST: Field = setting(&["shortest"], "Shortest match", "3");
const TIES: Field = setting(&["ties"], "Of equals: “nearest” or “farthest”", "nearest");
const FROM: Field = setting(&["from"], "Count from “1”, “0” or the “left”", "1");

pub const LZSS: Method = Method {
    name: "lzss",
    title: "LZSS: literals and matches",
    page: "repeats.html#by-hand",
    fields: &[TEXT, CODES, SEEN, BACK, AHEAD, SHORTEST, TIES, FROM, ANSWER],
    example: &[("text", "freeze geezer")],
    work: |form, working| work(form, working, Notation::Phrases),
};

pub const LZ77: Method = Method {
    name: "lz77",
    title: "LZ77: triples",
    page: "repeats.html#for-the-exam",
    fields: &[TEXT, CODES, SEEN, BACK, AHEAD, TIES, FROM, ANSWER],
    example: &[("text", "freeze geezer"), ("back", "16"), ("ahead", "8")],
    work: |form, working| work(form, working, Notation::Triples),
};

fn work(form: &Form, working: &mut Working, notation: Notation) -> Result<()> {
    let (seen, ties) = (form.get("seen"), form.filled("ties").unwrap_or("nearest"));
    let is_known = matches!(ties, "nearest" | "farthest");
    ensure!(is_known, "ties must be nearest or farthest");
    let from = form.filled("from").unwrap_or("1");
    let first = match from {
        "0" | "1" => &format!("a distance, at which the symbol just before is {from}"),
        "left" if form.filled("back").is_none() => {
            bail!("to count from its left, give the size of the search buffer")
        }
        "left" => "a place in the search buffer, whose left end is 0",
        _ => bail!("from must be 1, 0 or left"),
    };
    within_limit(seen.chars().count(), "symbols already sent")?;
    let size = |key, usual| match number(form, key, usual)? {
        0 => bail!("{key} must be at least 1"),
        size => Ok(size),
    };
    let (back, ahead) = (size("back", 2 * MOST)?, size("ahead", MOST)?);
    let shortest = size("shortest", 3)?;
    let rule = match notation {
        Notation::Triples => "its next symbol must be in the look-ahead",
        _ => &format!("has at least {}", counted(shortest, "symbol")),
    };
    working.note(format!(
        "before each length comes {first}; a match may overlap itself, and {rule}; \
         of equals, the {ties} wins"
    ));

    let window = Window { seen, back, from };
    let encode = |text: &str| {
        let all: Vec<char> = seen.chars().chain(text.chars()).collect();
        let at = seen.chars().count();
        let mut distances: Vec<usize> = (1..=back.min(all.len())).collect();
        if ties == "farthest" {
            distances.reverse();
        }
        if notation == Notation::Triples {
            let item =
                |(distance, length, next)| window.item(distance, length, Some(next));
            let triples = triples(&all, at, &distances, ahead);
            return Ok(triples.into_iter().map(item).collect());
        }
        let phrases = greedy(&all, at, &distances, (shortest, ahead)).into_iter();
        let items = phrases.map(|phrase| match phrase {
            Phrase::Literal(symbol) => (Vec::new(), Some(symbol)),
            Phrase::Match { distance, length } => window.item(distance, length, None),
        });
        Ok(items.collect())
    };
    let decode =
        |items: &[Item], done: &[Stretch]| window.decode(&items[done.len()], done);
    super::work(form, working, (notation, &encode, &decode))
}

/// What both ends must agree on.
struct Window<'a> {
    seen: &'a str,
    back: usize,
    from: &'a str,
}

impl Window<'_> {
    fn item(&self, distance: usize, length: usize, next: Option<char>) -> Item {
        let number = match self.from {
            _ if length == 0 => 0,
            "0" => distance - 1,
            "left" => self.back - distance,
            _ => distance,
        };
        (vec![number, length], next)
    }

    fn decode(&self, (numbers, symbol): &Item, done: &[Stretch]) -> Result<Stretch> {
        let mut all: Vec<char> =
            self.seen.chars().chain(text_of(done).chars()).collect();
        let (mut says, mut distance, at) = ("There is no match".into(), 0, all.len());
        if let [number, length @ (1..)] = numbers[..] {
            within_limit(length, "symbols in a match")?;
            distance = match self.from {
                "0" => number.saturating_add(1),
                "left" => self.back.saturating_sub(number),
                _ => number,
            };
            let is_inside = (1..=self.back).contains(&distance);
            ensure!(is_inside, "{number} is outside the search buffer");
            obey(Phrase::Match { distance, length }, &mut all).map_err(Error::msg)?;
            let copy = quoted(String::from_iter(&all[at..]));
            says = format!("{copy} is copied from {distance} back");
            if length > distance {
                says += ", and overlaps itself";
            }
        }
        let literal = |symbol| format!("; {} is sent as itself.", quoted(symbol));
        Ok(Stretch {
            text: all[at..].iter().chain(symbol).collect(),
            says: says + &symbol.map_or(".".into(), literal),
            distance,
            entry: None,
        })
    }
}
