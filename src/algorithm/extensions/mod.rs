//! Problems beyond one block, solved by many calls to the solver.
#![forbid(unsafe_code)]

pub mod group;
pub mod partition;
