//! The Lab's state, as it stands in the address after the `#`. A link keeps its meaning
//! for ever.

use crate::state::{OPENING_TEXT, State, place, range, words};
use anyhow::{Result, ensure};
use serde_json::{Value, json};

/// The most characters of any one field that an address holds.
const LONGEST: usize = 10_000;

/// Each mode's own key, and those that go with it. An address opens the first that it names.
const MODES: [&str; 7] = [
    "method",
    "inspect layout",
    "practice symbols text weights",
    "code bits text radix",
    "weights order ties first-bit radix blocks eof step check",
    "text order ties first-bit radix blocks eof step flip check",
    "check radix",
];

/// A setting that has its default goes unsaid.
const DEFAULTS: [(&str, &str); 9] = [
    ("order", "symbol"),
    ("ties", "oldest"),
    ("first-bit", "0"),
    ("radix", "2"),
    ("blocks", "1"),
    ("eof", "0"),
    ("flip", ""),
    ("symbols", "6"),
    ("layout", ""),
];

/// The keys of the first mode whose own key is named.
fn keys(is_named: impl Fn(&str) -> bool) -> Option<Vec<&'static str>> {
    let mut modes = MODES.iter().map(|keys| Vec::from_iter(keys.split(' ')));
    modes.find(|keys| is_named(keys[0]))
}

fn pairs(query: &str) -> Vec<(String, String)> {
    let pairs = form_urlencoded::parse(query.as_bytes());
    pairs.into_owned().collect()
}

/// The state, and each problem for which a default stands in. `None` for a fragment that
/// is a place on the page.
pub fn read(fragment: &str) -> Option<Value> {
    let names_a_mode = keys(|key| key == fragment).is_some();
    (fragment.is_empty() || fragment.contains('=') || names_a_mode).then(|| {
        let (state, problems) = parse(fragment.strip_prefix('?').unwrap_or(fragment));
        json!({ "state": state, "problems": problems })
    })
}

pub fn parse(query: &str) -> (State, Vec<String>) {
    let pairs = pairs(query);
    let given = |key: &str| Some(&*pairs.iter().find(|pair| pair.0 == key)?.1);
    let known = keys(|key| given(key).is_some()).or(keys(|key| key == "text"));
    let known = known.expect("text is a mode");
    let (mut state, mut problems) = (State::default(), Vec::new());
    for (key, usual) in DEFAULTS {
        state.set(key, usual);
    }
    state.set("mode", known[0]);
    state.set("typed", given(known[0]).unwrap_or(OPENING_TEXT));
    if known[0] == "method" {
        // Each method reads its own fields.
        state.set("work", query);
        return (state, problems);
    }
    for (key, _) in pairs.iter().filter(|pair| !known.contains(&&*pair.0)) {
        let key: String = key.chars().take(30).collect();
        let problem = format!("“{key}” is not one of {}", known.join(", "));
        problems.extend((!problems.contains(&problem)).then_some(problem));
    }
    for key in &known[1..] {
        let refusal = given(key).and_then(|value| settle(&mut state, key, value).err());
        problems.extend(refusal.map(|why| why.to_string()));
    }
    for rival in ["weights", "bits"] {
        if state.0.contains_key(rival) && state.0.remove("text").is_some() {
            problems.push(format!("it has both text and {rival}"));
        }
    }
    (state, problems)
}

/// Puts as much of the value in the state as makes sense.
fn settle(state: &mut State, key: &str, value: &str) -> Result<()> {
    let mut asked = State::default();
    asked.set(key, value);
    if key == "flip" {
        let flips: Vec<_> = asked.flips().iter().map(usize::to_string).collect();
        state.set(key, flips.join(","));
        let is_list = value.split(',').all(|digits| place(digits).is_some());
        ensure!(is_list, "flip must list bits, counted from 1");
    } else if range(key).is_some() {
        state.set(key, asked.number(key)?);
    } else if key == "eof" && matches!(value, "" | "true") {
        state.set(key, 1);
    } else {
        if let Some(words) = words(key).filter(|_| !DEFAULTS.contains(&(key, value))) {
            let is_known = words.iter().any(|word| word == value);
            ensure!(is_known, "{key} must be {}", words.join(" or "));
        }
        state.set(key, value);
    }
    Ok(())
}

/// `None` if the input is too long for an address.
pub fn write(state: &State) -> Option<String> {
    let mut fields = pairs(&state["work"]);
    if &state["mode"] != "method" {
        fields = vec![(state["mode"].into(), state["typed"].into())];
    }
    for &key in &keys(|key| key == &state["mode"])?[1..] {
        if state.0.contains_key(key) && !DEFAULTS.contains(&(key, &state[key])) {
            fields.push((key.into(), state[key].into()));
        }
    }
    let fits = |field: &(_, String)| field.1.chars().nth(LONGEST).is_none();
    let fields = Some(fields).filter(|fields| fields.iter().all(fits))?;
    let mut query = form_urlencoded::Serializer::new(String::new());
    let query = query.extend_pairs(fields).finish();
    Some(query.replace("%2C", ",").replace("%3A", ":"))
}
