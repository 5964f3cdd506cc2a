//! Weaves the `listings` crate into the book's pages, and refuses a book that is wrong
//! about its code. The directives are described in `docs/writing-a-chapter.md`.
//!
//! There are three stages, and each uses only those before it: `read`, `run`, `write`.

mod read;
mod run;
mod write;

pub use read::Settings;

use anyhow::{Result, ensure};
use mdbook_preprocessor::book::Book;
use rayon::prelude::*;
use read::Sources;
use std::collections::BTreeMap;

/// Replaces the text of each chapter with its woven text.
pub fn weave(settings: &Settings, book: &mut Book) -> Result<()> {
    let sources = Sources::load(settings, book)?;
    let runner = run::Runner::new(&sources)?;
    let pages = sources.pages.par_iter();
    let woven = pages.map(|page| Ok((page.path.clone(), write::page(&runner, page)?)));
    let mut woven: BTreeMap<_, _> = woven.collect::<Result<_>>()?;

    let mut problems = read::places::never_shown(&sources);
    if settings.only.is_empty() {
        problems.extend(write::links::broken(&sources, &woven));
    }
    if !settings.testing {
        let failure = write::built::publish_all(&runner).err();
        problems.extend(failure.map(|error| format!("{error:#}")));
    }
    let may_go_on = problems.is_empty() || settings.draft;
    ensure!(may_go_on, problems.join("\n"));
    for problem in problems {
        eprintln!("warning: {problem}");
    }
    if settings.testing && settings.test_listings {
        run::suite::test_listings(&runner)?;
    }
    book.for_each_chapter_mut(|chapter| {
        let text = read::page::path(chapter).and_then(|path| woven.remove(&path));
        chapter.content = text.unwrap_or_default();
    });
    Ok(())
}
