//! Adaptive Huffman coding, by the FGK algorithm.

use super::prelude::*;
use crate::symbol::spell_byte;
use listings::adaptive::{encode, receive};
use listings::code::{parse, spell};
use listings::reader::{Damage, Reader};
use listings::siblings::{Node, Siblings};

pub const METHOD: Method = Method {
    name: "adaptive",
    title: "Adaptive Huffman",
    page: "adaptive.html",
    fields: &[
        TEXT,
        BITS,
        form::alphabet("a to z"),
        form::answer("The bits, or the decoded text"),
    ],
    example: &[("text", "aardvark")],
    work,
};

/// One end of the channel.
struct Coder {
    /// What the fixed code for newcomers covers.
    symbols: Vec<char>,
    /// If so, each symbol is the character whose number is the byte.
    is_bytes: bool,
    tree: Siblings<char>,
}

impl Coder {
    fn for_alphabet(typed: &str) -> Result<Coder> {
        let is_bytes = typed == "bytes";
        let listed = typed.replace(is_separator, "").replace('␣', " ");
        let mut symbols = form::letters(typed).unwrap_or(listed.chars().collect());
        within_limit(symbols.len(), "different symbols")?;
        let is_repeat = |(place, letter)| symbols[..place].contains(letter);
        if is_bytes {
            symbols = ('\0'..='\u{FF}').collect();
        } else if symbols.len() < 2 || symbols.iter().enumerate().any(is_repeat) {
            bail!(
                "the alphabet must list two symbols or more, once each; \
                 write a blank as `␣`"
            );
        }
        Ok(Coder {
            symbols,
            is_bytes,
            tree: Siblings::default(),
        })
    }

    fn message(&self, text: &str) -> Result<Vec<char>> {
        if self.is_bytes {
            within_limit(text.len(), "bytes")?;
            return Ok(text.bytes().map(char::from).collect());
        }
        within_limit(text.chars().count(), "symbols")?;
        match text.chars().find(|letter| !self.symbols.contains(letter)) {
            Some(stranger) => bail!("{} is not in the alphabet", quoted(stranger)),
            None => Ok(text.chars().collect()),
        }
    }

    fn bits(&self, message: &[char]) -> String {
        spell(&encode(&self.symbols, message.iter().copied()).unwrap_or_default())
    }

    fn text(&self, message: &[char]) -> String {
        let bytes: Vec<u8> = message.iter().map(|&byte| byte as u8).collect();
        match self.is_bytes {
            true => String::from_utf8_lossy(&bytes).into(),
            false => String::from_iter(message),
        }
    }

    fn label(&self, symbol: char) -> String {
        match self.is_bytes && !symbol.is_ascii() {
            true => spell_byte(symbol as u8),
            false => visible(&symbol.to_string()),
        }
    }

    /// The symbols, for as far as the bits make sense.
    fn decode(&self, digits: &str, working: &mut Working) -> Result<Vec<char>> {
        let (bits, mut tree) = (parse(digits).map_err(Error::msg)?, self.tree.clone());
        let (mut reader, mut message) = (Reader::new(&bits), Vec::new());
        while !reader.rest().is_empty() && working.problem.is_none() {
            let (step, bit) = (message.len() + 1, bits.len() - reader.rest().len() + 1);
            let received = receive(&self.symbols, &mut tree, &mut reader);
            message.extend(received.as_ref());
            within_limit(message.len(), "symbols")?;
            working.problem = received.err().map(|Damage { cause, .. }| {
                format!("At step {step}, from bit {bit}, {cause}.")
                    + " Is the alphabet the sender's?"
            });
        }
        Ok(message)
    }

    /// Counts a symbol and adds its step. Gives its bits.
    fn step(&mut self, symbol: char, working: &mut Working) -> String {
        let (old, nyt) = (self.tree.place_of(symbol), self.tree.nodes().len() - 1);
        let path = spell(&self.tree.path_to(old.unwrap_or(nyt)));
        // A message's first symbol has no path, and so is its fixed codeword alone.
        let fixed = old.map_or(self.bits(&[symbol]), |_| String::new());
        let bits = [&*path, &fixed].concat();
        let [path, fixed] = [path, fixed].map(|bits| cell(&bits));
        let sending = match old {
            Some(_) => format!("has a leaf, whose path was {path}"),
            None if path.is_empty() => {
                format!("is new, and its fixed codeword is {fixed}")
            }
            None => format!("is new: {path} led to NYT, and then comes {fixed}"),
        };
        let (name, swaps) = (code(&self.label(symbol)), self.swaps(symbol));
        let counting = match swaps.is_empty() {
            true => "needs no swap".into(),
            false => format!("swaps {}", swaps.join(", and then ")),
        };
        self.tree.update(symbol);
        let says = format!("{name} {sending}. Counting it {counting}.");
        let cells = vec![name, path, fixed, swaps.len().to_string()];
        working.step(says, cells).tree = Some(self.draw(0, symbol));
        bits
    }

    /// Names the pairs that change places when a symbol is counted.
    fn swaps(&self, symbol: char) -> Vec<String> {
        let (mut tree, mut swaps) = (self.tree.clone(), Vec::new());
        let mut here = tree.leaf_for(symbol);
        while here != 0 {
            let leader = tree.overtake(here);
            let name = |place: usize| match tree.nodes()[place] {
                Node::Leaf(symbol) => code(&self.label(symbol)),
                _ => format!("a branch of weight {}", tree.weights()[place]),
            };
            if leader != here {
                swaps.push(format!("{} with {}", name(leader), name(here)));
            }
            // A branch holds the place of its right child, which is odd.
            let is_parent = |&node: &_| node == Node::Branch(leader - 1 + leader % 2);
            here = tree.nodes().iter().position(is_parent).unwrap_or(0);
        }
        swaps
    }

    fn draw(&self, at: usize, lit: char) -> steps::Node {
        let below = |place| self.draw(place, lit);
        let (symbol, children) = match self.tree.nodes()[at] {
            Node::Unsent => (Some("NYT".into()), Vec::new()),
            Node::Leaf(symbol) => (Some(self.label(symbol)), Vec::new()),
            Node::Branch(right) => (None, vec![below(right + 1), below(right)]),
        };
        steps::Node {
            weight: self.tree.weights()[at].to_string(),
            lit: self.tree.place_of(lit) == Some(at),
            symbol,
            children,
        }
    }
}

fn work(form: &Form, working: &mut Working) -> Result<()> {
    let (text, typed) = (form.get("text"), form.filled("bits"));
    let is_plain = text.bytes().all(|byte| byte.is_ascii_lowercase());
    let usual = if is_plain { "a to z" } else { "bytes" };
    let mut coder = Coder::for_alphabet(form.filled("alphabet").unwrap_or(usual))?;
    let message = match typed {
        Some(typed) => coder.decode(&form::bits(typed)?, working)?,
        None if text.is_empty() => return working.ask("type a text, or some bits"),
        None => coder.message(text)?,
    };
    let how = if coder.is_bytes {
        working.implied.push(("alphabet", "bytes".into()));
        "as a byte, in eight bits. For a shorter fixed code, set the alphabet: \
         `A to Z`, or your own symbols"
    } else {
        let count = coder.symbols.len();
        &format!("in the textbook's fixed code for {count} symbols")
    };
    let note = format!("this is FGK, with NYT on the left; a new symbol is sent {how}");
    working.note(note);
    working.headings = &["Symbol", "Path", "Fixed codeword", "Swaps"];
    let sent = Vec::from_iter(message.iter().map(|&one| coder.step(one, working)));
    let (text, size) = (coder.text(&message), counted(sent.concat().len(), "bit"));
    working.result.extend(sent.first().map(|_| match typed {
        Some(_) => format!("Decoded {size} as {}", quoted(&text)),
        None => format!("Encoded as {size}: {}", code(&sent.join(" "))),
    }));
    let symbols = message.iter().map(|&symbol| coder.text(&[symbol]));
    working.mark(|answer| match typed {
        Some(_) if answer == text => Ok(right("")),
        Some(_) => Ok(pieces(answer, &symbols.collect_vec())),
        None => mark_bits(form, &sent),
    });
    Ok(())
}

/// If no alphabet is set, bits that are not those sent may be right for a usual one.
fn mark_bits(form: &Form, sent: &[String]) -> Result<Mark> {
    let given = form::bits(form.get("answer"))?;
    let is_open = form.filled("alphabet").is_none() && given != sent.concat();
    for name in ["A to Z", "bytes"].into_iter().filter(|_| is_open) {
        let coder = Coder::for_alphabet(name)?;
        let message = coder.message(form.get("text"));
        if message.is_ok_and(|message| coder.bits(&message) == given) {
            let remark =
                format!("Your alphabet is `{name}`: set that, to see your steps.");
            return Ok(right(&remark));
        }
    }
    Ok(pieces(&given, sent))
}
