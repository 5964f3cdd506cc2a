//! Valid JSON. A bare list of numbers is left to `typed`, where `[0,5]` may be a half.

use super::Text;
use super::tree::{self, DEEPEST, Node};
use crate::table::cell::{Cell, Gap};
use crate::table::{Draft, Spelling};
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

pub fn read(text: &Text) -> Option<Draft> {
    let whole: &RawValue = serde_json::from_str(text.all).ok()?;
    let has_strings = whole.get().starts_with(['{', '[']) && text.all.contains('"');
    let (rest, line) = (text.all, 1);
    let node = has_strings.then(|| Walk { rest, line }.node(whole, 0))??;
    let mut draft = Draft::spelt(Spelling::Typed);
    draft.has_points = true;
    tree::add(&mut draft, None, node);
    Some(draft)
}

/// Raw values keep a number's digits, and say where in the text they lie.
struct Walk<'a> {
    rest: &'a str,
    line: u32,
}

impl Walk<'_> {
    fn node(&mut self, value: &RawValue, depth: usize) -> Option<Node> {
        let raw = Some(value.get()).filter(|_| depth < DEEPEST)?;
        if raw.starts_with('{') {
            let mut parser = serde_json::Deserializer::from_str(raw);
            let entries = parser.deserialize_map(Entries).ok()?.into_iter();
            let entry =
                |(key, value)| Some((self.cell(key)?, self.node(value, depth + 1)?));
            entries.map(entry).collect::<Option<_>>().map(Node::Map)
        } else if raw.starts_with('[') {
            let items: Vec<&RawValue> = serde_json::from_str(raw).ok()?;
            let items = items.into_iter().map(|item| self.node(item, depth + 1));
            items.collect::<Option<_>>().map(Node::List)
        } else {
            self.cell(value).map(Node::Cell)
        }
    }

    fn cell(&mut self, value: &RawValue) -> Option<Cell> {
        let raw = value.get();
        let start = &self.rest[super::offset(self.rest, raw)..];
        self.line += super::line_ends(self.rest, start);
        self.rest = start;
        let cell = match raw {
            "null" => Cell::empty(self.line),
            _ if !raw.starts_with('"') => Cell::new(raw, self.line),
            _ => Cell::exact(&serde_json::from_str::<String>(raw).ok()?, self.line),
        };
        Some(cell.after(Gap::Comma))
    }
}

/// An object's entries in order, with any key that comes twice.
struct Entries;

impl<'a> Visitor<'a> for Entries {
    type Value = Vec<(&'a RawValue, &'a RawValue)>;

    fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(self, mut map: M) -> Result<Self::Value, M::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}
