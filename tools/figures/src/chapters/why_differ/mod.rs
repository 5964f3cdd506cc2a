//! For the appendix "Why does my answer differ?".

mod libraries;
mod slips;
pub use {libraries::*, slips::*};

use crate::prelude::*;
use crate::published::{named, with_codewords};
use listings::check::{Verdict, check};

pub fn against_the_key() -> Table {
    let key = named(FREEZE).code().into_iter();
    let key = key.map(|(symbol, codeword)| (symbol.parse().unwrap(), codeword));
    let codes: [&Code<char>; 2] = [&huffman(FREEZE), &key.collect()];
    let differing = codes[0].iter().filter(|(s, word)| codes[1][s] != **word);
    assert!(2 * differing.count() > codes[0].len(), "most must differ");
    let mut table = Table::new(&["Symbol", "Weight>", "Yours", "The key's"]);
    for (symbol, weight) in heaviest_first(FREEZE) {
        let codewords = codes.map(|each| code(spell(&each[&symbol])));
        table.row(&[&quoted(symbol), &weight]).and(codewords);
    }
    let costs = codes.map(|each| format!("**{} bits**", bits_under(each, FREEZE)));
    table.row(&[&"Cost", &""]).and(costs);
    table
}

/// The message's tree under the book's rules, with a change.
fn under(message: &str, name: &str, change: impl Fn(&mut Switches)) -> Panel {
    let rows = message.chars().map(|symbol| (symbol, 1)).collect_vec();
    let mut switches = Switches::default();
    change(&mut switches);
    costed_tree(name, &code_with(&rows, switches), message)
}

pub fn first_bits(message: &str) -> String {
    let one = under(message, "First bit 1", |it| it.first_bit = true);
    side_by_side([under(message, "First bit 0", |_| {}), one])
}

pub fn tie_rules(message: &str) -> String {
    let panel = |ties| under(message, &format!("{ties:?}"), |it| it.ties = ties);
    side_by_side([Ties::Oldest, Ties::Newest, Ties::Merged].map(panel))
}

pub fn leaf_orders(message: &str) -> String {
    let given = under(message, "As given", |it| it.order = Order::Given);
    side_by_side([under(message, "By symbol", |_| {}), given])
}

/// One row for each order, or one for both where the order does not matter.
pub fn published_settings() -> Table {
    let mut table = Table::new(&["Example", "Order", "Ties", "First bit"]);
    for example in with_codewords() {
        let Verdict::MadeBy(settings) = check(&example.weights, &example.code()) else {
            panic!("no setting reproduces {}", example.name);
        };
        let first_bit = settings[0].first_bit;
        assert!(settings.iter().all(|each| each.first_bit == first_bit));
        let ties_under = |order| {
            let matching = settings.iter().filter(|each| each.order == order);
            match &matching.map(|each| each.ties).collect_vec()[..] {
                [_, _, _] => "any".to_string(),
                ties => format!("{:?}", ties.iter().format(" or ")).to_lowercase(),
            }
        };
        let orders = match [Order::Symbol, Order::Given].map(ties_under) {
            [symbol, given] if symbol == given => vec![("any", symbol)],
            [symbol, given] => vec![("symbol", symbol), ("given", given)],
        };
        for (order, ties) in orders.iter().filter(|(_, ties)| !ties.is_empty()) {
            table.row(&[&example.name, order, ties, &u8::from(first_bit)]);
        }
    }
    table
}
