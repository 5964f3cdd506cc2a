//! One Markdown file of the book, and its `{{…}}` directives.

use super::languages::{LANGUAGES, Language, RUST};
use anyhow::{Result, bail};
use mdbook_preprocessor::book::Chapter;
use pulldown_cmark::{Event, Options, Parser, Tag};
use std::ops::Range;

pub struct Page {
    /// Relative to `src`.
    pub path: String,
    pub title: String,
    pub number: Option<u32>,
    pub text: String,
    pub directives: Vec<Directive>,
}

/// `{{#word rest}}`, or `{{word = rest}}`, where the word is what the prose claims for
/// an expression, if anything.
pub struct Directive {
    pub span: Range<usize>,
    pub word: String,
    pub rest: String,
}

impl Page {
    pub fn read(chapter: &Chapter) -> Result<Self> {
        let mut page = Page {
            path: path(chapter).unwrap_or_default(),
            title: chapter.name.clone(),
            number: chapter.number.as_ref().and_then(|n| n.first().copied()),
            text: chapter.content.replace("\r\n", "\n"),
            directives: Vec::new(),
        };
        let mut end = 0;
        for start in outside_code(&page.text, "{{") {
            if start < end {
                continue;
            }
            let Some((inside, _)) = page.text[start + 2..].split_once("}}") else {
                bail!("{}: this directive is never closed", page.at(start));
            };
            end = start + inside.len() + 4;
            let inside = inside.trim().replace('\n', " ");
            let Some((word, rest)) = halves(&inside) else {
                bail!("{}: unknown directive `{inside}`", page.at(start));
            };
            let (span, word, rest) = (start..end, word.into(), rest.trim().into());
            page.directives.push(Directive { span, word, rest });
        }
        Ok(page)
    }

    /// The name that follows `word` in each directive that begins with it.
    pub fn names(&self, word: &str) -> impl Iterator<Item = &str> {
        let directives = self.directives.iter().filter(move |it| it.word == word);
        directives.filter_map(|it| it.rest.split([' ', '|']).next())
    }

    /// The language of the chunks that it shows.
    pub fn language(&self) -> &'static Language {
        let told_here = LANGUAGES.iter().find(|language| language.page == self.path);
        told_here.unwrap_or(RUST)
    }

    /// `file:line` for a byte offset, as an error names it.
    pub fn at(&self, offset: usize) -> String {
        let line = self.text[..offset].matches('\n').count() + 1;
        format!("src/{}:{line}", self.path)
    }
}

pub fn path(chapter: &Chapter) -> Option<String> {
    Some(chapter.path.as_ref()?.display().to_string())
}

fn halves(directive: &str) -> Option<(&str, &str)> {
    match directive.split_once(' ').unwrap_or((directive, "")) {
        ("=", expression) => Some(("", expression)),
        (word, rest) if word.starts_with('#') => Some((word, rest)),
        _ => directive.split_once(" = "),
    }
}

/// Markdown, parsed as mdBook will parse it.
pub fn events(text: &str) -> impl Iterator<Item = (Event<'_>, Range<usize>)> {
    let options = Options::ENABLE_MATH
        | Options::ENABLE_TABLES
        | Options::ENABLE_HEADING_ATTRIBUTES;
    Parser::new_ext(text, options).into_offset_iter()
}

/// Each offset at which `mark` stands in Markdown, and is not quoted as code.
pub fn outside_code(text: &str, mark: &str) -> Vec<usize> {
    let mut offsets: Vec<_> = text.match_indices(mark).map(|found| found.0).collect();
    for (event, span) in events(text) {
        if let Event::Code(_) | Event::Start(Tag::CodeBlock(_)) = event {
            offsets.retain(|offset| !span.contains(offset));
        }
    }
    offsets
}
