//! `promises check` compares the project with `released.txt`, and `promises list` prints
//! it in that form. Run either in the project's top folder, after `cargo book`.

mod addresses;
mod items;

use anyhow::{Result, bail};
use std::collections::BTreeSet;
use std::env;
use std::path::Path;

const RELEASED: &str = include_str!("../released.txt");

fn main() -> Result<()> {
    let mut today = BTreeSet::from_iter(items::of_crate(Path::new("listings/src"))?);
    today.extend(addresses::of_site(Path::new("book"))?);
    match env::args().nth(1).as_deref() {
        Some("list") => today.iter().for_each(|line| println!("{line}")),
        Some("check") => {
            let gone = RELEASED.lines().filter(|line| !today.contains(*line));
            let gone = gone.collect::<Vec<_>>().join("\n");
            if !gone.is_empty() {
                bail!("released, and now gone or changed:\n{gone}");
            }
            let count = RELEASED.lines().count();
            println!("All {count} released items and addresses stand.");
        }
        _ => bail!("usage: promises check|list"),
    }
    Ok(())
}
