//! What the weaver does outside directives: formulas, chunk names and typed code blocks.

use super::blocks::block;
use super::chunks::link;
use super::listing::{one_line, unquoted};
use crate::read::chunks::Chunks;
use crate::read::page::{Directive, events, outside_code};
use crate::read::{Page, Sources};
use anyhow::{Result, anyhow, ensure};
use math_core::{LatexToMathML, MathDisplay};
use pulldown_cmark::{CodeBlockKind, Event, Tag};
use std::ops::Range;

/// Hides directives from the Markdown parser, byte for byte.
const MASK: &str = "\u{1}";

/// A stretch of text, and what takes its place or is wrong with it.
pub type Edit = (Range<usize>, Result<String>);

pub fn edits(sources: &Sources, page: &Page) -> Vec<Edit> {
    let mut text = page.text.clone();
    for Directive { span, .. } in &page.directives {
        text.replace_range(span.clone(), &MASK.repeat(span.len()));
    }
    let mut edits = chunk_names(&sources.chunks, page, &text);
    let mut events = events(&text);
    while let Some((event, span)) = events.next() {
        let edit = match event {
            Event::InlineMath(latex) => formula(&latex, MathDisplay::Inline),
            Event::DisplayMath(latex) => formula(&latex, MathDisplay::Block)
                .map(|math| format!("<span class=\"formula\">{math}</span>")),
            Event::Start(Tag::CodeBlock(kind)) => {
                let info = match &kind {
                    CodeBlockKind::Fenced(info) => info,
                    CodeBlockKind::Indented => "",
                };
                let mut typed = String::new();
                while let Some((Event::Text(lines), _)) = events.next() {
                    typed += &lines;
                }
                // A blank line ends the HTML, and must not end a quotation around it.
                let margin = text[..span.start].rsplit('\n').next().unwrap_or_default();
                let margin = margin.replace(|c| c != '>', " ");
                block(
                    info,
                    &typed.replace("{{#source}}", sources.settings.source()),
                )
                .map(|html| format!("{}\n{margin}", one_line(&unquoted(&html))))
            }
            _ => continue,
        };
        edits.push((span, edit));
    }
    edits
}

/// Makes a link of each `⟨name⟩`.
pub fn chunk_names(chunks: &Chunks, page: &Page, text: &str) -> Vec<Edit> {
    let edit = |&start: &usize| {
        let (name, after) = text[start..].strip_prefix('⟨')?.split_once('⟩')?;
        let key = page.language().key(&name.replace('\n', " "));
        let link = chunks.get(&key).map(|_| link(chunks, &key));
        Some((start..text.len() - after.len(), link))
    };
    outside_code(text, "⟨").iter().filter_map(edit).collect()
}

/// `edits` are in order.
pub fn apply(text: &str, edits: Vec<Edit>) -> Result<String> {
    let mut edited = text.to_string();
    for (span, replacement) in edits.into_iter().rev() {
        edited.replace_range(span, &replacement?);
    }
    Ok(edited)
}

fn formula(latex: &str, display: MathDisplay) -> Result<String> {
    let is_plain = !latex.contains(MASK);
    ensure!(is_plain, "a directive cannot stand inside a formula");
    let converted = LatexToMathML::default().convert_with_local_state(latex, display);
    let converted = converted.map_err(|error| anyhow!("bad formula: {error}"))?;
    // Markdown still reads the text between inline tags.
    let mut escaped = converted.mathml.replace('\n', " ");
    for special in ['*', '_', '[', ']', '|', '\\'] {
        escaped = escaped.replace(special, &format!("&#{};", special as u32));
    }
    Ok(escaped)
}
