//! Whole files of many kinds.

use super::{File, Parts, file, record};
use crate::prelude::*;

fn short_name(file: &File) -> String {
    file.name.replace("_of_darkness.txt", "…")
}

fn add_bar(bars: &mut Bars, name: &str, file: &File, bits: &[u128]) {
    let share = |&bits: &u128| bits as f64 / file.size as f64;
    let values = bits.iter().map(share).collect_vec();
    bars.add(name, &values, hundredths(values.iter().sum()));
}

fn bits_axis() -> Axis {
    Axis::new("Bits for each byte of the original", [0, 2, 4, 6, 8])
}

fn four_parts(parts: Parts) -> [u128; 4] {
    [parts.entropy, parts.loss(), parts.header, parts.padding]
}

pub fn corpus_parts() -> String {
    let mut bars = Bars::default();
    for file in &record().files {
        add_bar(&mut bars, &short_name(file), file, &four_parts(file.bytes));
    }
    let said = "Bits a byte, nearly all of them entropy.";
    let parts = ["entropy", "coding loss", "header", "padding"];
    bars.draw(bits_axis(), &parts, said)
}

pub fn corpus_table() -> Table {
    let mut table = Table::new(&["File", "Saving>"]);
    table.and(["Entropy, bits>", "Coding loss>", "Header>", "Padding>"]);
    for file in &record().files {
        let name = format!("{}<br>{}", code(short_name(file)), file.what);
        table.row(&[&name, &percent(saving(8 * file.size, file.bytes.bits()))]);
        table.and(four_parts(file.bytes).map(thousands));
    }
    table
}

/// What a reader needs to know that they have the same files.
pub fn corpus_files() -> Table {
    let mut table = Table::new(&["File", "Bytes>", "SHA-256 begins"]);
    for file in &record().files {
        let digest = code(&file.sha256[..12]);
        table.row(&[&code(&file.name), &thousands(file.size), &digest]);
    }
    table
}

pub fn loss_share(name: &str) -> f64 {
    file(name).bytes.loss() as f64 / file(name).bytes.bits() as f64
}

pub fn worst_text_loss() -> f64 {
    extremes(crate::sizes::ENGLISH.map(loss_share)).1
}

pub fn payload_per_byte(name: &str, symbols: fn(&File) -> Parts) -> f64 {
    symbols(file(name)).payload as f64 / file(name).size as f64
}

pub fn bigger_symbols() -> String {
    let mut bars = Bars::default();
    for file in ["lcet10.txt", "alice29.txt", "cp.html"].map(file) {
        let (bytes, pairs, words) = (file.bytes, file.pairs, file.words);
        // The text says that words have the least payload, and pay off except on the web page.
        assert!(words.payload < pairs.payload.min(bytes.payload));
        assert_eq!(words.bits() > bytes.bits(), file.name == "cp.html");
        let first = format!("{}: bytes", file.name);
        for (name, parts) in [(&first[..], bytes), ("pairs", pairs), ("words", words)] {
            let bits = [parts.payload, parts.header + parts.padding];
            add_bar(&mut bars, name, file, &bits);
        }
    }
    let said = "Bits a byte with bytes, pairs and words as symbols.";
    bars.draw(bits_axis(), &["payload", "header"], said)
}

pub fn second_pass(name: &str) -> f64 {
    saving(file(name).passes[0], file(name).passes[1])
}

pub fn passes() -> String {
    let mut plot = Lines::default();
    for file in ["alice29.txt", "cp.html", "kennedy.xls", "ptt5"].map(file) {
        let share = |&size: &u128| 100.0 * size as f64 / file.passes[0] as f64;
        let shares = file.passes.iter().map(share);
        plot.curve(&file.what, (1..).map(f64::from).zip(shares));
    }
    let up = Axis::new("Size, % of that after one pass", (60..=110).step_by(10));
    let said = "The texts stay near 100%. The spreadsheet and the fax drop on the \
                second pass, and then stay level.";
    plot.draw(Axis::new("Passes", 1..=4), up, said)
}

/// The files on which our compressor beats gzip.
pub fn smaller_than_gzip() -> Vec<&'static str> {
    let wins = record().files.iter().filter(|it| it.passes[0] < it.gzip);
    wins.map(|file| file.name.as_str()).collect()
}

pub fn against_gzip() -> String {
    let mut bars = Bars::default();
    let real = ["alice29.txt", "cp.html", "kennedy.xls", "ptt5"];
    let artificial = ["alphabet.txt", "random.txt"];
    for file in real.into_iter().chain(artificial).map(file) {
        add_bar(&mut bars, &file.name, file, &[8 * file.passes[0], 0]);
        add_bar(&mut bars, "with gzip", file, &[0, 8 * file.gzip]);
    }
    let said = "Bits a byte for our compressor and for gzip.";
    bars.draw(bits_axis(), &["Huffman alone", "gzip"], said)
}
