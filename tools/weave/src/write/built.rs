//! Writes `src/built`, which mdBook then copies: what the scripts need from the build.

use crate::read::{Sources, files};
use crate::run::Runner;
use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::{Compression, write::GzEncoder};
use regex_lite::Regex;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::Path;

const MODULE: &str = "tools/facade/module.wasm";

pub fn publish_all(runner: &Runner) -> Result<()> {
    let root = &runner.sources.settings.root;
    let mut scripts = files::under(&root.join("src/assets"))?;
    scripts.retain(|path| path.ends_with(".js"));
    publish(root, "scripts", json!(scripts))?;
    publish(root, "terms", terms(runner.sources)?)?;
    publish(root, "module", module(runner)?)
}

/// For each address that the glossary gives, the terms taught there, with their other
/// names: those in italics.
fn terms(sources: &Sources) -> Result<Value> {
    let glossary = sources.page("glossary.md").map_or("", |page| &page.text);
    let entry = Regex::new(r"(?m)^(.+)\n: (.*)[ (]([\w-]+)\.md(#[\w-]+)")?;
    let mut terms = BTreeMap::<String, Vec<&str>>::new();
    for found in entry.captures_iter(glossary) {
        let (_, [term, meaning, page, place]) = found.extract();
        let names = terms.entry(format!("{page}.html{place}")).or_default();
        names.push(term);
        names.extend(meaning.split('*').skip(1).step_by(2));
    }
    Ok(json!(terms))
}

/// A page on `file://` can fetch nothing but a script, and not every server compresses.
fn module(runner: &Runner) -> Result<Value> {
    let module = fs::read(runner.sources.settings.root.join(MODULE));
    let module = module.with_context(|| format!("cannot read {MODULE}"))?;
    runner.remember("gzip on the Lab's module", &module, |_| {
        let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
        encoder.write_all(&module)?;
        Ok(json!(BASE64_STANDARD.encode(encoder.finish()?)))
    })
}

/// A file that has not changed is left alone, or `mdbook watch` would never rest.
fn publish(root: &Path, name: &str, value: Value) -> Result<()> {
    let folder = root.join("src/built");
    let path = folder.join(format!("{name}.js"));
    let script = format!("window[\"built-{name}\"] = {value};\n");
    if !fs::read_to_string(&path).is_ok_and(|old| old == script) {
        let written = fs::create_dir_all(folder).and(fs::write(&path, script));
        written.with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}
