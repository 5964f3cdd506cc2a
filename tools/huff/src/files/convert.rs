//! `huff compress` and `huff decompress`: which file goes where.

use super::formats::{self, Sink, Source};
use super::output::Output;
use super::progress::Progress;
use super::{courses, layout_parser};
use crate::console::{Status, report};
use crate::input::{self, Reader, is_dash};
use crate::switches::Switches;
use anyhow::{Result, bail, ensure};
use clap::Args;
use listings::layouts::{LAYOUTS, Layout};
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::thread;

#[derive(Args)]
struct Files {
    /// The files to read; - or a pipe is read, and standard output written
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The file to write; - is standard output
    #[arg(short, long, value_name = "OUT")]
    #[arg(default_value_if("stdout", "true", "-"))]
    output: Option<PathBuf>,
    /// Write to standard output
    #[arg(short = 'c', long, conflicts_with = "output")]
    stdout: bool,
    /// Keep the input, as huff does anyway
    #[arg(short, long)]
    keep: bool,
    /// Replace the output if it exists
    #[arg(short, long)]
    force: bool,
    /// How many threads to use [default: one for each core, up to 8]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

#[derive(Args)]
#[command(mut_group("Switches", |group| group.requires("layout")))]
pub struct Compress {
    #[command(flatten)]
    files: Files,
    /// Write Huffman-only gzip, to FILE.gz
    #[arg(long, conflicts_with_all = ["layout", "Switches"])]
    gzip: bool,
    /// Write a course's layout, to FILE.NAME
    #[arg(long, value_name = "NAME", value_parser = layout_parser())]
    layout: Option<Layout>,
    #[command(flatten, next_help_heading = "With --layout")]
    switches: Switches,
}

#[derive(Args)]
pub struct Decompress {
    #[command(flatten)]
    files: Files,
    /// Check that each file reads, and write nothing
    #[arg(short, long, conflicts_with = "output")]
    test: bool,
    /// Read a course's layout; not needed if it has a magic number
    #[arg(long, value_name = "NAME", value_parser = layout_parser())]
    layout: Option<Layout>,
}

pub fn compress(options: &Compress) -> Result<Status> {
    let (files, threads) = (&options.files, options.files.threads());
    if files.files.len() > 1 && files.output == Some("-".into()) && !options.gzip {
        bail!("only gzip files can be joined end to end; use --gzip, or name one file");
    }
    let (layout, setting) = (options.layout, options.switches.setting(2));
    let ending = if options.gzip { "gz" } else { "huf" };
    let ending = layout.map_or(ending, |layout| layout.name);
    files.for_each(|path| {
        let reader = input::open(path)?;
        let target = files
            .target(path)
            .unwrap_or(path.with_added_extension(ending));
        let output = Output::create(&target, path, files.force)?;
        ensure!(
            !output.is_terminal(),
            "compressed bytes are not written to a terminal; use -o FILE or a pipe"
        );
        convert(path, reader, Some(output), |input, sink| match layout {
            Some(layout) => courses::write(input, path, sink, &layout, setting),
            None if options.gzip => formats::write_gzip(input, sink, threads),
            None => formats::write_huf(input, sink, threads),
        })
    })
}

pub fn decompress(options: &Decompress) -> Result<Status> {
    let (files, layout) = (&options.files, options.layout);
    files.for_each(|path| {
        input::refuse_terminal(path)?;
        let reader = input::open(path)?;
        let target = || {
            files
                .target(path)
                .map_or_else(|| restored(path, layout), Ok)
        };
        let create = || Output::create(&target()?, path, files.force);
        let output = (!options.test).then(create).transpose()?;
        convert(path, reader, output, |input, sink| match layout {
            Some(layout) => courses::read(input, path, sink, &layout),
            None => formats::read_any(input, path, sink, files.threads()),
        })
    })
}

impl Files {
    /// As in gzip, a file that fails does not stop the others.
    fn for_each(&self, work: impl Fn(&Path) -> Result<()>) -> Result<Status> {
        let paths = input::or_piped(&self.files)?;
        if paths.len() > 1 && !self.output.as_deref().is_none_or(is_dash) {
            bail!("-o names one output, but there are {} inputs", paths.len());
        }
        let mut status = Status::Right;
        for error in paths.iter().filter_map(|path| work(path).err()) {
            match error.downcast_ref().map(io::Error::kind) {
                // Whoever was reading has all they want, as with `huff … | head`.
                Some(ErrorKind::BrokenPipe) => break,
                _ => status = report(&error),
            }
        }
        Ok(status)
    }

    /// Where the output is to go, if not beside its input.
    fn target(&self, path: &Path) -> Option<PathBuf> {
        self.output.clone().or(is_dash(path).then(|| path.into()))
    }

    /// Past a few threads, reading and writing set the pace.
    fn threads(&self) -> usize {
        let cores = thread::available_parallelism().map_or(1, NonZeroUsize::get);
        self.threads.map_or(cores.min(8), NonZeroUsize::get)
    }
}

/// The name of the file that a compressed one holds.
fn restored(path: &Path, layout: Option<Layout>) -> Result<PathBuf> {
    let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
    // Duke's programs write .hf.
    let endings = LAYOUTS.iter().map(|layout| layout.name);
    if ending == "tgz" {
        return Ok(path.with_extension("tar"));
    } else if endings
        .chain(["huf", "gz", "hf"])
        .any(|known| ending == known)
    {
        return Ok(path.with_extension(""));
    }
    let advice = layout.is_none().then(|| courses::advice_for(path));
    let (name, advice) = (path.display(), advice.flatten().unwrap_or_default());
    bail!("{name} does not end in .huf or .gz; name the output with -o{advice}")
}

/// With no output, the bytes are made and thrown away.
fn convert(
    path: &Path,
    reader: Reader,
    mut output: Option<Output>,
    code: impl FnOnce(Source, Sink) -> Result<()>,
) -> Result<()> {
    let is_watched =
        io::stderr().is_terminal() && !output.as_ref().is_some_and(Output::is_terminal);
    let mut input = Progress::new(reader, path, is_watched);
    let coded = match &mut output {
        Some(output) => code(&mut input, output),
        None => code(&mut input, &mut io::sink()),
    };
    // The output's failure must not be blamed on the input.
    if let Some(failure) = output.as_mut().and_then(|output| output.failure.take()) {
        return Err(failure);
    }
    coded.map_err(|error| error.context(input::name(path)))?;
    let written = output.map(Output::finish).transpose()?.flatten();
    let read = input.finish();
    if let Some(written) = written.filter(|_| is_watched) {
        writeln!(io::stderr(), "wrote {written}, from {read}").ok();
    }
    Ok(())
}
