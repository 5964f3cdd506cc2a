//! Which page shows each chunk and example.

use super::chunks::Chunks;
use super::{Page, Sources};
use anyhow::{Result, bail};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// Gives each `#chunk` the next part of the chunk that it names.
pub fn assign(chunks: &mut Chunks, pages: &[Arc<Page>]) -> Result<()> {
    let mut owners = BTreeMap::new();
    for page in pages {
        for directive in page.directives.iter().filter(|it| it.word == "#chunk") {
            let key = page.language().key(&directive.rest);
            let at = page.at(directive.span.start);
            let Some(chunk) = chunks.0.get_mut(&key) else {
                bail!("{at}: unknown chunk ⟨{key}⟩");
            };
            let owner = owners.entry(anchor(&key, 0)).or_insert(key.clone());
            if *owner != key {
                bail!("{at}: ⟨{key}⟩ and ⟨{owner}⟩ would share an address; rename one");
            }
            if chunk.places.len() == chunk.parts.len() {
                let first = &chunk.places[0].0.path;
                bail!("{at}: chunk ⟨{key}⟩ has been shown already, in src/{first}");
            }
            chunk.places.push((page.clone(), directive.span.start));
        }
    }
    Ok(())
}

pub fn never_shown(sources: &Sources) -> Vec<String> {
    let is_preamble = |line: &&str| line.is_empty() || line.starts_with("//!");
    let mut problems = Vec::new();
    for chunk in sources.chunks.0.values().filter(|it| !it.is_written_out()) {
        for part in &chunk.parts[chunk.places.len()..] {
            let code = sources.chunks.tangle_part(part, &[]);
            let line = part.first_line + code.lines().take_while(is_preamble).count();
            let (file, key) = (&chunk.file, chunk.key());
            problems.push(format!("{file}:{line}: no page shows chunk ⟨{key}⟩"));
        }
    }
    let mut shown = BTreeSet::new();
    for page in &sources.pages {
        shown.extend(page.names("#example").chain(page.names("#program")));
    }
    for (name, file) in &sources.examples {
        if !shown.contains(name.as_str()) {
            problems.push(format!("{}:1: no page shows this file", file.path));
        }
    }
    problems
}

pub fn anchor(key: &str, part: usize) -> String {
    let key = key.replace("C++", "cpp").to_lowercase();
    let words = key.split(|c: char| !c.is_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    match part {
        0 => format!("chunk-{}", words.join("-")),
        _ => format!("chunk-{}--{}", words.join("-"), part + 1),
    }
}
