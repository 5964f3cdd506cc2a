use super::inputs::{chain, each_padding, letters};
use super::sizes::{MISTAKES, OPTIMAL, SLACK, TABLES, payload};
use listings::code::cost;
use listings::counts::count;
use listings::table::huffman_code;

#[test]
fn the_inputs_are_what_they_claim_with_or_without_an_end_symbol() {
    for end in [0, 1] {
        let weights = |input: &[u8]| {
            let mut weights = count(input.iter().copied().map(Some));
            weights.insert(None, end);
            weights
        };
        let deep = huffman_code(&weights(&letters(chain(24))));
        assert!(deep.values().any(|codeword| codeword.len() >= 24));
        let spare = each_padding().into_iter().map(|input| {
            let weights = weights(input.as_bytes());
            cost(&huffman_code(&weights), &weights).unwrap() % 8
        });
        assert_eq!(count(spare).len(), 8);
    }
}

#[test]
fn no_two_methods_can_be_taken_for_each_other() {
    let methods = [&MISTAKES.map(|(method, _)| method)[..], &[OPTIMAL]].concat();
    let sizes = |method| [false, true].map(|end| payload(method, TABLES[0], end));
    for (place, &method) in methods.iter().enumerate() {
        for other in methods[..place].iter().copied().flat_map(sizes) {
            let gaps = sizes(method).map(|size| size.abs_diff(other));
            assert!(gaps.iter().all(|&gap| gap > 2 * SLACK), "{place}: {gaps:?}");
        }
    }
}
