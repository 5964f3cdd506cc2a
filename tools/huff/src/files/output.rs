//! Where the bytes go, and the checks that keep them from costing a file.

use super::draft::Draft;
use crate::input::{self, is_dash};
use anyhow::{Context, Error, Result, bail};
use same_file::Handle;
use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::{self, Path};

pub struct Output {
    file: File,
    name: String,
    /// `None` for standard output or a device, which are written as they are.
    draft: Option<Draft>,
    /// The input's, if it is a file.
    source: Option<Metadata>,
    pub failure: Option<Error>,
}

impl Output {
    pub fn create(target: &Path, input: &Path, force: bool) -> Result<Output> {
        let name = match is_dash(target) {
            true => "standard output".to_string(),
            false => target.display().to_string(),
        };
        if let Some(target) = regular_file(target, Handle::stdout)
            && Some(target) == regular_file(input, Handle::stdin)
        {
            bail!("{name} is the input; name another output with -o");
        }
        let (draft, file) = open(target, force).context(cannot_write(&name))?;
        let source = input::metadata(input).filter(|_| draft.is_some());
        // A private file's copy is private too, where the file system knows permissions.
        #[cfg(unix)]
        if let Some(source) = &source {
            use std::os::unix::fs::PermissionsExt;
            let mode = source.permissions().mode() & 0o777;
            file.set_permissions(fs::Permissions::from_mode(mode)).ok();
        }
        Ok(Output {
            file,
            name,
            draft,
            source,
            failure: None,
        })
    }

    pub fn is_terminal(&self) -> bool {
        self.file.is_terminal()
    }

    /// Makes the output appear. Gives its name and size, if it is a file.
    pub fn finish(self) -> Result<Option<String>> {
        let Some(draft) = self.draft else {
            return Ok(None);
        };
        if let Some(Ok(time)) = self.source.map(|source| source.modified()) {
            // Some file systems keep no times, and the bytes matter more.
            self.file.set_modified(time).ok();
        }
        let (name, size) = (self.name, self.file.metadata()?.len());
        draft.publish(self.file).context(cannot_write(&name))?;
        Ok(Some(format!("{name}: {size} bytes")))
    }
}

fn cannot_write(name: &str) -> String {
    format!("cannot write {name}")
}

/// Opening a pipe only to learn its identity could block, so those are left out.
fn regular_file(path: &Path, standard: fn() -> io::Result<Handle>) -> Option<Handle> {
    let handle = match is_dash(path) {
        true => standard().ok()?,
        false if path.is_file() => Handle::from_path(path).ok()?,
        false => return None,
    };
    let about = handle.as_file().metadata().ok()?;
    about.is_file().then_some(handle)
}

fn open(target: &Path, force: bool) -> Result<(Option<Draft>, File)> {
    if is_dash(target) {
        // `io::stdout` would search the bytes for line ends.
        return Ok((None, Handle::stdout()?.as_file().try_clone()?));
    }
    if target.is_dir() || target.to_string_lossy().ends_with(path::is_separator) {
        bail!("it is a folder");
    }
    // `/dev/null` or a named pipe must not be replaced by a file.
    if target.exists() && !target.is_file() {
        return Ok((None, File::options().write(true).open(target)?));
    }
    if !force && target.symlink_metadata().is_ok() {
        bail!("it exists; use --force to replace it, or -o to name another");
    }
    // Through a link, it is the file that is replaced, and the link stays.
    let target = fs::canonicalize(target).or_else(|_| path::absolute(target))?;
    let (draft, file) = Draft::create(target, force)?;
    Ok((Some(draft), file))
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write_all(bytes).map_err(|cause| {
            self.failure = Some(Error::new(cause).context(cannot_write(&self.name)));
            ErrorKind::Other
        })?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}
