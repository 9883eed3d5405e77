//! How a command can fail, and allocation that fails with a message.

use crate::input;
use std::collections::TryReserveError;
use std::io;

pub enum Failure {
    /// Bad input.
    Refused(String),
    /// Why an answer is wrong.
    Wrong(String),
    Usage(String),
    NoMemory,
    /// Standard output could not be written.
    Output(io::Error),
}

impl Failure {
    /// The failure to read the file with this `name`.
    pub fn of_input(name: &str, error: input::Error) -> Self {
        match error {
            input::Error::NoMemory => Self::NoMemory,
            error => Self::Refused(format!("{name}: {error}")),
        }
    }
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
        Self::NoMemory
    }
}

/// Zeroed words, which take up memory only once they are written.
pub fn words(len: usize) -> Result<Vec<u32>, Failure> {
    bytemuck::try_zeroed_vec(len).map_err(|()| Failure::NoMemory)
}
