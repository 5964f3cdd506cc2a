//! A file's bytes in hexadecimal, a field to a row, with what each field means.

use crate::prelude::*;

const PER_LINE: usize = 8;
const CELL: f64 = 24.0;
const LINE: f64 = 25.0;

pub fn hex(bytes: &[u8]) -> String {
    format!("{:02X}", bytes.iter().format(" "))
}

/// Cuts a file into fields from the front, and draws each under the last.
pub struct Dump<'a> {
    pub rest: &'a [u8],
    offset: usize,
    svg: Svg,
    said: String,
}

impl<'a> Dump<'a> {
    pub fn new(file: &'a [u8]) -> Self {
        Dump {
            rest: file,
            offset: 0,
            svg: Svg::new(440.0, 0.0),
            said: String::new(),
        }
    }

    pub fn heading(&mut self, heading: &str) {
        let y = self.svg.grow(LINE) + LINE / 2.0;
        self.svg.text((28.0, y + 2.0), "title start", heading);
        self.said += &format!("{heading}. ");
    }

    pub fn field(&mut self, size: usize, meaning: &str) {
        let (bytes, rest) = self.rest.split_at(size);
        let (svg, left) = (&mut self.svg, |column| 28.0 + CELL * column as f64);
        let top = svg.grow(LINE * size.div_ceil(PER_LINE) as f64) + LINE / 2.0;
        svg.text((22.0, top), "bit end", self.offset);
        for (index, &byte) in bytes.iter().enumerate() {
            let x = left(index % PER_LINE) + CELL / 2.0;
            let y = top + LINE * (index / PER_LINE) as f64;
            svg.tile((x, y), (CELL, 21.0), 2.0, "cell");
            svg.text((x, y), "digits", hex(&[byte]));
        }
        let right = left(PER_LINE);
        if size < PER_LINE {
            svg.line(&[(left(size) + 4.0, top), (right + 4.0, top)], "grid");
        }
        svg.text((right + 10.0, top), "tick start", meaning);
        self.said += &format!("{}: {meaning}. ", hex(bytes));
        (self.rest, self.offset) = (rest, self.offset + size);
    }

    pub fn draw(mut self) -> String {
        assert!(self.rest.is_empty(), "some bytes are not explained");
        self.svg.grow(2.0);
        self.svg.finish(self.said)
    }
}
