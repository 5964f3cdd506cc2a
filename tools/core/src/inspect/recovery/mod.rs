//! What the search found, as rows and a tree.

mod findings;

use super::draft::Draft;
use super::stream::Stream;
use super::{Found, Leaf, Outcome, PROBE, Packing, Report, Row, Wanted};
use crate::sorting::sort_by;
use crate::symbol::{spell, spell_byte};
use crate::wording::counted;
use listings::code::Codeword;
use listings::counts::count;
use rustc_hash::FxHashSet;
use std::ops::Range;

impl Found {
    /// `which` says whose symbols were looked for, as in "of the original".
    pub(super) fn report(&self, file: &[u8], which: &str) -> Report {
        let form = "no known layout, so the codewords were looked for";
        let mut draft = Draft::new(file, self.packing, form);
        let gap = self.gap(&draft.stream);
        self.rows(&mut draft, gap.is_some());
        draft.report.leaves = self.leaves();
        draft.report.is_undecided = gap.is_some();
        let is_probe = self.symbols == Vec::from_iter(PROBE.bytes().map(u32::from));
        if (gap.is_some() || self.may_be_chance) && !is_probe {
            draft.report.wanted = Some(Wanted::Probe);
        }
        self.explain(&mut draft, gap, which);
        draft.report
    }

    /// How many of the symbols are there.
    fn sent(&self) -> usize {
        match self.outcome {
            Outcome::Stops { place, .. } => place,
            _ => self.symbols.len(),
        }
    }

    fn end(&self) -> Option<&Codeword> {
        match &self.outcome {
            Outcome::Optimal { end } => end.as_ref(),
            _ => None,
        }
    }

    fn name(&self, symbol: u32) -> String {
        match char::from_u32(symbol).filter(|_| self.are_characters) {
            Some(letter) => spell(&letter.to_string()),
            None => spell_byte(symbol as u8),
        }
    }

    /// About how many bytes interrupt the codewords, if they go on after a few.
    fn gap(&self, stream: &Stream) -> Option<usize> {
        let (mut from, mut doubt, mut next) = (self.in_stream.end, 0, Vec::new());
        for (index, symbol) in self.symbols[self.sent()..].iter().take(64).enumerate() {
            match self.code.get(symbol) {
                _ if next.len() >= 24 => break,
                Some(codeword) if index == 0 => from += codeword.len(),
                Some(codeword) => next.extend(codeword),
                // A new symbol's length can be told from its weight, to a bit or two.
                None => {
                    let weight = self.symbols.iter().filter(|&s| s == symbol).count();
                    let length = (self.symbols.len() / weight).ilog2() as usize;
                    from += std::mem::take(&mut next).len() + length;
                    doubt += 2;
                }
            }
        }
        let goes_on = |bytes: &usize| {
            let middle = from + 8 * bytes;
            let mut near = middle.saturating_sub(doubt)..=middle + doubt;
            near.any(|at| stream.departure(at, &next).is_none())
        };
        (1..=16).find(goes_on).filter(|_| next.len() >= 12)
    }

    fn rows(&self, draft: &mut Draft, has_gap: bool) {
        let name = |place: usize| self.name(self.symbols[place]);
        unread(draft, 0..self.bits.start, "before");
        draft.at = self.in_stream.start;
        let sent = self.symbols[..self.sent()].iter();
        draft.codewords(sent.map(|symbol| self.code[symbol].len()), None, &name);
        if let Some(end) = self.end() {
            draft.add(draft.at + end.len(), "end", "EOF");
        }
        if self.is_whole() || has_gap {
            let rest = draft.stream.in_file(draft.at - 1).end;
            unread(draft, rest..8 * draft.stream.file.len(), "after");
        } else {
            let meaning = format!("where {} should be", name(self.sent()));
            draft.add(draft.stream.length, "missing", meaning);
        }
    }

    /// With one for each place in the tree that leads to no symbol.
    fn leaves(&self) -> Vec<Leaf> {
        let (mut leaves, weights) = (Vec::new(), count(self.symbols.iter().copied()));
        let mut add = |symbol, weight, codeword| {
            leaves.push(Leaf {
                symbol,
                weight,
                codeword,
            })
        };
        for (&symbol, codeword) in &self.code {
            add(Some(self.name(symbol)), weights[&symbol], codeword.clone());
        }
        if let Some(end) = self.end() {
            add(Some("EOF".into()), 1, end.clone());
        }
        let mut nodes = FxHashSet::default();
        for codeword in self.code.values().chain(self.end()) {
            nodes.extend((1..=codeword.len()).map(|depth| &codeword[..depth]));
        }
        for (last, parent) in nodes.iter().filter_map(|node| node.split_last()) {
            let sibling = [parent, &[!last]].concat();
            if !nodes.contains(&sibling[..]) {
                add(None, 0, sibling);
            }
        }
        sort_by(&mut leaves, |a, b| a.codeword.cmp(&b.codeword));
        leaves
    }
}

/// What lies round the codewords is shown as it is in the file, whatever their packing.
fn unread(draft: &mut Draft, bits: Range<usize>, field: &'static str) {
    let Stream { file, packing, .. } = draft.stream;
    draft.report.rows.extend((!bits.is_empty()).then(|| Row {
        start: bits.start,
        field,
        meaning: counted(bits.len(), "bit") + ", not read",
        bits: Stream::new(file, Packing::Bytes(packing.order())).spell(bits),
    }));
}
