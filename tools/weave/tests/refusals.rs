//! Each way to be wrong about the code stops the build, at a file and a line.

mod scratch;

use scratch::{Book, MODULE, PAGE};

#[track_caller]
fn assert_refused(book: &Book, page: &str, expected: &str) {
    for testing in [false, true] {
        let error = book.weave(page, testing).unwrap_err();
        assert!(error.contains(expected), "{error}");
    }
}

/// `line` becomes line 13 of the page.
#[track_caller]
fn assert_line_refused(line: &str, expected: &str) {
    let expected = format!("src/doubling.md:13: {expected}");
    assert_refused(&Book::new(), &format!("{PAGE}\n{line}\n"), &expected);
}

#[track_caller]
fn assert_module_refused(module: &str, expected: &str) {
    let book = Book::new();
    book.write("listings/src/twice.rs", module);
    assert_refused(&book, PAGE, expected);
}

#[test]
fn an_unknown_chunk() {
    assert_line_refused("{{#chunk halve}}", "unknown chunk ⟨halve⟩");
    assert_line_refused("See ⟨halve⟩.", "unknown chunk ⟨halve⟩");
}

#[test]
fn a_chunk_shown_twice() {
    assert_line_refused("{{#chunk lib.rs}}", "chunk ⟨lib.rs⟩ has been shown already");
}

#[test]
fn a_duplicate_chunk() {
    assert_module_refused(
        &format!("{MODULE}// <<add it to itself>>=\n// <<end>>\n"),
        "listings/src/twice.rs:10: duplicate chunk ⟨add it to itself⟩, \
         first defined at listings/src/twice.rs:5",
    );
}

#[test]
fn an_unclosed_chunk() {
    assert_module_refused(
        MODULE.strip_suffix("// <<end>>\n").unwrap(),
        "listings/src/twice.rs:3: chunk ⟨double a number⟩ is never closed",
    );
}

#[test]
fn a_stray_or_misspelt_marker() {
    let place = "listings/src/twice.rs:10:";
    assert_module_refused(&format!("{MODULE}// <<end>>\n"), place);
    assert_module_refused(&format!("{MODULE}// <<halve>>\n"), place);
    assert_module_refused(&format!("{MODULE}// <<add it to itself>>+=\n"), place);
}

#[test]
fn a_chunk_that_no_page_shows() {
    assert_refused(
        &Book::new(),
        &PAGE.replace("{{#chunk add it to itself}}", ""),
        "listings/src/twice.rs:5: no page shows chunk ⟨add it to itself⟩",
    );
}

#[test]
fn a_line_that_no_page_shows() {
    let book = Book::new();
    book.write("listings/src/secret.rs", "//! Unseen.\n\nfn hide() {}\n");
    assert_refused(&book, PAGE, "listings/src/secret.rs:3: no page shows");
}

#[test]
fn an_example_that_no_page_shows() {
    let page = PAGE.replace("{{#example four}}", "");
    assert_refused(&Book::new(), &page, "examples/four.rs:1: no page shows");
}

#[test]
fn a_missing_include() {
    assert_line_refused("{{#include gone.md}}", "cannot read src/gone.md");
    assert_line_refused("{{#example gone}}", "listings/examples holds no gone.rs");
}

#[test]
fn a_broken_link() {
    for link in ["gone.md", "#gone", "doubling.md#gone", "gone.png"] {
        assert_line_refused(&format!("[a]({link})"), &format!("broken link {link}"));
    }
}

#[test]
fn rust_typed_into_a_page() {
    assert_line_refused("```rust,ignore\nhalve();\n```", "Rust comes in through");
}

#[test]
fn a_bad_formula_or_directive() {
    assert_line_refused("$\\halve$", "bad formula");
    assert_line_refused("{{#halve}}", "unknown directive");
    assert_line_refused("{{#chunk lib.rs", "this directive is never closed");
}

#[test]
fn an_example_that_fails_or_does_not_compile() {
    for body in ["panic!()", "halve()"] {
        let book = Book::new();
        book.write(
            "listings/examples/four.rs",
            &format!("fn main() {{\n{body}\n}}\n"),
        );
        assert_refused(&book, PAGE, "src/doubling.md:11: example four failed");
        assert_refused(&book, PAGE, "four.rs:2");
    }
}

#[test]
fn a_crate_broken_after_a_good_run() {
    let book = Book::new();
    book.weave(PAGE, true).unwrap();
    book.write("listings/src/twice.rs", &MODULE.replace(" + ", " / "));
    assert_refused(&book, PAGE, "src/doubling.md:11: example four failed");
}

#[test]
fn a_program_whose_tests_fail_or_prove_nothing() {
    let page = format!("{PAGE}\n{{{{#program sum | add it to itself}}}}\n");
    for (tests, expected) in [
        ("#[test] fn t() { panic!() }", "program sum failed"),
        ("", "it has no tests"),
        ("#[test] fn t() {}", "its tests pass with nothing filled in"),
    ] {
        let book = Book::new();
        let program = format!("fn main() {{ listings::twice::double(1); }}\n{tests}\n");
        book.write("listings/examples/sum.rs", &program);
        let error = book.weave(&page, true).unwrap_err();
        assert!(error.starts_with("src/doubling.md:13"), "{error}");
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn a_wrong_number() {
    let book = Book::with_figures();
    let page = |claim| format!("{PAGE}\nIt is {{{{{claim}}}}}.\n");
    let woven = book.weave(&page("6 = double(3)"), false).unwrap();
    assert!(woven.contains("It is 6."));
    for (claim, expected) in [
        ("7 = double(3)", "the page says 7, but `double(3)` is 6"),
        ("7 = halve(3)", "this expression does not compile"),
        ("7 = 1 / double(0)", "this expression panics"),
    ] {
        assert_refused(&book, &page(claim), &format!("doubling.md:13: {expected}"));
    }
    book.write("listings/src/twice.rs", &MODULE.replace(" + ", " * "));
    assert_refused(&book, &page("6 = double(3)"), "but `double(3)` is 9");
}

#[test]
fn a_claim_is_held_to_the_precision_that_it_is_written_in() {
    let book = Book::with_figures();
    let page = |claims: &[(&str, &str)]| {
        let line = |(claim, value): &(_, _)| format!("{{{{{claim} = {value:?}}}}}\n");
        format!("{PAGE}\n{}", claims.iter().map(line).collect::<String>())
    };
    let right = [
        ("2.20", "2.1997"),
        ("25.6%", "0.2564"),
        ("1,024", "1024"),
        ("Six", "6"),
        ("`010`", "010"),
    ];
    book.weave(&page(&right), false).unwrap();
    let wrong = [
        ("2.19", "2.1997"),
        ("25.6%", "25.6"),
        ("six", "7"),
        ("`10`", "010"),
        ("18446744073709551616", "18446744073709551615"),
    ];
    let error = book.weave(&page(&wrong), false).unwrap_err();
    for (line, (claim, _)) in (13..).zip(wrong) {
        let expected = format!("doubling.md:{line}: the page says {claim},");
        assert!(error.contains(&expected), "{error}");
    }
}

#[test]
fn an_exercise_out_of_order() {
    assert_line_refused("{{#hint}}", "an exercise runs");
    assert_line_refused("{{#exercise easy | proof | A}}", "the last exercise has no");
    assert_line_refused("{{#exercise odd | proof | A}}", "the difficulty is one of");
}

#[test]
fn a_program_that_needs_a_newer_edition() {
    let book = Book::new();
    let program = "fn main() { let _ = u8::try_from(1_u16); }\n";
    book.write("listings/examples/sum.rs", program);
    for run in ["", "{{#run sum}}"] {
        let page = format!("{PAGE}\n{{{{#program sum}}}} {run}\n");
        let error = book.weave(&page, false).unwrap_err();
        assert!(error.contains("sum failed"), "{error}");
    }
}

#[test]
fn a_fold_that_does_not_pair_up() {
    assert_line_refused("{{#fold More}}", "this #fold has no #endfold");
    assert_line_refused("{{#endfold}}", "this #endfold has no #fold");
    assert_line_refused("{{#fold}}", "a #fold needs words");
}

#[test]
fn a_chunk_that_another_language_has_alone() {
    for (name, lacking) in [("triple a number", "Rust"), ("double a number", "Java")] {
        let book = Book::new();
        let python = format!("# <<{name}>>=\npass\n# <<end>>\n");
        book.write("listings/other/huffman.py", &python);
        assert_refused(&book, PAGE, &format!("there is no ⟨{name}⟩ in {lacking}"));
    }
}

#[test]
fn a_borrowed_chunk_that_nobody_has() {
    let book = Book::new();
    book.write("listings/other/huffman.rs", "\n// <<halve>>\n");
    assert_refused(&book, PAGE, "huffman.rs:2: unknown chunk ⟨halve⟩");
}
