//! The drawing kit, which knows no chapter.

pub mod drawing;
pub mod heap;
pub mod hex_dump;
pub mod layout;
pub mod plot;
pub mod ribbon;
pub mod svg;
pub mod text;
