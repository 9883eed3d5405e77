//! A file's text, whatever its encoding, and messages that point into it.

use super::Remark;
use super::number::{Flaw, MAX_LENGTH};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::borrow::Cow;
use std::io::{self, ErrorKind, Read};

/// Bytes that are read at a time.
const CHUNK: usize = 1 << 20;

/// The most characters that a message quotes.
const QUOTED: usize = 40;

pub struct Source {
    pub name: String,
    /// UTF-8, or the bytes of a legacy code page.
    pub text: Vec<u8>,
}

impl Source {
    /// Reads all of `file`, which is likely to have `size` bytes.
    pub fn load(name: String, file: impl Read, size: usize) -> Result<Self, String> {
        let mut source = Self { name, text: Vec::new() };
        match source.fill(file, size) {
            Ok(None) => Ok(source),
            Ok(Some(remark)) => Err(source.describe(&remark)),
            Err(error) if error.kind() == ErrorKind::OutOfMemory => {
                Err(format!("{}: there is not enough memory to read it", source.name))
            }
            Err(error) => Err(format!("{}: {error}", source.name)),
        }
    }

    /// Stops early, with the reason, at what cannot be a list of numbers.
    fn fill(&mut self, mut file: impl Read, size: usize) -> io::Result<Option<Remark>> {
        let mut head: Vec<u8> = Vec::new();
        file.by_ref().take(4096).read_to_end(&mut head)?;
        let mut decoded = DecodeReaderBytesBuilder::new()
            .encoding(unmarked_utf16(&head))
            .utf8_passthru(true)
            .strip_bom(true)
            .build(head.chain(file));

        let text = &mut self.text;
        text.try_reserve_exact(size.saturating_add(CHUNK))?;
        // Where the text's last word begins.
        let mut word = 0;
        loop {
            let start = text.len();
            text.try_reserve(CHUNK)?;
            if decoded.by_ref().take(CHUNK as u64).read_to_end(text)? == 0 {
                return Ok(None);
            }
            if let Some(at) = text.iter().take(4096).position(|&byte| byte == 0) {
                let advice = "is not text in UTF-8 or UTF-16. Save the file as plain text or CSV";
                return Ok(Some(super::remark(at..at + 1, advice)));
            }
            let separator = |byte: &u8| byte.is_ascii_whitespace() || b",;".contains(byte);
            word = text[start..].iter().rposition(separator).map_or(word, |at| start + at + 1);
            if text.len() - word > MAX_LENGTH + CHUNK {
                return Ok(Some(super::remark(word..text.len(), Flaw::Length.to_string())));
            }
        }
    }

    /// The remark with its file, line, column and text.
    pub fn describe(&self, remark: &Remark) -> String {
        let before = &self.text[..remark.at.start];
        let count = |end: &[u8]| before.windows(end.len()).filter(|bytes| *bytes == end).count();
        let line = 1 + count(b"\n") + count(b"\r") - count(b"\r\n");
        let this_line = before.rsplit(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
        let characters =
            |chunk: std::str::Utf8Chunk| chunk.valid().chars().count() + chunk.invalid().len();
        let column = 1 + this_line.utf8_chunks().map(characters).sum::<usize>();
        let subject = match &self.text[remark.at.clone()] {
            [] => String::new(),
            text => quote(text) + " ",
        };
        format!("{}: line {line}, column {column}: {subject}{}", self.name, remark.message)
    }
}

/// UTF-16 with no byte-order mark shows as zeros in every other byte.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let zeros =
        |first: usize| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let likely = Encoding::for_bom(head).is_none() && 4 * even.max(odd) > head.len();
    likely.then_some(if odd > even { UTF_16LE } else { UTF_16BE })
}

/// UTF-8 if it is valid, and otherwise the commonest code page.
pub fn decode(text: &[u8]) -> Cow<'_, str> {
    str::from_utf8(text)
        .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(text).0, Cow::from)
}

/// The text in quotes, cut short, with its control characters escaped.
pub fn quote(text: &[u8]) -> String {
    let mut end = text.len().min(4 * QUOTED + 4);
    while end > 4 * QUOTED && text.get(end).is_some_and(|byte| byte & 0xC0 == 0x80) {
        end -= 1;
    }
    let start: String = decode(&text[..end]).chars().take(QUOTED + 1).collect();
    let shown: String = start.chars().take(QUOTED).collect();
    format!("{shown:?}{}", if shown == start { "" } else { "..." })
}
