//! The one error type.

use core::fmt;

/// Why a call was refused, or why an answer is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The modulus is 0 or too large.
    InvalidModulus {
        /// The largest modulus that this call takes on this platform.
        limit: usize,
        /// The modulus given.
        given: usize,
    },
    /// There are too few values.
    ValuesTooShort {
        /// How many the call needs.
        needed: usize,
        /// How many it was given.
        given: usize,
    },
    /// The buffer of indices is too short.
    IndicesTooShort {
        /// How many indices the call needs.
        needed: usize,
        /// How many it was given.
        given: usize,
    },
    /// The workspace is too short.
    WorkspaceTooShort {
        /// How many words the call needs.
        needed: usize,
        /// How many it was given.
        given: usize,
    },
    /// A subset sum's modulus is not prime.
    NotPrime {
        /// The modulus given.
        given: usize,
    },
    /// A subset sum's value is a multiple of the modulus.
    ZeroStep {
        /// The first such value's index.
        index: usize,
    },
    /// An answer names a value that is not there.
    IndexOutOfRange {
        /// Where in the answer the index stands.
        position: usize,
    },
    /// An answer's index is not above the one before it.
    NotAscending {
        /// Where in the answer the index stands.
        position: usize,
    },
    /// An answer's values do not sum to a multiple of the modulus.
    NonZeroSum {
        /// The partition's block or the group's coordinate, from 0. Otherwise 0.
        part: usize,
        /// What the sum leaves.
        remainder: u32,
    },
    /// Two blocks of a partition share an index.
    SharedIndex {
        /// Where in the answer the index stands for the second time.
        position: usize,
    },
    /// A partition has more values than 32-bit indices can name.
    TooManyValues {
        /// How many it was given.
        given: usize,
    },
    /// A group has no orders.
    ZeroRank,
    /// A group has an order of 0.
    ZeroOrder {
        /// Which order, from 0.
        coordinate: usize,
    },
    /// The product of a group's orders is past the limit.
    GroupTooLarge,
    /// A group's coordinates do not make whole rows.
    RaggedValues {
        /// How many coordinates make a row.
        rank: usize,
        /// How many were given in all.
        given: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::InvalidModulus { limit, given } => {
                write!(f, "the modulus must be from 1 to {limit}, not {given}")
            }
            Self::ValuesTooShort { needed, given } => {
                write!(f, "too few values: {needed} needed, {given} given")
            }
            Self::IndicesTooShort { needed, given } => {
                write!(f, "too few indices: {needed} needed, {given} given")
            }
            Self::WorkspaceTooShort { needed, given } => {
                write!(f, "the workspace is too short: {needed} words needed, {given} given")
            }
            Self::NotPrime { given } => write!(f, "the modulus {given} is not prime"),
            Self::ZeroStep { index } => {
                write!(f, "the value at index {index} is a multiple of the modulus")
            }
            Self::IndexOutOfRange { position } => {
                write!(f, "the index at position {position} is past the last value")
            }
            Self::NotAscending { position } => {
                write!(f, "the index at position {position} is not above the one before it")
            }
            Self::NonZeroSum { part: 0, remainder } => {
                write!(f, "the sum leaves a remainder of {remainder}")
            }
            Self::NonZeroSum { part, remainder } => {
                write!(f, "the sum in block or coordinate {part} leaves a remainder of {remainder}")
            }
            Self::SharedIndex { position } => {
                write!(f, "the index at position {position} is in an earlier block too")
            }
            Self::TooManyValues { given } => {
                write!(f, "too many values: at most {} allowed, {given} given", u32::MAX)
            }
            Self::ZeroRank => write!(f, "a group needs at least one order"),
            Self::ZeroOrder { coordinate } => write!(f, "the order at index {coordinate} is 0"),
            Self::GroupTooLarge => write!(f, "the product of the group's orders is too large"),
            Self::RaggedValues { rank, given } => {
                write!(f, "{given} coordinates do not make whole rows of {rank}")
            }
        }
    }
}

impl core::error::Error for Error {}
