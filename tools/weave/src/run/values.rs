//! Evaluates a page's Rust expressions.

use super::library::Library;
use super::runner::{Runner, once, succeed};
use crate::read::Page;
use crate::read::files::File;
use anyhow::{Result, anyhow};

/// The value of each expression, in the page's order.
pub fn evaluate(runner: &Runner, page: &Page) -> Result<Vec<String>> {
    let mut expressions = Vec::from_iter(&page.directives);
    expressions.retain(|it| it.word == "#figure" || !it.word.starts_with('#'));
    let Some(last) = expressions.last() else {
        return Ok(Vec::new());
    };
    let at = |index: usize| page.at(expressions.get(index).unwrap_or(last).span.start);
    // One expression a line, from line 2, so that an error leads back to the page.
    let mut text = String::from("#![allow(unused)] use figures::*; fn main() {\n");
    for expression in &expressions {
        text += &format!("println!(\"{{}}\\0\", {});\n", expression.rest);
    }
    let (path, text) = ("values.rs".into(), text + "}\n");
    let file = File { path, text };
    let settings = runner.sources.settings;
    let library = once(&runner.library, || Library::build(&settings.root))?;
    let label = format!("the values of {}", page.path);
    runner.remember(&label, (&file, library), |bench| {
        bench.write(&file)?;
        let mut rustc = bench.command(settings.rustc())?;
        rustc.args(["--edition=2024", "values.rs"]);
        succeed(rustc.args(&library.flags)).map_err(|said| {
            let index = failing_expression(&said.to_string()).unwrap_or(0);
            anyhow!("{}: this expression does not compile: {said}", at(index))
        })?;
        let printed = bench.obey("./values").map_err(|said| {
            let said = said.to_string();
            let at = at(said.matches('\0').count());
            let panic = said.rsplit('\0').next().unwrap_or_default();
            anyhow!("{at}: this expression panics: {panic}")
        })?;
        Ok(printed.split_terminator("\0\n").map(String::from).collect())
    })
}

fn failing_expression(message: &str) -> Option<usize> {
    let line = message.split("values.rs:").nth(1)?.split(':').next()?;
    line.parse::<usize>().ok()?.checked_sub(2)
}
