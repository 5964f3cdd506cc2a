//! Run:   ./decoding compress IN OUT   or   ./decoding decompress IN OUT

use listings::convert::convert;
use listings::coursework::{LIMIT, compress, decompress};
use listings::output::warn;
use std::env;
use std::path::PathBuf;
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let result = match &arguments[..] {
        [verb, from, to] if verb == "compress" => convert(from, to, LIMIT, compress),
        // A header adds less than 1 KiB.
        [verb, from, to] if verb == "decompress" => {
            convert(from, to, LIMIT + 1024, decompress)
        }
        _ => Err("usage: decoding compress|decompress IN OUT".to_string()),
    };
    if let Err(problem) = result {
        warn(&problem);
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

#[cfg(test)]
mod tests {
    use super::listings::coursework::{compress, decompress};
    use super::listings::decode::{decode, decode_symbol};
    use super::listings::encode::encode;
    use super::listings::header::{read_tree, write_tree};
    use super::listings::reader::Reader;
    use super::listings::table::code_of;
    use super::listings::tree::{Tree, join};

    /// A tree of `depth` levels, which goes on to the right wherever `right` says so.
    fn chain(depth: u8, right: fn(u8) -> bool) -> Tree<u8> {
        (1..=depth).fold(Tree::Leaf(0), |below, byte| match right(byte) {
            true => join(Tree::Leaf(byte), below),
            false => join(below, Tree::Leaf(byte)),
        })
    }

    fn trees() -> Vec<Tree<u8>> {
        let ways: [fn(u8) -> bool; 3] = [|_| true, |_| false, |byte| byte % 3 == 0];
        let chains = |&depth| ways.iter().map(move |&way| chain(depth, way));
        [1, 2, 5, 12, 70, 255].iter().flat_map(chains).collect()
    }

    #[test]
    fn a_codeword_leads_to_its_symbol() {
        for tree in trees() {
            for (symbol, mut bits) in code_of(&tree) {
                bits.push(true);
                let mut reader = Reader::new(&bits);
                let found = decode_symbol(&tree, &mut reader);
                assert_eq!(
                    found,
                    Ok(symbol),
                    "0 is left and 1 is right, all the way down"
                );
                assert_eq!(reader.rest().len(), 1, "read no bit after the leaf");
            }
        }
    }

    #[test]
    fn a_lone_leaf_is_a_tree_too() {
        let mut reader = Reader::new(&[false]);
        let found = decode_symbol(&Tree::Leaf(b'z'), &mut reader);
        assert_eq!(found, Ok(b'z'), "look for a leaf before you read a bit");
    }

    #[test]
    fn padding_is_not_decoded() {
        let tree = chain(5, |_| true);
        for count in (0..40).chain(Some(70_000)) {
            let message: Vec<u8> = (0..count).map(|at| (at % 11 % 6) as u8).collect();
            let mut bits = encode(&code_of(&tree), message.clone()).unwrap();
            bits.extend([false; 7]);
            let found =
                decode(&tree, &mut Reader::new(&bits), count).map(|all| all.len());
            assert_eq!(
                found.ok(),
                Some(count),
                "stop after `count` symbols: what follows is padding"
            );
        }
    }

    #[test]
    fn bits_that_end_too_soon_are_an_error() {
        let tree = chain(5, |_| true);
        // One stops inside the second codeword, and the other before it.
        for bits in [&[false, true][..], &[false]] {
            let found = decode(&tree, &mut Reader::new(bits), 2);
            let advice = match bits.len() {
                2 => "a codeword is cut short: pass errors on with ?",
                _ => "two symbols were due: go by `count`, not by the bits left",
            };
            assert!(found.is_err(), "{}", advice);
        }
    }

    #[test]
    fn a_tree_is_read_as_it_was_written() {
        for tree in trees() {
            let mut bits = Vec::new();
            write_tree(&tree, &mut bits);
            let found = read_tree(&mut Reader::new(&bits));
            assert!(
                found.is_ok(),
                "a tree of 256 leaves can be 255 deep: {:?}",
                found
            );
            assert!(found == Ok(tree), "the left tree is read first");
            let cut = read_tree(&mut Reader::new(&bits[..bits.len() - 1]));
            assert!(
                cut.is_err(),
                "the last leaf is cut short: pass errors on with ?"
            );
        }
    }

    #[test]
    fn an_impossible_tree_is_refused() {
        for turns in [0, 100, 200] {
            // So many branches go on to the right, and then there are only branches.
            let mut bits = Vec::new();
            write_tree(&chain(turns, |_| true), &mut bits);
            bits.truncate(10 * usize::from(turns));
            let deepest = bits.len() + 257 - usize::from(turns);
            bits.resize(bits.len() + 400, false);
            let damage = read_tree(&mut Reader::new(&bits)).unwrap_err();
            let advice = "refuse a branch at depth 255; the depth grows on both sides";
            assert!(damage.position <= deepest, "{}", advice);
        }
        let mut bits = Vec::new();
        write_tree(&join(chain(3, |_| true), Tree::Leaf(2)), &mut bits);
        let twice = read_tree(&mut Reader::new(&bits));
        assert!(twice.is_err(), "a byte has only one leaf");
    }

    #[test]
    fn every_input_comes_back() {
        let every_byte: Vec<u8> = (0..=255).collect();
        for input in [&b"freeze geezer"[..], b"", b"zzzzz", b"xxxyz", &every_byte] {
            let file = compress(input).unwrap();
            assert_eq!(
                decompress(&file),
                Ok(input.to_vec()),
                "mend the other tests first"
            );
        }
    }
}
