//! Speaks mdBook's preprocessor protocol: a book in, the woven book out. `book.toml`
//! names the renderers, so mdBook never asks which it `supports`.

use anyhow::Result;
use mdbook_preprocessor::{PreprocessorContext, book::BookItem, parse_input};
use std::{env, io, process};
use weave::Settings;

fn main() {
    if let Err(error) = preprocess() {
        eprintln!("error: {error:#}");
        process::exit(1);
    }
}

fn preprocess() -> Result<()> {
    let (context, mut book) = parse_input(io::stdin().lock())?;
    weave::weave(&settings(context)?, &mut book)?;
    // mdBook allows titles only among numbered chapters, so a link to nowhere stands for one.
    for item in &mut book.items {
        if let BookItem::Chapter(chapter) = item
            && chapter.is_draft_chapter()
        {
            *item = BookItem::PartTitle(chapter.name.clone());
        }
    }
    Ok(serde_json::to_writer(io::stdout().lock(), &book)?)
}

fn settings(context: PreprocessorContext) -> Result<Settings> {
    let config = context.config;
    let only = env::var("WEAVE_ONLY").unwrap_or_default();
    let known = |url: &String| !url.is_empty();
    Ok(Settings {
        root: context.root,
        testing: context.renderer == "test",
        test_listings: config.get("preprocessor.weave.test-listings")? != Some(false),
        draft: env::var_os("WEAVE_DRAFT").is_some(),
        deny_warnings: env::var_os("WEAVE_DENY_WARNINGS").is_some(),
        only: only.split_terminator(',').map(String::from).collect(),
        source_url: config.get("output.html.git-repository-url")?.filter(known),
        site_url: env::var("BOOK_SITE_URL").ok().filter(known),
        title: config.book.title.unwrap_or_default(),
    })
}
