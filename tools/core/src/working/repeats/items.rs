//! What each method sends, as it is written down.

use crate::working::prelude::*;

const OPENERS: [char; 5] = ['(', '<', '[', '⟨', '{'];
const CLOSERS: [char; 5] = [')', '>', ']', '⟩', '}'];

/// Its numbers, and then its symbol.
pub type Item = (Vec<usize>, Option<char>);

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Phrases,
    Triples,
    Pairs,
    Numbers,
}

impl Notation {
    pub fn noun(self) -> &'static str {
        ["phrase", "triple", "pair", "number"][self as usize]
    }

    pub fn write(self, (numbers, symbol): &Item) -> String {
        let mut parts: Vec<_> = numbers.iter().map(usize::to_string).collect();
        let is_bare = self == Notation::Numbers || parts.is_empty();
        parts.extend(match symbol {
            Some(mark @ (',' | ';' | '|' | '\'' | '"')) => Some(format!("'{mark}'")),
            Some(symbol) => Some(visible(&symbol.to_string())),
            None => (self == Notation::Pairs).then(|| "end".into()),
        });
        match is_bare {
            true => parts.concat(),
            false => format!("({})", parts.join(", ")),
        }
    }

    pub fn read(self, typed: &str) -> Result<Vec<Item>> {
        let (mut rest, mut items) = (typed.trim(), Vec::new());
        if self == Notation::Numbers {
            rest = rest.trim_start_matches(OPENERS).trim_end_matches(CLOSERS);
        }
        loop {
            rest = rest.trim_start_matches(is_separator);
            if rest.is_empty() {
                return Ok(items);
            }
            let Some((item, after)) = self.item(rest) else {
                let like =
                    ["a b (2, 5)", "(6, 4, r)", "(3, z)", "3 5 2"][self as usize];
                let found = code(&format!("{rest:.12}"));
                bail!("at {found}, write each {} as in `{like}`", self.noun());
            };
            items.push(item);
            within_limit(items.len(), "items in a list")?;
            rest = after;
        }
    }

    fn item(self, typed: &str) -> Option<(Item, &str)> {
        if self == Notation::Numbers {
            return number(typed).map(|(one, rest)| ((vec![one], None), rest));
        }
        self.bracketed(typed).or_else(|| {
            // A bracket and two numbers, gone wrong, are not taken for literals.
            let inside = typed.strip_prefix(OPENERS).unwrap_or("");
            let is_literal =
                self == Notation::Phrases && !inside.starts_with(char::is_numeric);
            let (symbol, rest) = symbol(typed).filter(|_| is_literal)?;
            Some(((Vec::new(), Some(symbol)), rest))
        })
    }

    fn bracketed(self, typed: &str) -> Option<(Item, &str)> {
        let (first, rest) = number(typed.strip_prefix(OPENERS)?)?;
        if self == Notation::Pairs {
            return next_symbol(rest).map(|(next, rest)| ((vec![first], next), rest));
        }
        let (length, rest) = number(rest.trim_start().strip_prefix(',')?)?;
        let (next, rest) = match self {
            Notation::Phrases => (None, closed(rest)?),
            _ => next_symbol(rest)?,
        };
        Some(((vec![first, length], next), rest))
    }
}

/// What ends a pair or a triple, after its numbers.
fn next_symbol(typed: &str) -> Option<(Option<char>, &str)> {
    let spaced = typed.trim_start().strip_prefix(',').unwrap_or(typed);
    let rest = spaced.trim_start();
    let found =
        symbol(rest).and_then(|(found, after)| Some((Some(found), closed(after)?)));
    found.or_else(|| {
        let ends = ["end", "EOF", "eof"];
        let ended = ends.iter().find_map(|word| rest.strip_prefix(word));
        let after = closed(ended.unwrap_or(rest))?;
        // Only the last can lack a symbol, so in any other a blank is the symbol.
        let is_blank = ended.is_none() && spaced != rest && after.contains(OPENERS);
        Some((is_blank.then_some(' '), after))
    })
}

fn closed(typed: &str) -> Option<&str> {
    typed.trim_start().strip_prefix(CLOSERS)
}

fn number(typed: &str) -> Option<(usize, &str)> {
    let typed = typed.trim_start();
    let rest = typed.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let number: u32 = typed[..typed.len() - rest.len()].parse().ok()?;
    Some((number as usize, rest))
}

/// One symbol: bare, in quotes, or as a textbook's `C(a)`.
fn symbol(typed: &str) -> Option<(char, &str)> {
    let wrappers = [("'", "'"), ("\"", "\""), ("C(", ")"), ("", "")];
    wrappers.iter().find_map(|(before, after)| {
        let mut letters = typed.strip_prefix(before)?.chars();
        let symbol = match (letters.next()?, letters.clone().next()) {
            ('␣', _) => ' ',
            ('\\', Some('n')) => letters.next().map(|_| '\n')?,
            ('\\', Some('t')) => letters.next().map(|_| '\t')?,
            (letter, _) => letter,
        };
        Some((symbol, letters.as_str().strip_prefix(after)?))
    })
}
