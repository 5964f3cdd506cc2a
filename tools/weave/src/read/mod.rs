//! The first stage: what the pages ask for, and the code that they can ask for.

pub mod changes;
pub mod chunks;
pub mod files;
pub mod languages;
pub mod page;
pub mod places;
pub mod programs;
pub mod standalone;

pub use page::Page;

use anyhow::{Context, Result};
use chunks::Chunks;
use files::File;
use mdbook_preprocessor::book::Book;
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

/// Which book to weave, and how strictly.
#[derive(Default)]
pub struct Settings {
    pub root: PathBuf,
    pub title: String,
    /// Emit examples as blocks for rustdoc, and test the whole programs and starters.
    pub testing: bool,
    /// When testing, run the tests of the `listings` crate as well.
    pub test_listings: bool,
    /// Warn about code that no page shows yet, and about broken links, and go on.
    pub draft: bool,
    /// Off for readers, whose compiler may know lints that ours did not.
    pub deny_warnings: bool,
    /// The pages to weave, without `.md`; all of them if there are none.
    pub only: Vec<String>,
    /// Where the book's source can be had, if the build knows.
    pub source_url: Option<String>,
    /// Where the book is to be published, with its PDF, if the build knows.
    pub site_url: Option<String>,
}

impl Settings {
    /// The address of the book's source, or a word that stands for it.
    pub(crate) fn source(&self) -> &str {
        self.source_url.as_deref().unwrap_or("URL")
    }

    /// The start of a command line that compiles the book's own code.
    pub(crate) fn rustc(&self) -> &'static str {
        match self.deny_warnings {
            true => "rustc -Dwarnings",
            false => "rustc --cap-lints=allow",
        }
    }
}

/// What every page is woven from.
pub struct Sources<'a> {
    pub settings: &'a Settings,
    pub pages: Vec<Arc<Page>>,
    pub chunks: Chunks,
    /// The examples and whole programs, by name.
    pub examples: BTreeMap<String, File>,
}

impl<'a> Sources<'a> {
    pub fn load(settings: &'a Settings, book: &Book) -> Result<Self> {
        let pages = book.chapters().map(|it| Page::read(it).map(Arc::new));
        let pages: Vec<_> = pages.collect::<Result<_>>()?;
        let mut chunks = Chunks::load(&settings.root)?;
        places::assign(&mut chunks, &pages)?;
        Ok(Sources {
            settings,
            pages,
            chunks,
            examples: files::rust_files(&settings.root, "listings/examples")?,
        })
    }

    pub fn page(&self, path: &str) -> Result<&Arc<Page>> {
        let page = self.pages.iter().find(|page| page.path == path);
        page.with_context(|| format!("the book has no {path}"))
    }

    pub fn example(&self, name: &str) -> Result<&str> {
        let text = self.examples.get(name).map(|file| file.text.as_str());
        text.with_context(|| format!("listings/examples holds no {name}.rs"))
    }
}
