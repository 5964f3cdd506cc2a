//! A bar that follows the input, on a terminal, once the work has proved long.

use crate::input::{self, Reader};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use std::io::{self, Read};
use std::path::Path;
use std::time::Duration;

const PATIENCE: Duration = Duration::from_millis(500);

pub struct Progress {
    reader: Reader,
    bar: ProgressBar,
    is_to_show: bool,
}

impl Progress {
    pub fn new(reader: Reader, path: &Path, is_to_show: bool) -> Progress {
        let size = input::metadata(path).map(|data| data.len());
        let style = ProgressStyle::with_template(match size {
            Some(_) => "{percent:>3}% {wide_bar} {decimal_bytes_per_sec}, {eta} left",
            None => "{decimal_bytes} read, {decimal_bytes_per_sec}",
        });
        let bar = ProgressBar::with_draw_target(size, ProgressDrawTarget::hidden())
            .with_style(style.expect("it is valid"))
            .with_finish(ProgressFinish::AndClear);
        Progress {
            reader,
            bar,
            is_to_show,
        }
    }

    /// Clears the bar, and gives the number of bytes read.
    pub fn finish(self) -> u64 {
        self.bar.position()
    }
}

impl Read for Progress {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.reader.read(buffer)?;
        if self.is_to_show && self.bar.elapsed() > PATIENCE {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
            self.is_to_show = false;
        }
        self.bar.inc(count as u64);
        Ok(count)
    }
}
