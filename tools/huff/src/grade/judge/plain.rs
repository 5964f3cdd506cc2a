//! Faults that show on the easiest of messages: four letters, no ties, and every count
//! under 128. Eight of them end at each bit of a byte in turn.

use super::inputs::{message, reversed};
use super::problem::*;
use super::trial::{Trial, Trials};
use crate::grade::process::End;
use huff_core::inspect::{Found, Outcome, Packing, find_codewords};
use listings::code::spell;
use listings::layouts::BitOrder::{HighFirst, LowFirst};
use std::{iter::repeat, rc::Rc};

/// The codeword of `a` is one bit, with or without an end symbol.
fn plain(more: u64) -> Vec<u8> {
    message(&[55 + more, 27, 15, 7])
}

/// The eight, or fewer if the program keeps having to be stopped.
pub fn try_all(trials: &mut Trials) -> Vec<Rc<Trial>> {
    let (mut tried, mut stops) = (Vec::new(), 0);
    while tried.len() < 8 && stops < 2 {
        let trial = trials.of(&plain(tried.len() as u64));
        stops += usize::from(trial.was_stopped());
        tried.push(trial);
    }
    tried
}

/// What is to be learnt from those, of which some have failed.
pub fn explain(trials: &mut Trials, tried: &[Rc<Trial>]) -> Option<Cause> {
    let failed = Vec::from_iter(tried.iter().filter(|trial| trial.fails()));
    if failed.iter().any(|trial| trial.there.end != End::Done) {
        return by_padding(trials, tried);
    }
    if failed.iter().all(|trial| trial.file().is_empty()) {
        let likely = "The compressor's output is never written, or never flushed.";
        return Some(cause("The compressed file is empty.", likely, MISSING));
    }
    let cause = by_additions(tried.len(), &failed).or_else(|| {
        // A search that finds nothing is slow, so the first such ends it.
        match tried.iter().map(Sent::of).collect::<Option<Vec<_>>>() {
            Some(files) => by_files(trials, &files),
            None => backwards(failed[0]),
        }
    });
    match cause {
        Some(cause) if !cause.likely.is_empty() => Some(cause),
        _ => by_padding(trials, tried).or(cause),
    }
}

/// When the message comes back whole, with something more.
fn by_additions(tried: usize, failed: &[&Rc<Trial>]) -> Option<Cause> {
    let added = Vec::from_iter(failed.iter().filter_map(|trial| {
        let (copy, input) = (trial.copy()?, &trial.input[..]);
        let at = copy.windows(input.len()).position(|piece| piece == input)?;
        Some((input, [&copy[..at], &copy[at + input.len()..]].concat()))
    }));
    let always = |test: fn(&[u8], &[u8]) -> bool| {
        added.len() == 8 && added.iter().all(|(input, more)| test(input, more))
    };
    // A decompressor may also crash in the padding.
    let grew = |trial: &&Rc<Trial>| {
        trial
            .copy()
            .is_none_or(|copy| copy.starts_with(&trial.input))
    };
    let is_padding = added.len() >= 3
        && (added.len() < tried || added.iter().any(|(_, more)| *more != added[0].1))
        && failed.iter().all(grew)
        && added.iter().all(|(_, more)| are_few_letters(more));
    let (seen, likely) = if always(|input, more| more == &input[input.len() - 1..]) {
        let likely = "The last symbol is used twice, as by a loop that tests for the end \
                      before it reads.";
        ("the last letter comes back twice", likely)
    } else if always(|_, more| matches!(more, b"\n" | b"\r\n")) {
        let likely = "The text is read or printed as a line, which adds a line end.";
        ("a line end is added to each", likely)
    } else if always(|_, more| matches!(more, [0 | 255])) {
        let likely =
            "A value that lies at or past the end, such as EOF, is taken for a symbol.";
        ("that byte is added to each", likely)
    } else if always(|_, more| are_words(more)) {
        let likely = "The program prints a message into its output. Send that to \
                      standard error.";
        ("each comes back whole, beside other words", likely)
    } else if is_padding {
        let likely = "The padding is decoded as if it were codewords.";
        ("what is added depends on the room in the last byte", likely)
    } else {
        return None;
    };
    let seen = format!("On eight other texts, {seen}.");
    Some(cause(&seen, likely, EXTRA))
}

fn are_few_letters(bytes: &[u8]) -> bool {
    bytes.len() <= 64 && bytes.iter().all(|byte| b"abcd".contains(byte))
}

/// Whether it is text, with letters that no plain message has.
fn are_words(bytes: &[u8]) -> bool {
    let is_new = |byte: &u8| matches!(byte, b'e'..=b'z' | b'A'..=b'Z');
    bytes.len() > 3 && str::from_utf8(bytes).is_ok() && bytes.iter().any(is_new)
}

/// When the same lengths fail as those eight bits longer, and the rest pass.
fn by_padding(trials: &mut Trials, tried: &[Rc<Trial>]) -> Option<Cause> {
    let failed = Vec::from_iter(tried.iter().filter(|trial| trial.fails()));
    let repeats =
        |(more, trial): (_, &Rc<Trial>)| trials.fail(plain(more)) == trial.fails();
    if tried.len() < 8 || failed.len() == 8 || !(8..).zip(tried).all(repeats) {
        return None;
    }
    let is_full = |sent: Sent| sent.found.is_whole() && sent.spare % 8 == 0;
    if failed.len() == 1 && Sent::of(failed[0]).is_some_and(is_full) {
        let seen = "Of 16 other texts, it fails only on those whose codewords fill the \
                    last byte exactly.";
        let likely = "The case of no padding is mishandled: 0 bits of it are taken \
                      for 8, or for all.";
        return Some(cause(seen, likely, SOME_LENGTHS));
    }
    let failures = failed.len();
    let seen = format!(
        "As a text grows by a bit at a time, {failures} in every 8 fail, so the room in \
         the last byte decides."
    );
    let likely = "The end of the codewords is mishandled: the padding, or whatever says \
                  where to stop.";
    Some(cause(&seen, likely, SOME_LENGTHS))
}

/// What the codewords in the files say of each half.
fn by_files(trials: &mut Trials, files: &[Sent]) -> Option<Cause> {
    let failed = Vec::from_iter(files.iter().filter(|sent| sent.trial.fails()));
    let all = |test: &dyn Fn(&Sent) -> bool| failed.iter().all(|sent| test(sent));
    let told = |seen: &str, likely, entry| {
        let words = failed[0].found.code.values().zip('a'..);
        let code = words.map(|(bits, letter)| format!("{letter} {}", spell(bits)));
        let code = Vec::from_iter(code).join(", ");
        let seen = format!("On another text, with the code {code}, {seen}.");
        Some(cause(&seen, likely, entry))
    };
    if failed.len() > 1 && all(&|sent| sent.is_mended_by_a_shift()) {
        let seen = "the last codewords are at the far end of the last byte";
        let likely = "The compressor pads its last byte at the wrong end.";
        return told(seen, likely, GARBLED);
    }
    // A leaf that is never sent looks like an end symbol, but leaves room for padding.
    let is_unpadded = files.len() > 1 && files.iter().all(|sent| sent.spare <= 0);
    let is_cut = |sent: &Sent| match sent.found.outcome {
        Outcome::Stops { is_cut, .. } => is_cut && sent.spare < 0,
        _ => is_unpadded && sent.spare < 0,
    };
    let is_short_or_whole = |sent: &Sent| sent.spare < 0 || sent.found.is_whole();
    if all(&is_cut) && files.iter().all(is_short_or_whole) {
        return told("the file ends before the codewords do", LAST_BYTE, MISSING);
    }
    if all(&|sent| !sent.found.is_whole()) {
        let seen =
            "the file's codewords go wrong before the end, so look at the compressor";
        return told(seen, "", "");
    }
    let has_end = |sent: &Sent| sent.found.outcome != Outcome::EndMissing;
    if !all(&|sent| sent.found.is_whole() && has_end(sent)) {
        return None;
    }
    if all(&|sent| sent.copy_is_nearly_whole()) {
        let likely = "The decompressor stops early, or its header tells it to, or it \
                      does not write all that it decodes.";
        return told("the file holds every codeword", likely, MISSING);
    }
    // A header's last bits can pass for a short first codeword, but hardly for the long
    // ones of both rare letters.
    let sends_first = |&first: &u8| {
        let trial = trials.of(&[vec![first], plain(0)].concat());
        Sent::of(&trial).is_some_and(|sent| sent.found.is_whole())
    };
    if !b"cd".iter().all(sends_first) {
        let seen = "When a text begins with a rare letter, not all of its codewords are \
                    found in the file.";
        return Some(cause(seen, "", ""));
    }
    let seen = "the file holds every codeword, so look first at the header and the \
                decompressor";
    told(seen, "", "")
}

/// Read from the far end, backwards codewords are the right ones for the message reversed.
fn backwards(trial: &Trial) -> Option<Cause> {
    let found = find_codewords(&reversed(trial.file()), &reversed(&trial.input));
    let code = found.filter(Found::is_whole)?.code;
    let mut pairs = code.values().flat_map(|one| repeat(one).zip(code.values()));
    let clash = pairs.any(|(one, other)| one != other && one.ends_with(other));
    let seen = "The file's codewords are a prefix code only when read from the right.";
    let likely = "Each codeword is written backwards, from the leaf to the root.";
    clash.then(|| cause(seen, likely, GARBLED))
}

/// A compressed file whose codewords have been found.
struct Sent<'a> {
    trial: &'a Trial,
    found: Found,
    /// The bits after the message and any end symbol. It is negative if some are missing.
    spare: isize,
}

impl<'a> Sent<'a> {
    fn of(trial: &'a Rc<Trial>) -> Option<Self> {
        let found = find_codewords(trial.file(), &trial.input);
        let found = found.filter(|found| found.code.len() == 4)?;
        let lengths = || found.code.values().map(Vec::len);
        let longest = lengths().max()?;
        // An end symbol leaves one of the deepest leaves without a partner.
        let end = longest * (lengths().filter(|&length| length == longest).count() % 2);
        let length = |&letter: &u8| found.code[&letter.into()].len();
        let due = trial.input.iter().map(length).sum::<usize>() + end;
        let mut there = 8 * trial.file().len() - found.bits.start;
        if found.packing == Packing::Digits {
            there /= 8;
        }
        let spare = there as isize - due as isize;
        Some(Sent {
            trial,
            found,
            spare,
        })
    }

    fn is_mended_by_a_shift(&self) -> bool {
        let mut file = self.trial.file().to_vec();
        match (self.found.packing, self.spare, file.last_mut()) {
            (Packing::Bytes(HighFirst), 1..8, Some(last)) => *last <<= self.spare,
            (Packing::Bytes(LowFirst), 1..8, Some(last)) => *last >>= self.spare,
            _ => return false,
        }
        let shifted = || find_codewords(&file, &self.trial.input);
        !self.found.is_optimal() && shifted().is_some_and(|found| found.is_optimal())
    }

    /// A decompressor that has misread the file may also give up at once.
    fn copy_is_nearly_whole(&self) -> bool {
        let (input, copy) = (&self.trial.input, self.trial.copy());
        let rest = copy.and_then(|copy| input.strip_prefix(copy));
        rest.is_some_and(|rest| rest.len() <= 16)
    }
}
