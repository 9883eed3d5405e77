//! Bytes to text: a window that moves over the file, and messages that point into it.

use super::number::{Flaw, MAX_LENGTH};
use super::remark::{Fault, QUOTED_BYTES, Remark, Spot, decode, quote, remark};
use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::cell::Cell;
use std::io::{ErrorKind, Read};

/// Bytes that are asked for at a time.
const CHUNK: usize = 1 << 17;

/// The most bytes in what must be seen whole: a row, a quoted cell or a string of JSON.
const LONGEST_PIECE: usize = 2 * MAX_LENGTH;

/// How a file that is not text begins, what it is, and the way out.
const SIGNATURES: [(&[u8], &str, &str); 9] = [
    (b"\x1F\x8B", "compressed with gzip", "Pipe it through gzip -dc"),
    (b"BZh9", "compressed with bzip2", "Pipe it through bzip2 -dc"),
    (b"\xFD7zXZ", "compressed with xz", "Pipe it through xz -dc"),
    (b"\x28\xB5\x2F\xFD", "compressed with zstd", "Pipe it through zstd -dc"),
    (b"\x93NUMPY", "a NumPy .npy file", "Save the array as text, with numpy.savetxt"),
    (
        b"PK\x03\x04",
        "a spreadsheet (.xlsx, .ods) or another zip archive",
        "Save it as CSV, or unpack it",
    ),
    (b"\xD0\xCF\x11\xE0", "a spreadsheet (.xls)", "Save it as CSV"),
    (b"SQLite format", "an SQLite database", "Pipe a query to egz from sqlite3"),
    (b"PAR1\x15", "a Parquet file", "Save the table as CSV"),
];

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
    /// Whether the first bytes have come, which show the encoding.
    has_begun: bool,
    utf16: Option<Decoder>,
    /// Whether box-drawing characters are redrawn as they come.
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
        Self {
            name: name.into(),
            file: Box::new(file),
            raw: vec![0; CHUNK],
            has_begun: false,
            utf16: None,
            boxed: false,
            window: Vec::new(),
            ended: false,
            origin: Cursor::default(),
            cursor: Cell::default(),
        }
    }

    /// A text that has been decoded already.
    pub fn of(window: &[u8], ended: bool) -> Self {
        Self { window: window.into(), ended, ..Self::new("", std::io::empty()) }
    }

    /// Lengthens the window by one read. A long window is doubled, so that scanning it
    /// again each time takes linear time in all.
    pub fn fill(&mut self) -> Result<(), Fault> {
        let before = self.window.len();
        if before > LONGEST_PIECE {
            return Err(too_long(&self.window).into());
        }
        self.read()?;
        while !self.ended && before > CHUNK && self.window.len() < 2 * before {
            self.read()?;
        }
        if self.boxed {
            flatten_boxes(&mut self.window);
        }
        Ok(())
    }

    /// Redraws frames with `|` and `-`, from now on too, if the text begins with one.
    pub fn redraw_boxes(&mut self) {
        let head = &self.window[..self.window.len().min(4096)];
        self.boxed = head.windows(2).any(|pair| matches!(pair, [0xE2, 0x94 | 0x95]));
        if self.boxed {
            flatten_boxes(&mut self.window);
        }
    }

    fn read(&mut self) -> Result<(), Fault> {
        let mut len = 0;
        while !self.ended && (len == 0 || !self.has_begun && may_grow(&self.raw[..len])) {
            match self.file.read(&mut self.raw[len..]) {
                Ok(count) => (len, self.ended) = (len + count, count == 0),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) if error.kind() == ErrorKind::OutOfMemory => {
                    return Err(Fault::NoMemory);
                }
                Err(error) => return Err(remark(Spot::Nowhere, error.to_string()).into()),
            }
        }
        let (mut raw, first) = (&self.raw[..len], !self.has_begun);
        self.has_begun = true;
        if first {
            check_signature(raw).map_err(|advice| remark(Spot::Nowhere, advice))?;
            let (encoding, mark) =
                Encoding::for_bom(raw).unwrap_or((unmarked_utf16(raw).unwrap_or(UTF_8), 0));
            raw = &raw[mark..];
            self.utf16 = (encoding != UTF_8).then(|| encoding.new_decoder_without_bom_handling());
        }
        let start = self.window.len();
        self.window.try_reserve(2 * len + 16)?;
        if let Some(decoder) = &mut self.utf16 {
            self.window.resize(start + 2 * len + 16, 0);
            let (_, _, written, _) =
                decoder.decode_to_utf8(raw, &mut self.window[start..], self.ended);
            self.window.truncate(start + written);
        } else {
            self.window.extend(raw);
        }
        let head = &self.window[..if first { self.window.len().min(4096) } else { 0 }];
        let advice = "is not text in UTF-8 or UTF-16. Save the file as plain text or CSV";
        match head.iter().position(|&byte| byte == 0) {
            Some(at) => Err(remark(at..at + 1, advice).into()),
            None => Ok(()),
        }
    }

    /// Moves the window on by `used` bytes. Only spots that were kept still hold.
    pub fn discard(&mut self, used: usize) {
        self.origin = Cursor { at: 0, ..self.locate(used) };
        self.cursor.set(self.origin);
        self.window.drain(..used);
    }

    fn locate(&self, at: usize) -> Cursor {
        let from = Some(self.cursor.get()).filter(|cursor| cursor.at <= at).unwrap_or(self.origin);
        let passed = &self.window[from.at..at];
        // Sums that fit a byte compile to vector code.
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

    /// The same spot, in a form that outlasts the window.
    pub fn keep(&self, spot: impl Into<Spot>) -> Spot {
        match spot.into() {
            Spot::InWindow(at) => {
                let Cursor { line, column, .. } = self.locate(at.start);
                let text = self.window[at.start..][..at.len().min(QUOTED_BYTES)].to_vec();
                Spot::Kept { line: line + 1, column: column + 1, text }
            }
            other => other,
        }
    }

    /// The remark with its file, line, column and text.
    pub fn describe(&self, remark: &Remark, with_advice: bool) -> String {
        let place = match self.keep(remark.spot.clone()) {
            Spot::Kept { line, column, text } => {
                let subject = if text.is_empty() { String::new() } else { quote(&text) + " " };
                format!("line {line}, column {column}: {subject}")
            }
            _ => String::new(),
        };
        let described = format!("{}: {place}{}", self.name, remark.message);
        match &remark.advice {
            Some(advice) if with_advice => format!("{described}. {advice}"),
            _ => described,
        }
    }
}

/// Why the scan has found no end in all this `text`.
fn too_long(text: &[u8]) -> Remark {
    let is_quote = |&at: &usize| text[at] == b'"' && !text[..at].ends_with(b"\\");
    let quotes = || (0..text.len()).filter(is_quote);
    match quotes().next_back().filter(|_| quotes().count() % 2 == 1) {
        Some(at) => {
            let limit = format!("is past the limit of {LONGEST_PIECE} bytes in quotes");
            remark(
                at..text.len(),
                format!("{limit}. Close it if it is never closed, or shorten it"),
            )
        }
        None => Flaw::Length.explain(text, 0..text.len()),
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

fn check_signature(bytes: &[u8]) -> Result<(), String> {
    let known = SIGNATURES.iter().find(|(signature, ..)| bytes.starts_with(signature));
    known.map_or(Ok(()), |(_, what, advice)| {
        Err(format!("it is {what}, and not plain text. {advice}"))
    })
}

/// Whether a file's first `bytes` are too few to show its encoding or its signature.
fn may_grow(bytes: &[u8]) -> bool {
    bytes.len() < 2 || bytes.len() < 8 && !bytes.is_ascii()
}

/// Redraws a frame of box-drawing characters with `|` and `-`.
pub fn flatten_boxes(text: &mut Vec<u8>) {
    let (mut from, mut to) = (0, 0);
    while from < text.len() {
        let (byte, length) = match text[from..] {
            // │ ┃ ┆ ┊ ╎ ║
            [0xE2, 0x94, 0x82 | 0x83 | 0x86 | 0x8A, ..] | [0xE2, 0x95, 0x8E | 0x91, ..] => {
                (b'|', 3)
            }
            // ─ ━ ┄ ┈ ╌ ═
            [0xE2, 0x94, 0x80 | 0x81 | 0x84 | 0x88, ..] | [0xE2, 0x95, 0x8C | 0x90, ..] => {
                (b'-', 3)
            }
            [0xE2, 0x94 | 0x95, _, ..] => (b'+', 3),
            _ => (text[from], 1),
        };
        (text[to], from, to) = (byte, from + length, to + 1);
    }
    text.truncate(to);
}
