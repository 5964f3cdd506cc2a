//! Turns a file that uses `listings` into one that carries the modules it needs.

use super::chunks::Chunks;
use regex_lite::Regex;
use std::collections::BTreeSet;

pub const OPENING: &str = "\n// The book's modules that this program needs. It may not call all of them.\n\
    #[allow(dead_code)]\nmod listings {";
pub const CLOSING: &str = "}\n";

/// One module's name, or a list of them that runs to the end of its `use`.
const PATH: &str = r"(?:listings|super)::(\w+|\{[^;]*)";

/// The modules that `source` names, and those that they name, in the order of `lib.rs`.
pub fn needed_modules(chunks: &Chunks, source: &str) -> Vec<String> {
    let (paths, mut needed) = (Regex::new(PATH).unwrap(), BTreeSet::new());
    let mut pending = vec![source.to_string()];
    while let Some(code) = pending.pop() {
        for path in paths.captures_iter(&code) {
            for module in path[1].split(|c: char| !c.is_alphanumeric() && c != '_') {
                let file = format!("{module}.rs");
                if chunks.0.contains_key(&file) && needed.insert(module.to_string()) {
                    pending.push(chunks.tangle(&file, &[]));
                }
            }
        }
    }
    let lib = chunks.tangle("lib.rs", &[]);
    let mut needed = Vec::from_iter(needed);
    needed.sort_by_key(|module| lib.find(&format!("mod {module};")));
    needed
}

/// One module, as it stands between `OPENING` and `CLOSING`.
pub fn inline_module(chunks: &Chunks, module: &str, blanks: &[&str]) -> String {
    let mut text = format!("\n    pub mod {module} {{\n");
    for line in chunks.tangle(&format!("{module}.rs"), blanks).lines() {
        text += format!("        {line}").trim_end();
        text.push('\n');
    }
    text + "    }\n"
}

/// What has to follow `source` for it to compile alone.
pub fn appendix(chunks: &Chunks, source: &str, blanks: &[&str]) -> String {
    let inline = |module: &String| inline_module(chunks, module, blanks);
    match String::from_iter(needed_modules(chunks, source).iter().map(inline)) {
        none if none.is_empty() => none,
        modules => format!("{OPENING}{modules}{CLOSING}"),
    }
}
