//! A module for each page.

pub mod adaptive;
pub mod ans;
pub mod arithmetic;
pub mod canonical_codes;
pub mod code_generation;
pub mod decoding;
pub mod exam_questions;
pub mod experiments;
pub mod file_format;
pub mod frequency_counts;
pub mod going_fast;
pub mod gzip;
pub mod heap_merging;
pub mod many_symbols;
pub mod packed_fields;
pub mod prefix_codes;
pub mod repeats;
pub mod which_coder;
pub mod why_differ;
pub mod your_assignment;
