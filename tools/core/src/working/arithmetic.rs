//! Arithmetic coding, in exact fractions.

use super::narrowing::{self, Interval};
use super::prelude::*;

pub const METHOD: Method = Method {
    name: "arithmetic",
    title: "Arithmetic coding",
    page: "arithmetic.html",
    fields: &[
        WEIGHTS,
        TEXT,
        form::message(&["tag", "bits"], "Or a tag, or bits, to decode"),
        form::count(""),
        form::answer("Each interval's ends, a tag or bits; or the decoded text"),
    ],
    example: &[("weights", "a 0.6, b 0.3, c 0.1"), ("text", "abac")],
    work: |form, working| match form.filled("tag") {
        Some(tag) => decode(form, working, tag),
        None if form.get("text").is_empty() => {
            working.ask("type a text, a tag or some bits")
        }
        None => encode(form, working),
    },
};

/// The point that is being decoded, if any is.
type Tag<'a> = Option<&'a Fraction>;

fn encode(form: &Form, working: &mut Working) -> Result<()> {
    let source = Source::of(form, working)?;
    let message = source.message(form.get("text"), working)?;
    ensure!(!message.is_empty(), "the text has no symbols");
    working.headings = &["Symbol", "Low", "High", "Width"];
    let (mut now, mut intervals, mut worth) = (Interval::ALL, Vec::new(), 0.0);
    for &symbol in &message {
        let strips = narrow(&source, &mut now, symbol, None);
        let name = source.name(symbol);
        let share = Interval::ALL.narrow(&source, symbol).show();
        let says =
            format!("The share of {name} is {share}. Keep that part of the interval.");
        let [low, high] = now.ends().map(|end| end.exact(now.places()));
        let cells = vec![name, low, high, now.width().exact(now.places())];
        working.step(says, cells).strips = strips.into();
        worth += (source.strip.total() as f64 / source.weight(symbol) as f64).log2();
        intervals.push(now.clone());
    }
    let (interval, tag, shortest) = (now.show(), now.midpoint(), now.codeword());
    let (size, shortest) = (counted(shortest.len(), "bit"), code(&shortest));
    let first_bits = code(&tag.bits(now.width().surprise() + 1));
    working.result = vec![
        format!("The interval is {interval}, and is worth {worth:.2} bits."),
        format!("The tag at its midpoint is {}.", tag.exact(now.places())),
        format!("The shortest codeword that fits has {size}: {shortest}"),
        format!(
            "Some textbooks send the tag's first ⌈log₂(1 / width)⌉ + 1 bits: \
             {first_bits}"
        ),
    ];
    working.implied = vec![source.typed(), ("count", message.len().to_string())];
    working.mark(|answer| narrowing::mark(answer, &intervals));
    Ok(())
}

fn decode(form: &Form, working: &mut Working, typed: &str) -> Result<()> {
    let source = Source::of(form, working)?;
    let digits = form::bits(typed).ok().filter(|_| !typed.starts_with("0,"));
    let point = match &digits {
        Some(digits) => Fraction::of_bits(digits),
        None => Fraction::read(typed)?,
    };
    ensure!(point.top < point.bottom, "a tag is less than 1");
    let Some(count @ 1..) = form.whole("count", MOST as u64)? else {
        return working
            .ask("a point decodes for ever, so say how many symbols to decode");
    };
    working.headings = &["Point, stretched", "Is in", "Low", "High"];
    let (mut now, mut message) = (Interval::ALL, Vec::new());
    for _ in 0..count {
        let seen = now.stretch(&point);
        let symbol = source.strip.owner(seen.slot(source.strip.total()));
        let strips = narrow(&source, &mut now, symbol, Some(&point));
        let (name, part) = (source.name(symbol), seen.rounded(4));
        let says =
            format!("The tag lies {part} of the way along, in the share of {name}.");
        let [low, high] = now.ends().map(|end| end.exact(now.places()));
        let cells = vec![seen.exact(4), name, low, high];
        working.step(says, cells).strips = strips.into();
        message.push(symbol);
    }
    if digits.is_some() && !now.holds_share(&point) {
        working.note(
            "the bits alone do not settle so many symbols; \
             zeros are taken to follow them",
        );
    }
    let (point, text) = (point.exact(6), source.spell(&message));
    working.result = vec![format!("Decoded the point {point} as {text}")];
    working.mark(|answer| Ok(pieces(answer, &source.symbols(&message))));
    Ok(())
}

/// Keeps a symbol's part of the interval, and draws that before and after.
fn narrow(source: &Source, now: &mut Interval, symbol: u8, tag: Tag) -> [Strip; 2] {
    let before = std::mem::replace(now, now.narrow(source, symbol));
    [(&before, Some(symbol)), (now, None)].map(|(interval, lit)| {
        let ends = interval.ends().map(|end| end.rounded(interval.places()));
        let point = tag.map(|tag| (interval.stretch(tag).place(), "tag".into()));
        source.draw(ends.map(shortened), lit, point)
    })
}

/// Of a long number, it is the last digits that tell the two ends apart.
fn shortened(digits: String) -> String {
    const ROOM: usize = 16;
    match digits.len() > ROOM + 6 {
        true => format!("0.…{}", &digits[digits.len() - ROOM..]),
        false => digits,
    }
}
