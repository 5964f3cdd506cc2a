//! Weaves one page: each directive gives way to what it stands for.

use super::listing::{download, one_line, unquoted};
use super::prose::{self, Edit};
use super::{changes, chunks, claims, exercises, programs};
use crate::read::page::Directive;
use crate::read::{Page, files, languages};
use crate::run::{Runner, values};
use anyhow::{Context, Result, anyhow, bail, ensure};
use html_escape::encode_text;

/// The name that `tools/browser/pdf.js` gives its file.
const PDF: &str = "huffman-coding.pdf";

struct Weaving<'a> {
    runner: &'a Runner<'a>,
    page: &'a Page,
    /// What stands before a figure's or an exercise's own number.
    chapter: String,
    values: std::vec::IntoIter<String>,
    figures: usize,
    /// How many directives of exercises there have been, at four to each.
    marks: usize,
    /// Where each fold that is still open began.
    folds: Vec<usize>,
    edits: Vec<Edit>,
}

pub fn weave(runner: &Runner, page: &Page) -> Result<String> {
    let only = &runner.sources.settings.only;
    if !only.is_empty() && !only.iter().any(|name| format!("{name}.md") == page.path) {
        return Ok(format!("# {}\n\nLeft out of this draft.\n", page.title));
    }
    let mut weaving = Weaving {
        runner,
        page,
        chapter: page.number.map(|n| format!("{n}.")).unwrap_or_default(),
        values: values::evaluate(runner, page)?.into_iter(),
        figures: 0,
        marks: 0,
        folds: Vec::new(),
        edits: prose::edits(runner.sources, page),
    };
    for directive in &page.directives {
        let replacement = weaving.replacement(directive);
        weaving.edits.push((directive.span.clone(), replacement));
    }
    let mut refuse = |at, why| weaving.edits.push((at..at, Err(anyhow!("{why}"))));
    if !weaving.marks.is_multiple_of(4) {
        refuse(page.text.trim_end().len(), "the last exercise has no #end");
    }
    for start in weaving.folds {
        refuse(start, "this #fold has no #endfold");
    }
    let mut edits = weaving.edits;
    edits.sort_by_key(|(span, _)| span.start);
    // An author would rather hear of every wrong number at once.
    let mut problems = Vec::new();
    for (span, replacement) in &edits {
        if let Err(error) = replacement {
            problems.push(format!("{}: {error:#}", page.at(span.start)));
        }
    }
    ensure!(problems.is_empty(), problems.join("\n"));
    // A link to a chunk on the same page must not load the page again.
    let own_chunk = format!("href=\"{}#chunk-", page.path);
    let woven = prose::apply(&page.text, edits)?.replace(&own_chunk, "href=\"#chunk-");
    Ok(woven + "\n\n" + &programs::pieces(runner.sources, page))
}

impl Weaving<'_> {
    fn replacement(&mut self, directive: &Directive) -> Result<String> {
        let Directive { span, word, rest } = directive;
        let (runner, page, sources) = (self.runner, self.page, self.runner.sources);
        let settings = sources.settings;
        let knows_source = settings.source_url.is_some();
        Ok(match word.as_str() {
            "#chunk" => {
                let chunk = sources.chunks.get(&page.language().key(rest))?;
                let places = chunk.places.iter().map(|(it, at)| (&it.path, *at));
                let earlier = places.take_while(|&at| at != (&page.path, span.start));
                chunks::part(&sources.chunks, chunk, earlier.count())
            }
            "#chunk-index" => chunks::index(&sources.chunks),
            "#chapter" => {
                let path = rest.split('#').next().unwrap_or_default();
                let Some(number) = sources.page(path)?.number else {
                    bail!("{path} is no numbered chapter");
                };
                format!("[Chapter {number}]({rest})")
            }
            "#example" => programs::example(runner, rest)?,
            "#program" => programs::program(runner, page, rest)?,
            "#run" => programs::transcript(runner, page, rest)?,
            "#download" if languages::of_file(rest).is_some() => {
                download(&sources.program(page, rest, &[])?.file, rest)
            }
            "#download" => bail!("{rest} is no file to hand in"),
            "#change" => changes::change(runner, page, rest)?,
            "#include" => files::read(&settings.root, format!("src/{rest}"))?.text,
            "#figure" => self.figure(span.end)?,
            "#exercise" | "#hint" | "#solution" | "#end" => {
                let html = exercises::mark(directive, self.marks, &self.chapter)?;
                self.marks += 1;
                html
            }
            "#fold" => {
                let has_words = !rest.is_empty();
                ensure!(has_words, "a #fold needs words that say what it holds");
                self.folds.push(span.start);
                let words = encode_text(rest);
                format!("\n<details class=\"fold\"><summary>{words}</summary>\n")
            }
            "#endfold" => {
                self.folds.pop().context("this #endfold has no #fold")?;
                "\n</details>\n".into()
            }
            "#source" if rest.is_empty() => settings.source().into(),
            "#source" if knows_source => format!("[{rest}](<{}>)", settings.source()),
            "#source-unknown" if knows_source => String::new(),
            "#source" | "#source-unknown" => rest.clone(),
            "#paper" => match settings.site_url.as_deref() {
                Some(url) => format!("[{rest}](<{}/{PDF}>)", url.trim_end_matches('/')),
                None => format!("[{rest}](print.md)"),
            },
            _ if word.starts_with('#') => bail!("unknown directive `{word}`"),
            "" => {
                let value = self.value()?;
                let is_picture = value.starts_with("<div") && value.ends_with("</div>");
                if is_picture { unquoted(&value) } else { value }
            }
            claim => {
                let value = self.value()?;
                let agrees = claims::agrees(claim, &value);
                ensure!(agrees, "the page says {claim}, but `{rest}` is {value}");
                claim.into()
            }
        })
    }

    fn value(&mut self) -> Result<String> {
        let value = self.values.next();
        let value = value.context("this expression gave no value")?;
        let links = prose::chunk_names(&self.runner.sources.chunks, self.page, &value);
        prose::apply(&value, links)
    }

    fn figure(&mut self, caption_start: usize) -> Result<String> {
        let picture = one_line(&unquoted(&self.value()?));
        let rest = &self.page.text[caption_start..];
        let ends = ["\n\n", "\n{{#"].map(|end| rest.find(end).unwrap_or(rest.len()));
        let caption = &rest[..ends[0].min(ends[1])];
        let has_caption = !caption.trim().is_empty();
        ensure!(has_caption, "a figure needs a caption on the next line");
        let end = caption_start + caption.len();
        let closing = "\n\n</figcaption></figure>\n".into();
        self.edits.push((end..end, Ok(closing)));
        self.figures += 1;
        let label = format!("**Figure {}{}.**", self.chapter, self.figures);
        Ok(format!("\n<figure>{picture}<figcaption>\n\n{label}"))
    }
}
