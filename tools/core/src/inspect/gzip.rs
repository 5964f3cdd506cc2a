//! A gzip file: its blocks, the first phrases, and the first codes that it brings.

use super::draft::Draft;
use super::gzip_codes::Codes;
use super::report::{PREVIEW, Report, first_wrong_byte, quoted, subject};
use super::stream::Packing;
use crate::wording::{counted, listed};
use listings::envelope::LIMIT;
use listings::gunzip::{Part, watch};
use listings::layouts::BitOrder;
use listings::phrase::Phrase;
use listings::reader::Damage;
use std::mem::take;

const KINDS: [&str; 4] = [
    "stored",
    "in the fixed codes",
    "with its own codes",
    "of type 3",
];
const FIRST_MATCHES: usize = 8;
const MOST_ROWS: usize = 48;

#[derive(Default)]
struct Seen {
    /// The bit at which the last part ends.
    read: usize,
    members: usize,
    blocks: usize,
    kind: usize,
    literals: usize,
    matches: usize,
    /// The phrases since the last row, and the first bytes of those that are literals.
    unshown: usize,
    run: Vec<u8>,
    codes: Option<Codes>,
}

pub(super) fn inspect(file: &[u8], original: Option<&[u8]>) -> Report {
    // A small file that swells without end must not hold up a page.
    let limit = file.len().saturating_mul(16).clamp(64 << 20, LIMIT);
    let form = "the gzip format, by its magic number";
    let mut draft = Draft::new(file, Packing::Bytes(BitOrder::LowFirst), form);
    let mut seen = Seen::default();
    let outcome = watch(file, limit, &mut |part, end, output| {
        if let Some((field, meaning)) = seen.describe(part, output) {
            seen.flush(&mut draft);
            if draft.report.rows.len() < MOST_ROWS {
                draft.add(end, field, meaning);
            }
        }
        seen.read = end;
    });
    seen.flush(&mut draft);
    if draft.at < seen.read {
        draft.add(seen.read, "more", "the rest, which is not listed");
    }
    let report = &mut draft.report;
    match &outcome {
        Ok(output) => compare(output, original, report),
        Err(damage) if damage.cause.contains("over the limit") => {
            report.is_undecided = true;
            let most = limit >> 20;
            report.fact(format!("It holds over {most} MiB, and is read no further."));
        }
        Err(Damage { position, cause }) => {
            let part = format!("The part from bit {}", seen.read);
            report.fault(format!("{part} goes wrong by bit {position}: {cause}."));
            draft.add(*position, "wrong", cause);
        }
    }
    let members = (seen.members > 1).then(|| counted(seen.members, "member"));
    let counts = listed(members.into_iter().chain([
        counted(seen.blocks, "block"),
        counted(seen.literals, "literal"),
        counted(seen.matches, "match"),
    ]));
    let it = subject(outcome.is_ok());
    draft.report.fact(format!("{it} has {counts}."));
    if let Some(codes) = seen.codes.filter(Codes::is_whole) {
        codes.explain(&mut draft.report);
    }
    draft.report
}

fn compare(output: &[u8], original: Option<&[u8]>, report: &mut Report) {
    report.decoded(output, output.len(), true);
    let Some(original) = original else { return };
    match first_wrong_byte(output, original) {
        Some(place) => report.fault(format!("Byte {place} is not the original's.")),
        None => report.agreement(output.len(), original, true),
    }
}

impl Seen {
    /// Counts a part, and gives its field and meaning if it gets a row of its own.
    fn describe(
        &mut self,
        part: Part,
        output: &[u8],
    ) -> Option<(&'static str, String)> {
        if let Some(codes) = self.codes.as_mut().filter(|codes| !codes.is_whole()) {
            codes.count(part);
        }
        Some(match part {
            Part::Header(name) => {
                self.members += 1;
                match name {
                    [] => ("header", "gzip: no name".into()),
                    _ => ("header", format!("gzip: {}", quoted(name))),
                }
            }
            Part::Block(is_last, kind) => {
                (self.blocks, self.kind) = (self.blocks + 1, kind);
                let last = if is_last { ", the last" } else { "" };
                let meaning = format!("block {}{last}, {}", self.blocks, KINDS[kind]);
                ("block", meaning)
            }
            Part::Codes(lengths) if self.kind == 2 => {
                let codes = || Codes::new(self.blocks, lengths);
                self.codes.get_or_insert_with(codes);
                let used = |all: &[usize]| all.iter().filter(|&&n| n > 0).count();
                let (first, second) =
                    (counted(used(&lengths[0]), "codeword"), used(&lengths[1]));
                ("lengths", format!("{first}, and {second} for distances"))
            }
            Part::Phrase(phrase) => ("codewords", self.phrase(phrase, output)?),
            Part::End => ("end", "of the block".into()),
            Part::Stored(bytes) => ("stored", counted(bytes.len(), "byte")),
            Part::Trailer => {
                let size = counted(output.len(), "byte");
                ("trailer", format!("the checksum and size of {size}"))
            }
            _ => return None,
        })
    }

    fn phrase(&mut self, phrase: Phrase<u8>, output: &[u8]) -> Option<String> {
        let is_listed = self.matches < FIRST_MATCHES;
        match phrase {
            Phrase::Literal(byte) => {
                self.literals += 1;
                if is_listed && self.run.len() <= PREVIEW {
                    self.run.push(byte);
                }
            }
            Phrase::Match { distance, length } => {
                self.matches += 1;
                if is_listed {
                    let copy = quoted(&output[output.len() - length..]);
                    return Some(format!("copy {length} from {distance} back: {copy}"));
                }
            }
        }
        self.unshown += 1;
        None
    }

    /// One row for the phrases that have none yet.
    fn flush(&mut self, draft: &mut Draft) {
        let (count, run) = (take(&mut self.unshown), take(&mut self.run));
        if count > 0 && draft.report.rows.len() < MOST_ROWS {
            let meaning = match run.is_empty() {
                true => counted(count, "phrase"),
                false => format!("{}: {}", counted(count, "literal"), quoted(&run)),
            };
            draft.add(self.read, "codewords", meaning);
        }
    }
}
