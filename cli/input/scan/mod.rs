//! Takes the values out of the text, once its layout is known.

mod brackets;
pub mod list;
pub mod table;
mod token;
