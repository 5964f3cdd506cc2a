//! Finds links within the book that lead nowhere.

use crate::read::Sources;
use crate::read::page::events;
use pulldown_cmark::{Event, Tag, TagEnd};
use std::collections::{BTreeMap, BTreeSet};

/// `woven` holds each page's text, by its path.
pub fn broken(sources: &Sources, woven: &BTreeMap<String, String>) -> Vec<String> {
    let outlines = woven.iter().map(|(path, text)| (path, ids_and_links(text)));
    let outlines: BTreeMap<_, _> = outlines.collect();
    let mut problems = Vec::new();
    for page in &sources.pages {
        for link in &outlines[&page.path].1 {
            let (address, id) = link.split_once('#').unwrap_or((link, ""));
            let file = match address.split('?').next().unwrap_or_default() {
                external if external.contains(':') => continue,
                "" => page.path.clone(),
                file => file.trim_start_matches("./").replace(".html", ".md"),
            };
            let found = match outlines.get(&file) {
                // A fragment with `=` in it is the Lab's state, not a place.
                Some((ids, _)) => id.is_empty() || id.contains('=') || ids.contains(id),
                None if file.ends_with(".md") => file == "print.md",
                None => sources.settings.root.join("src").join(&file).is_file(),
            };
            if !found {
                let offset = page.text.find(&format!("{link})"));
                let at = page.at(offset.or(page.text.find(link)).unwrap_or(0));
                problems.push(format!("{at}: broken link {link}"));
            }
        }
    }
    problems
}

fn ids_and_links(text: &str) -> (BTreeSet<String>, Vec<String>) {
    let (mut ids, mut links) = (BTreeSet::new(), Vec::new());
    let mut heading = None;
    for (event, _) in events(text) {
        match event {
            Event::Start(Tag::Heading { id: Some(id), .. }) => ids.extend([id.into()]),
            Event::Start(Tag::Heading { .. }) => heading = Some(String::new()),
            Event::Text(words) | Event::Code(words) => {
                heading = heading.map(|heading| heading + &words);
            }
            Event::End(TagEnd::Heading(_)) => {
                ids.extend(heading.take().map(heading_id))
            }
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                links.push(dest_url.into());
            }
            Event::Html(html) | Event::InlineHtml(html) => {
                ids.extend(attributes(&html, " id=\""));
                links.extend(attributes(&html, " href=\""));
                links.extend(attributes(&html, " src=\""));
            }
            _ => {}
        }
    }
    (ids, links)
}

fn attributes(html: &str, opening: &str) -> impl Iterator<Item = String> {
    let values = html.split(opening).skip(1);
    values.filter_map(|rest| Some(rest.split_once('"')?.0.to_string()))
}

/// The rule that mdBook uses, and does not export.
fn heading_id(heading: String) -> String {
    let id = heading.trim().replace(char::is_whitespace, "-");
    let is_dropped = |c: char| !c.is_alphanumeric() && c != '-' && c != '_';
    id.to_lowercase().replace(is_dropped, "")
}
