//! How a command can fail, and allocation that fails with a message.

use std::collections::TryReserveError;
use std::io;

pub enum Failure {
    /// Bad input.
    Refused(String),
    /// Why an answer is wrong.
    Wrong(String),
    Usage(String),
    /// Standard output could not be written.
    Output(io::Error),
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Refused(message)
    }
}

impl From<egz::Error> for Failure {
    fn from(error: egz::Error) -> Self {
        Self::Refused(error.to_string())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<TryReserveError> for Failure {
    fn from(_: TryReserveError) -> Self {
        out_of_memory()
    }
}

pub fn out_of_memory() -> Failure {
    Failure::Refused("there is not enough memory for this many values".into())
}

/// Zeroed words, which take up memory only once they are written.
pub fn words(len: usize) -> Result<Vec<u32>, Failure> {
    bytemuck::try_zeroed_vec(len).map_err(|()| out_of_memory())
}
