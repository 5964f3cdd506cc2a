//! What the benchmark checks and how it counts. Nothing here depends on a time.

use bench::experiment::confirm;
use bench::trial::{Trial, Way, mb_per_s, race, ratios, sizes};
use bench::{blocks, whole};
use records::timings;
use std::cell::RefCell;

fn text() -> Vec<u8> {
    "freeze geezer, ".repeat(99).into_bytes()
}

#[test]
fn every_block_coder_round_trips_each_kind_of_block_or_is_named_as_skipped() {
    let flat = (0..=255).cycle().take(4096).collect();
    for input in [text(), flat, vec![7; 4096]] {
        let (trials, skipped) = blocks::field(&input, blocks::ALL);
        assert_eq!(trials.len() + skipped.len(), 25);
        sizes("a block", &trials).unwrap();
    }
}

#[test]
fn every_whole_coder_round_trips_each_kind_of_input() {
    for input in [text(), (0..=255).collect(), vec![7; 4096], vec![0]] {
        sizes("a file", &whole::trials(&input)).unwrap();
    }
}

#[test]
fn a_decoder_that_garbles_or_does_nothing_is_caught() {
    let garbler = Trial::whole("garbler", b"abc", |_| ((), 0), |_| vec![0; 3]);
    assert!(sizes("abc", &[garbler]).is_err());
    let idler =
        Trial::in_blocks("idler", &[0; 9], |_, _| {}, |_, _| {}, Vec::<u8>::len);
    assert!(sizes("zeros", &[idler]).is_err());
}

#[test]
fn a_changed_or_missing_size_is_refused() {
    let recorded = [("ours", 7)];
    assert!(confirm("a file", &recorded, &[("theirs", 9), ("ours", 7)]).is_ok());
    assert!(confirm("a file", &recorded, &[("ours", 8)]).is_err());
    assert!(confirm("a file", &recorded, &[("theirs", 7)]).is_err());

    let old = &records::which_coder::record().files[0];
    let check = |now: &[_]| whole::check(&old.name, &old.sha256, now);
    let mut now: Vec<_> = old.rows.iter().map(|row| (&*row.coder, row.size)).collect();
    assert!(check(&now).is_ok());
    now.push(("a new coder", 1));
    assert!(check(&now).is_err());
    assert!(whole::check("another file", "", &now).is_ok());
    assert!(check(&sizes("", &whole::trials(b"another file")).unwrap()).is_err());
}

#[test]
fn the_ratio_is_a_median_of_pairs_and_not_a_ratio_of_medians() {
    let (own, rivals) = ([2.0, 1.0, 3.0], [1.0, 2.0, 6.0]);
    assert_eq!(ratios(&own, &rivals).0, 2.0);
    assert_eq!(mb_per_s(12_000_000, &own), 6.0);
}

#[test]
fn a_coder_and_the_yardstick_take_turns_to_go_first() {
    let log = RefCell::new(String::new());
    let trial = |letter| {
        let log = &log;
        let encode = move |_: &[u8]| (log.borrow_mut().push(letter), 0);
        Trial::whole("", b"", encode, |_| Vec::new())
    };
    let mut trials = [trial('q'), trial('s').slow().only(Way::Encode)];
    let yardstick = trial('y');
    log.take();
    race(&mut trials, Some(yardstick), 6);
    // A quick coder runs twice, the first time untimed.
    let rounds = ["yyqqyys", "qqyy", "yyqq", "qqyy", "yyqq", "syyqqyy"];
    assert_eq!(log.take(), rounds.concat());
    let counts = |times: &[Vec<f64>; 2]| times.each_ref().map(Vec::len);
    assert_eq!(counts(&trials[0].seconds), [6, 6]);
    assert_eq!(counts(&trials[1].seconds), [2, 0]);
    assert_eq!(counts(&trials[1].beside), [2, 0]);
}

#[test]
fn the_manual_has_the_records_tables() {
    let manual = include_str!("../../../docs/benchmark.md");
    for record in timings::merging_records().iter().chain([timings::record()]) {
        assert!(
            manual.contains(&blocks::report(record)),
            "{}",
            record.machine
        );
    }
}
