//! Errors and notes, and the pieces of text that they are about.

use encoding_rs::WINDOWS_1252;
use std::borrow::Cow;
use std::collections::TryReserveError;
use std::ops::Range;

/// The most characters that a message quotes.
const QUOTED: usize = 40;

/// So many bytes hold those, and show whether there are more.
pub const QUOTED_BYTES: usize = 4 * QUOTED + 5;

/// A piece of the text.
#[derive(Clone, Default)]
pub enum Spot {
    /// The file as a whole.
    #[default]
    Nowhere,
    /// These bytes of the window.
    InWindow(Range<usize>),
    /// One that outlasts the window, from `Text::keep`. Its line and column count from 1.
    Kept { line: usize, column: usize, text: Vec<u8> },
}

impl From<Range<usize>> for Spot {
    fn from(at: Range<usize>) -> Self {
        Self::InWindow(at)
    }
}

/// An error or a note. The message follows the spot's text, quoted: `"1O" is not a number`.
pub struct Remark {
    pub spot: Spot,
    pub message: String,
    /// A sentence that names the flags that would help, if any would.
    pub advice: Option<String>,
}

impl Remark {
    pub fn advising(self, advice: impl Into<String>) -> Self {
        Self { advice: Some(advice.into()), ..self }
    }
}

/// Why a scan cannot go on.
pub enum Fault {
    InText(Remark),
    NoMemory,
}

impl From<Remark> for Fault {
    fn from(remark: Remark) -> Self {
        Self::InText(remark)
    }
}

impl From<TryReserveError> for Fault {
    fn from(_: TryReserveError) -> Self {
        Self::NoMemory
    }
}

pub fn remark(at: impl Into<Spot>, message: impl Into<String>) -> Remark {
    Remark { spot: at.into(), message: message.into(), advice: None }
}

/// UTF-8 if it is valid, and otherwise the commonest code page.
pub fn decode(text: &[u8]) -> Cow<'_, str> {
    str::from_utf8(text)
        .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(text).0, Cow::from)
}

/// The text in quotes, cut short, with its control characters escaped.
pub fn quote(text: &[u8]) -> String {
    let mut end = text.len().min(QUOTED_BYTES - 1);
    while end > 4 * QUOTED && text.get(end).is_some_and(|byte| byte & 0xC0 == 0x80) {
        end -= 1;
    }
    let start: String = decode(&text[..end]).chars().take(QUOTED + 1).collect();
    let shown: String = start.chars().take(QUOTED).collect();
    format!("{shown:?}{}", if shown == start { "" } else { "..." })
}
