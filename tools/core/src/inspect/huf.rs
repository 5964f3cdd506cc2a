//! A `.huf` file, frame by frame. Only one block is held at a time.

use super::cost::{bits, least_cost};
use super::draft::Draft;
use super::huf_rows::{self, SIGNATURE};
use super::report::{PREVIEW, Report, first_wrong_byte};
use super::stream::Packing;
use crate::symbol::spell_byte;
use listings::block::{MAX_LENGTH, block_lengths};
use listings::fault::HufError;
use listings::huf::FrameReader;
use listings::layouts::BitOrder;
use listings::tally::count_bytes;

#[derive(Default)]
struct Totals<'a> {
    original: Option<&'a [u8]>,
    size: usize,
    preview: Vec<u8>,
    difference: Option<String>,
    /// In bits: as coded, at best within the limit on length, and at best without it.
    spent: usize,
    limited: usize,
    unlimited: usize,
}

pub(super) fn inspect(file: &[u8], original: Option<&[u8]>) -> Report {
    let form = "the .huf format, by its magic number";
    let mut draft = Draft::new(file, Packing::Bytes(BitOrder::HighFirst), form);
    let mut totals = Totals {
        original,
        ..Totals::default()
    };
    let outcome = read_frames(&mut draft, &mut totals);
    if let Err(HufError::Damage { offset, cause }) = &outcome {
        draft.wrong(8 * *offset as usize, "part");
        let place = format!("bit {}, in byte {offset}", 8 * offset);
        let said = format!("The first wrong part starts at {place}: {cause}.");
        draft.report.fault(said);
    }
    let mut report = draft.report;
    report.decoded(&totals.preview, totals.size, outcome.is_ok());
    if let Some(difference) = &totals.difference {
        report.fault(difference);
    } else if let Some(original) = original {
        report.agreement(totals.size, original, outcome.is_ok());
    }
    if outcome.is_ok() {
        totals.optimality(&mut report);
    }
    report
}

fn read_frames(draft: &mut Draft, totals: &mut Totals) -> Result<(), HufError> {
    huf_rows::fields(draft, SIGNATURE);
    let mut reader = FrameReader::new(draft.stream.file)?;
    let (mut block, mut blocks) = (Vec::new(), 0);
    while let Some(frame) = reader.read().inspect_err(|_| huf_rows::head(draft))? {
        if let Err(error) = frame.decode(&mut block, crc32fast::hash) {
            // A block that fails only its checksum has still been decoded.
            if error.to_string().ends_with("checksum") {
                totals.compare(&block);
            }
            huf_rows::frame(draft, &[]);
            return Err(error);
        }
        totals.add(&block, huf_rows::code(draft).map(|code| code.0));
        blocks += 1;
        huf_rows::sound_frame(draft, &block, blocks);
    }
    huf_rows::head(draft);
    Ok(())
}

impl Totals<'_> {
    fn compare(&mut self, block: &[u8]) {
        if let Some(original) = self.original.filter(|_| self.difference.is_none())
            && let Some(at) = first_wrong_byte(block, &original[self.size..])
        {
            let (ours, place) = (spell_byte(block[at]), self.size + at);
            let theirs = original.get(place).map(|&byte| spell_byte(byte));
            let theirs = theirs.as_deref().unwrap_or("ended");
            let said =
                format!("Symbol {place} is {ours}, where the original has {theirs}.");
            self.difference = Some(said);
        }
    }

    fn add(&mut self, block: &[u8], lengths: Option<[u8; 256]>) {
        self.compare(block);
        self.size += block.len();
        self.preview
            .extend(block.iter().take(PREVIEW + 1 - self.preview.len()));
        if let Some(lengths) = lengths {
            let counts = count_bytes(block);
            let used = Vec::from_iter(counts.into_iter().filter(|&count| count > 0));
            self.spent += bits(&counts, lengths.map(usize::from));
            self.limited += bits(&counts, block_lengths(&counts).map(usize::from));
            self.unlimited += least_cost(&used).max(block.len());
        }
    }

    fn optimality(&self, report: &mut Report) {
        let (spent, limited, unlimited) = (self.spent, self.limited, self.unlimited);
        let take = format!("the codewords take {spent} bits");
        if spent == 0 {
            report.fact("No block is coded, so there is no code to judge.");
        } else if spent == unlimited {
            report.fact(format!("The code is optimal in each block: {take}."));
        } else if spent <= limited {
            report.fact(format!(
                "The code is optimal within the limit of {MAX_LENGTH} bits: {take}, and \
                 would take {unlimited} with no limit."
            ));
        } else {
            report.not_optimal(&take, limited, "");
        }
    }
}
