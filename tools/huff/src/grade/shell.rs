//! The user's commands, as the shell gets them.

use anyhow::{Result, bail, ensure};
use std::path::Path;
use std::process::Command;

/// A command in which `{in}` and `{out}` may stand for files.
#[derive(Clone)]
pub struct Template(pub String);

impl Template {
    pub fn new(flag: &str, command: &str) -> Result<Self> {
        ensure!(!command.trim().is_empty(), "{flag} needs a command");
        let slips = ["{input}", "{output}", "{IN}", "{OUT}"];
        if let Some(slip) = slips.iter().find(|&slip| command.contains(slip)) {
            bail!("{flag} has {slip}: write {{in}} and {{out}}");
        }
        Ok(Template(command.into()))
    }

    pub fn names_input(&self) -> bool {
        self.0.contains("{in}")
    }

    pub fn names_output(&self) -> bool {
        self.0.contains("{out}")
    }

    fn filled(&self, input: &Path, output: &Path) -> String {
        let mut line = self.0.clone();
        for (name, path) in [("{in}", input), ("{out}", output)] {
            // Our quotes take the place of the user's.
            for written in [format!("\"{name}\""), format!("'{name}'"), name.into()] {
                line = line.replace(&written, &quoted(path));
            }
        }
        line
    }

    /// The command as a person would type it, with its streams redirected.
    pub fn typed(&self, input: &Path, output: &Path) -> String {
        let mut line = self.filled(input, output);
        if self.0.contains(['|', '&', ';']) {
            line = format!("({line})");
        }
        if !self.names_input() {
            line += &format!(" < {}", quoted(input));
        }
        if !self.names_output() {
            line += &format!(" > {}", quoted(output));
        }
        line
    }

    pub fn in_shell(&self, input: &Path, output: &Path) -> Command {
        let line = self.filled(input, output);
        let mut shell = Command::new(if cfg!(windows) { "cmd" } else { "sh" });
        #[cfg(not(windows))]
        shell.args(["-c", &line]);
        #[cfg(windows)]
        {
            use std::os::windows::process::CommandExt;
            // Without the `exit`, a missing program's status of 9009 comes out as 1.
            shell.raw_arg(format!("/S /C \"{line}& exit\""));
        }
        shell
    }
}

fn quoted(path: &Path) -> String {
    let path = path.to_string_lossy();
    match shlex::try_quote(&path) {
        Ok(quoted) if !cfg!(windows) => quoted.into(),
        _ => format!("\"{path}\""),
    }
}

/// Whether a shell or a language's launcher is saying that it found nothing to run.
pub fn never_started(status: Option<i32>, said: &str) -> bool {
    const LAUNCHERS: [&str; 5] = [
        "can't open file",
        "Could not find or load main class",
        "Unable to access jarfile",
        "Cannot find module",
        "is not recognized as an internal or external command",
    ];
    matches!(status, Some(126 | 127 | 9009))
        || said.starts_with("sh: ")
        || LAUNCHERS.iter().any(|words| said.contains(words))
}
