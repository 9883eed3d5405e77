//! Bytes to text. The readers see valid UTF-8 in which every line, the last too, ends with `\n`.

use super::error::{Place, Result};
use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::io::{ErrorKind, Read};

/// The size of one read. It makes system calls cheap, and still fits in the cache.
pub const CHUNK: usize = 1 << 16;

/// The most bytes in a table's row or in a string of JSON, which must be seen whole.
pub const LONGEST_ROW: usize = 20_000_000;

/// How a file that is not text begins once it is decoded, what it is, and the way out.
const SIGNATURES: [(&str, &str); 9] = [
    ("\x1F\u{FFFD}", "compressed with gzip. Pipe it through gzip -dc"),
    ("BZh9", "compressed with bzip2. Pipe it through bzip2 -dc"),
    ("\u{FFFD}7zXZ", "compressed with xz. Pipe it through xz -dc"),
    ("(\u{FFFD}/\u{FFFD}", "compressed with zstd. Pipe it through zstd -dc"),
    ("\u{FFFD}NUMPY", "a NumPy .npy file. Save the array as text, with numpy.savetxt"),
    ("PK\x03\x04", "a spreadsheet (.xlsx, .ods) or another zip archive. Save it as CSV"),
    ("\u{FFFD}\u{FFFD}\x11\u{FFFD}", "a spreadsheet (.xls). Save it as CSV"),
    ("SQLite format", "an SQLite database. Pipe a query to egz from sqlite3"),
    ("PAR1\x15", "a Parquet file. Save the table as CSV"),
];

/// A window that moves over a file.
pub struct Text<'a> {
    source: Box<dyn Read + 'a>,
    /// This is called before each read, since a read may wait for a long time.
    before_read: &'a dyn Fn() -> Result<()>,
    /// What has been read and not yet used. A reader drains what it uses.
    pub window: Vec<u8>,
    pub ended: bool,
    /// The last byte that was read, before line ends were changed.
    last: u8,
}

impl<'a> Text<'a> {
    pub fn new(
        file: impl Read + 'a,
        encoding: Option<&'static Encoding>,
        before_read: &'a dyn Fn() -> Result<()>,
    ) -> Self {
        let source = DecodeReaderBytesBuilder::new()
            .encoding(encoding.or(Some(UTF_8)))
            .bom_override(true)
            .build_with_buffer(file, vec![0; CHUNK])
            .expect("the buffer holds a character");
        Self { source: Box::new(source), before_read, ended: false, ..Self::of(&[]) }
    }

    /// A whole text that has been decoded already.
    pub fn of(text: &[u8]) -> Self {
        let source = Box::new(std::io::empty());
        Self { source, before_read: &|| Ok(()), window: text.into(), ended: true, last: b'\n' }
    }

    /// Lengthens the window by one read.
    pub fn fill(&mut self) -> Result<()> {
        (self.before_read)()?;
        let start = self.window.len();
        self.window.try_reserve(CHUNK)?;
        self.window.resize(start + CHUNK, 0);
        let length = loop {
            match self.source.read(&mut self.window[start..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break result?,
            }
        };
        self.window.truncate(start + length);
        self.ended = length == 0;
        if !self.ended {
            self.unify_line_ends(start);
        } else if !matches!(self.last, b'\r' | b'\n') {
            self.window.push(b'\n');
        }
        Ok(())
    }

    /// Turns each `\r` from `start` on into `\n`, and drops a `\n` that follows it.
    fn unify_line_ends(&mut self, start: usize) {
        let fresh = &mut self.window[start..];
        if self.last != b'\r' && memchr::memchr(b'\r', fresh).is_none() {
            self.last = fresh[fresh.len() - 1];
            return;
        }
        let (mut kept, mut last) = (0, self.last);
        for at in 0..fresh.len() {
            let byte = fresh[at];
            fresh[kept] = if byte == b'\r' { b'\n' } else { byte };
            kept += usize::from((last != b'\r') | (byte != b'\n'));
            last = byte;
        }
        self.last = last;
        self.window.truncate(start + kept);
    }

    /// Refuses a file whose first bytes show that it is not text.
    pub fn check_start(&self, has_encoding: bool) -> Result<()> {
        let start = &self.window[..self.window.len().min(CHUNK)];
        if let Some((_, what)) = SIGNATURES.iter().find(|it| start.starts_with(it.0.as_bytes())) {
            return Err(Place::default().refuse(format!("it is not plain text, but {what}")));
        }
        // A zero byte further down is a stray one, which does no harm in an unwanted cell.
        let first = memchr::memchr2(0, b'\n', start)
            .filter(|&at| start[at..].starts_with(b"\0") || start[at..].starts_with(b"\n\0"));
        let Some(at) = first else { return Ok(()) };
        let error = Place::new(1, 0, b"\0")
            .refuse("is not text in UTF-8. Save the file as plain text or CSV");
        if has_encoding || at > 3 {
            return Err(error);
        }
        let order = if at == 0 { "be" } else { "le" };
        Err(error.advising(format!("If it is UTF-16, add --encoding utf-16{order}")))
    }
}

pub fn count_lines(text: &[u8]) -> usize {
    memchr::memchr_iter(b'\n', text).count()
}

/// The text up to and with its last line end.
pub fn whole_lines(text: &[u8]) -> &[u8] {
    &text[..memchr::memrchr(b'\n', text).map_or(0, |at| at + 1)]
}
