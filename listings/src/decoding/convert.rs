//! From one file to another, by way of any compressor or decompressor.

use super::output::say;
use super::overwrite::spare_the_input;
use std::error::Error;
use std::fmt::Display;
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

// <<convert one file into another>>=
/// Writes to `to` what `change` makes of `from`, which may hold at most `limit` bytes.
pub fn convert<E: Display>(
    from: &Path,
    to: &Path,
    limit: usize,
    change: impl Fn(&[u8]) -> Result<Vec<u8>, E>,
) -> Result<(), String> {
    spare_the_input(from, to)?;
    let name = from.display();
    let input = read(from, limit as u64).map_err(|error| format!("{name}: {error}"))?;
    let output = change(&input).map_err(|error| format!("{name}: {error}"))?;
    fs::write(to, &output).map_err(|error| format!("{}: {error}", to.display()))?;
    let (before, after) = (input.len(), output.len());
    say(&format!("{before} bytes in, {after} bytes out"));
    Ok(())
}

fn read(path: &Path, limit: u64) -> Result<Vec<u8>, Box<dyn Error>> {
    let (file, mut bytes) = (File::open(path)?, Vec::new());
    // A pipe has no length to ask for, so we count what comes as well.
    if file.metadata()?.len() > limit
        || file.take(limit + 1).read_to_end(&mut bytes)? as u64 > limit
    {
        return Err(format!("the file is over the limit of {limit} bytes").into());
    }
    Ok(bytes)
}
// <<end>>
