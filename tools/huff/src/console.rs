//! Standard output, standard error and the exit status.

use anyhow::Error;
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::ops::Range;
use unicode_width::UnicodeWidthStr;

pub type Out<'a> = &'a mut dyn Write;

#[derive(Clone, Copy)]
pub enum Status {
    Right,
    Wrong,
    Trouble,
}

impl Status {
    pub fn of(is_right: bool) -> Status {
        if is_right {
            Status::Right
        } else {
            Status::Wrong
        }
    }
}

/// Standard output, whose reader may leave, as with `huff … | head`. That is no error,
/// and must not change a verdict.
pub struct Stdout;

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut stdout = io::stdout();
        match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error),
            _ => Ok(bytes.len()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

// Unlike `eprintln!`, these do not panic when standard error is closed.
pub fn report(error: &Error) -> Status {
    let _ = writeln!(io::stderr(), "error: {error:#}");
    Status::Trouble
}

/// Says how the input was taken, where a user might have meant something else.
pub fn note(message: impl Display) {
    let _ = writeln!(io::stderr(), "note: {message}");
}

/// Lines the rows up under their titles. The columns of `numbers` stand to the right.
pub fn columns<const N: usize>(
    out: Out,
    titles: [&str; N],
    numbers: Range<usize>,
    rows: impl IntoIterator<Item = [String; N]>,
) -> io::Result<()> {
    let rows = Vec::from_iter([titles.map(String::from)].into_iter().chain(rows));
    let widths: [usize; N] = std::array::from_fn(|place| {
        let widths = rows.iter().map(|row| row[place].width());
        // One very long symbol should not widen a million other rows.
        widths.filter(|&width| width <= 80).max().unwrap_or(0)
    });
    for row in &rows {
        let mut line = String::new();
        for (place, cell) in row.iter().enumerate() {
            let padding = " ".repeat(widths[place].saturating_sub(cell.width()));
            match numbers.contains(&place) {
                true => line.extend([&padding, cell, "  "]),
                false => line.extend([cell, &padding, "  "]),
            }
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}

/// After an empty line, lines such as `entropy      2.1219 bits a symbol`.
pub fn labelled(out: Out, lines: &[(&str, String)]) -> io::Result<()> {
    writeln!(out)?;
    let mut lines = lines.iter();
    lines.try_for_each(|(name, value)| writeln!(out, "{name:<12} {value}"))
}
