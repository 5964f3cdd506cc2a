//! The HTML of examples, whole programs and their runs.

use super::chunks::link;
use super::highlight::{highlight, line};
use super::listing::{code, download, frame, head, one_line, output};
use crate::read::chunks::Chunks;
use crate::read::languages::{self, RUST};
use crate::read::standalone::{self, CLOSING, OPENING, needed_modules};
use crate::read::{Page, Sources};
use crate::run::Runner;
use crate::run::programs::{check_starter, check_whole, runs, runs_of_stand_in};
use anyhow::{Context, Result};
use html_escape::{encode_double_quoted_attribute as attribute, encode_text};

pub fn example(runner: &Runner, name: &str) -> Result<String> {
    let sources = runner.sources;
    let source = sources.example(name)?;
    let hidden = standalone::appendix(&sources.chunks, source, &[]);
    let program = sources.standalone(name, format!("{source}{hidden}"));
    let printed = runs(runner, &program, &[""]);
    let printed = printed.with_context(|| format!("example {name} failed"))?;
    if sources.settings.testing {
        let hidden: String = hidden.lines().map(|line| format!("# {line}\n")).collect();
        let block = format!("// example: {name}\n{source}{hidden}");
        return Ok(format!("\n```rust\n{block}```\n"));
    }
    let mut attributes = format!(r#"data-copy="{}""#, attribute(source));
    let modules = needed_modules(&sources.chunks, source).join(" ");
    if !modules.is_empty() {
        attributes += &format!(r#" data-needs="opening {modules} closing""#);
    }
    let inside = head("Example", &program.file.path, "")
        + &code(&highlight(RUST, source))
        + &output(&encode_text(&printed[0]));
    Ok(frame("example", &attributes, &inside))
}

/// The pieces that Copy and Run append to a page's examples, once each. They find the
/// modules of its whole programs in those downloads.
pub fn pieces(sources: &Sources, page: &Page) -> String {
    let [needed, held] = ["#example", "#program"].map(|word| {
        let texts = page.names(word).flat_map(|name| sources.example(name));
        needed_modules(&sources.chunks, &texts.collect::<String>())
    });
    let piece = |name: &str, text: &str| {
        let text = one_line(&attribute(text));
        format!("<div hidden data-piece=\"{name}\" data-text=\"{text}\"></div>\n")
    };
    let mut html = piece("opening", OPENING) + &piece("closing", CLOSING);
    for module in needed.iter().filter(|module| !held.contains(module)) {
        let text = standalone::inline_module(&sources.chunks, module, &[]);
        html += &piece(module, &text);
    }
    html
}

/// `words` are a program's name, and perhaps `|` and the chunks that its starter lacks.
pub fn program(runner: &Runner, page: &Page, words: &str) -> Result<String> {
    let (name, blanks) = words.split_once('|').unwrap_or((words, ""));
    let (sources, name) = (runner.sources, name.trim());
    let whole = sources.program(page, name, &[])?;
    let is_run = page.names("#run").any(|run| run == name);
    let checked = check_whole(runner, &whole, is_run);
    checked.with_context(|| format!("program {name} failed"))?;
    let mut links = download(&whole.file, "Download");
    if !blanks.is_empty() {
        let blanks: Vec<_> = blanks.split_terminator(';').map(str::trim).collect();
        let starter = sources.program(page, name, &blanks)?;
        let checked = check_starter(runner, &starter);
        checked.with_context(|| format!("the starter of {name} failed"))?;
        links += &download(&starter.file, "Starter");
    }
    links.extend(whole.tests.iter().map(|tests| download(tests, "Tests")));
    let id = match languages::of_file(name) {
        Some(language) => format!("hand-in-{}", language.page.trim_end_matches(".md")),
        None => format!("program-{name}"),
    };
    let html = code(&match whole.file.text.split_once(OPENING) {
        Some((own, _)) => highlight(RUST, own) + &outline(&sources.chunks, own),
        None => highlight(whole.language, &whole.file.text),
    });
    let (file, lines) = (whole.file.path, whole.file.text.lines().count());
    let inside = head("Whole program", &format!("{file}, {lines} lines"), &links)
        + &format!("<details><summary>Read it here</summary>{html}</details>");
    Ok(frame("program", &format!(r#"id="{id}""#), &inside))
}

/// The modules that follow `own`. The page holds each in the download, and it opens from there.
fn outline(chunks: &Chunks, own: &str) -> String {
    let mut html = highlight(RUST, &format!("{OPENING}\n"));
    for module in needed_modules(chunks, own) {
        html += &highlight(RUST, &format!("    pub mod {module} {{\n"));
        let link = link(chunks, &format!("{module}.rs"));
        html += &line(&format!(
            r#"        <span class="reference" data-module="{module}">{link}</span>"#
        ));
        html += &highlight(RUST, "    }\n");
    }
    html + &highlight(RUST, CLOSING)
}

/// Some runs of a whole program. `words` are its name, and lists of arguments parted by `;`.
pub fn transcript(runner: &Runner, page: &Page, words: &str) -> Result<String> {
    let (name, commands) = words.split_once(' ').unwrap_or((words, ""));
    let commands: Vec<_> = commands.split(';').map(str::trim).collect();
    let program = runner.sources.program(page, name, &[])?;
    let [building, start] = &program.to_run;
    let typed = |line: &str| format!("<b>$ {}</b>\n", encode_text(line));
    let mut html = String::new();
    let printed = if languages::of_file(name).is_some() {
        html.extend(building.lines().map(typed));
        let rust = runner.sources.program(page, RUST.file, &[])?;
        runs_of_stand_in(runner, [&rust, &program], &commands)
    } else {
        runs(runner, &program, &commands)
    };
    let printed = printed.with_context(|| format!("running {name} failed"))?;
    for (arguments, printed) in commands.iter().zip(printed) {
        html += &(typed(&format!("{start} {arguments}")) + &encode_text(&printed));
    }
    Ok(frame("run", "", &output(&html)))
}
