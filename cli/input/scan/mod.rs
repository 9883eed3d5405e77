//! Takes the values out of the text, once its layout is known.

pub mod list;
pub mod table;
