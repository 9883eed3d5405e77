//! Fast paths, which are not in the paper. Each takes O(n) time, and may decline an input.
#![deny(unsafe_code)]

pub mod exchange;
pub mod kernel;
pub mod ladder;
pub mod scatter;
