//! Holds a number or a word in the prose to the value that the code gave.

const WORDS: &str =
    "zero one two three four five six seven eight nine ten eleven twelve thirteen";

/// Whether the prose may write `claim` for `value`.
pub fn agrees(claim: &str, value: &str) -> bool {
    if claim.starts_with('`') && claim.ends_with('`') {
        return claim == format!("`{value}`");
    }
    let is_claimed = |word: &str| word.eq_ignore_ascii_case(claim);
    if let Some(number) = WORDS.split(' ').position(is_claimed) {
        return number.to_string() == value;
    }
    let written = claim.replace([',', '%'], "").replace('−', "-");
    let decimals = written.split('.').nth(1).map_or(0, str::len);
    let rounds_to_it = |number: f64| format!("{number:.decimals$}") == written;
    match value.parse::<f64>() {
        Ok(number) if claim.ends_with('%') => rounds_to_it(100.0 * number),
        // Large whole numbers would lose digits as floats.
        Ok(_) if decimals == 0 && !value.contains('.') => value == written,
        Ok(number) => rounds_to_it(number),
        Err(_) => claim == value,
    }
}
