//! The HTML of a change that a reader may make to a file to hand in.

use super::chunks::link;
use super::highlight::{highlight, line};
use super::listing::{code, download, frame, head};
use crate::read::chunks::Piece;
use crate::read::{Page, changes};
use crate::run::{self, Runner};
use anyhow::Result;

pub fn change(runner: &Runner, page: &Page, name: &str) -> Result<String> {
    let (chunks, language) = (&runner.sources.chunks, page.language());
    let mut changed = runner.sources.program(page, language.file, &[])?;
    let mut html = String::new();
    for group in changes::read(runner.sources, language, name)? {
        changes::apply(chunks, &group, &mut changed.file)?;
        let place = changes::around(chunks, language, &group);
        let place = place.map(|key| format!(" in {}", link(chunks, &key)));
        html += &line(&format!("⋮{}", place.unwrap_or_default()));
        for (sign, edited) in &group {
            let shown = match edited {
                Piece::Reference { indent, key } if !chunks.0[key].is_written_out() => {
                    line(&format!("{indent}{}", link(chunks, key)))
                }
                _ => highlight(language, &chunks.code(edited, &[])),
            };
            html += &match sign {
                '-' => format!("<del>{shown}</del>"),
                '+' => format!("<ins>{shown}</ins>"),
                _ => shown,
            };
        }
    }
    run::programs::check_change(runner, &changed, name)?;
    let link = download(&changed.file, "Download with them");
    let inside = head("The changes", language.file, &link) + &code(&html);
    Ok(frame(
        "change",
        &format!(r#"data-change="{name}""#),
        &inside,
    ))
}
