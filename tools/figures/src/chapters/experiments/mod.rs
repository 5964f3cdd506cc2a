//! For the chapter "Compression-ratio experiments".

mod blocks;
mod copies;
mod corpus;
mod lengths;
pub use {blocks::*, copies::*, corpus::*, lengths::*, records::experiments::*};
