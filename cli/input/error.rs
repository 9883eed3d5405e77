//! Why a reading stops, and the place in the text that a message is about.

use std::collections::TryReserveError;
use std::{fmt, io};

/// The most characters that a message quotes.
const QUOTED: usize = 40;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    Refused(Box<Refusal>),
    NoMemory,
    /// The caller has all the values that it wants. [`read`](super::read) never returns this.
    Enough,
}

/// It is shown as `line 3, column 2: "1O" is not a number. Advice`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    pub place: Place,
    pub cause: String,
    /// A sentence that names the flags that would help, if any would.
    pub advice: Option<String>,
}

/// Lines and columns count from 1, and 0 is unknown. In a table the column is the cell's number.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub line: usize,
    pub column: usize,
    /// The text that stands there, ready to be shown.
    pub quoted: String,
}

impl Place {
    pub fn new(line: usize, column: usize, text: &[u8]) -> Self {
        Self { line, column, quoted: if text.is_empty() { String::new() } else { quote(text) } }
    }

    pub fn line(line: usize) -> Self {
        Self::new(line, 0, b"")
    }

    /// A refusal that comes with `advice`.
    pub fn doubt(&self, cause: impl Into<String>, advice: impl Into<String>) -> Error {
        self.refuse(cause).advising(advice)
    }

    pub fn refuse(&self, cause: impl Into<String>) -> Error {
        Error::Refused(Refusal { place: self.clone(), cause: cause.into(), advice: None }.into())
    }
}

impl Error {
    /// Adds `advice` to a refusal that has none.
    pub fn advising(mut self, advice: impl Into<String>) -> Self {
        if let Self::Refused(refusal) = &mut self {
            refusal.advice.get_or_insert_with(|| advice.into());
        }
        self
    }
}

/// The text in quotes, cut short, with its control characters escaped.
pub fn quote(text: &[u8]) -> String {
    let start = String::from_utf8_lossy(&text[..text.len().min(4 * QUOTED + 4)]);
    let shown: String = start.chars().take(QUOTED).collect();
    format!("{shown:?}{}", if shown == start { "" } else { "..." })
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.line, self.column) {
            (0, _) => {}
            (line, 0) => write!(f, "line {line}: ")?,
            (line, column) => write!(f, "line {line}, column {column}: ")?,
        }
        if self.quoted.is_empty() { Ok(()) } else { write!(f, "{} ", self.quoted) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::Refused(refusal) = self else { return write!(f, "{self:?}") };
        write!(f, "{}{}", refusal.place, refusal.cause)?;
        refusal.advice.iter().try_for_each(|advice| write!(f, ". {advice}"))
    }
}

impl std::error::Error for Error {}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Self {
        Self::NoMemory
    }
}

/// Our own errors pass through `csv` and `serde_json` inside an `io::Error`.
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        match error.downcast() {
            Ok(ours) => ours,
            Err(error) if error.kind() == io::ErrorKind::OutOfMemory => Self::NoMemory,
            Err(error) => Place::default().refuse(error.to_string()),
        }
    }
}
