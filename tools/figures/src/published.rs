//! Other people's worked examples, with the codewords that they print.

use crate::prelude::*;

#[derive(serde::Deserialize)]
pub struct Published {
    pub name: String,
    /// As listed, or as first seen in the text.
    pub weights: Vec<(String, u64)>,
    #[serde(default)]
    codes: BTreeMap<String, String>,
}

impl Published {
    pub fn code(&self) -> Code<String> {
        let entry = |(symbol, digits): (_, String)| (symbol, parse(&digits).unwrap());
        self.codes.clone().into_iter().map(entry).collect()
    }
}

pub fn with_codewords() -> impl Iterator<Item = Published> {
    let text = include_str!("../../../listings/tests/published.json");
    let examples: Vec<Published> = serde_json::from_str(text).unwrap();
    examples.into_iter().filter(|it| !it.codes.is_empty())
}

pub fn named(start: &str) -> Published {
    let found = with_codewords().find(|example| example.name.starts_with(start));
    found.expect("an example has that name")
}

/// The frequencies of English letters, times 10^8.
pub fn english() -> Weights<String> {
    named("English").weights.into_iter().collect()
}
