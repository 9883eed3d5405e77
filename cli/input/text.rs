//! Bytes to text: a window that moves over the file, and messages that point into it.

use super::number::{Flaw, MAX_LENGTH};
use super::{NO_MEMORY, Remark, guess, remark};
use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use std::cell::Cell;
use std::io::{ErrorKind, Read};
use std::ops::Range;

/// Bytes that are asked for at a time.
const CHUNK: usize = 1 << 17;

/// The most characters that a message quotes.
const QUOTED: usize = 40;

/// A piece of the text: in the window, or else spelt out before the window moved on.
#[derive(Clone, Default)]
pub struct Spot {
    pub near: Option<Range<usize>>,
    far: String,
}

impl From<Range<usize>> for Spot {
    fn from(at: Range<usize>) -> Self {
        Self { near: Some(at), far: String::new() }
    }
}

/// An offset in the window, with the lines and the characters of its own line before it.
#[derive(Clone, Copy, Default)]
struct Cursor {
    at: usize,
    line: usize,
    column: usize,
    after_cr: bool,
}

pub struct Text<'a> {
    name: String,
    file: Box<dyn Read + 'a>,
    raw: Vec<u8>,
    /// `None` until the first bytes have come, and then the decoder if it is UTF-16.
    decoder: Option<Option<Decoder>>,
    /// Whether the text began with a frame of box-drawing characters.
    boxed: bool,
    /// UTF-8, or the bytes of a legacy code page.
    pub window: Vec<u8>,
    pub ended: bool,
    /// The window's start, and the last place that was asked for.
    origin: Cursor,
    cursor: Cell<Cursor>,
}

impl<'a> Text<'a> {
    pub fn new(name: &str, file: impl Read + 'a) -> Self {
        let (decoder, boxed, window, ended, origin, cursor) = Default::default();
        let (name, file, raw) = (name.into(), Box::new(file), vec![0; CHUNK]);
        Self { name, file, raw, decoder, boxed, window, ended, origin, cursor }
    }

    /// Lengthens the window by one read. A long window is doubled, so that scanning it
    /// again each time takes linear time in all.
    pub(super) fn fill(&mut self) -> Result<(), Remark> {
        let before = self.window.len();
        if before > 2 * MAX_LENGTH {
            return Err(remark(0..before, Flaw::Length.to_string()));
        }
        self.read()?;
        while !self.ended && before > CHUNK && self.window.len() < 2 * before {
            self.read()?;
        }
        if self.boxed {
            guess::flatten_boxes(&mut self.window);
        }
        Ok(())
    }

    fn read(&mut self) -> Result<(), Remark> {
        let mut len = 0;
        while !self.ended
            && (len == 0 || self.decoder.is_none() && guess::may_grow(&self.raw[..len]))
        {
            match self.file.read(&mut self.raw[len..]) {
                Ok(count) => (len, self.ended) = (len + count, count == 0),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(remark(Spot::default(), error.to_string())),
            }
        }
        let (mut raw, first) = (&self.raw[..len], self.decoder.is_none());
        if first {
            guess::check_signature(raw).map_err(|advice| remark(Spot::default(), advice))?;
            let (encoding, mark) =
                Encoding::for_bom(raw).unwrap_or((unmarked_utf16(raw).unwrap_or(UTF_8), 0));
            raw = &raw[mark..];
            self.decoder =
                Some((encoding != UTF_8).then(|| encoding.new_decoder_without_bom_handling()));
        }
        let start = self.window.len();
        self.window.try_reserve(2 * len + 16).map_err(|_| remark(0..0, NO_MEMORY))?;
        if let Some(Some(decoder)) = &mut self.decoder {
            self.window.resize(start + 2 * len + 16, 0);
            let (_, _, written, _) =
                decoder.decode_to_utf8(raw, &mut self.window[start..], self.ended);
            self.window.truncate(start + written);
        } else {
            self.window.extend(raw);
        }
        let head = &self.window[..if first { self.window.len().min(4096) } else { 0 }];
        self.boxed |= head.windows(2).any(|pair| matches!(pair, [0xE2, 0x94 | 0x95]));
        let advice = "is not text in UTF-8 or UTF-16. Save the file as plain text or CSV";
        head.iter().position(|&byte| byte == 0).map_or(Ok(()), |at| Err(remark(at..at + 1, advice)))
    }

    /// Moves the window on by `used` bytes. Spots in it must have been pinned.
    pub fn discard(&mut self, used: usize) {
        self.origin = Cursor { at: 0, ..self.locate(used) };
        self.cursor.set(self.origin);
        self.window.drain(..used);
    }

    fn locate(&self, at: usize) -> Cursor {
        let from = Some(self.cursor.get()).filter(|cursor| cursor.at <= at).unwrap_or(self.origin);
        let passed = &self.window[from.at..at];
        let count = |end: u8| -> usize {
            let in_part = |part: &[u8]| part.iter().map(|&byte| u8::from(byte == end)).sum::<u8>();
            passed.chunks(192).map(|part| usize::from(in_part(part))).sum()
        };
        let (feeds, returns) = (count(b'\n'), count(b'\r'));
        let pairs =
            if returns == 0 { 0 } else { passed.windows(2).filter(|pair| pair == b"\r\n").count() };
        let ends =
            feeds + returns - pairs - usize::from(from.after_cr && passed.starts_with(b"\n"));
        let (column, rest) = match feeds + returns {
            0 => (from.column, passed),
            _ => (0, passed.rsplit(|byte| b"\r\n".contains(byte)).next().unwrap_or_default()),
        };
        let after_cr = passed.last().map_or(from.after_cr, |&byte| byte == b'\r');
        self.cursor.set(Cursor {
            at,
            line: from.line + ends,
            column: column + width(rest),
            after_cr,
        });
        self.cursor.get()
    }

    /// Spells out a spot, so that it outlasts the window.
    pub fn pin(&self, spot: &mut Spot) {
        let Some(at) = spot.near.take() else { return };
        let Cursor { line, column, .. } = self.locate(at.start);
        let subject = if at.is_empty() { String::new() } else { quote(&self.window[at]) + " " };
        spot.far = format!("line {}, column {}: {subject}", line + 1, column + 1);
    }

    /// The remark with its file, line, column and text.
    pub(super) fn describe(&self, Remark(spot, message): &Remark) -> String {
        let mut spot = spot.clone();
        self.pin(&mut spot);
        format!("{}: {}{message}", self.name, spot.far)
    }
}

/// The number of characters.
pub fn width(text: &[u8]) -> usize {
    if text.is_ascii() { text.len() } else { decode(text).chars().count() }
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
