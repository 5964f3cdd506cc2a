//! Printing, for a program whose reader may have gone.

use std::io::{self, ErrorKind, Write};
use std::process;

// <<print a line>>=
/// Unlike `println!`, does not panic when nobody is reading, as after `| head`.
pub fn say(line: &str) {
    match writeln!(io::stdout(), "{line}") {
        Ok(()) => {}
        Err(error) if error.kind() == ErrorKind::BrokenPipe => process::exit(0),
        Err(error) => {
            warn(&format!("cannot print: {error}"));
            process::exit(1);
        }
    }
}

/// Like `eprintln!`. If even this fails, there is nobody left to tell.
pub fn warn(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
// <<end>>
