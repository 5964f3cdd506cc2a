//! Works a reader's own example by one of the book's other methods, a step at a time.
//!
//! A method is one file, which declares its boxes and fills in a `Working`. The page knows
//! none of them by name.

mod adaptive;
mod ans;
mod arithmetic;
mod codes;
mod fano;
mod form;
pub(crate) mod fraction;
mod marking;
mod narrowing;
mod prelude;
mod repeats;
mod shannon;
mod source;
mod steps;

pub use form::{Form, Method};
pub use steps::Working;

pub const METHODS: &[&Method] = &[
    &adaptive::METHOD,
    &arithmetic::METHOD,
    &ans::METHOD,
    &fano::METHOD,
    &shannon::METHOD,
    &repeats::LZSS,
    &repeats::LZ77,
    &repeats::LZ78,
    &repeats::LZW,
];
