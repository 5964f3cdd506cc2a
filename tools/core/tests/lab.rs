//! What only the Lab asks of the core.

use huff_core::alphabet::Alphabet;
use huff_core::building::{Setting, build};
use huff_core::channel::send;
use huff_core::table::{self, Options, Reading, Wanted};
use huff_core::verdict::{Verdict, Voice, join, judge};
use huff_core::wording::code;
use itertools::Itertools;

fn read(table: &str) -> Reading {
    table::read(table, Options::of(Wanted::Codewords)).unwrap()
}

fn mark(text: &str, answer: &str) -> anyhow::Result<(Verdict, Vec<String>)> {
    let joined = join(read(answer), &Alphabet::of_text(text, 1)?)?;
    Ok((judge(&joined, 2, Voice::Lab)?, joined.notes))
}

#[test]
fn an_answer_is_judged_by_the_weights_of_the_text() {
    for (answer, headline) in [
        ("a 0\nb 10\nspace 11", "Optimal: 9 bits"),
        ("a 0\nb 10\nSP 11", "Optimal: 9 bits"),
        ("0, 10, 11", "Optimal: 9 bits"),
        ("a 1\nb 2\nspace 2", "Optimal: 9 bits"),
        ("a 2\nb 1\nspace 2", "Not optimal"),
        ("a 0\nb 10", "Not a code: ␣ has no codeword."),
    ] {
        let lines = mark("aaabb ", answer).unwrap().0.lines;
        assert!(lines[0].starts_with(headline), "{answer}: {lines:?}");
    }
}

#[test]
fn an_answer_that_does_not_fit_the_text_is_told_so() {
    let error = |answer| mark("aab", answer).err().unwrap().to_string();
    assert_eq!(
        error("a 0\nx 1"),
        "line 2: `x` is not among the symbols above"
    );
    assert!(error("0, 10, 11").starts_with("3 codewords for 2 symbols"));
    let notes = |answer| mark("aab", answer).unwrap().1.join("\n");
    assert!(notes("a 3 0\nb 1 1").ends_with("your table gives `a` 3, not 2"));
    assert!(!notes("a 2/3 0\nb 1/3 1").contains("your table"));
}

#[test]
fn a_right_answer_gets_one_line_of_controls_and_a_setting_that_makes_it() {
    let reading = read("p 0.4 0\nq 0.2 10\nr 0.2 111\ns 0.1 1101\nt 0.1 1100");
    let verdict = judge(&reading, 2, Voice::Lab).unwrap();
    let [_, variance, controls] = &verdict.lines[..] else {
        panic!("{:?}", verdict.lines);
    };
    assert!(variance.ends_with("when ties go to the oldest, it is 0.1600."));
    assert!(controls.contains("ties go to the newest"), "{controls}");
    let built = build(&reading.tally, verdict.settings[0]);
    assert_eq!(built.codewords, ["0", "10", "111", "1101", "1100"]);
}

#[test]
fn a_message_is_cut_into_blocks_and_ends_with_the_end_symbol() {
    let alphabet = Alphabet::of_text("éaéab", 2).unwrap().with_end().unwrap();
    let message = alphabet.message("éaéab").into_iter();
    assert_eq!(
        message.map(|rank| alphabet.spell(rank)).join(" "),
        "éa éa b EOF"
    );
}

#[test]
fn the_decoder_cuts_flipped_bits_where_it_can() {
    let received = |text: &str, flip: usize| {
        let alphabet = Alphabet::of_text(text, 1).unwrap();
        let built = build(&alphabet.tally, Setting::default_for(2));
        let groups = send(&alphabet.message(text), &built, &[flip].into());
        let mut groups = groups.into_iter().map(|group| {
            let symbol = group.symbol.map_or("?".into(), |rank| alphabet.spell(rank));
            format!(
                "{}{}{symbol}",
                group.bits,
                if group.right { "=" } else { "!" }
            )
        });
        groups.join(" ")
    };
    assert_eq!(received("abca", 1), "11!c 0!a 11=c 0=a");
    assert_eq!(received("abca", 6), "0=a 10=b 11=c 1!?");
    assert_eq!(received("zzz", 2), "0=z 1!? 0=z");
}

#[test]
fn a_code_span_has_a_longer_fence_than_any_in_its_text() {
    for (text, span) in [
        ("a", "`a`"),
        (" a ", "` a `"),
        ("<b>", "`<b>`"),
        ("`", "`` ` ``"),
        ("``", "``` `` ```"),
        ("a`b", "`` a`b ``"),
        ("` `", "`` ` ` ``"),
    ] {
        assert_eq!(code(text), span);
    }
}
