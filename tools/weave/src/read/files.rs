//! Finds and reads the project's files.

use anyhow::{Context, Result, bail};
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use walkdir::WalkDir;

#[derive(Hash)]
pub struct File {
    pub path: String,
    pub text: String,
}

/// A file of the project, with line ends as Git stores them.
pub fn read(root: &Path, path: String) -> Result<File> {
    let text = fs::read_to_string(root.join(&path));
    let text = text.with_context(|| format!("cannot read {path}"))?;
    let text = text.replace("\r\n", "\n");
    Ok(File { path, text })
}

/// The path of every file under a folder, from that folder.
pub fn under(folder: &Path) -> Result<Vec<String>> {
    let mut paths = Vec::new();
    for entry in WalkDir::new(folder).sort_by_file_name() {
        let path = entry?.into_path();
        if path.is_file() {
            let path = path.strip_prefix(folder)?;
            paths.push(path.to_string_lossy().replace('\\', "/"));
        }
    }
    Ok(paths)
}

/// The Rust files under a folder, each by its name without `.rs`. A chapter's `main.rs`
/// goes by the chapter's name, as it does for Cargo.
pub fn rust_files(root: &Path, folder: &str) -> Result<BTreeMap<String, File>> {
    let mut files = BTreeMap::new();
    let paths = under(&root.join(folder))?;
    for stem in paths.iter().filter_map(|path| path.strip_suffix(".rs")) {
        let name = stem.trim_end_matches("/main").rsplit('/').next();
        let file = read(root, format!("{folder}/{stem}.rs"))?;
        if let Some(File { path, .. }) = files.insert(name.unwrap_or(stem).into(), file)
        {
            bail!("{folder}/{stem}.rs: {path} has the same name; rename one");
        }
    }
    Ok(files)
}
