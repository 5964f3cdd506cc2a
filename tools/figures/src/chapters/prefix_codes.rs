//! For the chapter "Prefix codes".

use crate::prelude::*;
use listings::prefix::{find_clash, kraft};

/// The shortest bit strings, heaviest symbol first: not a prefix code.
pub fn greedy() -> Code<char> {
    written("e=0 r=1 z=00 _=01 f=10 g=11")
}

pub fn fano(source: impl Source) -> Code<char> {
    listings::shannon_fano::shannon_fano(&source.weights())
}

/// Shannon's code: as many bits of the share before a symbol as its surprise, rounded up.
pub fn shannon(source: impl Source) -> Code<char> {
    let (total, mut before, mut code) = (length(source), 0, Code::new());
    for (symbol, weight) in heaviest_first(source) {
        let length = total.div_ceil(weight.into()).next_power_of_two().ilog2();
        let bit = |place| (before << place) / total % 2 == 1;
        code.insert(symbol, (1..=length).map(bit).collect());
        before += u128::from(weight);
    }
    code
}

/// Every way in which the greedy code can read its own bits for a message.
pub fn greedy_readings(message: &str) -> Vec<String> {
    readings(&greedy(), &digits_under(&greedy(), message))
}

/// Every way in which a code can read these digits.
pub fn readings(code: &Code<char>, digits: &str) -> Vec<String> {
    if digits.is_empty() {
        return vec![String::new()];
    }
    let mut found = Vec::new();
    for (symbol, codeword) in code {
        if let Some(rest) = digits.strip_prefix(&spell(codeword)) {
            let endings = readings(code, rest).into_iter();
            found.extend(endings.map(|ending| format!("{symbol}{ending}")));
        }
    }
    found
}

/// The readings of a word's bits, as part of a sentence.
pub fn spelt_readings(word: &str) -> String {
    let mut words = greedy_readings(word);
    let last = quoted(words.pop().unwrap());
    format!("{} or {last}", words.iter().map(quoted).join(", "))
}

pub fn sorted_lengths(code: &Code<char>) -> Vec<usize> {
    code.values().map(Vec::len).sorted().collect()
}

pub fn kraft_sum(code: &Code<char>) -> f64 {
    let share = |codeword: &Vec<bool>| 0.5_f64.powi(codeword.len() as i32);
    code.values().map(share).sum()
}

/// How many more codewords of one length fit beside these.
pub fn room_for(lengths: &[usize], length: usize) -> usize {
    let fit = |&more: &usize| kraft(&[lengths, &vec![length; more]].concat()).is_le();
    (1..).take_while(fit).count()
}

pub fn three_offers() -> Steps {
    let mut steps = Steps::default();
    let mut offer = |name: &str, code: Code<char>| {
        let bits = bits_under(&code, FREEZE);
        let says = format!("{name}: <strong>{bits} bits</strong> in all.");
        steps.add(spelt_tree(&code) + &encoded(&code, FREEZE), says, STANDS);
    };
    let fixed = written("_=000 e=001 f=010 g=011 r=100 z=101");
    offer("The first offer gives every symbol three bits", fixed);
    offer("The second, a bargain, gives one or two", greedy());
    offer("The third gives from one to four", fano(FREEZE));
    steps
}

pub fn clash_and_cure() -> String {
    let (bargain, third) = (greedy(), fano(FREEZE));
    assert!(find_clash(&bargain).is_some() && find_clash(&third).is_none());
    let clash = Drawing::of_code(&bargain).with_codewords();
    let clash = clash.lit_nodes([&bargain[&'e'], &bargain[&'r']]);
    side_by_side([
        ("The bargain: not a prefix code", clash.draw()),
        ("The third offer: a prefix code", spelt_tree(&third)),
    ])
}

pub fn trees_of(codes: &[&str]) -> String {
    let titles = ('a'..).map(|letter| format!("({letter})"));
    side_by_side(titles.zip(codes.iter().map(|code| spelt_tree(&written(code)))))
}
