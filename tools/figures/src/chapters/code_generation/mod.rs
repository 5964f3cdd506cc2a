//! For the chapter "Code generation".

mod radix;
pub use radix::*;

use crate::prelude::*;
use crate::published::{english, named};
use listings::bits::pack;
use listings::entropy::entropy;

/// A frame for each node, in the order in which the walk comes to them.
pub fn walk(source: impl Source) -> Steps {
    let (codewords, mut steps) = (huffman(source), Steps::default());
    let leaves = codewords.iter().sorted_by_key(|it| it.1).collect_vec();
    let picture = |path: &[bool]| {
        let entries = leaves.iter().map(|(symbol, word)| match word[..] <= *path {
            true => Group::new(spell(word), shown(symbol)),
            false => Group::new("?", shown(symbol)).faint(),
        });
        Drawing::of_code(&codewords).lit(path).draw() + &ribbon(&entries.collect_vec())
    };
    let says = "At the root the path is empty, and so is the table.";
    steps.add(picture(&[]), says, BETWEEN);
    steps.cite("read the code off a tree");
    let words = codewords.values().sorted();
    let paths = words.flat_map(|word| (0..=word.len()).map(|depth| &word[..depth]));
    for (last, path) in paths.unique().tuple_windows() {
        let go = match last.len() + 1 - path.len() {
            0 => "Go".to_string(),
            1 => "Wind back 1 bit, and go".to_string(),
            bits => format!("Wind back {bits} bits, and go"),
        };
        let side = ["left", "right"][usize::from(path[path.len() - 1])];
        let (picture, digits) = (picture(path), code(spell(path)));
        if let Some(index) = leaves.iter().position(|(_, word)| *word == path) {
            let name = quoted(leaves[index].0);
            let says = format!("{go} {side}, to a leaf: {name} gets {digits}.");
            let stands = [1, 2, leaves.len() - 1].contains(&index);
            steps.add(picture, says, stands);
            steps.cite("walk the tree");
        } else {
            let says = format!("{go} {side}. The path is {digits}.");
            steps.add(picture, says, BETWEEN);
            steps.cite("go down each side, and come back");
        }
    }
    steps
}

/// Our code with every bit flipped, which must be the published one.
pub fn english_table() -> Table {
    let mut mirrored = huffman_code(&english());
    mirrored.values_mut().flatten().for_each(|bit| *bit = !*bit);
    let published = named("English");
    assert_eq!(mirrored, published.code());
    let cells = |(letter, weight): &(String, u64)| {
        let share = percent(*weight as f64 / total(&english()) as f64);
        let codeword = code(spell(&mirrored[letter]));
        [format!("{} {share}", code(letter)), codeword]
    };
    let mut table = Table::new(&["Letter", "Codeword", "Letter", "Codeword"]);
    let (common, rare) = published.weights.split_at(published.weights.len() / 2);
    for (left, right) in common.iter().zip(rare) {
        table.row(&[]).and(cells(left)).and(cells(right));
    }
    table
}

/// A message under the code for `freeze geezer`, as bytes.
pub fn packed(message: &str) -> String {
    let bits = parse(&digits_under(&huffman(FREEZE), message)).unwrap();
    let bytes = pack(&bits);
    let group = |(real, byte)| Group::new(spell(real), format!("{byte:02X}"));
    let mut groups = bits.chunks(8).zip(&bytes).map(group).collect_vec();
    if let padding @ [_, ..] = &unpack(&bytes)[bits.len()..] {
        groups.push(Group::new(spell(padding), "").faint());
    }
    ribbon(&groups)
}

pub fn between_bounds() -> String {
    let even = |symbols: u32| count(0..symbols);
    for symbols in 2..=16 {
        let gap = mean_of(&even(symbols)) - entropy(&even(symbols));
        assert!(gap < 0.1 && (gap < 1e-9) == symbols.is_power_of_two());
    }
    let points = |height: fn(&Weights<u32>) -> f64| {
        (2..=16).map(move |symbols| (symbols.into(), height(&even(symbols))))
    };
    let mut plot = Lines::default();
    plot.curve("mean length", points(mean_of));
    plot.curve("entropy", points(entropy));
    plot.curve("entropy + 1", points(|weights| entropy(weights) + 1.0));
    let across = Axis::new("Number of equally likely symbols", [2, 4, 8, 12, 16]);
    let said = "The mean length runs just above the entropy, \
                and far below the entropy plus one.";
    plot.draw(across, Axis::new("Bits a symbol", 1..=5), said)
}

/// The least weight under a Huffman tree this deep. A node on the longest path weighs
/// at least as much as its child and its grandchild together.
pub fn shortest_message(depth: usize) -> u128 {
    crate::heap_merging::fibonacci(depth + 2)[depth + 1]
}
