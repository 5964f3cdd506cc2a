//! Programs that may be right, but do not take their files as the commands say: they ask
//! for a name, or choose one. They get commands that would work, in place of a mark.

use super::process::{End, Run};
use super::program::{Program, Way};
use anyhow::{Result, bail};
use huff_core::inspect::{PROBE, find_codewords};
use std::fs;
use std::path::PathBuf;
use std::time::Duration;

/// A program may make its output's name from its input's, so that has to be a fixed one.
const INPUT: &str = "graded.txt";
/// For each half that takes or asks for its output's name.
const OUTPUTS: [&str; 2] = ["graded.huf", "graded.out"];

// Windows has no stand-in folder, and a file of the user's must not be moved.
const COPY: &str = if cfg!(windows) { "copy /b /y" } else { "cp" };
const MOVE: &str = if cfg!(windows) { COPY } else { "mv" };

/// The name and the bytes of a file on its way through the program.
type File = (String, Vec<u8>);

type Notes = Vec<Note>;

struct Note {
    text: String,
    /// Whether it holds even if the new commands do not work.
    is_certain: bool,
}

/// Fails, with commands to use instead, if the program is one of those.
pub fn check(program: &mut Program) -> Result<()> {
    if comes_back(program) != Some(false) {
        return Ok(());
    }
    let (given, mut notes) = (program.commands.clone(), Vec::new());
    let text = (INPUT.into(), PROBE.into());
    if let Some(compressed) = fit(program, Way::Compress, text, &mut notes) {
        fit(program, Way::Decompress, compressed, &mut notes);
    }
    let advice = if !notes.is_empty() && comes_back(program) == Some(true) {
        "These commands gave a text back:"
    } else if notes.iter().any(|note| note.is_certain) {
        "Start from these commands, though they did not yet give a text back:"
    } else {
        program.commands = given;
        return Ok(());
    };
    let notes: String = notes.into_iter().map(|note| note.text + "\n").collect();
    let [compress, decompress] = [0, 1].map(|half| quoted(&program.commands[half].0));
    bail!(
        "the program cannot be graded with these commands.\n{notes}{advice}\n  \
         --compress {compress} --decompress {decompress}"
    )
}

/// `None` if it hangs without a word, which is no matter of names.
fn comes_back(program: &mut Program) -> Option<bool> {
    let mut bytes = Vec::from(PROBE);
    for way in [Way::Compress, Way::Decompress] {
        let run = program.run(way, &bytes);
        match run.end {
            End::Done => bytes = run.output,
            End::TooSlow if run.printed.is_empty() => return None,
            _ => return Some(false),
        }
    }
    Some(bytes == PROBE.as_bytes())
}

/// Rewrites one command if it needs it, and gives that half's output.
fn fit(program: &mut Program, way: Way, file: File, notes: &mut Notes) -> Option<File> {
    let ((input, bytes), half) = (file, way as usize);
    let (given, output) = (program.commands[half].clone(), OUTPUTS[half]);
    let run = program.run(way, &bytes);
    let as_given = (run.end == End::Done).then(|| (output.into(), run.output.clone()));
    if given.names_output() && !run.output.is_empty() || is_the_work(way, &run.output) {
        return as_given;
    }

    let line = given.0.replace("{in}", &input).replace("{out}", output);
    let prompt = prompt(program, way, &bytes, &run);
    let line = match (&prompt, given.names_input(), given.names_output()) {
        (Some(_), true, _) => format!("echo {output}| {line}"),
        (Some(_), false, true) => format!("echo {input}| {line}"),
        (Some(_), false, false) => format!("(echo {input}&& echo {output})| {line}"),
        (None, ..) if run.was_stopped() => return None,
        (None, true, _) => line,
        (None, false, _) => format!("{line} < {input}"),
    };
    program.commands[half].0 = format!("{COPY} {{in}} {input} && {line}");
    let written = take_output(way, &input, &program.run(way, &bytes));
    let name = written.as_ref().map_or(output, |(name, _)| name);
    if prompt.is_none() && name == output {
        program.commands[half] = given;
        return as_given;
    }
    let is_plain = |letter: char| letter.is_alphanumeric() || "._-".contains(letter);
    let word = if name.chars().all(is_plain) {
        name
    } else {
        &quoted(name)
    };
    program.commands[half].0 += &format!(" && {MOVE} {word} {{out}}");
    notes.extend(prompt);
    if let Some((_, bytes)) = written.as_ref().filter(|_| name != output) {
        let text = format!("Given {input}, the {} wrote {name}.", way.half());
        let is_certain = is_the_work(way, bytes);
        notes.push(Note { text, is_certain });
    }
    written
}

/// A note, if this half waits when its standard input is open and silent.
fn prompt(program: &mut Program, way: Way, bytes: &[u8], run: &Run) -> Option<Note> {
    let names_input = program.commands[way as usize].names_input();
    // A filter waits too, so that is expected, and not worth waiting long for.
    let wait = match names_input {
        true => program.timeout,
        false => program.timeout.min(Duration::from_secs(1) + 4 * run.took),
    };
    let unattended = program.run_waiting(way, bytes, Some(wait));
    let asked = unattended.printed.lines().last().unwrap_or_default();
    let ended = run.end != End::TooSlow;
    let is_certain = (names_input && ended) || asked.ends_with([':', '?', '>']);
    // C's `printf` holds its prompt back until the end, when it writes to a file.
    let may_have_asked = run.printed.contains([':', '?']) && run.side_files.is_empty();
    let mut text = format!("The {} waits for something to be typed", way.half());
    if !asked.is_empty() {
        text += &format!(", after \"{asked}\"");
    }
    text += ". Each answer needs an `echo`.";
    (unattended.end == End::TooSlow && (is_certain || (ended && may_have_asked)))
        .then_some(Note { text, is_certain })
}

/// Of the files that a run wrote, the one that is likeliest to be its output.
fn take_output(way: Way, input: &str, run: &Run) -> Option<File> {
    let take = |path: &PathBuf| -> Option<File> {
        let bytes = fs::read(path);
        // A program may refuse to write over the output of this run.
        if path.file_prefix()? == "graded" {
            fs::remove_file(path).ok();
        }
        Some((path.file_name()?.to_str()?.into(), bytes.ok()?))
    };
    let likelihood = |(name, bytes): &File| {
        let is_as_told = name == OUTPUTS[way as usize];
        (is_the_work(way, bytes), is_as_told, bytes.len())
    };
    let files = run.side_files.iter().filter_map(take);
    let likeliest = files.filter(|file| file.0 != input).max_by_key(likelihood);
    // What a crash leaves behind may be a step on the way.
    likeliest.filter(|_| matches!(run.end, End::Done | End::WroteNothing))
}

/// Whether these bytes are plainly what this half makes of the probe.
fn is_the_work(way: Way, bytes: &[u8]) -> bool {
    match way {
        Way::Compress => find_codewords(bytes, PROBE.as_bytes()).is_some(),
        Way::Decompress => bytes.starts_with(&PROBE.as_bytes()[..PROBE.len() / 2]),
    }
}

/// In double quotes where they will do, since every shell takes those.
fn quoted(words: &str) -> String {
    let needs_more = cfg!(unix) && words.contains(['"', '$', '`', '\\', '!']);
    match shlex::try_quote(words) {
        Ok(quoted) if needs_more => quoted.into(),
        _ => format!("\"{}\"", words.replace('"', "\\\"")),
    }
}
