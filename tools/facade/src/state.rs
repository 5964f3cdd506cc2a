//! All that the reader has set in the Lab. The page keeps it, and sends it with a request.

use anyhow::{Context, Result};
use huff_core::alphabet::LONGEST_BLOCK;
use huff_core::building::Setting;
use listings::layouts::LAYOUTS;
use listings::rules::EVERY_RULE;
use listings::switches::Order;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Index, RangeInclusive};

pub const OPENING_TEXT: &str = "freeze geezer";

/// The fields of an address, with each setting's default filled in. The first field's
/// key is under `mode`, and its value under `typed`.
#[derive(Default, Deserialize, Serialize)]
pub struct State(pub BTreeMap<String, String>);

/// A field that is not there is empty.
impl Index<&str> for State {
    type Output = str;

    fn index(&self, key: &str) -> &str {
        self.0.get(key).map_or("", String::as_str)
    }
}

impl State {
    pub fn set(&mut self, key: &str, value: impl ToString) {
        self.0.insert(key.into(), value.to_string());
    }

    pub fn number(&self, key: &str) -> Result<usize> {
        let range = range(key).context("there is no such number")?;
        let is_allowed =
            |number: &_| range.contains(number) && !self[key].starts_with('+');
        let (least, most) = (range.start(), range.end());
        let why = || format!("{key} must be a whole number from {least} to {most}");
        self[key].parse().ok().filter(is_allowed).with_context(why)
    }

    /// The damaged bits, counted from 1.
    pub fn flips(&self) -> BTreeSet<usize> {
        let mut flips = BTreeSet::new();
        flips.extend(self["flip"].split(',').filter_map(place));
        flips
    }

    pub fn setting(&self) -> Result<Setting> {
        let mut rules = EVERY_RULE.into_iter();
        let rule = rules.find(|rule| rule.to_string() == self["ties"]);
        Ok(Setting {
            radix: self.number("radix")?,
            order: match &self["order"] {
                "given" => Order::Given,
                _ => Order::Symbol,
            },
            rule: rule.context("there is no such rule for ties")?,
            first_bit: &self["first-bit"] == "1",
        })
    }

    /// Sets the three lists under the box.
    pub fn switched_to(mut self, setting: &Setting) -> State {
        self.set("order", format!("{:?}", setting.order).to_lowercase());
        self.set("ties", setting.rule);
        self.set("first-bit", u8::from(setting.first_bit));
        self
    }
}

/// A bit's place, as an address gives it.
pub fn place(digits: &str) -> Option<usize> {
    let is_plain = digits.len() < 10 && !digits.starts_with(['0', '+']);
    digits.parse().ok().filter(|_| is_plain)
}

pub fn range(key: &str) -> Option<RangeInclusive<usize>> {
    match key {
        "radix" => Some(2..=10),
        "blocks" => Some(1..=LONGEST_BLOCK as usize),
        "symbols" => Some(3..=12),
        "step" => Some(0..=100_000),
        _ => None,
    }
}

/// All that a setting may be, if that is one of a few words.
pub fn words(key: &str) -> Option<Vec<String>> {
    match key {
        "order" => Some(vec!["symbol".into(), "given".into()]),
        "ties" => Some(EVERY_RULE.map(|rule| rule.to_string()).into()),
        "first-bit" | "eof" => Some(vec!["0".into(), "1".into()]),
        "layout" => Some(LAYOUTS.iter().map(|layout| layout.name.into()).collect()),
        _ => None,
    }
}

/// What one of the page's lists offers.
pub fn choices(key: String) -> Result<Option<Vec<String>>> {
    let numbers = range(&key).map(|all| all.map(|it| it.to_string()).collect());
    Ok(words(&key).or(numbers))
}
