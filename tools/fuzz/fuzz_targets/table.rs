//! Any text, as a table. What is read comes back the same from the CSV that `huff` writes.
#![no_main]

use huff_core::sheet;
use huff_core::table::{self, Options, Reading, Wanted};

fn rows(reading: &Reading) -> Vec<[String; 3]> {
    let tally = &reading.tally;
    let rows = tally.rows.iter().zip(&reading.codewords);
    rows.map(|((rank, weight), codeword)| {
        let codeword = codeword.clone().unwrap_or_default();
        [tally.spell(*rank), tally.unit.show(weight), codeword]
    })
    .collect()
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    for wanted in [Wanted::Weights, Wanted::Codewords] {
        let options = Options::of(wanted);
        match table::read(text, options) {
            Ok(reading) => {
                let (rows, lines) = (rows(&reading), text.split(['\n', '\r']).count());
                assert!(reading.lines.iter().all(|line| (1..=lines).contains(line)));
                let again = table::read(&sheet::csv(rows.clone()), options).unwrap();
                assert_eq!(self::rows(&again), rows);
            }
            Err(error) => {
                assert!(!error.to_string().contains(char::is_control));
                table::cells(text, options).unwrap();
            }
        }
    }
});
