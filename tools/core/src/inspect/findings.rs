//! An examination, put into sentences.

use super::cost::{Cost, weights_of};
use super::draft::Draft;
use super::{Examination, Finding, Packing, Report, course_rows, first_wrong, guess};
use crate::symbol::spell_byte;
use crate::wording::counted;
use listings::code::spell;

impl Examination<'_> {
    pub fn findings(&self) -> Vec<Finding> {
        self.report("").findings
    }

    /// `basis` says why the file was taken to have this layout.
    pub(super) fn report(&self, basis: &str) -> Report {
        let (message, is_sound) = (&self.reading.message, self.cost.is_some());
        let form = format!("the {} layout{basis}", self.layout.name);
        let mut draft =
            Draft::new(self.file, Packing::Bytes(self.layout.bit_order), &form);
        let wrong = first_wrong::find(self, &draft.stream);
        let last = wrong.as_ref().filter(|_| !is_sound).map(|wrong| wrong.0);
        course_rows::add(&mut draft, self, last);
        let mut report = draft.report;
        if let Some((bit, cause)) = wrong {
            let place = format!("bit {bit}, in byte {}", bit / 8);
            report.fault(format!("The first wrong bit is {place}: {cause}."));
        }
        report.decoded(message, message.len(), is_sound);
        if let Some(original) = self.original
            && (is_sound || !message.is_empty())
        {
            match self.difference.filter(|&place| place < message.len()) {
                Some(place) => report.fault(self.wrong_symbol(place, original)),
                None => report.agreement(message.len(), original, is_sound),
            }
        }
        if let Some(cost) = self.cost.filter(|_| !self.code.is_empty()) {
            self.optimality(cost, &mut report);
        }
        for (opening, slip) in ["Likely slip", "Or else"].iter().zip(&self.slips) {
            report.fault(format!("{opening}: {slip}."));
        }
        if !is_sound && !self.file.is_empty() {
            for other in guess::fitting(self.file) {
                report.fact(format!("It would read in the {} layout.", other.name));
            }
        }
        report
    }

    fn wrong_symbol(&self, place: usize, original: &[u8]) -> String {
        let name = |byte: u8| match self.code.get(&byte.into()).map(|word| spell(word))
        {
            None => spell_byte(byte) + " (no leaf)",
            Some(codeword) if codeword.is_empty() => spell_byte(byte),
            Some(codeword) => format!("{} ({codeword})", spell_byte(byte)),
        };
        let (bit, ours) = (self.start_of(place), name(self.reading.message[place]));
        let theirs = original.get(place).map_or("ended".into(), |&b| name(b));
        format!(
            "Symbol {place}, at bit {bit}, is {ours}, where the original has {theirs}."
        )
    }

    fn optimality(&self, Cost { spent, best }: Cost, report: &mut Report) {
        let with_end = self.layout.end_symbol().map_or("", |_| ", counting EOF");
        let take = format!("the codewords take {}{with_end}", counted(spent, "bit"));
        if spent == best {
            return report.fact(format!("The code is optimal: {take}."));
        }
        let used = weights_of(&self.reading.message, &self.layout).len();
        let why = match self.code.len() - used {
            0 => "",
            idle => &format!(" The message never uses {}.", counted(idle, "leaf")),
        };
        report.not_optimal(&take, best, why);
    }
}
