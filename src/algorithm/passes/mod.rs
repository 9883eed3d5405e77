//! The loops that pass over the input, and the techniques that make them fast.
//!
//! The solvers say what is computed. They leave unrolling, prefetching and vector code to these
//! files, which give the same results on every target. Most of those techniques cost flash and help
//! only a large processor, so they are compiled only where `target::FAST` holds. We call such a
//! target a *host*, and any other a *small core*.
//!
//! ```text
//! values      reduces integers of any type to residues
//! counts      counts every residue in an array, and turns chosen counts into positions
//! histogram   counts a few residues out of many in a hash table, for the ladder
//! masks       fills that histogram by vector comparisons, when the residues are very few
//! lanes       makes the blocks for the factor 2 or 3, eight at a time
//! three       chooses a block of 3 without a branch, for `lanes`
//! positions   writes the positions of the chosen values
//! unroll      an unrolled loop
//! vector      the instructions that are particular to one processor
//! ```

pub mod counts;
pub mod histogram;
pub mod lanes;
pub mod masks;
pub mod positions;
pub mod three;
pub mod unroll;
pub mod values;
pub mod vector;
