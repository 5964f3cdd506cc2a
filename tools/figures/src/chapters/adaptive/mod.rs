//! For the chapter "Adaptive Huffman coding".

mod moment;

use crate::prelude::*;
use listings::adaptive::encode;
use moment::Moment;

pub fn digits(message: &str) -> String {
    spell(&encode(&('a'..='z').collect_vec(), message.chars()).unwrap())
}

/// The cost when newcomers are sent as bytes.
pub fn bits_as_bytes(message: &str) -> usize {
    let bytes = (0..=255).collect_vec();
    encode(&bytes, message.bytes()).unwrap().len()
}

pub fn tree_after(message: &str) -> String {
    Moment::after(message).picture(None, &[])
}

/// The tree that comes of counting every letter, and swapping nothing.
pub fn without_swaps(message: &str) -> String {
    let mut moment = Moment::default();
    for letter in message.chars() {
        let mut here = Some(moment.leaf_for(letter));
        while let Some(place) = here {
            here = moment.gain(place);
        }
    }
    moment.picture(None, &[])
}

/// The letter at `at`, its path, and the fixed codeword that follows if it is new.
fn sent(message: &str, at: usize) -> (char, String, String) {
    let (before, letter) = (&message[..at], message.as_bytes()[at].into());
    let now = Moment::after(before);
    let path = spell(&now.tree.path_to(now.place_for(letter)));
    let fixed = digits(&message[..=at]).split_off(digits(before).len() + path.len());
    (letter, path, fixed)
}

/// The whole message's bits, with those of the letter at `now` lit.
fn wire(message: &str, now: usize) -> String {
    let groups = (0..message.len()).map(|at| {
        let (letter, path, fixed) = sent(message, at);
        let bits = path + &fixed;
        match at.cmp(&now) {
            Ordering::Less => Group::new(bits, letter),
            Ordering::Equal => Group::new(bits, letter).lit(),
            Ordering::Greater => Group::new(" ".repeat(bits.len()), letter).faint(),
        }
    });
    ribbon(&groups.collect_vec())
}

/// Adds the frames for the letter at `at`, and gives the number of swaps that it causes.
fn turn(steps: &mut Steps, message: &str, at: usize) -> usize {
    let wire = wire(message, at);
    let picture = |now: &Moment, to, lit: &[_]| wire.clone() + &now.picture(to, lit);
    let mut now = Moment::after(&message[..at]);
    let (letter, path, fixed) = sent(message, at);
    let (name, path, fixed) = (code(letter), code(path), code(fixed));
    let is_new = !message[..at].contains(letter);
    let news = match (is_new, path.is_empty()) {
        (false, _) => format!("has a leaf. Send its path, {path}."),
        (true, true) => format!("is new. The path is empty, so send just {fixed}."),
        (true, false) => format!("is new. Send {path}, and then {fixed}."),
    };
    let way_down = picture(&now, Some(now.place_for(letter)), &[]);
    steps.add(way_down, format!("{name} {news}"), BETWEEN);
    steps.cite("send a symbol, and then update");

    let (mut next, mut swaps) = (Some(now.leaf_for(letter)), 0);
    if is_new {
        let says = format!("Make a leaf for {name}. ⟨split the not-yet-sent leaf⟩");
        steps.add(picture(&now, None, next.as_slice()), says, BETWEEN);
    }
    while let Some(here) = next {
        // The tree's own weights are those from before the climb, but a swap looks only
        // at places that the climb has not reached.
        let (before, leader) = (now.clone(), now.tree.overtake(here));
        next = now.gain(leader);
        if leader != here {
            let pair = [here, leader];
            let [one, other] = pair.map(|place| before.name(place));
            let says = format!("On the way up, {one} is about to outweigh {other}.");
            steps.add(picture(&before, None, &pair), says, STANDS);
            let says = "So they change places, and then it gains one.";
            steps.add(picture(&now, None, &pair), says, BETWEEN);
            steps.cite("overtake the nodes of equal weight");
            swaps += 1;
        }
    }
    let after = Moment::after(&message[..=at]);
    let agrees = now.tree.nodes() == after.tree.nodes() && now.weights == after.weights;
    assert!(agrees, "the figure must follow the update");
    let climbed = picture(&after, after.tree.place_of(letter), &[]);
    steps.add(climbed, "Every node on the path has gained one.", swaps > 0);
    steps.cite("climb from the leaf to the root");
    swaps
}

pub fn story(message: &str) -> Steps {
    let (mut steps, name) = (Steps::default(), code(message));
    let whole = wire(message, usize::MAX) + &tree_after(message);
    let says = format!("Where {name} ends. Step forward to start from nothing.");
    steps.add(whole, says, BETWEEN);
    for at in 0..message.len() {
        turn(&mut steps, message, at);
    }
    steps
}

pub fn by_hand(message: &str) -> Table {
    let mut table = Table::new(&["Letter", "Path", "Fixed codeword", "Swaps>"]);
    for at in 0..message.len() {
        let (letter, path, fixed) = sent(message, at);
        let swaps = last_swaps(&message[..=at]);
        table.row(&[&code(letter), &code(path), &code(fixed), &swaps]);
    }
    table
}

/// How many swaps the message's last letter causes.
pub fn last_swaps(message: &str) -> usize {
    turn(&mut Steps::default(), message, message.len() - 1)
}
