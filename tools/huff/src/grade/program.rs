//! The program under test: bytes go into one of its halves, and bytes come out.

use super::folders::{Listing, files_in, stand_in, written_in};
use super::process::{End, Run};
use super::shell::{Template, never_started};
use anyhow::{Context, Error, Result, bail};
use std::fs::{self, File, Metadata};
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Duration;
use tempfile::TempDir;

/// A file over this size, or a file to be restored to it, gets more time.
const LARGE: usize = 100_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Compress,
    Decompress,
}

impl Way {
    pub fn half(self) -> &'static str {
        ["compressor", "decompressor"][self as usize]
    }
}

/// How long to wait with standard input open and silent, as at a keyboard.
type Wait = Option<Duration>;

pub struct Program {
    /// One for each `Way`, as are `folders` and `has_started`.
    pub commands: [Template; 2],
    /// Whether the decompressor finds the compressor's side files where they were left.
    pub shares_files: bool,
    pub timeout: Duration,
    pub left_children: bool,
    /// Why grading cannot go on. Once it is set, every run is stopped before it starts.
    pub trouble: Option<Error>,
    /// The input, the output and the messages of the latest run.
    files: TempDir,
    scratch: TempDir,
    folders: [PathBuf; 2],
    has_started: [bool; 2],
    /// The size of what was last compressed.
    size: usize,
}

impl Program {
    pub fn new(commands: [Template; 2], seconds: u16) -> Result<Self> {
        let scratch = TempDir::with_prefix("huff-grade-");
        let scratch = scratch.context("cannot make a temporary folder")?;
        let levels = commands.each_ref().map(|line| line.0.matches("..").count());
        let levels = levels[0].max(levels[1]);
        let folder = |way: Way| stand_in(&scratch.path().join(way.half()), levels);
        Ok(Program {
            commands,
            shares_files: false,
            timeout: Duration::from_secs(seconds.into()),
            left_children: false,
            trouble: None,
            files: TempDir::new_in(&scratch)?,
            folders: [folder(Way::Compress)?, folder(Way::Decompress)?],
            scratch,
            has_started: [false; 2],
            size: 0,
        })
    }

    pub fn run(&mut self, way: Way, bytes: &[u8]) -> Run {
        self.run_waiting(way, bytes, None)
    }

    pub fn run_waiting(&mut self, way: Way, bytes: &[u8], wait: Wait) -> Run {
        if self.trouble.is_none() {
            match self.try_run(way, bytes, wait) {
                Ok(run) => return run,
                Err(error) => self.trouble = Some(error),
            }
        }
        Run::default()
    }

    fn try_run(&mut self, way: Way, bytes: &[u8], wait: Wait) -> Result<Run> {
        if way == Way::Compress {
            self.size = bytes.len();
        }
        let ours = self.lay_out(way, bytes)?;
        let [input, output, stdout, stderr] = &ours;
        let template = &self.commands[way as usize];
        let folder = &self.folders[if self.shares_files { 0 } else { way as usize }];
        let mut command = template.in_shell(input, output);
        command.current_dir(folder).stdout(File::create(stdout)?);
        command.stderr(File::create(stderr)?).stdin(match wait {
            Some(_) => Stdio::piped(),
            None if template.names_input() => Stdio::null(),
            None => File::open(input)?.into(),
        });
        let limit = self.timeout * if self.size > LARGE { 6 } else { 1 };
        let (before, files) = (files_in(folder), self.files.path());
        let mut run = Run::of(command, wait.unwrap_or(limit), files)?;
        self.left_children |= run.left_children;

        run.side_files = written_in(folder, &before);
        run.side_files.extend(written_in(files, &Listing::new()));
        run.side_files.retain(|file| !ours.contains(file));
        let complaint = last_words(stderr);
        run.printed = complaint.clone().or(last_words(stdout)).unwrap_or_default();
        let (output, said) = match template.names_output() {
            true => (output, run.printed.clone()),
            false => (stdout, complaint.unwrap_or_default()),
        };
        // A complaint and an empty file are a refusal, whatever the status.
        let complains = way == Way::Compress && self.size > 0 && !said.is_empty();
        let is_output =
            |file: Metadata| file.is_file() && (file.len() > 0 || !complains);
        let is_first = !std::mem::replace(&mut self.has_started[way as usize], true);
        match run.end {
            End::Done if output.metadata().is_ok_and(is_output) => {
                run.output = fs::read(output)?
            }
            End::Done => run.end = End::WroteNothing,
            End::Failed(status) if is_first && never_started(status.code(), &said) => {
                let (half, line) = (way.half(), &template.0);
                bail!("the {half} cannot be started with `{line}`:\n{said}");
            }
            _ => {}
        }
        Ok(Run { said, ..run })
    }

    /// Writes the input, and gives its path, the output's, and those of the two streams.
    fn lay_out(&mut self, way: Way, bytes: &[u8]) -> Result<[PathBuf; 4]> {
        let (input, output) = match way {
            Way::Compress => ("input.txt", "compressed.huf"),
            Way::Decompress if self.shares_files => ("compressed.huf", "output.txt"),
            // The compressed file changes its name on the way, as it might in the post.
            Way::Decompress => ("received.huf", "output.txt"),
        };
        if way == Way::Decompress && self.shares_files {
            for plain in ["input.txt", output] {
                fs::remove_file(self.files.path().join(plain)).ok();
            }
        } else {
            self.files = TempDir::new_in(&self.scratch)?;
        }
        let folder = self.files.path();
        fs::write(folder.join(input), bytes)?;
        Ok([input, output, "stdout", "stderr"].map(|name| folder.join(name)))
    }
}

/// A few lines of what a program said, harmless to a terminal. Java puts the cause at the
/// start and Python at the end, so the middle goes.
fn last_words(path: &Path) -> Option<String> {
    let (mut file, mut bytes) = (File::open(path).ok()?, Vec::new());
    file.seek(SeekFrom::End(-8192)).ok();
    file.take(8192).read_to_end(&mut bytes).ok();
    let tidy = |line: &str| {
        let harmless = line.trim().replace(char::is_control, "?");
        String::from_iter(harmless.chars().take(160))
    };
    let mut lines = Vec::from_iter(String::from_utf8_lossy(&bytes).lines().map(tidy));
    lines.retain(|line| !line.is_empty());
    if lines.len() > 6 {
        lines.splice(2..lines.len() - 3, ["...".into()]);
    }
    (!lines.is_empty()).then(|| lines.join("\n"))
}
