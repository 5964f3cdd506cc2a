//! A course's file as rows, with long runs of like fields folded into one.

use super::draft::Draft;
use super::examination::Examination;
use super::report::{hex, symbol_name};
use crate::wording::counted;
use listings::code::spell;
use listings::cursor::{Field, Part};

/// `wrong` is the first wrong bit of a file that could not be read to its end.
pub(super) fn add(draft: &mut Draft, found: &Examination, wrong: Option<usize>) {
    // The way to the next node of a tree in preorder, which may never be whole.
    let mut path = Vec::new();
    for run in found.reading.fields.chunk_by(are_alike) {
        let end = run[run.len() - 1].1.end;
        let (field, meaning) = match run[0].0 {
            Part::Magic => ("magic", hex(&found.file[..end / 8])),
            Part::LeafCount(count) => ("leaves", counted(count, "leaf") + ", less one"),
            Part::Listed(symbol) => ("leaves", symbol_name(symbol)),
            Part::LastByte(used) => {
                ("last byte", format!("holds {}", counted(used, "bit")))
            }
            Part::Branch => {
                path.extend(run.iter().map(|_| false));
                ("tree", counted(run.len(), "branch"))
            }
            Part::Leaf(symbol) => ("tree", leaf(symbol, &mut path)),
            Part::Length(_, 0) => ("lengths", counted(run.len(), "symbol") + " absent"),
            Part::Length(symbol, bits) => ("lengths", length(found, symbol, bits)),
            Part::Count(count) => ("count", counted(count, "symbol")),
            Part::Codewords => {
                let name = |at: usize| symbol_name(found.reading.message[at].into());
                draft.codewords(found.lengths(), found.difference, &name);
                continue;
            }
            Part::End => ("end", "EOF".into()),
            _ => ("padding", counted(end - draft.at, "bit")),
        };
        draft.add(end, field, meaning);
    }
    let Some(wrong) = wrong else { return };
    // The reading may have gone on past a bit that the original shows to be wrong.
    while draft.at > wrong {
        draft.take_back();
    }
    if draft.at < wrong {
        draft.add(wrong, "unfinished", "the start of a field");
    }
    draft.wrong(wrong, "bit");
}

fn are_alike((first, _): &Field, (second, _): &Field) -> bool {
    use Part::{Branch, Length};
    matches!(
        (first, second),
        (Branch, Branch) | (Length(_, 0), Length(_, 0))
    )
}

fn leaf(symbol: u16, path: &mut Vec<bool>) -> String {
    let meaning = match path.len() {
        0 => format!("leaf {}, the only one", symbol_name(symbol)),
        _ => format!("leaf {}, at {}", symbol_name(symbol), spell(path)),
    };
    // Next is the right side of the nearest branch where we went left.
    while path.pop() == Some(true) {}
    path.push(true);
    meaning
}

fn length(found: &Examination, symbol: u16, bits: usize) -> String {
    let said = format!("{} has {}", symbol_name(symbol), counted(bits, "bit"));
    match found.code.get(&symbol) {
        Some(codeword) => format!("{said}, so {}", spell(codeword)),
        None => said,
    }
}
