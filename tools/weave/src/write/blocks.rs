//! The fenced blocks that an author may type: those that claim nothing about the Rust code.

use super::highlight::lines;
use anyhow::{Result, ensure};
use html_escape::encode_text;
use regex_lite::{Captures, Regex};

const LABELS: &str =
    "sh, console, text, csv, json, toml, python, java, cpp, pseudocode";

const KEYWORDS: &str =
    r"\b(function|return|if|then|else|while|for|each|in|do|repeat|until|and|or|not)\b";

/// `info` is what follows the opening fence.
pub fn block(info: &str, text: &str) -> Result<String> {
    let (label, title) = info.split_once([' ', ',']).unwrap_or((info, ""));
    ensure!(
        LABELS.split(", ").any(|known| known == label),
        "Rust comes in through #chunk, #example or #program; label any other block one of {LABELS}"
    );
    let (title, text) = (encode_text(title.trim()), encode_text(text));
    Ok(match label {
        "pseudocode" => pseudocode(&title, &text)?,
        _ => format!(r#"<pre><code class="language-{label}">{text}</code></pre>"#),
    })
}

fn pseudocode(title: &str, text: &str) -> Result<String> {
    let mark = |found: &Captures| match &found[0] {
        comment if comment.starts_with("//") => format!("<i>{comment}</i>"),
        keyword => format!("<b>{keyword}</b>"),
    };
    let html = lines(&Regex::new(&format!("//.*|{KEYWORDS}"))?.replace_all(text, mark));
    Ok(format!(
        r#"<div class="pseudocode"><div class="pseudocode-head"><span>{title}</span> <small>Pseudocode</small></div><pre>{html}</pre></div>"#
    ))
}
