//! What counts as breaking a released item.

use std::fs;
use std::process::{Command, Output};
use tempfile::TempDir;

/// Runs `promises VERB` in a project whose one module is `source`.
fn promises(verb: &str, source: &str) -> Output {
    let root = TempDir::new().unwrap();
    let listings = root.path().join("listings/src");
    fs::create_dir_all(root.path().join("book/samples")).unwrap();
    fs::create_dir_all(&listings).unwrap();
    let contents = "#[path = \"other.rs\"]\npub mod one;\nmod hidden;\n";
    fs::write(listings.join("lib.rs"), contents).unwrap();
    fs::write(listings.join("other.rs"), source).unwrap();
    let mut promises = Command::new(env!("CARGO_BIN_EXE_promises"));
    promises.arg(verb).current_dir(&root).output().unwrap()
}

fn breaks(before: &str, after: &str) -> bool {
    let list = |source| String::from_utf8(promises("list", source).stdout).unwrap();
    let (before, after) = (list(before), list(after));
    assert!(before.starts_with("listings::one: "), "{before}");
    before
        .lines()
        .any(|old| after.lines().all(|new| new != old))
}

#[test]
fn only_what_a_caller_could_notice_is_a_break() {
    assert!(breaks("pub fn f(a: u8) {}", "fn f(a: u8) {}"));
    assert!(breaks("pub fn f(a: u8) {}", "pub fn f(a: u16) {}"));
    assert!(breaks("pub enum E { A }", "pub enum E { A, B }"));
    assert!(breaks(
        "pub struct S { pub a: u8 }",
        "pub struct S { pub a: u8, b: u8 }"
    ));
    assert!(breaks("#[derive(Clone)] pub struct S;", "pub struct S;"));
    assert!(!breaks(
        "pub fn f(a: u8) {}",
        "/// New.\npub fn f(mut b: u8) {} pub fn g() {}"
    ));
    assert!(!breaks(
        "pub struct S { a: u8 }",
        "pub struct S { a: u8, b: u8 }"
    ));
}

#[test]
fn the_check_names_what_has_gone() {
    let run = promises("check", "");
    let said = String::from_utf8(run.stderr).unwrap();
    assert!(!run.status.success());
    assert!(said.contains("listings::tree: fn join"), "{said}");
}
