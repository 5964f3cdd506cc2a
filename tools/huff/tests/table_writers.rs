//! Counts the characters and the words of real text, writes the counts as programs do,
//! and reads them back.

use fastrand::Rng;
use huff_core::table::{self, Options, Wanted};
use serde_json::{json, to_string, to_string_pretty};
use std::collections::HashMap;

type Counts = Vec<(String, usize)>;

/// Words that head columns, title tables or name blanks, and marks that part cells.
const AWKWARD: &str = "the code and the total count\tof each symbol, Total: 15; sum of \
    Task 3 or Exercise 12 (weight 0.5) | space & tab \"word\" it's 1,250 {x=1} [2] # Σ é🙂\n";
const TEXTS: [&str; 4] = [
    include_str!("../../../src/samples/letter.txt"),
    include_str!("../../../src/samples/squeeze.py"),
    include_str!("../../../LICENSE"),
    AWKWARD,
];

fn counts(rng: &mut Rng) -> Counts {
    let text = TEXTS[rng.usize(..TEXTS.len())];
    let pieces: Vec<String> = match rng.u8(..3) {
        0 => text.chars().map(String::from).collect(),
        1 => text.split_whitespace().map(String::from).collect(),
        _ => {
            let words = text.split(|c: char| !c.is_alphanumeric());
            words
                .filter(|word| !word.is_empty())
                .map(String::from)
                .collect()
        }
    };
    let (mut counts, mut places) = (Counts::new(), HashMap::new());
    let start = rng.usize(..pieces.len() - 15);
    for piece in pieces[start..].iter().take(rng.usize(15..400)) {
        let place = *places.entry(piece).or_insert(counts.len());
        counts.resize(counts.len().max(place + 1), (piece.clone(), 0));
        counts[place].1 += 1;
    }
    match rng.u8(..4) {
        0 => counts.sort(),
        1 => counts.sort_by_key(|row| std::cmp::Reverse(row.1)),
        2 => rng.shuffle(&mut counts),
        _ => {}
    }
    counts
}

fn csv(counts: &Counts, delimiter: u8, header: Option<[&str; 2]>) -> String {
    let mut builder = csv::WriterBuilder::new();
    let mut writer = builder.delimiter(delimiter).from_writer(Vec::new());
    if let Some(header) = header {
        writer.write_record(header).unwrap();
    }
    for row in counts {
        writer.serialize(row).unwrap();
    }
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

/// Python's `repr` of a string.
fn repr(text: &str) -> String {
    let quote = if text.contains('\'') && !text.contains('"') {
        "\""
    } else {
        "'"
    };
    let text = text
        .replace('\\', r"\\")
        .replace(quote, &format!("\\{quote}"));
    format!(
        "{quote}{}{quote}",
        text.replace('\n', r"\n").replace('\t', r"\t")
    )
}

fn written(counts: &Counts) -> Vec<String> {
    let each = |between, pair: fn(&str, usize) -> String| {
        let pairs = counts.iter().map(|(symbol, count)| pair(symbol, *count));
        pairs.collect::<Vec<_>>().join(between)
    };
    let records: Vec<_> = counts
        .iter()
        .map(|row| json!({"char": row.0, "freq": row.1}))
        .collect();
    let mut texts = vec![
        format!("{{{}}}", each(", ", |s, n| format!("{}: {n}", json!(s)))),
        format!(
            "{{\n{}\n}}",
            each(",\n", |s, n| format!("  {}: {n}", json!(s)))
        ),
        to_string(&records).unwrap(),
        to_string_pretty(&records).unwrap(),
        to_string(counts).unwrap(),
        to_string_pretty(counts).unwrap(),
        format!("{{{}}}", each(", ", |s, n| format!("{}: {n}", repr(s)))),
        format!(
            "Counter({{{}}})",
            each(",\n ", |s, n| format!("{}: {n}", repr(s)))
        ),
        format!("[{}]", each(", ", |s, n| format!("({}, {n})", repr(s)))),
        format!("[{}]", each(", ", |s, n| format!("({n}, {})", repr(s)))),
        format!("{{{}}}", each(", ", |s, n| format!("{s}={n}"))),
        format!("[{}]", each(", ", |s, n| format!("{s}={n}"))),
        format!("map[{}]", each(" ", |s, n| format!("{s}:{n}"))),
        format!("Map({})", each(", ", |s, n| format!("{s} -> {n}"))),
        each("\n", |s, n| format!("{s} = {n}")),
        each("\r\n", |s, n| format!("{s} : {n}")),
        each("\n", |s, n| format!("({s}, {n})")),
        each("\n", |s, n| format!("Character: {s}, Frequency: {n}")),
        each("\n", |s, n| format!("{s} appears {n} times")),
        each("\n", |s, n| format!("{n:7} {s}")),
    ];
    for delimiter in *b",;\t" {
        let headers = [None, Some(["char", "count"]), Some(["word", "n"])];
        texts.extend(headers.map(|header| csv(counts, delimiter, header)));
    }
    texts
}

#[test]
fn counts_read_back_exactly() {
    let mut wrong = Vec::new();
    for seed in 0..100 {
        let counts = counts(&mut Rng::with_seed(seed));
        for text in written(&counts) {
            let found = table::read(&text, Options::of(Wanted::Weights)).map(|read| {
                let rows = read.tally.rows.iter();
                let row = |(rank, weight): &(usize, _)| {
                    let count = read.tally.unit.show(weight).parse().unwrap_or(0);
                    (read.tally.symbols[*rank].clone(), count)
                };
                rows.map(row).collect::<Counts>()
            });
            match found {
                Ok(found) if found == counts => {}
                Ok(found) => {
                    let lost = counts.iter().find(|row| !found.contains(row));
                    wrong.push(format!("seed {seed}: lost {lost:?} from {text:?}"));
                }
                Err(error) => wrong.push(format!("seed {seed}: {error}, in {text:?}")),
            }
        }
    }
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

/// A table as a person might set it out, with its rows as `symbol weight codeword`.
fn dressed(rng: &mut Rng, has_code: bool) -> (String, Vec<String>) {
    let mut pick =
        |list: &'static str| rng.choice(list.split('/').collect::<Vec<_>>()).unwrap();
    let symbols =
        pick("a b c d e/p f w n c l/E A T O/ж б 中 é 🙂/s1 s2 s3/PP PQ QP QQ");
    let names =
        pick("symbol weight code/Zeichen Anzahl Code/Merkki Määrä Koodi/x P(x) C(x)");
    let title = pick(
        "/Exercise 3\n/Opgave 12\n\n/Table 2: Letter counts\n/Huffman coding, week 3\n",
    );
    let (total, unit) = (pick("//Total/Summe/Σ/Yhteensä/合计"), pick("//%"));
    let (grid, typed) = (pick(",/;/\t/ | /, / /   "), pick(" /: / = / -> / – "));
    let (bullet, between) = (pick("/- /* "), pick(" /, /; "));
    let (width, size) = (2 + usize::from(has_code), symbols.split(' ').count());
    let counts: Vec<usize> = (0..size).map(|_| rng.usize(2..120)).collect();
    let row = |(at, symbol): (usize, &str)| {
        let codeword = "1".repeat(at) + if at + 1 < size { "0" } else { "" };
        [symbol.into(), format!("{}{unit}", counts[at]), codeword][..width].to_vec()
    };
    let rows: Vec<Vec<String>> = symbols.split(' ').enumerate().map(row).collect();
    let names: Vec<&str> = names.split(' ').take(width).collect();
    let lines = |mark| rows.iter().map(|row| row.join(mark)).collect::<Vec<_>>();
    let total = |mark| match total {
        "" => String::new(),
        _ => format!("\n{total}{mark}{}{unit}", counts.iter().sum::<usize>()),
    };
    let across = |(at, name): (usize, &&str)| {
        rows.iter()
            .fold(name.to_string(), |line, row| line + grid + &row[at])
            + "\n"
    };
    let table = match rng.u8(..5) {
        0 => lines(grid).join("\n") + &total(grid),
        1 => names.join(grid) + "\n" + &lines(grid).join("\n") + &total(grid),
        2 => names.iter().enumerate().map(across).collect(),
        3 => {
            bullet.to_string()
                + &lines(typed).join(&format!("\n{bullet}"))
                + &total(typed)
        }
        _ => lines(typed).join(between),
    };
    (title.to_string() + &table, lines(" "))
}

#[test]
fn a_table_means_the_same_however_it_is_set_out() {
    for seed in 0..1000 {
        let wanted = [Wanted::Weights, Wanted::Codewords][seed % 2];
        let (text, rows) = dressed(&mut Rng::with_seed(seed as u64), seed % 2 == 1);
        let read = table::read(&text, Options::of(wanted)).expect(&text);
        let found = read.tally.rows.iter().zip(&read.codewords);
        let found = found.map(|((rank, weight), codeword)| {
            let cells = [read.tally.spell(*rank), read.tally.unit.show(weight)];
            [&cells, codeword.as_slice()].concat().join(" ")
        });
        assert_eq!(found.collect::<Vec<_>>(), rows, "{text}");
    }
}
