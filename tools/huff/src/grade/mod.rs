//! `huff grade`: runs someone's compressor through the stages.

mod folders;
mod hookup;
mod judge;
mod process;
mod program;
mod report;
mod shell;

use crate::console::{Out, Status};
use anyhow::Result;
use clap::{Args, ValueEnum};
use judge::{Allowance, Grader, STAGES};
use listings::layouts::Layout;
use program::Program;
use report::Report;
use shell::Template;
use std::io;
use std::path::PathBuf;

const HELP: &str = "\
Each command is run by the shell. {in} and {out} stand for the files to read and to write;
without them, it reads standard input and writes standard output.

This is no sandbox: the program runs as you, and can do all that you can.

Exit status: 0 passed (warnings included), 1 failed, 2 the program cannot be started,
waits at a prompt, or names its own output.";

const CHILDREN: &str =
    "The program left processes running when it ended. They were stopped.";

#[derive(Args)]
#[command(after_help = HELP)]
pub struct Options {
    /// The command that compresses, such as 'python3 huff.py -c {in} {out}'
    #[arg(long, value_name = "COMMAND", allow_hyphen_values = true)]
    compress: String,
    /// The command that decompresses
    #[arg(long, value_name = "COMMAND", allow_hyphen_values = true)]
    decompress: String,
    /// Also read the program's files in this layout, and give it ours to read
    #[arg(long, value_name = "NAME", value_parser = crate::files::layout_parser())]
    layout: Option<Layout>,
    /// What the course permits, if it is more than most do
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    allow: Vec<Allowance>,
    /// Stop a run after this long, or six times as long for a file over 100 KB
    #[arg(long, value_name = "SECONDS", default_value = "5")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    timeout: u16,
    /// Where to save the inputs that go wrong
    #[arg(long, value_name = "FOLDER", default_value = "huff-grade")]
    save: PathBuf,
    /// How to write the results
    #[arg(long, default_value = "table")]
    format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Table,
    Json,
}

pub fn run(options: &Options, out: Out) -> Result<Status> {
    let compress = Template::new("--compress", &options.compress)?;
    let decompress = Template::new("--decompress", &options.decompress)?;
    let mut program = Program::new([compress, decompress], options.timeout)?;
    program.shares_files = options.allow.contains(&Allowance::SideFiles);
    let fitted = hookup::check(&mut program);
    program.trouble.take().map_or(fitted, Err)?;

    let progress: Out = match options.format {
        Format::Table => out,
        Format::Json => &mut io::stderr(),
    };
    // The verdict stands whether or not its progress can be shown.
    let mut show = |text: &str| write!(progress, "{text}").and(progress.flush()).ok();
    let mut report = Report {
        commands: program.commands.clone(),
        folder: &options.save,
        stages: Vec::new(),
    };
    let mut grader = Grader::new(program, options);
    for (name, stage) in STAGES {
        show(&format!("{name:15}"));
        let outcome = grader.grade(stage).inspect_err(|_| _ = show("\n"))?;
        show(&report.add(name, outcome));
    }
    let warning = grader.trials.program.left_children.then_some(CHILDREN);
    match options.format {
        Format::Table => report.write(warning, out)?,
        Format::Json => writeln!(out, "{:#}", report.json(warning))?,
    }
    Ok(Status::of(report.passed()))
}
