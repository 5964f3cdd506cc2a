//! The symbols that get codewords: those given, or blocks of them, and an end symbol.

use crate::sorting::map_of;
use crate::symbol;
use crate::tally::{MAX_SYMBOLS, Rank, Source, Tally};
use crate::unit::{Notation, SCALE_DIGITS, Unit, scale_limit};
use crate::weight::{Weight, ratio};
use anyhow::{Error, Result, ensure};
use itertools::Itertools;
use listings::extension::block_weights;
use num_integer::Integer;
use std::collections::HashMap;

/// The end symbol's name.
pub const END: &str = "EOF";
pub const LONGEST_BLOCK: u32 = 16;
/// A table's names are copied into thousands of blocks.
const LONGEST_NAME: usize = 100;

pub struct Alphabet {
    pub tally: Tally,
    /// The end symbol, which is the last of the tally in either order.
    pub end: Option<Rank>,
    /// How many of the given symbols make a block.
    pub block: u32,
    /// How many different symbols were given, with a weight.
    pub given: usize,
    /// The message's length in given symbols, in the tally's unit.
    pub length: Weight,
}

impl Alphabet {
    pub fn plain(tally: Tally) -> Alphabet {
        Alphabet {
            end: None,
            block: 1,
            given: tally.used().count(),
            length: tally.total(),
            tally,
        }
    }

    pub fn of_text(text: &str, block: u32) -> Result<Alphabet> {
        let mut blocks = Blocks::new(block);
        blocks.add(text.chars())?;
        blocks.finish(Source::Text)
    }

    /// Every block of a table's symbols, weighed as if they were independent.
    pub fn extension(tally: Tally, block: u32) -> Result<Alphabet> {
        let rows: Vec<_> = tally.used().collect();
        if block == 1 || rows.is_empty() {
            return Ok(Alphabet::plain(tally));
        }
        let names: Vec<&str> = rows.iter().map(|row| &*tally.symbols[row.0]).collect();
        let longest = names.iter().map(|name| name.chars().count()).max();
        ensure!(
            longest <= Some(LONGEST_NAME),
            "a symbol in a block may have up to {LONGEST_NAME} characters"
        );
        let common = rows.iter().fold(Weight::ZERO, |all, row| row.1.gcd(&all));
        let weights: Vec<Weight> = rows.iter().map(|row| &row.1 / &common).collect();
        // The products may pass 64 bits, so `listings` is asked only for the blocks.
        let ones = map_of((0..rows.len()).map(|place| (place, 1)));
        let blocks = block_weights(&ones, block).map_err(Error::msg)?;
        let unit = shares(&tally.unit, weights.iter().sum(), block);
        ensure!(
            unit.scale < scale_limit(),
            "in blocks of {block}, the weights' common denominator has over \
             {SCALE_DIGITS} digits; round the weights"
        );

        let joint = if longest == Some(1) { "" } else { "·" };
        let row = |block: Vec<usize>| {
            let weight = block.iter().map(|&place| &weights[place]).product();
            (block.iter().map(|&at| names[at]).join(joint), weight)
        };
        let tally = Tally::new(blocks.into_keys().map(row).collect(), unit);
        ensure!(
            tally.symbols.windows(2).all(|pair| pair[0] != pair[1]),
            "two blocks would have one name; take the · out of the symbols"
        );
        Ok(Alphabet {
            block,
            given: rows.len(),
            length: &tally.unit.scale * block,
            ..Alphabet::plain(tally)
        })
    }

    /// Adds a symbol that is sent once, after the message.
    pub fn with_end(mut self) -> Result<Alphabet> {
        let tally = &mut self.tally;
        ensure!(
            tally.unit.are_counts(),
            "an end symbol is sent once, so it needs counts, not probabilities \
             or a table's blocks; give it a row of its own"
        );
        ensure!(
            !tally.symbols.iter().any(|symbol| symbol == END),
            "there is already a symbol named {END}"
        );
        self.end = Some(tally.symbols.len());
        tally.rows.push((tally.symbols.len(), Weight::ONE));
        tally.symbols.push(END.into());
        Ok(self)
    }

    /// The symbols that are sent for the text that this alphabet was made of.
    pub fn message(&self, text: &str) -> Vec<Rank> {
        let symbols = self.tally.symbols.iter().map(String::as_str);
        let ranks: HashMap<&str, Rank> = symbols.zip(0..).collect();
        let starts = text.char_indices().map(|(start, _)| start);
        let cuts = starts.step_by(self.block as usize).chain([text.len()]);
        let rank = |(start, end)| ranks.get(&text[start..end]).copied();
        let sent = cuts.tuple_windows().filter_map(rank);
        sent.chain(self.end).collect()
    }

    /// How many given symbols a codeword stands for, on average.
    pub fn per_codeword(&self) -> f64 {
        let total = self.tally.total();
        match total == Weight::ZERO {
            true => 1.0,
            false => ratio(&(&self.length + u32::from(self.end.is_some())), &total),
        }
    }

    /// The message as it is, in UTF-8 if it is text. A table has no such size.
    pub fn plain_bytes(&self) -> Option<Weight> {
        let rows = self.tally.rows.iter().filter(|row| Some(row.0) != self.end);
        let size = |row: &(Rank, Weight)| &row.1 * self.tally.symbols[row.0].len();
        match self.tally.source {
            Source::Table => None,
            Source::Text => Some(rows.map(size).sum()),
            Source::Bytes => Some(self.length.clone()),
        }
    }

    /// The symbol, written so that it can be seen.
    pub fn spell(&self, rank: Rank) -> String {
        let name = &self.tally.symbols[rank];
        let in_block = |byte| match byte {
            '\\' => r"\\".to_string(),
            _ => symbol::spell_byte(byte as u8),
        };
        match self.tally.source {
            Source::Bytes if !name.is_ascii() => name.chars().map(in_block).collect(),
            Source::Bytes if name.len() == 1 => self.tally.spell(rank),
            _ => symbol::spell(name),
        }
    }
}

/// The unit in which blocks' weights are probabilities. Decimals stay, if they end.
fn shares(given: &Unit, total: Weight, block: u32) -> Unit {
    let power_of_ten = Weight::from(10u32).pow(total.bits() as u32);
    Unit {
        scale: total.pow(block),
        notation: match !given.are_counts() && power_of_ten.is_multiple_of(&total) {
            true => given.notation,
            false => Notation::Fraction,
        },
    }
}

/// Cuts a stream of letters into blocks, and counts them. The last may be short.
#[derive(Default)]
pub struct Blocks {
    size: u32,
    /// Each letter's count, by its number. For blocks of one, that is all that it takes.
    letters: Vec<u64>,
    longer: HashMap<String, u64>,
    /// The blocks in order of first sight.
    seen: Vec<String>,
    current: String,
}

impl Blocks {
    pub fn new(size: u32) -> Blocks {
        Blocks {
            size,
            ..Blocks::default()
        }
    }

    pub fn add(&mut self, letters: impl IntoIterator<Item = char>) -> Result<()> {
        for letter in letters {
            let number = letter as usize;
            if number >= self.letters.len() {
                self.letters.resize(number + 1, 0);
            }
            self.letters[number] += 1;
            if self.size > 1 {
                self.current.push(letter);
                if self.current.chars().count() == self.size as usize {
                    self.count()?;
                }
            } else if self.letters[number] == 1 {
                self.seen.push(letter.into());
            }
        }
        Ok(())
    }

    fn count(&mut self) -> Result<()> {
        if let Some(count) = self.longer.get_mut(&self.current) {
            *count += 1;
        } else {
            let has_room = self.seen.len() < MAX_SYMBOLS;
            ensure!(has_room, "over the limit of {MAX_SYMBOLS} different blocks");
            self.longer.insert(self.current.clone(), 1);
            self.seen.push(self.current.clone());
        }
        self.current.clear();
        Ok(())
    }

    pub fn finish(mut self, source: Source) -> Result<Alphabet> {
        if !self.current.is_empty() {
            self.count()?;
        }
        let row = |block: String| {
            let count = match block.chars().next() {
                Some(letter) if self.size == 1 => self.letters[letter as usize],
                _ => self.longer[&block],
            };
            (block, count.into())
        };
        let rows = self.seen.into_iter().map(row).collect();
        let tally = Tally::new(rows, Unit::counts());
        Ok(Alphabet {
            tally: Tally { source, ..tally },
            end: None,
            block: self.size,
            given: self.letters.iter().filter(|&&count| count > 0).count(),
            length: self.letters.iter().sum::<u64>().into(),
        })
    }
}
