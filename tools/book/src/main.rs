//! `cargo book`: builds the site, with nothing to install first.

use anyhow::{Context, Result};
use clap::Parser;
use mdbook_driver::MDBook;
use std::env;

/// Builds the book into book/
#[derive(Parser)]
#[command(name = "cargo book", bin_name = "cargo book")]
struct Arguments {
    /// Open the first page in a browser
    #[arg(long)]
    open: bool,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let here = env::current_dir()?;
    let root = here.ancestors().find(|it| it.join("book.toml").is_file());
    let root = root.context("no book.toml here, or in any folder above")?;
    let mut book = MDBook::load(root)?;
    // The page for a missing address finds its styles and links from here.
    if let Ok(site) = env::var("BOOK_SITE_URL") {
        let folder = format!("{}/", site.trim_end_matches('/'));
        book.config.set("output.html.site-url", folder)?;
    }
    book.build()?;
    let index = book.build_dir_for("html").join("index.html");
    println!("The book is built. Open {}", index.display());
    if arguments.open {
        opener::open(&index).context("cannot open a browser")?;
    }
    Ok(())
}
