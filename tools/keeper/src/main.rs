//! Runs each example against the compiled `listings` crate, with mdbook-keeper.
//!
//! As installed, keeper cannot read mdBook 0.5's input, exits 0 when a snippet fails, and
//! skips a snippet that passed before the crate changed. So this calls it as a library.

use anyhow::{Context, Result, ensure};
use mdbook::book::{Book, Chapter};
use mdbook_keeper_lib::BookKeeper;
use rayon::prelude::*;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, io};

/// Keeper looks for a crate only when it has a package, so it gets an empty one, of the last
/// edition that it knows.
const MANIFEST: &str = r#"[workspace]
[package]
name = "snippets"
edition = "2021"
[lib]
path = "lib.rs"
"#;

fn main() -> Result<()> {
    let (context, book): (Value, Value) = serde_json::from_reader(io::stdin().lock())?;
    let root = Path::new(context["root"].as_str().context("mdBook gave no root")?);
    let examples = examples(&book["items"]);
    ensure!(!examples.is_empty(), "keeper found no examples to run");
    let folder = prepare(root)?;
    let fails = |(number, example): &(usize, &Chapter)| {
        let result = run(&folder, *number, example);
        match &result {
            Ok(()) => eprintln!("keeper: {} ... ok", example.name),
            Err(error) => eprintln!("keeper: {} failed\n{error}", example.name),
        }
        result.is_err()
    };
    let failed = examples.par_iter().enumerate().filter(fails).count();
    let passed = examples.len() - failed;
    eprintln!("keeper: {passed} passed, {failed} failed");
    ensure!(failed == 0, "an example failed against the compiled crate");
    Ok(serde_json::to_writer(io::stdout().lock(), &book)?)
}

/// A chapter for each block that the weaver wrote, less the hidden modules that stand in
/// for the crate.
fn examples(items: &Value) -> Vec<Chapter> {
    let mut found = Vec::new();
    for item in items.as_array().into_iter().flatten() {
        let field = |name| item["Chapter"][name].as_str().unwrap_or_default();
        for block in field("content").split("```rust\n// example: ").skip(1) {
            let mut lines = block.lines().take_while(|line| *line != "```");
            let (page, name) = (field("path"), lines.next().unwrap_or_default());
            let visible: Vec<_> = lines.filter(|it| !it.starts_with("# ")).collect();
            let content = format!("```rust\n{}\n```\n", visible.join("\n"));
            let title = format!("src/{page}: example {name}");
            found.push(Chapter::new(&title, content, page, Vec::new()));
        }
        found.extend(examples(&item["Chapter"]["sub_items"]));
    }
    found
}

/// Makes a folder for keeper, with the crate compiled into it.
///
/// Keeper would search Cargo's build folders for the crate, and those change from version
/// to version. It also passes `-L target_dir`, so we put the crate there ourselves.
fn prepare(root: &Path) -> Result<PathBuf> {
    let folder = root.join("target/keeper");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(folder.join(".cargo"))?;
    fs::write(folder.join("Cargo.toml"), MANIFEST)?;
    fs::write(folder.join("lib.rs"), "")?;
    // Keeper runs Cargo for every snippet, and each run would announce itself.
    fs::write(folder.join(".cargo/config.toml"), "term.quiet = true")?;
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition=2024", "--cap-lints=allow"]);
    rustc.args(["--crate-type=rlib", "--crate-name=listings"]);
    rustc.arg(root.join("listings/src/lib.rs"));
    // Under its usual name, Cargo also keeps there what it would ask rustc on every run.
    rustc.arg("--out-dir").arg(folder.join("target"));
    let status = rustc.status().context("cannot start rustc")?;
    ensure!(status.success(), "the listings do not compile");
    Ok(folder)
}

/// One example a call, because keeper does not say which snippet a result belongs to.
fn run(folder: &Path, number: usize, example: &Chapter) -> Result<()> {
    let config = toml::Value::try_from(json!({
        "manifest_dir": folder,
        "test_dir": folder.join(format!("snippet-{number}")),
        "target_dir": folder.join("target"),
        "externs": ["listings"],
    }))?;
    let mut book = Book::new();
    book.push_item(example.clone());
    let results = BookKeeper.real_run(config.as_table(), folder.into(), &mut book)?;
    ensure!(results.len() == 1, "keeper did not run it");
    for (test, result) in results {
        ensure!(result.met_test_expectations(&test), "{result:#?}");
    }
    Ok(())
}
