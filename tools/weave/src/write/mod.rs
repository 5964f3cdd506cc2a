//! The third stage: the woven pages.

mod blocks;
pub mod built;
mod changes;
mod chunks;
mod claims;
mod exercises;
mod highlight;
pub mod links;
mod listing;
mod page;
mod programs;
mod prose;

pub use page::weave as page;
