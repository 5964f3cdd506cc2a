//! A tiny book that weaves, for a test to spoil in one way.

use mdbook_preprocessor::book::{self, Chapter, SectionNumber};
use std::fs;
use tempfile::TempDir;
use weave::Settings;

pub const MODULE: &str = "//! Doubling.

// <<double a number>>=
pub fn double(number: u32) -> u32 {
    // <<add it to itself>>=
    number + number
    // <<end>>
}
// <<end>>
";

pub const PAGE: &str = "# Doubling

{{#chunk double a number}}

{{#chunk add it to itself}}

{{#chunk twice.rs}}

{{#chunk lib.rs}}

{{#example four}}
";

const EXAMPLE: &str = r#"fn main() {
    assert_eq!(listings::twice::double(2), 4);
    println!("<{}>", listings::twice::double(21));
}
"#;

pub struct Book(TempDir);

impl Book {
    /// The folder has a space in its name, as a reader's may.
    pub fn new() -> Self {
        let book = Book(TempDir::with_prefix("a book ").unwrap());
        book.write("listings/src/lib.rs", "pub mod twice;\n");
        book.write("listings/src/twice.rs", MODULE);
        book.write("listings/examples/four.rs", EXAMPLE);
        book.write("src/assets/page.js", "");
        book.write("tools/facade/module.wasm", "");
        book
    }

    /// The same, with a crate for a page's expressions.
    #[allow(dead_code)]
    pub fn with_figures() -> Self {
        let book = Book::new();
        let package = |name| format!("[package]\nname = '{name}'\nedition = '2024'\n");
        let needs = "[dependencies]\nlistings.path = 'listings'\n[workspace]\n";
        book.write("Cargo.toml", &(package("figures") + needs))
            .write("src/lib.rs", "pub use listings::twice::double;\n")
            .write("listings/Cargo.toml", &package("listings"));
        book
    }

    pub fn write(&self, path: &str, text: &str) -> &Self {
        let path = self.0.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    /// The woven page, or the error as the author sees it.
    pub fn weave(&self, text: &str, testing: bool) -> Result<String, String> {
        self.weave_under(
            Settings {
                testing,
                ..Settings::default()
            },
            text,
        )
    }

    pub fn weave_under(
        &self,
        settings: Settings,
        text: &str,
    ) -> Result<String, String> {
        let settings = Settings {
            root: self.0.path().into(),
            title: "Sums".into(),
            deny_warnings: true,
            ..settings
        };
        let mut chapter = Chapter::new("Doubling", text.into(), "doubling.md", vec![]);
        chapter.number = Some(SectionNumber::new([1]));
        let mut book = book::Book::new_with_items(vec![chapter.into()]);
        weave::weave(&settings, &mut book).map_err(|error| format!("{error:#}"))?;
        Ok(book.chapters().map(|it| it.content.as_str()).collect())
    }
}
