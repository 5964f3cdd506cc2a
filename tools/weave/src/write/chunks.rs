//! The HTML of chunks, of the links between them, and of their index.

use super::highlight::{highlight, line};
use super::listing::{code, frame, head};
use crate::read::Page;
use crate::read::chunks::{Chunk, Chunks, Part, Piece};
use crate::read::languages::{LANGUAGES, Language};
use crate::read::places::anchor;
use html_escape::{encode_double_quoted_attribute as attribute, encode_text};

/// The page and the address of one part of a chunk, unless a draft does not show it yet.
fn place<'a>(chunks: &'a Chunks, key: &str, part: usize) -> Option<(&'a Page, String)> {
    let chunk = &chunks.0[key];
    if chunk.is_written_out() {
        return place(chunks, chunk.parent.as_ref()?, 0);
    }
    let (page, _) = chunk.places.get(part)?;
    Some((page, format!("{}#{}", page.path, anchor(key, part))))
}

fn part_link(chunks: &Chunks, key: &str, part: usize, text: &str) -> String {
    let text = encode_text(text);
    match place(chunks, key, part) {
        Some((_, address)) => format!(r#"<a href="{address}">{text}</a>"#),
        None => text.into(),
    }
}

pub fn link(chunks: &Chunks, key: &str) -> String {
    let link = part_link(chunks, key, 0, &format!("⟨{}⟩", chunks.0[key].name));
    format!(r#"<span class="chunk-name">{link}</span>"#)
}

pub fn part(chunks: &Chunks, chunk: &Chunk, index: usize) -> String {
    let (part, id) = (&chunk.parts[index], anchor(&chunk.key(), index));
    let sign = if index == 0 { "≡" } else { "+≡" };
    let name = encode_text(&chunk.name);
    let name = format!(r#"<span class="chunk-name">⟨{name}⟩</span>&nbsp;{sign}"#);
    let inside = head(&name, &chunk.file, "")
        + &code(&body(chunks, chunk, part))
        + &notes(chunks, chunk, index)
        + &versions(chunks, &chunk.key()).unwrap_or_default();
    let copy = dedent(&chunks.tangle_part(part, &[]), chunk);
    let attributes = format!(r#"id="{id}" data-copy="{}""#, attribute(&copy));
    frame("chunk", &attributes, &inside)
}

/// `part` is `chunk`'s own, or one that is written out in it.
fn body(chunks: &Chunks, chunk: &Chunk, part: &Part) -> String {
    let html = |piece: &Piece| match piece {
        Piece::Code(code) => highlight(chunk.language, &as_shown(code, chunk, "")),
        Piece::Reference { key, .. } if chunks.0[key].is_written_out() => {
            let parts = chunks.0[key].parts.iter();
            parts.map(|part| body(chunks, chunk, part)).collect()
        }
        // It carries its own expansion, so that it opens with no request.
        Piece::Reference { indent, key } => {
            let indent = dedent(indent, chunk);
            let (code, link) = (expansion(chunks, key, &indent), link(chunks, key));
            line(&format!(
                r#"{indent}<span class="reference" data-expansion="{code}">{link}</span>"#
            ))
        }
    };
    part.pieces.iter().map(html).collect()
}

/// A chunk with its references filled in, as HTML that is to stand in an attribute.
fn expansion(chunks: &Chunks, key: &str, indent: &str) -> String {
    let chunk = &chunks.0[key];
    let code = as_shown(&chunks.tangle(key, &[]), chunk, indent);
    let code = code.trim_end().trim_start_matches([' ', '\n']);
    let html = highlight(chunk.language, &format!("{indent}{code}"));
    // Its many tags may stand bare there, and mdBook reads them faster so.
    html.replace('&', "&amp;").replace('"', "&quot;")
}

fn notes(chunks: &Chunks, chunk: &Chunk, index: usize) -> String {
    let to_part = |index, text| part_link(chunks, &chunk.key(), index, text);
    let mut notes = match &chunk.parent {
        Some(parent) => format!("Used in {}.", link(chunks, parent)),
        None => "A whole file.".to_string(),
    };
    if index > 0 {
        notes += &format!(" Continues {}.", to_part(index - 1, "an earlier part"));
    }
    if index + 1 < chunk.parts.len() {
        notes += &format!(" Continued in {}.", to_part(index + 1, "a later part"));
    }
    format!(r#"<div class="listing-notes">{notes}</div>"#)
}

/// Links to a Rust chunk in the other languages, each with the code that it opens.
fn versions(chunks: &Chunks, key: &str) -> Option<String> {
    let mut links = Vec::new();
    for language @ Language { name, file, .. } in &LANGUAGES[1..] {
        let key = chunks.0.get(&language.key(key))?.key();
        let ((_, address), code) =
            (place(chunks, &key, 0)?, expansion(chunks, &key, ""));
        links.push(format!(
            r#"<a href="{address}" data-file="{file}" data-expansion="{code}">{name}</a>"#
        ));
    }
    let note = format!("Other implementations: {}", links.join(" | "));
    Some(format!(r#"<div class="listing-notes others">{note}</div>"#))
}

/// Every chunk by name, with its chapter and its user.
pub fn index(chunks: &Chunks) -> String {
    let mut entries = Vec::from_iter(&chunks.0);
    entries.sort_by_key(|(_, chunk)| chunk.name.to_lowercase());
    let entry = |(key, chunk): (&String, &Chunk)| {
        let mut notes = encode_text(&place(chunks, key, 0)?.0.title).to_string();
        if let Some(parent) = &chunk.parent {
            notes += &format!("; used in {}", link(chunks, parent));
        }
        let name = link(chunks, key);
        Some(format!("<li>{name} <small>{notes}</small></li>\n"))
    };
    let html: String = entries.into_iter().filter_map(entry).collect();
    format!("<ul class=\"chunk-index\">\n{html}</ul>\n")
}

/// Code without its doc comments, and with `indent` in place of its chunk's own.
fn as_shown(code: &str, chunk: &Chunk, indent: &str) -> String {
    let is_doc = |it: &str| it.trim().starts_with("///") || it.starts_with("//!");
    let indented = |line| format!("{indent}{}\n", dedent(line, chunk));
    let lines = code.lines().filter(|line| !is_doc(line));
    lines.map(indented).collect()
}

fn dedent(code: &str, chunk: &Chunk) -> String {
    let dedent = |line| str::strip_prefix(line, &chunk.indent).unwrap_or(line);
    code.split_inclusive('\n').map(dedent).collect()
}
