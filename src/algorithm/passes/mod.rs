//! The loops over the input.

pub mod counts;
pub mod lanes;
pub mod masks;
pub mod positions;
pub mod sparse;
pub mod values;
pub mod vector;
