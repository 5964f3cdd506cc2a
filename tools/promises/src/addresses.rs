//! The addresses of the built site, a line each.

use anyhow::{Context, Result};
use regex_lite::Regex;
use std::fs;
use std::path::Path;

const ANCHOR: &str =
    r#"<(?:h[1-6]|a|span|div class="listing [^"]*")[^<>]*? id="([^"]+)""#;
/// An exercise's address holds only its number, so its title shows that it is the same one.
const EXERCISE: &str =
    r#"id="(exercise-[\d-]+)"[^/]*?<strong>[\d.]+(?:&ensp;|\x{2002})([^<]*)"#;

pub fn of_site(folder: &Path) -> Result<Vec<String>> {
    let kinds = [
        (Regex::new(ANCHOR)?, "#$1"),
        (Regex::new(EXERCISE)?, "#$1 is $2"),
        (Regex::new(r#"download="([^"]+)""#)?, " offers $1"),
    ];
    let mut lines = Vec::new();
    for entry in fs::read_dir(folder).context("no book here: run `cargo book` first")? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if !name.ends_with(".html") {
            continue;
        }
        let html = fs::read_to_string(folder.join(&name))?;
        // The page for printing repeats the others.
        let main = html.split("<main>").nth(1).filter(|_| name != "print.html");
        let main = main.and_then(|rest| rest.split("</main>").next());
        for (pattern, wording) in &kinds {
            for found in pattern.captures_iter(main.unwrap_or_default()) {
                let mut line = name.clone();
                found.expand(wording, &mut line);
                lines.push(line);
            }
        }
        lines.push(name);
    }
    // These ids belong to the Lab's controls, and are not places.
    lines.retain(|line| !line.starts_with("lab.html#lab-"));
    for entry in fs::read_dir(folder.join("samples"))? {
        lines.push(format!("samples/{}", entry?.file_name().display()));
    }
    Ok(lines)
}
