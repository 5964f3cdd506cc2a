//! Runs a command within limits of time and of output.

use super::folders::files_in;
use anyhow::{Context, Result, ensure};
use process_wrap::std::CommandWrap;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

const MOST_MIB: u64 = 64;
const PAUSE: Duration = Duration::from_millis(2);

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Copy, Default, PartialEq)]
pub enum End {
    Done,
    #[default]
    WroteNothing,
    Failed(ExitStatus),
    Flooded,
    TooSlow,
}

#[derive(Default)]
pub struct Run {
    pub end: End,
    /// For one that was too slow, the limit.
    pub took: Duration,
    pub left_children: bool,
    /// Empty unless it is `Done`.
    pub output: Vec<u8>,
    /// A few lines of its standard error, or else of its standard output.
    pub printed: String,
    /// The same, but never its output.
    pub said: String,
    /// Any other files that it wrote.
    pub side_files: Vec<PathBuf>,
}

impl Run {
    /// Waits until the command ends, runs out of time, or writes too much in the
    /// `watched` folder. Then stops all that it started.
    pub fn of(command: Command, limit: Duration, watched: &Path) -> Result<Run> {
        // The command has a process group of its own, which Ctrl-C does not reach.
        crate::interrupt::on_interrupt(|| INTERRUPTED.store(true, Ordering::Relaxed));
        let mut command = CommandWrap::from(command);
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);
        let mut child = command.spawn().context("cannot start the shell")?;
        let (start, mut run) = (Instant::now(), Run::default());
        run.end = loop {
            let status = child.try_wait()?;
            let written: u64 = files_in(watched).values().map(|(size, _)| size).sum();
            run.took = start.elapsed().min(limit);
            match status {
                _ if written > MOST_MIB << 20 => break End::Flooded,
                Some(status) if status.success() => break End::Done,
                Some(status) => break End::Failed(status),
                None if run.took == limit || is_interrupted() => break End::TooSlow,
                None => thread::sleep(PAUSE),
            }
        };
        // On Unix this fails when nothing is left to stop.
        let stopped_some = child.start_kill().is_ok() && cfg!(unix);
        run.left_children = stopped_some && !run.was_stopped();
        // Not `wait`: on Windows it blocks for a message that `try_wait` may have taken.
        while child.try_wait()?.is_none() {
            thread::sleep(PAUSE);
        }
        ensure!(!is_interrupted(), "interrupted");
        Ok(run)
    }

    /// Whether it was we who ended it.
    pub fn was_stopped(&self) -> bool {
        matches!(self.end, End::TooSlow | End::Flooded)
    }

    /// Why it gave no output.
    pub fn account(&self) -> String {
        let said = String::from_iter(self.said.lines().flat_map(|line| ["\n> ", line]));
        match self.end {
            End::Done | End::WroteNothing => format!("wrote no output.{said}"),
            End::Failed(status) => format!("failed ({status}).{said}"),
            End::Flooded => format!("was stopped for writing over {MOST_MIB} MiB."),
            End::TooSlow => format!("was stopped after {} s.", self.took.as_secs_f64()),
        }
    }
}

fn is_interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}
