//! The loops over the input.

pub mod counts;
pub mod list;
pub mod masks;
pub mod sparse;
pub mod values;
pub mod vector;
