//! The verdict on a reader's code: in words, on its tree, and beside the Lab's own.

use crate::build::by_rank;
use crate::code_tree;
use crate::shape::{Chip, Chips, Excerpt, Shape};
use crate::state::Switches;
use anyhow::Result;
use huff_core::building::{Built, Setting, build};
use huff_core::figures::Line;
use huff_core::table::Reading;
use huff_core::verdict::{Fault, Kind, Verdict, Voice, judge};
use serde::Serialize;

#[derive(Serialize)]
pub struct Marking {
    right: bool,
    lines: Vec<String>,
    notes: Vec<String>,
    figures: Vec<Line>,
    /// Some that give the reader's very codewords.
    switches: Option<Switches>,
    headings: &'static [&'static str],
    rows: Excerpt<Row>,
    tree: Option<Shape>,
    spotlight: Spotlight,
}

#[derive(Serialize)]
struct Row {
    #[serde(flatten)]
    chip: Chip,
    /// Empty if the table has no weights.
    weight: String,
    theirs: String,
    ours: String,
    blamed: bool,
}

/// What to light on the tree, by paths from its root, and what to say of it.
#[derive(Serialize)]
struct Spotlight {
    edges: String,
    nodes: Vec<String>,
    caption: String,
}

/// For an answer that stands alone.
pub fn of(reading: &Reading, radix: usize) -> Result<Marking> {
    let verdict = judge(reading, radix, Voice::Lab)?;
    Ok(mark(
        reading,
        verdict,
        &build(&reading.tally, Setting::default_for(radix)),
    ))
}

/// For an answer under a code that is on show, whose switches may be the reader's already.
pub fn beside(reading: &Reading, ours: &Built) -> Result<Marking> {
    let mut verdict = judge(reading, ours.setting.radix, Voice::Lab)?;
    if verdict.settings.contains(&ours.setting) {
        verdict.settings.clear();
    }
    let notes = reading.notes.clone();
    Ok(Marking {
        notes,
        ..mark(reading, verdict, ours)
    })
}

fn mark(reading: &Reading, verdict: Verdict, ours: &Built) -> Marking {
    let Reading { tally, weighed, .. } = reading;
    let (is_lengths, has_room) =
        (!reading.lengths.is_empty(), verdict.kind != Kind::NoRoom);
    let tree = code_tree::of(tally, &verdict.codewords, ours.setting.radix, *weighed)
        .filter(|_| has_room);
    let (chips, our_codewords) = (Chips::new(tally), by_rank(tally, ours));
    let blamed = blamed(&verdict.fault);
    let rows = tally.rows.iter().enumerate();
    let rows = Excerpt::of(rows.map(|(place, (rank, weight))| {
        Row {
            chip: chips.of(*rank),
            weight: if *weighed {
                tally.unit.show(weight)
            } else {
                String::new()
            },
            theirs: match reading.lengths.get(place) {
                Some(length) => length.map(|length| length.to_string()),
                None => verdict.codewords[place].clone(),
            }
            .unwrap_or_default(),
            ours: match is_lengths {
                true => our_codewords[*rank].len().to_string(),
                false => our_codewords[*rank].into(),
            },
            blamed: blamed.contains(&place),
        }
    }));
    let mut spotlight = spotlight(reading, &verdict);
    if !has_room {
        spotlight.caption = "No tree has leaves at these depths.".into();
    } else if tree.is_none() {
        spotlight.caption = "Your code's tree is too large to draw.".into();
    }
    Marking {
        right: verdict.is_right(),
        switches: verdict.settings.first().copied().map(Switches::of),
        lines: verdict.lines,
        notes: Vec::new(),
        figures: verdict.figures,
        headings: match (weighed, is_lengths) {
            (true, false) => &["Symbol", "Weight", "Yours", "The Lab's"],
            (true, true) => &["Symbol", "Weight", "Your length", "The Lab's"],
            (false, false) => &["Symbol", "Yours"],
            (false, true) => &["Symbol", "Your length"],
        },
        rows,
        tree,
        spotlight,
    }
}

fn blamed(fault: &Option<Fault>) -> &[usize] {
    match fault {
        Some(Fault::Clash(rows) | Fault::Swap(rows)) => rows,
        Some(Fault::Missing(row)) => std::slice::from_ref(row),
        _ => &[],
    }
}

fn spotlight(Reading { lengths, .. }: &Reading, verdict: &Verdict) -> Spotlight {
    let path = |row: &usize| verdict.codewords[*row].clone().unwrap_or_default();
    let mut edges = String::new();
    let (nodes, words) = match &verdict.fault {
        Some(Fault::Clash([short, long])) => {
            edges = path(long);
            match path(short) {
                short if short == edges => (vec![short], "Two symbols share a leaf."),
                short => (vec![short], "The way to one symbol runs through another."),
            }
        }
        Some(Fault::Free(free)) => (vec![free.clone()], "The marked node is free."),
        Some(Fault::Swap(rows)) => (
            rows.iter().map(path).collect(),
            "The marked leaves should change places.",
        ),
        Some(Fault::Merge(taken)) => (
            taken.clone(),
            "The marked trees were merged, and were not the lightest.",
        ),
        _ => (Vec::new(), ""),
    };
    let what = match lengths.is_empty() {
        true => "Your code",
        false => "One code with your lengths",
    };
    Spotlight {
        edges,
        nodes,
        caption: format!("{what}, as a tree. {words}"),
    }
}
