//! The HTML that every kind of listing shares.

use super::highlight::line;
use crate::read::files::File;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

/// Marks what a search may find but should not quote, for `assets/page/search.js`.
pub fn unquoted(html: &str) -> String {
    format!("<div hidden>⟦</div>{html}<div hidden>⟧</div>")
}

/// Markdown ends an HTML block at a blank line.
pub fn one_line(html: &str) -> String {
    html.replace('\n', "&#10;")
}

pub fn frame(kind: &str, attributes: &str, inside: &str) -> String {
    let html = format!(r#"<div class="listing {kind}" {attributes}>{inside}</div>"#);
    format!("\n{}\n", one_line(&unquoted(&html)))
}

pub fn head(name: &str, file: &str, links: &str) -> String {
    let actions = match links {
        "" => String::new(),
        _ => format!(r#" <span class="listing-actions">{links}</span>"#),
    };
    format!(
        r#"<div class="listing-head"><span class="listing-name">{name}</span> <span class="listing-file">{file}</span>{actions}</div>"#
    )
}

pub fn code(html: &str) -> String {
    let blank = line("");
    let html = html.trim_start_matches(&blank).trim_end_matches(&blank);
    format!(r#"<pre><code class="nohighlight">{html}</code></pre>"#)
}

pub fn output(html: &str) -> String {
    let html = html.trim_end();
    format!(r#"<pre class="output"><samp>{html}</samp></pre>"#)
}

/// The file travels in the link, so it needs no server and no script.
pub fn download(File { path, text }: &File, label: &str) -> String {
    const IN_HTML: AsciiSet = CONTROLS.add(b'"').add(b'&').add(b'<').add(b'>');
    const RESERVED: &AsciiSet = &IN_HTML.add(b' ').add(b'#').add(b'%').add(b'\\');
    let data = utf8_percent_encode(text, RESERVED);
    format!(
        r#"<a download="{path}" href="data:application/octet-stream;charset=utf-8,{data}">{label}</a>"#
    )
}
