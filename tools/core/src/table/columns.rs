//! Which column holds the symbols, which the weights and which the codewords.
//! A name in the header counts only if the column holds what the name says.

use super::cell::{Cell, Is::*, Role, Row, all, is_code, rise};
use super::column::{self, Column};
use super::entries::{SYMBOLS_OR_WEIGHTS, has_footer};
use super::{
    Choices, Draft, MOST_COLUMNS, Options, Part, UNCLEAR_COLUMNS, Wanted, words,
};
use anyhow::{Result, ensure};
use itertools::{Itertools, chain};

/// For each column. None is for one that should hold nothing.
type Parts = Vec<Option<Part>>;

/// How well a column suits a part.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    No,
    Possible,
    Likely,
    /// By its role, and whether its name is a preferred one.
    Named(Role, bool),
}

pub fn parts(draft: &mut Draft, options: Options, said: &Choices) -> Result<Parts> {
    let is_code = |part| matches!(part, Part::Codeword | Part::Length);
    let wants_code = options.wanted == Wanted::Codewords;
    let will_do = |&part: &Part| part == Part::Weight || (wants_code && is_code(part));
    let is_enough = said.parts.is_empty() || said.parts.iter().any(will_do);
    ensure!(is_enough, "say which column holds the weights");
    if draft.rows.is_empty() {
        return Ok(vec![Some(Part::Symbol), Some(Part::Weight)]);
    } else if !said.parts.is_empty() {
        if let Some(header) = draft.header.take() {
            draft.take_as("a header", &header);
        }
        return Ok(said.parts.iter().copied().map(Some).collect());
    }
    let rows = std::mem::take(&mut draft.rows);
    let parts = find(
        &rows[..rows.len() - usize::from(has_footer(&rows))],
        options,
        draft,
    );
    draft.rows = rows;
    parts
}

fn find(rows: &[Row], options: Options, draft: &mut Draft) -> Result<Parts> {
    let mut left = column::all_of(rows, draft);
    let (line, is_keyed) = (rows[0][0].line, rows[0].is_keyed());
    let wants_code = options.wanted == Wanted::Codewords;
    let mut symbol = symbols(&mut left, is_keyed && !wants_code, wants_code)?;
    let first = symbol.as_ref().map_or(0, |c| c.place);
    let mut code = codewords(&mut left, first, options)?;
    let are_lengths =
        wants_code && lengths(&mut left, &mut code, rows.len(), options.radix);
    if are_lengths && code.as_ref().is_some_and(|c| c.name.is_none()) {
        draft.note("the last column is taken as the lengths of the codewords");
    }
    // Beside codewords alone, whole numbers may be their symbols or their weights.
    let is_alone = wants_code && code.is_some() && left.is_empty() && !is_keyed;
    let are_numbers = |c: &Column| all(c, Number) && !is_code(c, options.radix);
    if let Some(numbers) = symbol.as_ref().filter(|c| is_alone && are_numbers(c)) {
        if numbers.is_lettered() {
            left.extend(symbol.take());
        } else if numbers.name.is_none() && !numbers.counts_rows {
            refuse!(line, "{SYMBOLS_OR_WEIGHTS}, {UNCLEAR_COLUMNS}");
        }
    }
    let weight = weights(&mut left, first, code.as_ref())?;
    let mut weight_place = weight.as_ref().map(|c| c.place);
    if weight.is_none() && code.is_some() && !wants_code {
        let fault = "these look like codewords, and weights are needed";
        refuse!(line, "{fault}. Add the weights, {UNCLEAR_COLUMNS}");
    } else if weight.is_none() && code.is_none() {
        // The weights are missing or mistyped, which the last stage will say.
        weight_place = Some(usize::from(symbol.is_some() && first == 0));
    }
    let has_counts = weight.is_some_and(|c| !c.is_mostly(Share));
    // A column with no name is passed over only if it is plainly not the weights.
    left.retain(|c| match c {
        _ if c.name.is_some() || !c.is_full || rows.len() == 1 => c.name.is_some(),
        _ if c.is_text() => c.is_constant(),
        _ if c.place < first => rise(c).is_some(),
        _ if code.as_ref().is_some_and(|code| code.is_full) => true,
        _ => (has_counts && c.is_mostly(Share)) || c[0].text.ends_with('%'),
    });
    let unused = chain!(&left, code.iter().filter(|_| !wants_code));
    let unused = unused.filter_map(Column::title).join(", ");
    if !unused.is_empty() {
        draft.note(format!("columns not used: {unused}"));
    }
    let mut parts = vec![None; MOST_COLUMNS];
    let third = if are_lengths {
        Part::Length
    } else {
        Part::Codeword
    };
    let spare = left.iter().map(|c| (Some(c.place), Part::Unused));
    let [symbol, code] = [symbol, code].map(|it| it.map(|c| c.place));
    let used = [
        (code, third),
        (weight_place, Part::Weight),
        (symbol, Part::Symbol),
    ];
    for (place, part) in spare.chain(used) {
        place.into_iter().for_each(|at| parts[at] = Some(part));
    }
    Ok(parts)
}

type Taken = Result<Option<Column>>;

/// Takes the column that ranks highest, or the leftmost of several that have no name.
fn take<T: Ord>(left: &mut Vec<Column>, rank: impl Fn(&Column) -> (Fit, T)) -> Taken {
    let fitting = (0..left.len()).filter(|&at| rank(&left[at]).0 > Fit::No);
    let best = fitting.max_set_by_key(|&at| rank(&left[at]));
    if let [one, other, ..] = best[..]
        && rank(&left[one]).0 > Fit::Named(Role::Symbol, true)
        && let (Some(a), Some(b)) = (&left[one].name, &left[other].name)
    {
        let advice = format!("Rename or delete the other, {UNCLEAR_COLUMNS}");
        refuse!(b.line, "should {a} or {b} be used? {advice}");
    }
    Ok(best.first().map(|&at| left.remove(at)))
}

fn symbols(left: &mut Vec<Column>, is_keyed: bool, wants_code: bool) -> Taken {
    let (is_alone, starts_with_text) = (left.len() == 1, left[0].is_text());
    // In `[(5, '1'), (2, '7')]`, the quotes tell the symbols.
    let is_quoted = |c: &Column| c.iter().all(|cell| cell.is_exact) && !c.is_empty();
    let are_told = left.iter().all(|c| !c.is_text() && c.role <= Role::Symbol)
        && left.iter().filter(|c| is_quoted(c)).count() == 1;
    let are_bits = |c: &Column| c.is_bits() || (wants_code && is_code(c, 2));
    let fit = |c: &Column| match c.role {
        _ if is_alone && !c.is_text() => Fit::No,
        Role::Symbol if c.is_text() || !starts_with_text => Fit::Named(c.role, false),
        _ if c.is_text() && (c.place > 1 || c.is_constant()) => Fit::Possible,
        _ if c.is_text() => Fit::Likely,
        _ if are_told && is_quoted(c) && !are_bits(c) => {
            Fit::Named(Role::Symbol, false)
        }
        role if role > Role::Symbol || c.place > 0 => Fit::No,
        _ if c.is_mostly(Share) && !is_keyed => Fit::No,
        _ => Fit::Likely,
    };
    take(left, |c| (fit(c), (c.is_text(), !c.is_constant())))
}

/// An answer will do as a table of weights, so codewords are known even when not wanted.
fn codewords(left: &mut Vec<Column>, first: usize, options: Options) -> Taken {
    let (wanted, radix) = (options.wanted == Wanted::Codewords, options.radix);
    let numeric = left.iter().filter(|c| c.is_numeric() && c.place >= first);
    let numeric = numeric.map(|c| c.place).collect_vec();
    take(left, |c| {
        let (is_code, is_digits) = (is_code(c, radix), all(c, Digits(radix)));
        let is_later = numeric.first().is_some_and(|&at| at < c.place);
        let is_last = numeric.last() == Some(&c.place) && !c.is_mostly(Share);
        let is_third = is_later && c.name.is_none();
        let is_answer = is_code && is_digits && (c.is_full || c.len() > 1);
        // `p 1 000` may be a thousand.
        let in_threes = c.iter().all(|cell| cell.text.len() == 3 && !cell.is(Keyed));
        let is_named = c.role == Role::Codeword;
        let fit = match c.role {
            _ if is_named && is_code && wanted => return (c.named(), None),
            _ if is_named && (is_digits || wanted && c.is_numeric()) => Fit::Likely,
            Role::Other => Fit::No,
            Role::Probability | Role::Count if c.is_numeric() => Fit::No,
            _ if is_code && (wanted || is_named) => Fit::Likely,
            _ if wanted && is_last && (is_digits || is_third) => Fit::Possible,
            _ if is_later && is_answer && !(is_third && in_threes) => Fit::Likely,
            _ if !is_later && c.is_bits() => Fit::Likely,
            _ => Fit::No,
        };
        // Huffman's code, unlike one that is set beside it, seldom has only one length.
        let varies = !c.texts().map(str::len).all_equal();
        (fit, Some((is_named, is_digits, varies, c.place)))
    })
}

/// Whether the answer gives lengths. If so, their column takes the place of `code`.
fn lengths(
    left: &mut Vec<Column>,
    code: &mut Option<Column>,
    rows: usize,
    radix: u32,
) -> bool {
    let is_named = |name: &Cell| {
        let says = |list| words::has_word(&name.text, list);
        (says(words::LENGTH) || name.is_letter("lL")) && !says("weighted fixed total")
    };
    // `Bits` may instead be what each symbol costs in all.
    let is_plain = |name: &Cell| !words::has_word(&name.text, "bit");
    let are_lengths = |c: &Column| {
        let is_meant = c.name.iter().any(is_plain) && c.is_mostly(Digits(10));
        c.name.iter().any(is_named) && (is_meant || c.is_within(rows.max(9)))
    };
    if let Some(code) = code {
        let is_untitled = code.name.is_none()
            && code.is_within(rows.max(9))
            && !code.texts().any(|text| text == "0");
        let is_titled = are_lengths(code) && code.role != Role::Codeword;
        return (is_titled || is_untitled) && !all(code, Digits(radix));
    }
    *code = left.iter().position(are_lengths).map(|at| left.remove(at));
    code.is_some()
}

fn weights(left: &mut Vec<Column>, first: usize, code: Option<&Column>) -> Taken {
    let is_working = |c: &Column, code: &Column| {
        let lengths = code.texts().map(|word| word.len().to_string());
        let is_lengths = c.place > code.place && lengths.eq(c.texts());
        (is_lengths && !c.is_constant()) || (c.place < first && c.counts_rows)
    };
    let fit = |c: &Column| match c.role {
        _ if !c.is_numeric() => Fit::No,
        Role::Probability | Role::Count => c.named(),
        _ if c.is_lettered() => Fit::Likely,
        _ if code.is_some_and(|code| is_working(c, code)) => Fit::No,
        _ => Fit::Possible,
    };
    // Counts come before the shares that were worked out from them.
    let is_count = |c: &Column| fit(c) > Fit::No && !c.is_mostly(Share);
    let has_counts = left.iter().any(|c| c.place >= first && is_count(c));
    let is_whole = |c: &Column| !has_counts && c.is_distribution();
    take(left, |c| (fit(c), (c.place >= first, is_whole(c))))
}

impl Column {
    fn named(&self) -> Fit {
        let is_preferred = |name: &Cell| words::has_word(&name.text, words::PREFERRED);
        Fit::Named(self.role, self.name.iter().any(is_preferred))
    }
}
