//! A file that takes its name only when it is whole.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use tempfile::{Builder, TempPath};

pub struct Draft {
    target: PathBuf,
    may_replace: bool,
    /// Where the file is meanwhile, unless it has no name at all.
    temporary: Option<TempPath>,
}

/// The temporary file that an interrupt must remove.
static UNFINISHED: Mutex<Option<PathBuf>> = Mutex::new(None);

impl Draft {
    /// `target` is an absolute path.
    pub fn create(target: PathBuf, may_replace: bool) -> io::Result<(Draft, File)> {
        let mut draft = Draft {
            target,
            may_replace,
            temporary: None,
        };
        #[cfg(target_os = "linux")]
        if let Some(file) = draft.target.parent().and_then(nameless::create) {
            return Ok((draft, file));
        }
        draft.open_named().map(|file| (draft, file))
    }

    fn open_named(&mut self) -> io::Result<File> {
        // The lock holds an interrupt back until it can know what to remove.
        let mut unfinished = UNFINISHED.lock().expect("no holder panics");
        crate::interrupt::on_interrupt(remove_and_exit);
        let file = self.hide(|path| File::create_new(path))?;
        *unfinished = self.temporary.as_deref().map(PathBuf::from);
        Ok(file)
    }

    /// Has `make` put the file beside the target, under a hidden name.
    fn hide<T>(&mut self, make: impl FnMut(&Path) -> io::Result<T>) -> io::Result<T> {
        let folder = self.target.parent().unwrap_or(&self.target);
        let made = Builder::new().prefix(".huff-").make_in(folder, make)?;
        let (made, path) = made.into_parts();
        self.temporary = Some(path);
        Ok(made)
    }

    /// Gives the file its name in one step.
    pub fn publish(mut self, file: File) -> io::Result<()> {
        match self.temporary {
            #[cfg(target_os = "linux")]
            None => self.hide(|path| nameless::link(&file, path))?,
            // A network drive may not report a full disk until now.
            _ => file.sync_all()?,
        }
        drop(file);
        let temporary = self.temporary.take().expect("it has a name by now");
        match self.may_replace {
            true => Ok(temporary.persist(self.target)?),
            false => Ok(temporary.persist_noclobber(self.target)?),
        }
    }
}

fn remove_and_exit() {
    if let Ok(Some(path)) = UNFINISHED.lock().as_deref() {
        fs::remove_file(path).ok();
    }
    std::process::exit(130);
}

/// Linux can write a file that is in no folder yet, so even `kill -9` leaves nothing.
#[cfg(target_os = "linux")]
mod nameless {
    use super::{File, Path, io};
    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};
    use std::os::fd::AsRawFd;

    pub fn create(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let file = File::from(open(folder, flags, Mode::from(0o666)).ok()?);
        Path::new(&handle(&file)).exists().then_some(file)
    }

    pub fn link(file: &File, name: &Path) -> io::Result<()> {
        linkat(CWD, handle(file), CWD, name, AtFlags::SYMLINK_FOLLOW)?;
        Ok(())
    }

    fn handle(file: &File) -> String {
        format!("/proc/self/fd/{}", file.as_raw_fd())
    }
}

#[cfg(test)]
mod tests;
