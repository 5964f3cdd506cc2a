//! What a method asks for, and what the reader has typed there.

use super::{METHODS, Working};
use crate::symbol::spell;
use crate::wording::{code, listed};
use anyhow::{Result, bail, ensure};
use serde::Serialize;

/// The most symbols in a message, and in an alphabet.
pub const MOST: usize = 64;
/// The most characters in a box.
const LONGEST: usize = 5_000;

type Words = &'static str;
/// A box's key in an address, and then any other that is understood.
type Keys = &'static [Words];

#[derive(Serialize)]
pub struct Method {
    /// As it stands in an address.
    pub name: Words,
    pub title: Words,
    /// The page that teaches it.
    pub page: Words,
    pub fields: &'static [Field],
    /// What the boxes hold if an address fills none of them.
    #[serde(skip)]
    pub example: &'static [(Words, Words)],
    #[serde(skip)]
    pub work: fn(&Form, &mut Working) -> Result<()>,
}

/// A box to type in.
#[derive(Serialize)]
pub struct Field {
    keys: Keys,
    label: Words,
    hint: Words,
    role: Role,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Role {
    Table,
    /// Something to encode, or to decode. Only one of these is filled at a time.
    Message,
    Setting,
    /// A setting that is shown only while the second message is filled.
    Decoding,
    Answer,
}

const fn field(role: Role, keys: Keys, label: Words, hint: Words) -> Field {
    Field {
        keys,
        label,
        hint,
        role,
    }
}

pub const fn message(keys: Keys, label: Words) -> Field {
    field(Role::Message, keys, label, "")
}

pub const fn setting(keys: Keys, label: Words, hint: Words) -> Field {
    field(Role::Setting, keys, label, hint)
}

pub const fn count(hint: Words) -> Field {
    field(Role::Decoding, &["count"], "Symbols to decode", hint)
}

const OWN_COUNTS: Words = "The text's own counts";
pub const WEIGHTS: Field = field(Role::Table, &["weights"], "Weights", OWN_COUNTS);
pub const TEXT: Field = message(&["text"], "Text to encode");
pub const BITS: Field = message(&["bits"], "Or bits to decode");

pub const fn alphabet(hint: Words) -> Field {
    let label = "Alphabet: “bytes”, or its symbols in order";
    setting(&["alphabet"], label, hint)
}

pub const fn answer(hint: Words) -> Field {
    field(Role::Answer, &["answer"], "Your answer, to be marked", hint)
}

#[derive(Serialize)]
pub struct Form {
    method: &'static Method,
    /// One for each of the method's fields.
    values: Vec<String>,
    /// The parts of the address that were passed over.
    unfit: Vec<String>,
}

impl Form {
    /// From the keys and values of an address.
    pub fn new(pairs: &[(String, String)]) -> Form {
        let pairs = pairs.iter().map(|(key, value)| (&**key, &**value));
        let (wanted, given): (Vec<_>, Vec<_>) =
            pairs.partition(|pair| pair.0 == "method");
        let wanted = wanted.first().map_or("", |pair| pair.1);
        let known = METHODS.iter().find(|method| method.name == wanted);
        let method = known.unwrap_or(&METHODS[0]);
        let mut form = Form {
            method,
            values: vec![String::new(); method.fields.len()],
            unfit: Vec::new(),
        };
        if known.is_none() && !wanted.is_empty() {
            let names = listed(METHODS.iter().map(|method| method.name.into()));
            form.unfit.push(format!("the methods are {names}"));
        }
        let example = method.example.iter().filter(|_| given.is_empty());
        for (key, value) in given.iter().chain(example) {
            form.fill(key, value);
        }
        form
    }

    fn place(&self, key: &str) -> Option<usize> {
        let mut fields = self.method.fields.iter();
        fields.position(|field| field.keys.contains(&key))
    }

    fn fill(&mut self, key: &str, value: &str) {
        let fields = self.method.fields;
        let Some(place) = self.place(key) else {
            let keys = listed(fields.iter().map(|field| field.keys[0].into()));
            return self.unfit.push(format!("“{key:.30}” is none of {keys}"));
        };
        let is_message = |place: usize| fields[place].role == Role::Message;
        let mut filled = (0..fields.len()).filter(|&at| !self.values[at].is_empty());
        let is_rival = |&at: &usize| at == place || is_message(at) && is_message(place);
        match filled.find(is_rival).map(|rival| fields[rival].keys[0]) {
            None => self.values[place] = value.into(),
            Some(_) if value.is_empty() => {}
            Some(first) => self.unfit.push(format!("it has {key} after {first}")),
        }
    }

    pub fn work(&self) -> Result<Working> {
        for (field, value) in self.method.fields.iter().zip(&self.values) {
            let (key, fits) = (field.keys[0], value.chars().count() <= LONGEST);
            ensure!(fits, "{key}: a box takes up to 5,000 characters");
        }
        let mut working = Working {
            answer: self.get("answer").into(),
            ..Working::default()
        };
        (self.method.work)(self, &mut working)?;
        Ok(working)
    }

    /// What a box holds, blanks and all.
    pub fn get(&self, key: &str) -> &str {
        self.place(key).map_or("", |place| &self.values[place])
    }

    /// What a box holds, if that is more than blanks.
    pub fn filled(&self, key: &str) -> Option<&str> {
        Some(self.get(key).trim()).filter(|value| !value.is_empty())
    }

    pub fn whole(&self, key: &str, most: u64) -> Result<Option<u64>> {
        match self.filled(key).map(str::parse) {
            None => Ok(None),
            Some(Ok(number)) if number <= most => Ok(Some(number)),
            _ => bail!("{key} must be a whole number from 0 to {most}"),
        }
    }
}

pub fn within_limit(count: usize, what: &str) -> Result<()> {
    if count > MOST {
        bail!("the working takes up to {MOST} {what}, and this has more");
    }
    Ok(())
}

/// The digits, without the blanks and bars that part them.
pub fn bits(typed: &str) -> Result<String> {
    let is_stray = |letter| !"01".contains(letter) && !is_separator(letter);
    if let Some((place, stray)) = (1..).zip(typed.chars()).find(|at| is_stray(at.1)) {
        let stray = code(&spell(&stray.to_string()));
        bail!("character {place} is {stray}, not 0 or 1");
    }
    Ok(typed.replace(is_separator, ""))
}

/// The alphabet that has this name.
pub fn letters(name: &str) -> Option<Vec<char>> {
    match name {
        "a to z" | "a-z" => Some(('a'..='z').collect()),
        "A to Z" | "A-Z" => Some(('A'..='Z').collect()),
        _ => None,
    }
}

pub fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || ",;|".contains(letter)
}
