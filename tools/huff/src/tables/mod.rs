//! The commands that work on tables of weights and codewords.

pub mod codes;
pub mod options;
pub mod own_code;
mod read;
