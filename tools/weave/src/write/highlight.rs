//! Colours code at build time, so that references can be links inside it. Comments aside,
//! the other languages are near enough to Rust for its lexer.

use crate::read::chunks::indent_of;
use crate::read::languages::Language;
use html_escape::encode_text;
use rustc_lexer::{TokenKind, first_token};

/// The code in colour, a `line` at a time.
pub fn highlight(language: &Language, code: &str) -> String {
    let keywords: Vec<_> = language.keywords.split(' ').collect();
    let mut html = String::new();
    let mut rest = code;
    let mut after_fn = false;
    let mut after_call = false;
    while !rest.is_empty() {
        let mut token = first_token(rest);
        if rest.starts_with(language.comment) {
            token.kind = TokenKind::LineComment;
            token.len = rest.find('\n').unwrap_or(rest.len());
        }
        let text;
        (text, rest) = rest.split_at(token.len);
        let class = match token.kind {
            TokenKind::LineComment | TokenKind::BlockComment { .. } => "comment",
            TokenKind::Literal { .. } if text.starts_with(char::is_numeric) => "number",
            TokenKind::Literal { .. } => "string",
            TokenKind::Ident if keywords.contains(&text) => "keyword",
            TokenKind::Ident if after_fn => "defined",
            TokenKind::Ident if text.starts_with(char::is_uppercase) => "type",
            _ => "",
        };
        if token.kind != TokenKind::Whitespace {
            after_fn = matches!(text, "fn" | "def");
        }
        // A narrow screen should break a chain between its calls, and not inside a name.
        if after_call && token.kind == TokenKind::Dot {
            html += "<wbr>";
        }
        after_call = token.kind == TokenKind::CloseParen;
        let text = encode_text(text);
        let coloured = text.split('\n').map(|part| span(class, part));
        html += &coloured.collect::<Vec<_>>().join("\n");
    }
    // Nor may it break `->` at its hyphen.
    lines(&html.replace("-&gt;", "<span class='arrow'>-&gt;</span>"))
}

/// The indent stays outside, where `line` can count it.
fn span(class: &str, text: &str) -> String {
    match (class, text.split_at(indent_of(text).len())) {
        ("", _) => text.into(),
        (_, (indent, text)) => format!("{indent}<span class='{class}'>{text}</span>"),
    }
}

/// No element of `html` may run over the end of a line.
pub fn lines(html: &str) -> String {
    html.lines().map(line).collect()
}

/// A line that knows its indent, so that what a narrow screen wraps can hang under it.
pub fn line(html: &str) -> String {
    match indent_of(html).len() {
        0 => format!("<span class='line'>{html}\n</span>"),
        width => format!("<span class='line' style='--indent:{width}'>{html}\n</span>"),
    }
}
