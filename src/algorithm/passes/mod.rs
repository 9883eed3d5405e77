//! The loops over the input, and all that makes them fast. The solvers say what is computed.
//!
//! ```text
//! values      integers of any type to residues
//! counts      a count for each residue, searches among the counts, and the way back to positions
//! histogram   the same for a few residues out of many
//! masks       a quicker way to those counts, for very few
//! lanes       eight pools for the factor 2 or 3, side by side
//! three       the pool for 3 without branches
//! positions   writes an answer
//! unroll      unrolled loops
//! vector      each processor's instructions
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
