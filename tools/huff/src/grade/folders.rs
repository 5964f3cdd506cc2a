//! A folder for each half of the program, so that neither sees what the other leaves.

use anyhow::{Context, Result};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{env, fs};

const UNLISTED: &str = "cannot list the current folder";

/// Makes a stand-in for the current folder under `root`, with a link to each of its
/// entries, so that a command's relative paths still work. `levels` of its parents get
/// stand-ins too, for paths that begin with `..`.
pub fn stand_in(root: &Path, levels: usize) -> Result<PathBuf> {
    let here = env::current_dir().context(UNLISTED)?;
    // Windows lets few users make links, so there it is the current folder itself.
    if !cfg!(unix) {
        return Ok(here);
    }
    let mut real: Vec<&Path> = here.ancestors().take(levels + 1).collect();
    let mut copy = root.to_path_buf();
    while let Some(folder) = real.pop() {
        fs::create_dir(&copy)?;
        let inner = real.last().and_then(|inner| inner.file_name());
        for entry in fs::read_dir(folder).context(UNLISTED)? {
            let entry = entry?;
            if Some(&*entry.file_name()) != inner {
                #[cfg(unix)]
                std::os::unix::fs::symlink(entry.path(), copy.join(entry.file_name()))?;
            }
        }
        copy.extend(inner);
    }
    Ok(copy)
}

/// Each file's size, and when it was last changed.
pub type Listing = BTreeMap<PathBuf, (u64, Option<SystemTime>)>;

/// Each file in a folder, or behind a link in it.
pub fn files_in(folder: &Path) -> Listing {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let listed = |path: PathBuf| {
        // On Windows the entry's own metadata lags behind a file that is open.
        let about = fs::metadata(&path).ok().filter(fs::Metadata::is_file)?;
        Some((path, (about.len(), about.modified().ok())))
    };
    entries.filter_map(|entry| listed(entry.path())).collect()
}

/// The files of a stand-in that are the program's own, or have changed since `before`.
pub fn written_in(folder: &Path, before: &Listing) -> Vec<PathBuf> {
    let is_own = |path: &Path| cfg!(unix) && !path.is_symlink();
    let mut files = files_in(folder);
    files.retain(|path, now| is_own(path) || before.get(path) != Some(now));
    files.into_keys().collect()
}
