//! Run:   ./your-assignment compress|decompress LAYOUT IN OUT
//! LAYOUT is princeton, duke, stanford or nayuki.

use listings::convert::convert;
use listings::course_reader::decompress;
use listings::course_writer::compress;
use listings::coursework::LIMIT;
use listings::layouts::LAYOUTS;
use listings::merge::build;
use listings::output::warn;
use listings::tree::Tree;
use std::env;
use std::path::PathBuf;
use std::process::ExitCode;

const USAGE: &str = "usage: your-assignment compress|decompress LAYOUT IN OUT";

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    if let Err(problem) = run(&arguments) {
        warn(&problem);
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn run(arguments: &[PathBuf]) -> Result<(), String> {
    let (shrink, name, from, to) = match arguments {
        [verb, name, from, to] if verb == "compress" => (true, name, from, to),
        [verb, name, from, to] if verb == "decompress" => (false, name, from, to),
        _ => return Err(USAGE.to_string()),
    };
    let Some(layout) = LAYOUTS.iter().find(|layout| name == layout.name) else {
        let names: Vec<_> = LAYOUTS.iter().map(|layout| layout.name).collect();
        return Err(format!("the layouts are {}", names.join(", ")));
    };
    if shrink {
        convert(from, to, LIMIT, |input| compress(input, layout, make_tree))
    } else {
        // A header and an end symbol add less than 1 MiB.
        let limit = LIMIT + 1024 * 1024;
        convert(from, to, limit, |file| decompress(file, layout))
    }
}

/// If your hand-out says how to break ties, this is the function to change.
fn make_tree(rows: &[(u16, u64)]) -> Option<Tree<u16>> {
    build(&rows.iter().copied().collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use listings::layouts::{DUKE, Layout, NAYUKI, PRINCETON, STANFORD};

    fn hex(bytes: &[u8]) -> String {
        bytes.iter().map(|byte| format!("{byte:02x}")).collect()
    }

    fn file(input: &[u8], layout: &Layout) -> Vec<u8> {
        let file = compress(input, layout, make_tree);
        file.expect("if a layout has an end symbol, it needs a row of its own")
    }

    #[test]
    fn the_end_symbol_is_weighed_once_and_last() {
        let mut seen = Vec::new();
        let _ = compress(b"bba", &DUKE, |rows| {
            seen = rows.to_vec();
            make_tree(rows)
        });
        let advice = "the end symbol comes after the other rows, with a weight of 1";
        assert_eq!(seen, [(98, 2), (97, 1), (256, 1)], "{}", advice);
    }

    /// No two weights tie here, so the layout alone decides the file.
    #[test]
    fn each_file_is_as_its_course_has_it() {
        let advice = "send each byte's codeword, from its first bit to its last";
        let three = hex(&file(b"abbcccc", &PRINCETON));
        assert_eq!(three, "2c362b1800000038be", "{}", advice);
        let two = |layout| file(b"aabbbbb", layout);
        let advice = "the end symbol's codeword follows the message's";
        assert_eq!(hex(&two(&DUKE)), "face8201300986625f80", "{}", advice);
        assert_eq!(hex(&two(&NAYUKI)[257..]), "a060", "{}", advice);
        let advice = "the blank says how many bits of the last byte are not padding";
        assert_eq!(hex(&two(&STANFORD)), "a76b10c501616202e103", "{}", advice);
    }

    #[test]
    fn every_length_of_padding_comes_back() {
        let every_byte: Vec<u8> = (0..=255).chain([0; 9]).collect();
        for (layout, advice) in [
            (
                PRINCETON,
                "send each codeword whole, from its first bit to its last",
            ),
            (DUKE, "the end symbol's codeword follows the message's"),
            (NAYUKI, "the end symbol's codeword follows the message's"),
            (
                STANFORD,
                "a full last byte has 8 bits that count, and not 0",
            ),
        ] {
            for size in (2..40).chain(256..=265) {
                let input = every_byte[..size].to_vec();
                let back = decompress(&file(&input, &layout), &layout);
                assert_eq!(back, Ok(input), "{}", advice);
            }
        }
    }
}
