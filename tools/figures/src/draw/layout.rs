//! Tables, panels and step-through figures.

use crate::prelude::*;
use std::fmt::{self, Formatter};

/// A Markdown table. A heading that ends in `>` has its column set to the right.
pub struct Table(Vec<Vec<String>>);

impl Table {
    pub fn new(headings: &[&str]) -> Self {
        Table(vec![headings.iter().map(|name| name.to_string()).collect()])
    }

    pub fn row(&mut self, cells: &[&dyn Display]) -> &mut Self {
        self.0.push(Vec::new());
        self.and(cells)
    }

    /// More cells for the last row, or more headings if there is no row yet.
    pub fn and(&mut self, cells: impl IntoIterator<Item: Display>) -> &mut Self {
        let row = self.0.last_mut().expect("there are headings");
        row.extend(cells.into_iter().map(|cell| cell.to_string()));
        self
    }
}

impl Display for Table {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let headings = &self.0[0];
        let mut names = headings.iter().map(|name| name.trim_end_matches('>'));
        let rule = |name: &String| if name.ends_with('>') { "--:" } else { ":--" };
        writeln!(out, "| {} |", names.join(" | "))?;
        writeln!(out, "|{}|", headings.iter().map(rule).join("|"))?;
        for row in &self.0[1..] {
            assert_eq!(row.len(), headings.len(), "a row does not fit its headings");
            writeln!(out, "| {} |", row.join(" | "))?;
        }
        Ok(())
    }
}

/// A title, and its picture.
pub type Panel<Title = String> = (Title, String);

/// Pictures in a row, each over its title; they stack on a narrow screen.
pub fn side_by_side<T: Display>(panels: impl IntoIterator<Item = Panel<T>>) -> String {
    let div = |(title, svg)| format!(r#"<div class="panel">{svg}<p>{title}</p></div>"#);
    let html: String = panels.into_iter().map(div).collect();
    format!(r#"<div class="panels">{html}</div>"#)
}

/// A frame that also stands in the static figure, in print and without JavaScript.
pub const STANDS: bool = true;
/// A frame that is seen only by stepping.
pub const BETWEEN: bool = false;

/// A step-through figure: for each frame a picture, a sentence, and whether it stands.
#[derive(Default)]
pub struct Steps(Vec<(String, String, bool)>);

impl Steps {
    /// `says` is what happened, as HTML.
    pub fn add(&mut self, picture: String, says: impl Into<String>, stands: bool) {
        self.0.push((picture, says.into(), stands));
    }

    /// Names the chunk that did what the last frame says.
    pub fn cite(&mut self, chunk: &str) {
        self.0.last_mut().expect("there is a frame").1 += &format!(" ⟨{chunk}⟩");
    }
}

/// Where frames do not stand, the static figure says so.
impl Display for Steps {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, r#"<div class="steps">"#)?;
        for (stands, run) in &self.0.iter().chunk_by(|frame| frame.2) {
            let class = if stands { "step" } else { "step between" };
            let run = run.collect_vec();
            for (picture, says, _) in &run {
                write!(out, r#"<div class="{class}">{picture}<p>{says}</p></div>"#)?;
            }
            if !stands {
                let frames = format!("{} of the {} frames", run.len(), self.0.len());
                write!(out, r#"<p class="left-out">Left out here: {frames}.</p>"#)?;
            }
        }
        write!(out, "</div>")
    }
}
