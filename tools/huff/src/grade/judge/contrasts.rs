//! Faults that need something special of the input. Each is shown by two inputs that
//! differ in just that: one that fails, and a control that comes back.

use super::inputs::{LONE, chain, letters, reversed, run_of};
use super::problem::*;
use super::shrink::shrink;
use super::symptom::shown;
use super::trial::{Trial, Trials};
use listings::counts::count;
use std::rc::Rc;

/// Why `failed` failed, in a program that gives plain messages back. Each experiment
/// takes for granted that those before it found nothing.
pub fn explain(trials: &mut Trials, failed: &Rc<Trial>) -> Option<Problem> {
    edge_case(trials, &failed.input)
        .or_else(|| ties(trials))
        .or_else(|| special_byte(trials, failed))
        .or_else(|| slowness(trials, failed))
        .or_else(|| large_count(trials, failed.input.len()))
        .or_else(|| long_codeword(trials, failed.input.len()))
        .or_else(|| many_symbols(trials, &failed.input))
}

/// A case that fails, and then controls that come back.
fn contrast(trials: &mut Trials, inputs: &[impl AsRef<[u8]>]) -> Option<Problem> {
    let problem = trials.of(inputs[0].as_ref()).problem.clone()?;
    (!inputs[1..].iter().any(|control| trials.fail(control))).then_some(problem)
}

fn symbols(input: &[u8]) -> Vec<u8> {
    count(input.iter().copied()).into_keys().collect()
}

/// A fault that depends on the bits in the file can strike any one input by chance.
fn fails_both_ways(trials: &mut Trials, input: &[u8]) -> bool {
    trials.fail(input) && trials.fail(reversed(input))
}

fn edge_case(trials: &mut Trials, input: &[u8]) -> Option<Problem> {
    if input.is_empty() {
        let likely = "An empty message needs a case of its own: it has no tree, no bits, \
                      and no size to divide by.";
        let cause = cause("\"ab\" comes back.", likely, CRASHES);
        return Some(contrast(trials, &["", "ab"])?.because(cause));
    } else if symbols(input).len() > 1 {
        return None;
    }
    // One control begins with a run of zeros, as a lone symbol's file may.
    let inputs = [LONE, "zzzzzzzzzzyyyyyyyyyyy", "yyyyyyyyyyyzzzzzzzzzz"];
    let seen = "With a second letter, it comes back.";
    let likely = "With one symbol the root is a leaf, which comes back only if it has a \
                  case of its own.";
    Some(contrast(trials, &inputs)?.because(cause(seen, likely, VANISHED)))
}

fn ties(trials: &mut Trials) -> Option<Problem> {
    let seen = "With letters added until no two weights are equal, it comes back.";
    let likely = "A tie goes wrong: one of two equal weights is lost, or the two halves \
                  settle it differently.";
    let show = |pattern: &str| {
        let tied = pattern.repeat(8).into_bytes();
        let more = letters((0..).step_by(3).take(symbols(&tied).len()));
        let untied = [&tied[..], &more].concat();
        Some(contrast(trials, &[tied, untied])?.because(cause(seen, likely, GARBLED)))
    };
    // Of leaves, in and out of order, and of a leaf and a branch. One may be chance.
    let patterns = ["abcd", "dcba", "abcc", "aacb"];
    patterns.into_iter().filter_map(show).nth(1)
}

fn special_byte(trials: &mut Trials, failed: &Rc<Trial>) -> Option<Problem> {
    if odd_bytes(&failed.input).is_empty() {
        return None;
    }
    let mut case = shrink(trials, failed.clone()).input.clone();
    let order = Some(symbols(&case)).filter(|symbols| symbols.len() <= 20)?;
    // Letters in the same order make the same tree.
    let letter = |byte| b'a' + order.partition_point(|other| other < byte) as u8;
    let control = Vec::from_iter(case.iter().map(letter));
    if trials.fail(&control) {
        return None;
    }
    for (byte, letter) in odd_bytes(&case).into_iter().zip(b'u'..=b'z') {
        let plainer = replaced(&case, byte, letter);
        if odd_bytes(&case).len() > 1 && trials.fail(&plainer) {
            case = plainer;
        }
    }
    let likely = blame_bytes(trials, &case)?;
    let seen = shown(&control, 0) + " has the same weights, and comes back.";
    Some(contrast(trials, &[case, control])?.because(cause(&seen, likely, ENGLISH)))
}

/// What a program does wrong with the odd bytes of a `case` that has none to spare.
fn blame_bytes(trials: &mut Trials, case: &[u8]) -> Option<&'static str> {
    let odd = odd_bytes(case);
    let other = if odd == [0xe9] { 0xca } else { 0xe9 };
    let are_all_high = *odd.first()? > 127
        && (odd.len() > 1 || trials.fail(replaced(case, odd[0], other)));
    Some(match odd[..] {
        _ if are_all_high => {
            "Bytes over 127 are mishandled: read as text, as negative numbers, or in \
             seven bits."
        }
        [0] => {
            "The byte 0 is treated as special: skipped, or taken for an end or a mark."
        }
        [255] => {
            "The byte 255 is treated as special: taken for -1 or a mark, or left out of \
             a table."
        }
        [b'\n' | b'\r'] | [b'\n', b'\r'] if !trials.fail(b"a\tb\t") => {
            "A line end is treated as special: changed by reading or writing as text, \
             or taken for a mark."
        }
        _ if odd.iter().all(u8::is_ascii_whitespace) => {
            "White space is treated as special: skipped, or taken for a mark."
        }
        _ => {
            "A byte of the message is treated as special, perhaps as one of the \
             header's own marks."
        }
    })
}

fn odd_bytes(input: &[u8]) -> Vec<u8> {
    let symbols = symbols(input).into_iter();
    symbols.filter(|byte| !byte.is_ascii_lowercase()).collect()
}

fn replaced(input: &[u8], old: u8, new: u8) -> Vec<u8> {
    let replace = |&byte| if byte == old { new } else { byte };
    input.iter().map(replace).collect()
}

/// Doubles a part of the input until the time is long enough to measure.
fn slowness(trials: &mut Trials, failed: &Trial) -> Option<Problem> {
    let (mut times, mut length) = (Vec::new(), 1024);
    while failed.was_stopped() && length < failed.input.len() {
        let part = trials.of(&failed.input[..length]);
        if part.fails() {
            break;
        }
        times.push((part.there.took + part.back.took).as_secs_f64());
        // Starting the program takes as long, whatever the length.
        if let [start, .., quarter, _, whole] = times[..]
            && whole - start > f64::max(1.0, 9.0 * (quarter - start))
        {
            let seen = format!(
                "Its first {} bytes take {quarter:.1} s, and four times as many, \
                 {whole:.1} s.",
                length / 4
            );
            let likely = "Something is copied or searched for every symbol, such as a \
                          string that is added to.";
            return Some(failed.symptom().because(cause(&seen, likely, ENDLESS)));
        }
        length *= 2;
    }
    None
}

fn large_count(trials: &mut Trials, size: usize) -> Option<Problem> {
    // A count of bits gets there before a count of symbols.
    let mut lengths = (7..=16)
        .map(|bits| 1 << bits)
        .filter(|&run| run <= 8 * size);
    let long = lengths.find(|&length| trials.fail(run_of(length)))?;
    let short = long - 8;
    let seen = format!(
        "That is {long} of one letter, and two others. With {short}, all is well."
    );
    let likely = "A count or a weight outgrows the number, the field or the buffer \
                  that holds it.";
    let inputs = [run_of(long), run_of(short)];
    Some(contrast(trials, &inputs)?.because(cause(&seen, likely, OVERFLOW)))
}

fn long_codeword(trials: &mut Trials, size: usize) -> Option<Problem> {
    // The depths are those of an optimal tree.
    trials.optimal.as_ref()?;
    let cases = [10, 18, 24].map(|depth| (depth, letters(chain(depth))));
    let mut cases = cases.into_iter().filter(|(_, case)| case.len() <= 4 * size);
    let (depth, case) = cases.find(|(_, case)| fails_both_ways(trials, case))?;
    // No count is smaller than it was, so none of them is the trouble.
    let more = case.len() as u64 / 32;
    let shallow = letters(chain(depth).iter().map(|weight| weight + more));
    let seen = format!(
        "Its tree is {depth} deep. With more of each letter it is shallow, and all \
         is well."
    );
    let likely = "A long codeword, or the depth of the tree, outgrows what holds it.";
    let inputs = [case, shallow, letters(chain(4))];
    Some(contrast(trials, &inputs)?.because(cause(&seen, likely, OVERFLOW)))
}

fn many_symbols(trials: &mut Trials, input: &[u8]) -> Option<Problem> {
    // Once each, they make the shallowest tree that they can.
    let all = symbols(input);
    let size = all.len();
    if size < 64 || trials.optimal.is_none() || !fails_both_ways(trials, &all) {
        return None;
    }
    // Each byte is in one of the controls, which have fewer symbols and are no shorter.
    let control = |few: &[u8]| few.iter().copied().cycle().take(size).collect();
    let mut inputs = vec![all.clone()];
    inputs.extend(all.chunks(32).map(control));
    let seen = format!(
        "It has {size} different bytes. Taken 32 at a time, they all come back."
    );
    let likely =
        "The number of symbols, or the size of the header, outgrows what holds it.";
    Some(contrast(trials, &inputs)?.because(cause(&seen, likely, OVERFLOW)))
}
