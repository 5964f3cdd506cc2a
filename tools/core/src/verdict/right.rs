//! What there is to say of an optimal code: its variance, and how it was made.

use super::{Answer, Verdict, Voice, methods, wrong_merge};
use crate::building::Setting;
use crate::figures::Figures;
use crate::merging::{Merging, lengths};
use crate::sorting::{map_of, sorted_by_key};
use crate::weight::Weight;
use listings::canonical::canonical_code;
use listings::code::spell;
use listings::library_heap::Library::{Java, Python};
use listings::rules::{EVERY_RULE, Rule};
use listings::sketch::{Sketch, branches};
use listings::slips::follow;
use listings::switches::{Order, Ties};

/// `best` merges the rows whose weight is not 0, taking the oldest of equals. That gives
/// the least variance of all optimal codes.
pub fn spread(answer: &Answer, own: f64, best: &Merging, voice: Voice) -> String {
    let lengths = lengths(&best.merges, best.leaves());
    let oldest = Vec::from_iter(best.weights.iter().zip(lengths));
    // The means are equal, so whole numbers can settle it exactly.
    let square = |(weight, length): (&Weight, usize)| weight * (length * length);
    let least: Weight = oldest.iter().copied().map(square).sum();
    if least >= answer.weighed().map(square).sum() {
        return format!("Its variance, {own:.4}, is the least of any optimal code.");
    }
    let least = Figures::of(&oldest, answer.radix, 1.0).variance;
    let rule = match voice {
        Voice::Command => "--ties oldest gives",
        Voice::Lab => "when ties go to the oldest, it is",
    };
    format!("Its variance, {own:.4}, is not the least: {rule} {least:.4}.")
}

/// Names the settings that make the code, or else says what does.
pub fn origin(
    answer: &Answer,
    sketch: &Sketch,
    best: &Merging,
    voice: Voice,
    to: &mut Verdict,
) {
    let what = match answer.is_lengths() {
        true => "these lengths",
        false => "exactly these codewords",
    };
    let sorted = sorted_by_key(0..answer.rows.len(), |&row| answer.rank(row));
    if !answer.has_unused() {
        to.settings = settings(answer, &sorted, best);
    }
    if let Some(&plainest) = to.settings.first() {
        return match voice {
            Voice::Command => as_flags(&to.settings, what, &mut to.lines),
            Voice::Lab => to.say(as_controls(plainest, what)),
        };
    }
    let mut replay = Verdict::default();
    if !answer.has_unused() {
        wrong_merge::explain(answer, &branches(sketch), best, &mut replay);
    }
    if answer.has_unused() || replay.fault.is_some() && answer.is_lengths() {
        // Another tree with these lengths may be Huffman's.
        to.say(format!("No switches give {what}, but no code is shorter."));
    } else if replay.fault.is_some() {
        to.say("No code is shorter, but no run of Huffman's algorithm gives this one.");
        to.lines.extend(replay.lines);
        to.fault = replay.fault;
    } else {
        to.say(format!(
            "Huffman's algorithm can make {what}, by choices that no switches make."
        ));
    }
    if answer.radix == 2 && !answer.is_lengths() && is_canonical(answer, &sorted) {
        let flag = match voice {
            Voice::Command => " (see --canonical)",
            Voice::Lab => "",
        };
        to.say(format!("It is the canonical code for its lengths{flag}."));
    }
    if let Some(name) = methods::by_codewords(answer) {
        to.say(format!("It is {name} for these weights."));
    }
}

fn settings(answer: &Answer, sorted: &[usize], best: &Merging) -> Vec<Setting> {
    let (radix, given) = (answer.radix, Vec::from_iter(0..sorted.len()));
    let first_bits = |born: &[usize], rule| {
        let keys: Vec<u64> = born.iter().map(|&row| best.keys[row]).collect();
        let codewords = born.iter().map(|&row| answer.rows[row].1);
        let merges = best.again(&keys, radix, rule);
        if !answer.is_lengths() {
            return follow(merges, codewords.collect(), radix);
        }
        let lengths = lengths(&merges.collect::<Vec<_>>(), keys.len());
        // The first bit changes no length, so one value of it will do.
        Vec::from_iter(codewords.map(str::len).eq(lengths).then_some(false))
    };
    let for_all = (!best.meets_a_tie()).then(|| first_bits(&given, Rule::default()));
    let mut settings = Vec::new();
    for (order, born) in [(Order::Symbol, sorted), (Order::Given, &given)] {
        for rule in EVERY_RULE {
            let bits = for_all.clone().unwrap_or_else(|| first_bits(born, rule));
            settings.extend(bits.into_iter().map(|first_bit| Setting {
                radix,
                order,
                rule,
                first_bit,
            }));
        }
    }
    settings
}

fn as_flags(settings: &[Setting], what: &str, lines: &mut Vec<String>) {
    let only = |library| settings.iter().all(|each| each.rule == Rule::Like(library));
    if only(Java) {
        lines.push("Its ties fall as in Java's PriorityQueue.".into());
    } else if only(Python) {
        lines.push(
            "Its ties fall as in Python's heapq and C++'s priority_queue.".into(),
        );
    }
    lines.push(format!("These switches give {what}:"));
    for setting in settings {
        let is_default = *setting == Setting::default_for(setting.radix);
        let note = if is_default { " (the default)" } else { "" };
        lines.push(format!("  {setting}{note}"));
    }
}

fn as_controls(setting: Setting, what: &str) -> String {
    let order = match setting.order {
        Order::Symbol => "in symbol order",
        Order::Given => "as given",
    };
    let ties = match setting.rule {
        Rule::ByAge(Ties::Newest) => "the newest",
        Rule::ByAge(Ties::Merged) => "merged trees",
        Rule::Like(Java) => "Java's pick",
        Rule::Like(Python) => "Python's or C++'s pick",
        _ => "the oldest",
    };
    format!(
        "The Lab makes {what} when leaves are born {order}, ties go to {ties} \
         and the first tree out gets {}.",
        u8::from(setting.first_bit)
    )
}

fn is_canonical(answer: &Answer, sorted: &[usize]) -> bool {
    let codewords = || sorted.iter().map(|&row| answer.rows[row].1);
    let canonical = canonical_code(&map_of(codewords().map(str::len).enumerate()));
    canonical.is_ok_and(|code| code.values().map(|bits| spell(bits)).eq(codewords()))
}
