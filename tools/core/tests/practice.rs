//! What a practice seed stands for, and how merges and answers are marked.

use huff_core::alphabet::Alphabet;
use huff_core::practice::{BadMerge, Mark, Practice, problem};
use huff_core::table::{self, Options, Wanted};
use huff_core::tally::Tally;

fn table(text: &str) -> Tally {
    table::read(text, Options::of(Wanted::Weights))
        .unwrap()
        .tally
}

fn text(text: &str) -> Tally {
    Alphabet::of_text(text, 1).unwrap().tally
}

fn message(tally: &Tally, seed: &str) -> String {
    let practice = Practice::new(tally, seed).unwrap();
    let symbol = |&leaf: &usize| practice.symbols[leaf];
    practice.message.iter().map(symbol).collect()
}

fn set_by(seed: &str, symbols: usize) -> String {
    let tally = problem(seed, symbols).unwrap();
    let row =
        |(rank, weight): &(usize, _)| format!("{}{weight} ", tally.symbols[*rank]);
    tally.rows.iter().map(row).collect::<String>() + &message(&tally, seed)
}

/// Finishes the tree, with the lighter of each pair on the left, and marks each answer.
/// What is expected is `Right`, `Rounded`, or some words of the reason.
fn marks(tally: Tally, mark: fn(&Practice, &str) -> Mark, cases: &[(&str, &[&str])]) {
    let mut practice = Practice::new(&tally, "1").unwrap();
    while practice.forest.len() > 1 {
        let mut trees = practice.forest.clone();
        trees.sort_by_key(|&tree| &practice.weights[tree]);
        practice.merge(trees[0], trees[1]).unwrap();
    }
    for (expected, answers) in cases {
        for typed in *answers {
            let said = format!("{:?}", mark(&practice, typed));
            assert!(
                said.contains(expected),
                "{typed:?} got {said}, not {expected}"
            );
        }
    }
}

fn costs(weights: &str, cases: &[(&str, &[&str])]) {
    marks(table(weights), |all, typed| all.mark_cost(typed), cases);
}

fn decodings(tally: Tally, sent: &str, cases: &[(&str, &[&str])]) {
    assert_eq!(message(&tally, "1"), sent);
    marks(tally, |all, typed| all.mark_decoding(typed), cases);
}

/// These values were printed by the first release's Lab.
#[test]
fn a_seed_stands_for_the_same_problem_for_ever() {
    for (seed, symbols, expected) in [
        ("1", 6, "a12 b8 c1 d8 e12 f1 dedbdd"),
        ("week3", 4, "a6 b11 c7 d10 cbcbdd"),
        ("week3", 8, "a10 b20 c11 d16 e7 f23 g8 h2 edfdgh"),
        ("week-3", 7, "a8 b16 c1 d9 e7 f4 g25 baaefb"),
        ("007", 3, "a8 b8 c9 cabcbc"),
        ("Übung 2", 5, "a2 b13 c9 d11 e8 dddaba"),
        ("第三周🙂", 10, "a14 b3 c1 d3 e16 f23 g3 h4 j6 k4 kcddef"),
    ] {
        assert_eq!(set_by(seed, symbols), expected);
    }
    let every_size =
        |seed: u32| (3..=12).map(move |n| set_by(&seed.to_string(), n) + "\n");
    let many: String = (1..=1000).flat_map(every_size).collect();
    assert_eq!(crc32fast::hash(many.as_bytes()), 0xf17b_cd3c);

    assert_eq!(message(&text("banana"), "1"), "anabaa");
    assert_eq!(message(&table("z 3, q 0, m 1, a 2"), "1"), "mamzmm");
}

#[test]
fn a_problem_of_the_wrong_size_is_refused() {
    assert!(problem("1", 2).is_err() && problem("1", 13).is_err());
    for (given, symbols) in [("", 0), ("aaa", 1), ("abcdefghijklmnopqrstuvwxyz!", 27)] {
        let error = Practice::new(&text(given), "1").err().unwrap().to_string();
        assert!(error.ends_with(&format!("this has {symbols}")), "{error}");
    }
}

#[test]
fn either_side_of_a_tie_is_merged_and_nothing_heavier() {
    let tally = table("a 1, b 1, c 2, d 2");
    let mut practice = Practice::new(&tally, "1").unwrap();
    let (lighter, heavy) = (1, 2);
    assert_eq!(
        practice.merge(2, 0),
        Err(BadMerge::PassesOver { lighter, heavy })
    );
    assert_eq!(practice.merge(1, 0), Ok(()));
    for (left, right) in [(2, 2), (0, 2), (2, 99)] {
        assert_eq!(
            practice.merge(left, right),
            Err(BadMerge::NotTwoOfTheForest)
        );
    }
    assert_eq!(practice.merge(3, 4), Ok(()));
    assert_eq!(practice.forest, [2, 5]);
    assert!(practice.codewords.is_empty());
    assert_eq!(practice.merge(2, 5), Ok(()));
    assert_eq!(practice.codewords, ["111", "110", "0", "10"]);
}

#[test]
fn a_codeword_is_marked_and_its_slip_named() {
    let cases: [(&str, &[&str]); 6] = [
        (
            "Right",
            &["001", " 0 0 1", "0b001", "'001'", "001.", "0,0,1"],
        ),
        ("backwards", &["100"]),
        ("left is 0", &["110"]),
        ("Bit 2", &["011"]),
        ("each edge", &["01", "0010"]),
        ("0s and 1s", &["OO1", "002", "", "."]),
    ];
    marks(
        table("a 1, b 2, c 4, d 8"),
        |all, typed| all.mark_codeword(1, typed),
        &cases,
    );
}

#[test]
fn a_cost_is_right_however_it_is_written() {
    let right = [
        "162",
        "162 Bits",
        "162.",
        "162 BITS.",
        "162bits",
        "162.0",
        "162,00",
        "324/2",
        " 162 b",
        "cost: 162",
        "It is 162 bits in all",
        "2×20 + 2×30 + 62 = 162",
        "162 = 40 + 60 + 62",
        "162 (bits)",
    ];
    let unread = [
        "",
        "bits",
        "-162",
        "162 bytes",
        "162k",
        "162 or 163",
        "162/0",
        "162 + 1",
    ];
    let cases: [(&str, &[&str]); 7] = [
        ("Right", &right),
        ("one number", &unread),
        ("root's weight", &["112"]),
        ("each codeword once", &["5 bits"]),
        ("mean length", &["1.446", "162/112"]),
        ("averages the lengths", &["1.67"]),
        (
            "Wrong(\"Multiply",
            &[
                "161", "163", "160", "161.9", "162.1", "16.2", "1620", "16200",
            ],
        ),
    ];
    costs("a 20, b 30, c 62", &cases);
    costs(
        "a 1000, b 234",
        &[("Right", &["1234", "1,234", "1.234", "1 234"])],
    );
}

#[test]
fn a_cost_may_be_rounded_but_not_be_another_number() {
    let rounded = [
        "2.2667",
        "2,2667",
        "2.27",
        "2.267 bits/symbol",
        "2.266",
        "2.2666...",
        "≈ 2.27",
        "~2.27",
        "34/15 = 2.267",
        "2.2666666666666666",
        "2.266666666666667",
    ];
    let cases: [(&str, &[&str]); 4] = [
        (
            "Right",
            &["34/15", "68 / 30", "2 4/15", "34/15 bits per symbol"],
        ),
        ("Rounded(\"34/15", &rounded),
        ("3 significant", &["2.3", "2.2"]),
        (
            "Wrong(\"Multiply",
            &["2", "2.28", "2.25", "2.2668", "2.270", "33/15", "227/100"],
        ),
    ];
    costs("a 2/15, b 2/15, c 3/15, d 4/15, e 4/15", &cases);

    let cases: [(&str, &[&str]); 4] = [
        ("Right", &["2.24", "224%", "56/25"]),
        (
            "Rounded(\"2.24",
            &["2.2400000000000002", "2.2399999999999998"],
        ),
        ("100 times", &["224"]),
        ("Wrong(\"Multiply", &["2.23", "2.25", "2.241"]),
    ];
    costs("a 45%, b 13%, c 12%, d 16%, e 9%, f 5%", &cases);
    costs(
        "a 0.001, b 0.003",
        &[("Right", &[".004"]), ("Wrong", &["0.00", "0.0"])],
    );
}

#[test]
fn a_decoding_is_right_in_any_case_and_with_any_gaps() {
    let right = [
        "bcbabb",
        "BCBABB",
        "B c b A b b",
        "b, c, b, a, b, b.",
        "“bcbabb”",
        "b-c-b-a-b-b",
    ];
    let cases: [(&str, &[&str]); 4] = [
        ("Right", &right),
        ("wrong at bit 4", &["bcaabb", "bc1babb"]),
        ("more, from bit 4", &["bc", "BC."]),
        ("run out", &["bcbabba"]),
    ];
    decodings(text("abc"), "bcbabb", &cases);
    decodings(text("ΑΣΩ"), "ΣΩΣΑΣΣ", &[("Right", &["σωσασς"])]);
}

#[test]
fn a_decoding_keeps_whatever_tells_two_symbols_apart() {
    let cases: [(&str, &[&str]); 2] =
        [("Right", &["AbAaAA"]), ("two symbols", &["abaaaa"])];
    decodings(text("aAb"), "AbAaAA", &cases);
    let cases: [(&str, &[&str]); 2] =
        [("Right", &["b.babb"]), ("Wrong", &["b.babb.", "b..babb"])];
    decodings(text("ab."), "b.babb", &cases);
    let right = [
        "b babb",
        "b␣babb",
        "b ␣ b a b b",
        "b_babb",
        "B (space) BABB",
        "b,SP,b,a,b,b",
    ];
    decodings(
        text("ab "),
        "b babb",
        &[("Right", &right), ("Wrong", &["bbabb"])],
    );
    decodings(
        text("_ b"),
        " b _  ",
        &[("Right", &[" b _  "]), ("Wrong", &["_b____"])],
    );
}
