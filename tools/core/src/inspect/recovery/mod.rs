//! What the search found, as rows and a tree.

mod findings;

use super::report::{Leaf, Report};
use super::rows::Rows;
use super::search::{self, Found, Outcome};
use super::stream::{Packing, Stream};
use crate::sorting::sort_by;
use crate::symbol::{spell, spell_byte};
use crate::wording::counted;
use listings::code::Codeword;
use listings::counts::count;
use listings::layouts::BitOrder;
use rustc_hash::FxHashSet;

struct Recovery<'a> {
    found: &'a Found,
    stream: Stream<'a>,
    symbols: Vec<u32>,
    /// How many of them are there.
    sent: usize,
    end: Option<&'a Codeword>,
}

/// `which` says whose symbols were looked for, as in "of the original".
pub(super) fn report(
    file: &[u8],
    original: &[u8],
    found: &Found,
    which: &str,
) -> Report {
    let symbols = search::symbols(original, found.are_characters);
    let (sent, end) = match &found.outcome {
        Outcome::Stops { place, .. } => (*place, None),
        Outcome::Optimal { end } => (symbols.len(), end.as_ref()),
        _ => (symbols.len(), None),
    };
    let stream = Stream::new(file, found.packing);
    let recovery = Recovery {
        found,
        stream,
        symbols,
        sent,
        end,
    };
    let gap = recovery.gap();
    let rows = recovery.rows(gap.is_some());
    let mut report =
        rows.into_report("no known layout, so the codewords were looked for");
    report.leaves = recovery.leaves();
    report.is_undecided = gap.is_some();
    if gap.is_some() || found.may_be_chance {
        report.wanted = search::probe_after(original);
    }
    recovery.explain(gap, which, &mut report);
    report
}

impl Recovery<'_> {
    fn name(&self, symbol: u32) -> String {
        match char::from_u32(symbol).filter(|_| self.found.are_characters) {
            Some(letter) => spell(&letter.to_string()),
            None => spell_byte(symbol as u8),
        }
    }

    /// About how many bytes interrupt the codewords, if they go on after a few.
    fn gap(&self) -> Option<usize> {
        let (mut from, mut doubt, mut next) = (self.found.in_stream.end, 0, Vec::new());
        for (index, symbol) in self.symbols[self.sent..].iter().take(64).enumerate() {
            match self.found.code.get(symbol) {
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
            near.any(|at| self.stream.departure(at, &next).is_none())
        };
        (1..=16).find(goes_on).filter(|_| next.len() >= 12)
    }

    fn rows(&self, has_gap: bool) -> Rows<'_> {
        let (found, file, symbols) = (self.found, self.stream.file, &self.symbols);
        let name = |place: usize| self.name(symbols[place]);
        let mut coded = Rows::new(file, found.packing);
        coded.at = found.in_stream.start;
        let lengths = symbols[..self.sent].iter().map(|s| found.code[s].len());
        coded.codewords(lengths, None, &name);
        if let Some(end) = self.end {
            coded.add(coded.at + end.len(), "end", "EOF");
        }
        let mut rest = self.stream.in_file(coded.at - 1).end;
        if !found.is_whole() && !has_gap {
            let meaning = format!("where {} should be", name(self.sent));
            coded.add(self.stream.length, "missing", meaning);
            rest = 8 * file.len();
        }

        // What lies round the codewords is shown as it is in the file.
        let mut rows = match found.packing {
            Packing::Digits => Rows::new(file, Packing::Bytes(BitOrder::HighFirst)),
            bytes => Rows::new(file, bytes),
        };
        let unread = |rows: &mut Rows, end, field| {
            if rows.at < end {
                rows.add(end, field, counted(end - rows.at, "bit") + ", not read");
            }
        };
        unread(&mut rows, found.bits.start, "before");
        rows.all.extend(coded.all);
        rows.at = rest;
        unread(&mut rows, 8 * file.len(), "after");
        rows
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
        for (&symbol, codeword) in &self.found.code {
            add(Some(self.name(symbol)), weights[&symbol], codeword.clone());
        }
        if let Some(end) = self.end {
            add(Some("EOF".into()), 1, end.clone());
        }
        let mut nodes = FxHashSet::default();
        for codeword in self.found.code.values().chain(self.end) {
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
