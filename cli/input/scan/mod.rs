//! Takes the values out of the text, once its layout is known.

mod brackets;
mod feed;
pub mod json;
mod keys;
pub mod list;
pub mod table;
mod token;
