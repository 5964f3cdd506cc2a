//! LZSS, LZ77, LZ78 and LZW. The steps always come from decoding, so that a text and
//! what is sent for it are told alike.

mod dictionary;
mod items;
mod window;

pub use dictionary::{LZ78, LZW};
pub use window::{LZ77, LZSS};

use super::prelude::*;
use items::{Item, Notation};

const CODES: Field = form::message(&["codes"], "Or codes to decode");
const ANSWER: Field = form::answer("The codes, or the decoded text");
const OTHER_RULES: &str =
    " Yours does decode to the text, so your course's rules may differ.";
const LARGEST_SETTING: u64 = 65_536;
/// The most symbols that fit in the picture.
const DRAWN: usize = 32;

type Encode<'a> = &'a dyn Fn(&str) -> Result<Vec<Item>>;
/// What the next of the items stands for, after the stretches of those before it.
type Decode<'a> = &'a dyn Fn(&[Item], &[Stretch]) -> Result<Stretch>;
type Coder<'a> = (Notation, Encode<'a>, Decode<'a>);

/// What one item stands for.
#[derive(Default)]
struct Stretch {
    text: String,
    says: String,
    /// How far back its match starts.
    distance: usize,
    /// What the dictionary gains, if there is one.
    entry: Option<String>,
}

fn number(form: &Form, key: &str, usual: usize) -> Result<usize> {
    let set = form.whole(key, LARGEST_SETTING)?;
    Ok(set.map_or(usual, |set| set as usize))
}

fn text_of(stretches: &[Stretch]) -> String {
    stretches.iter().map(|stretch| &*stretch.text).collect()
}

/// Adds a stretch for each item, until one makes no sense.
fn follow(decode: Decode, items: &[Item], done: &mut Vec<Stretch>) -> Result<()> {
    for _ in items {
        let stretch = decode(items, done)?;
        ensure!(!stretch.text.is_empty(), "nothing is sent");
        done.push(stretch);
    }
    Ok(())
}

fn work(form: &Form, working: &mut Working, coder: Coder) -> Result<()> {
    let (notation, encode, decode) = coder;
    let (typed, seen) = (form.filled("codes"), form.get("seen"));
    within_limit(form.get("text").chars().count(), "symbols")?;
    let items = match typed {
        Some(typed) => notation.read(typed)?,
        None => encode(form.get("text"))?,
    };
    if items.is_empty() {
        return working.ask("type a text, or some codes");
    }
    let mut stretches = Vec::new();
    if let Err(why) = follow(decode, &items, &mut stretches) {
        working.problem = Some(format!("At step {}, {why}.", stretches.len() + 1));
    }
    let texts = stretches.iter().map(|one| one.text.clone()).collect_vec();
    let sent = items.iter().map(|item| notation.write(item)).collect_vec();
    let (text, count) = (texts.concat(), counted(texts.len(), notation.noun()));
    working.result.extend(texts.first().map(|_| match typed {
        Some(_) => format!("Decoded {count} as {}", quoted(&text)),
        None => format!("Encoded as {count}: {}", code(&sent.join(" "))),
    }));
    working.mark(|answer| match typed {
        Some(_) if answer == text => Ok(right("")),
        Some(_) => Ok(pieces(&answer.trim().replace('␣', " "), &texts)),
        None => {
            let (given, mut theirs) = (notation.read(answer)?, Vec::new());
            let step = items.iter().zip(&given).take_while(|(a, b)| a == b).count();
            let next = |list: &[Item]| Some(code(&notation.write(list.get(step)?)));
            let decodes = follow(decode, &given, &mut theirs).is_ok();
            let is_other_way = given != items && decodes && text_of(&theirs) == text;
            let remark = if is_other_way { OTHER_RULES } else { "" };
            Ok(after(step, next(&items), next(&given)).and(remark))
        }
    });

    let has_dictionary = matches!(notation, Notation::Pairs | Notation::Numbers);
    working.headings = &["Text", "Sent", "New entry"][..2 + has_dictionary as usize];
    let all: Vec<char> = seen.chars().chain(text.chars()).collect();
    let mut at = seen.chars().count();
    for (stretch, sent) in stretches.into_iter().zip(&sent) {
        let end = at + stretch.text.chars().count();
        let mut cells = vec![quoted(stretch.text), code(sent)];
        cells.extend(has_dictionary.then(|| stretch.entry.unwrap_or_default()));
        let strip = draw(&all, at, end, stretch.distance);
        working.step(stretch.says, cells).strips = vec![strip];
        at = end;
    }
    Ok(())
}

/// The text, with `at..end` lit.
fn draw(all: &[char], at: usize, end: usize, distance: usize) -> Strip {
    let (first, count) = (end.saturating_sub(DRAWN), all.len().min(DRAWN));
    let edge = |halves: usize| halves as u32 * steps::WIDTH / (2 * count as u32);
    let part = |cell: usize| Part {
        label: visible(&all[first + cell].to_string()),
        from: edge(2 * cell),
        to: edge(2 * cell + 2),
        lit: (at..end).contains(&(first + cell)),
    };
    let source = (at - distance).checked_sub(first).filter(|_| distance > 0);
    Strip {
        ends: [first, all.len() - first - count].map(|more| "…".repeat(more.min(1))),
        parts: (0..count).map(part).collect(),
        point: source.map(|cell| (edge(2 * cell + 1), format!("{distance} back"))),
    }
}
