//! The loops over the input.

pub mod counts;
pub mod prefetch;
pub mod values;
