//! The messages that a program is given.

pub const SENTENCE: &[u8] =
    b"take the two lightest trees and join them, again and again";
pub const TIED: [&str; 3] = ["abcc", "ppqqrrs", "hgfedcbaiijjkkkk"];
pub const LONE: &str = "zzzzzzzzzzz";
pub const AWKWARD: [&[u8]; 5] = [
    b"a\0b\0",
    b"a\xffb\xff",
    b" a\nb\n\n",
    b"a\r\nb\rc\x1a ",
    "é0:1,é".as_bytes(),
];

/// Once with equal weights, and once with unequal.
pub fn every_byte() -> [Vec<u8>; 2] {
    let unequal = shuffled((0..=255).map(|byte| (byte, 1 + u64::from(byte % 7))));
    [(0..=255).collect(), unequal]
}

/// The commoner symbol takes one bit, with or without an end symbol, so each more of it
/// moves the end by a bit. A run of either symbol comes last, as one of them is all zeros.
pub fn each_padding() -> Vec<String> {
    let runs = (17..25).map(|length| "a".repeat(length) + &"b".repeat(16));
    runs.chain(["b".repeat(16) + &"a".repeat(17)]).collect()
}

/// About a million letters, and then a weight that is 0 in sixteen bits.
pub fn large_files() -> [Vec<u8>; 2] {
    let million = letters((1..=26).map(|rank| 260_000 / rank));
    [million, run_of(1 << 16)]
}

/// As `letters`, but they come in one at a time, between runs of `a`, so that their
/// codewords can be found under any tree.
pub fn message(weights: &[u64]) -> Vec<u8> {
    let mut opening = vec![b'a'; 12];
    for letter in (b'b'..).take(weights.len() - 1) {
        opening.extend(b"????a?aa?a".map(|old| if old == b'?' { letter } else { old }));
    }
    let used = |letter| opening.iter().filter(|&&byte| byte == letter).count() as u64;
    let rest = (b'a'..).zip(weights);
    let rest = letters(rest.map(|(letter, weight)| weight - used(letter)));
    [opening, rest].concat()
}

/// Letters from `a` on, each as often as its weight says.
pub fn letters(weights: impl IntoIterator<Item = u64>) -> Vec<u8> {
    shuffled((b'a'..).zip(weights))
}

/// The same order on every run, with no repeats for a cleverer method to find.
fn shuffled(rows: impl Iterator<Item = (u8, u64)>) -> Vec<u8> {
    let runs = rows.flat_map(|(byte, weight)| vec![byte; weight as usize]);
    let mut bytes = Vec::from_iter(runs);
    fastrand::Rng::with_seed(1952).shuffle(&mut bytes);
    bytes
}

/// Weights whose tree is this deep: each is more than all but the last before it, and an
/// end symbol.
pub fn chain(depth: usize) -> Vec<u64> {
    let mut weights = vec![1, 1];
    while weights.len() <= depth {
        weights.push(weights.iter().rev().skip(1).sum::<u64>() + 2);
    }
    weights
}

/// So many of one letter, and two others, so that its weight decides the tree.
pub fn run_of(length: usize) -> Vec<u8> {
    [&vec![b'a'; length][..], b"bc"].concat()
}

pub fn reversed(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().rev().copied().collect()
}

/// Whether a program for English text has to cope with this byte.
pub fn is_text(byte: &u8) -> bool {
    matches!(byte, b' '..=b'~' | b'\n' | b'\t')
}

/// Whether it has fewer than two symbols, which hand-outs differ on.
pub fn is_edge_case(input: &[u8]) -> bool {
    input.iter().all(|byte| *byte == input[0])
}
