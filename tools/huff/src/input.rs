//! A file named on the command line, where `-` is standard input.

use anyhow::{Context, Result, bail, ensure};
use std::fs::{File, Metadata};
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::path::{Path, PathBuf};

pub type Reader = Box<dyn Read + Send>;

pub fn is_dash(path: &Path) -> bool {
    path == Path::new("-")
}

/// The files named, or standard input if none is and something is piped in.
pub fn or_piped(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    match paths {
        [] if io::stdin().is_terminal() => bail!("name a FILE, or pipe one in"),
        [] => Ok(vec!["-".into()]),
        _ => Ok(paths.to_vec()),
    }
}

/// For an input that nobody could type.
pub fn refuse_terminal(path: &Path) -> Result<()> {
    ensure!(
        !(is_dash(path) && io::stdin().is_terminal()),
        "compressed bytes are not read from a terminal; name a file or use a pipe"
    );
    Ok(())
}

/// `None` for anything but an ordinary file, named as such.
pub fn metadata(path: &Path) -> Option<Metadata> {
    let metadata = path.metadata().ok().filter(|_| !is_dash(path));
    metadata.filter(Metadata::is_file)
}

/// What to call this input in a message.
pub fn name(path: &Path) -> String {
    // A name may hold a line end, or a sequence that a terminal would obey.
    let shown = |letter: char| match letter {
        '\\' | '\'' | '"' | '\u{300}'..'\u{370}' => letter.to_string(),
        _ if letter.is_alphanumeric() => letter.to_string(),
        _ => letter.escape_debug().to_string(),
    };
    match is_dash(path) {
        true => "standard input".into(),
        false => path.to_string_lossy().chars().map(shown).collect(),
    }
}

/// Runs `work` on the input, and names the input in any error.
pub fn with<T>(path: &Path, work: impl FnOnce(Reader) -> Result<T>) -> Result<T> {
    work(open(path)?).with_context(|| name(path))
}

pub fn open(path: &Path) -> Result<Reader> {
    if is_dash(path) {
        return Ok(Box::new(io::stdin()));
    }
    ensure!(!path.is_dir(), "{} is a folder, not a file", name(path));
    let file = File::open(path).with_context(|| format!("cannot open {}", name(path)));
    Ok(Box::new(file?))
}

/// Reads a whole block, however a pipe portions it out. `false` when nothing is left.
pub fn fill(
    input: &mut impl Read,
    block: &mut Vec<u8>,
    size: usize,
) -> io::Result<bool> {
    block.resize(size, 0);
    let mut filled = 0;
    while filled < size {
        match input.read(&mut block[filled..]) {
            Ok(0) => break,
            Ok(count) => filled += count,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    block.truncate(filled);
    Ok(filled > 0)
}

/// All of an input of at most `limit` bytes. If the file at its `path` has more, none
/// of it is read.
pub fn whole(reader: impl Read, path: &Path, limit: usize) -> Result<Vec<u8>> {
    let (mut bytes, mebibytes) = (Vec::new(), limit >> 20);
    if metadata(path).is_some_and(|about| about.len() > limit as u64)
        || reader.take(limit as u64 + 1).read_to_end(&mut bytes)? > limit
    {
        bail!("it is over the limit of {mebibytes} MiB for a file held whole");
    }
    Ok(bytes)
}

pub fn whole_file(path: &Path, limit: usize) -> Result<Vec<u8>> {
    with(path, |reader| whole(reader, path, limit))
}
