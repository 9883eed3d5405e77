//! Text to rows of cells.

use crate::input::error::{Error, Place, Result};
use crate::input::number::is_any_number;
use crate::input::options::Delimiter;
use crate::input::text::{CHUNK, LONGEST_ROW, Text, count_lines, whole_lines};
use crate::input::words;
use csv::ByteRecord;
use std::io::{self, Read};

/// The most cells in a row.
const MOST_CELLS: usize = 100_000;

/// How far a closing quote is sought between runs of spaces. The bound keeps the time linear.
const LONGEST_SPACED_CELL: usize = 1000;

const BARS: [&str; 7] = ["|", "│", "┃", "┆", "┊", "╎", "║"];

#[derive(Clone, Default)]
pub struct Row {
    pub cells: ByteRecord,
    /// The whole line, for the delimiters that are not CSV's.
    pub printed: ByteRecord,
    /// The line on which the row starts, and that line's first byte.
    pub line: usize,
    pub first_byte: u8,
    /// Whether a quoted cell has a line end in it.
    pub is_multiline: bool,
}

impl Row {
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// A cell without the white space round it. One that is not there is empty.
    #[inline]
    pub fn cell(&self, at: usize) -> &[u8] {
        words::bare(self.cells.get(at).unwrap_or_default())
    }

    pub fn cells(&self) -> impl Iterator<Item = &[u8]> {
        self.cells.iter().map(words::bare)
    }

    /// How many cells there are, up to the last that is not empty.
    pub fn filled(&self) -> usize {
        (0..self.len()).rfind(|&at| !self.cell(at).is_empty()).map_or(0, |at| at + 1)
    }

    /// The cells, with a space between them.
    pub fn text(&self) -> Vec<u8> {
        self.cells().collect::<Vec<_>>().join(&b' ')
    }

    pub fn has_number(&self) -> bool {
        self.cells().any(|cell| words::has_number(cell) || is_any_number(cell))
    }

    pub fn place(&self, at: usize) -> Place {
        Place::new(self.line, at + 1, self.cell(at))
    }

    /// The place of the whole row.
    pub fn whole(&self) -> Place {
        Place::new(self.line, 0, self.text().trim_ascii())
    }

    /// Whether the row starts with a `#` that is neither in quotes nor inside a frame.
    #[inline]
    pub fn is_comment(&self) -> bool {
        self.first_byte == b'#' && words::starts_comment(self.cell(0))
            || self.first_byte == b' ' && self.cell(0).starts_with(b"# ")
    }

    /// Whether the row is empty or only drawn. A lone column's `""` is a missing value instead.
    pub fn is_blank(&self) -> bool {
        let is_drawn = |cell: &[u8]| words::is_blank(cell) || cell == b"-" && self.len() > 1;
        self.cells().all(is_drawn) && (self.len() > 1 || self.first_byte != b'"')
    }
}

/// Gives `csv` the text in pieces of whole lines, and refuses a row that is past a limit before `csv`
/// has stored it.
struct Feed<'a, 't> {
    text: &'a mut Text<'t>,
    delimiter: Delimiter,
    /// The piece is the window's first `length` bytes. `given` of them have gone to `csv`.
    length: usize,
    given: usize,
    /// Where the piece starts in the file, and where the row that is being read does.
    offset: u64,
    row_start: csv::Position,
    /// Whether `csv` has asked for more than the text has.
    is_spent: bool,
}

impl Feed<'_, '_> {
    fn next_piece(&mut self) -> Result<()> {
        self.text.window.drain(..self.length);
        self.offset += self.length as u64;
        (self.length, self.given) = (0, 0);
        let pending = (self.offset - self.row_start.byte()) as usize;
        let mut searched = 0;
        while self.length == 0 {
            let window = &self.text.window;
            let lines = whole_lines(&window[searched..]).len();
            if pending + searched > LONGEST_ROW + CHUNK {
                return Err(too_long(self.row_start.line() as usize));
            } else if lines > 0 {
                self.length = searched + lines;
            } else if self.text.ended {
                return Ok(());
            } else {
                searched = window.len();
                self.text.fill()?;
            }
        }
        if let Delimiter::Byte(delimiter) = self.delimiter {
            let piece = &mut self.text.window[..self.length];
            if pending == 0 {
                check_widths(piece, delimiter, self.row_start.line() as usize)?;
            }
            close_up_quotes(piece, delimiter);
        }
        Ok(())
    }

    /// The text from the start of the row that was just read, as far as the piece holds it.
    fn row_text(&self) -> &[u8] {
        &self.text.window[self.row_start.byte().saturating_sub(self.offset) as usize..]
    }
}

impl Read for Feed<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.given == self.length {
            self.next_piece().map_err(io::Error::other)?;
        }
        let count = (&self.text.window[self.given..self.length]).read(buffer)?;
        self.given += count;
        self.is_spent = count == 0;
        Ok(count)
    }
}

fn too_long(line: usize) -> Error {
    let cause = format!("a row is past the limit of {LONGEST_ROW} bytes, or a quote never closes");
    Place::line(line).refuse(cause)
}

fn too_wide(line: usize) -> Error {
    Place::line(line).refuse(format!("a row is past the limit of {MOST_CELLS} cells"))
}

fn check_widths(piece: &[u8], delimiter: u8, first_line: usize) -> Result<()> {
    let is_too_wide = |line: &[u8]| {
        let unquoted = line.split(|&byte| byte == b'"').step_by(2).flatten();
        line.len() >= MOST_CELLS
            && unquoted.filter(|&&byte| byte == delimiter).count() >= MOST_CELLS
    };
    let mut lines = piece.split(|&byte| byte == b'\n');
    match (piece.len() >= MOST_CELLS).then(|| lines.position(is_too_wide)).flatten() {
        Some(at) => Err(too_wide(first_line + at)),
        None => Ok(()),
    }
}

/// Turns `a, "b"` into `a ,"b"`, since `csv` sees a quote only straight after a delimiter.
fn close_up_quotes(piece: &mut [u8], delimiter: u8) {
    let (finder, mut from) = (memchr::memmem::Finder::new(b" \""), 0);
    while let Some(space) = finder.find(&piece[from..]).map(|at| from + at) {
        let before = piece[..space].iter().rposition(|&byte| byte != b' ');
        if let Some(before) = before.filter(|&before| piece[before] == delimiter) {
            piece.swap(before, space);
        }
        from = space + 2;
    }
}

pub struct Rows<'a, 't> {
    reader: csv::Reader<Feed<'a, 't>>,
}

impl<'a, 't> Rows<'a, 't> {
    pub fn new(text: &'a mut Text<'t>, delimiter: Delimiter) -> Self {
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).buffer_capacity(CHUNK);
        match delimiter {
            Delimiter::Byte(byte) => builder.delimiter(byte),
            _ => builder.delimiter(0xFF).quoting(false),
        };
        let row_start = csv::Position::new();
        let feed =
            Feed { text, delimiter, length: 0, given: 0, offset: 0, row_start, is_spent: false };
        Self { reader: builder.from_reader(feed) }
    }

    /// Reads the next row that is not an empty line into `row`. Returns whether there was one.
    #[inline]
    pub fn next(&mut self, row: &mut Row) -> Result<bool> {
        self.reader.get_mut().row_start = self.reader.position().clone();
        let delimiter = self.reader.get_ref().delimiter;
        let is_csv = matches!(delimiter, Delimiter::Byte(_));
        let record = if is_csv { &mut row.cells } else { &mut row.printed };
        match self.reader.read_byte_record(record).map_err(csv::Error::into_kind) {
            Ok(true) => {}
            Err(csv::ErrorKind::Io(error)) => return Err(error.into()),
            _ => return Ok(false),
        }

        let (feed, end) = (self.reader.get_ref(), self.reader.position().line());
        let mut inner_lines = 0;
        if end > feed.row_start.line() + 1 || feed.is_spent {
            inner_lines = count_lines(record.as_slice());
        }
        row.line = end as usize - inner_lines - usize::from(!feed.is_spent);
        row.is_multiline = inner_lines > 0;
        row.first_byte = feed.row_text().iter().copied().find(|&byte| byte != b'\n').unwrap_or(0);
        if record.as_slice().len() + record.len() - 1 > LONGEST_ROW {
            return Err(too_long(row.line));
        } else if feed.is_spent {
            // Every line has its end, so only an open quote makes `csv` look past the last.
            return Err(row.place(row.len() - 1).refuse("has a quote that never closes"));
        }
        if !is_csv {
            row.cells.clear();
            cut(delimiter, row);
        }
        if row.len() > MOST_CELLS { Err(too_wide(row.line)) } else { Ok(true) }
    }
}

/// Cuts a line that was printed for people to read.
fn cut(delimiter: Delimiter, row: &mut Row) {
    let line = row.printed.as_slice();
    let mut rest = line.trim_ascii();
    if delimiter == Delimiter::Drawn {
        // A frame starts the line. A bar that is indented ends an empty first cell.
        let is_jira = line.starts_with(b"||") && rest.ends_with(b"||");
        rest = &line.trim_ascii_end()[bar_length(line) + usize::from(is_jira)..];
    } else if rest.starts_with(b"#") {
        row.first_byte = b'#';
    }
    while !rest.is_empty() && row.cells.len() <= MOST_CELLS {
        let (cell, gap) = match delimiter {
            Delimiter::Drawn => {
                let mut bars = memchr::memchr2_iter(b'|', 0xE2, rest);
                let is_bar =
                    |&at: &usize| bar_length(&rest[at..]) > 0 && !rest[..at].ends_with(b"\\");
                let cell = bars.find(is_bar).unwrap_or(rest.len());
                // Jira doubles the bars round its names.
                let is_doubled = line.starts_with(b"||") && line.ends_with(b"||");
                (
                    cell,
                    bar_length(&rest[cell..])
                        + usize::from(is_doubled && rest[cell..].starts_with(b"||")),
                )
            }
            _ => {
                let cell = spaced_cell_length(rest, delimiter == Delimiter::Aligned);
                (cell, rest.len() - cell - rest[cell..].trim_ascii_start().len())
            }
        };
        row.cells.push_field(&rest[..cell]);
        rest = &rest[cell + gap..];
    }
    // Without a frame, a bar at the end of the line stands before an empty cell.
    let ends_in_bar = BARS.iter().any(|bar| line.trim_ascii_end().ends_with(bar.as_bytes()));
    if row.cells.is_empty() || delimiter == Delimiter::Drawn && bar_length(line) == 0 && ends_in_bar
    {
        row.cells.push_field(b"");
    }
}

/// The length of the bar that `text` starts with, or 0.
fn bar_length(text: &[u8]) -> usize {
    BARS.iter().find(|bar| text.starts_with(bar.as_bytes())).map_or(0, |bar| bar.len())
}

fn spaced_cell_length(text: &[u8], is_aligned: bool) -> usize {
    let is_gap = |at: usize| match text[at..] {
        [b' ', next, ..] if is_aligned => next.is_ascii_whitespace(),
        _ => text[at].is_ascii_whitespace(),
    };
    // A quoted cell ends at a quote that stands before white space.
    let closes = |&at: &usize| {
        text[at] == b'"'
            && text[at - 1] != b'\\'
            && text.get(at + 1).is_none_or(u8::is_ascii_whitespace)
    };
    let quoted =
        (text[0] == b'"').then(|| (1..text.len().min(LONGEST_SPACED_CELL)).find(closes)).flatten();
    (quoted.unwrap_or(0)..text.len()).find(|&at| is_gap(at)).unwrap_or(text.len())
}
