//! Cuts a list into its numbers, separators, brackets and comments.

use super::heading::Heading;
use super::marks::{Marks, SPACES};
use super::outline::Outline;
use super::tokens::{comment_end, line, literal_tail, word_length};
use crate::input::error::{Error, Place, Result};
use crate::input::found::Found;
use crate::input::number::{Flaw, Spelling, plain};
use crate::input::options::{Delimiter, Options, Shape};
use crate::input::store::Value;
use crate::input::words::{self, BOM, NO_BREAK_SPACE};

const AFTER_THE_LIST: &str = "comes after the list. Keep one list in a file";

/// What else a number with leading zeros may be, and the way out.
const OCTAL: (&str, &str) =
    ("may be octal, as in C, or decimal", "Write octal with 0o, or for decimal add --as-is");
const OFFSET: (&str, &str) =
    ("may be an offset from od, or a value", "Run od -An -v, or for a value add --as-is");
const GROUP: &str = "may be a value, or the end of the number before it";
const COMMAS: &str = "Say which with --commas separate or --commas thousands";

pub struct Scan<'a> {
    options: &'a Options<'a>,
    pub heading: Heading,
    pub marks: Marks,
    pub outline: Outline,
    /// Whether the heading has ended.
    has_begun: bool,
    /// The line's number, where it starts in the piece, and its characters in earlier pieces.
    line: usize,
    line_start: usize,
    earlier_columns: usize,
    /// How many values the row has so far. A row is a line, or what a pair of brackets holds.
    width: usize,
    /// How many commas and semicolons the line has had since its last value.
    gap: usize,
    /// The closing bracket for each open one, and the place of the outermost.
    closers: Vec<u8>,
    opened: Place,
    has_closed: bool,
    /// What will end the comment that is open, and the line on which that comment starts.
    comment: Option<(&'static [u8], usize)>,
    /// Whether a number has had leading zeros that can only be padding.
    is_padded: bool,
}

impl<'a> Scan<'a> {
    pub fn new(options: &'a Options<'a>) -> Self {
        Self {
            options,
            heading: Heading::default(),
            // The length of each row shows what the marks mean.
            marks: Marks::new(options, matches!(options.shape, Shape::Rows(_))),
            outline: Outline::default(),
            has_begun: false,
            line: 1,
            line_start: 0,
            earlier_columns: 0,
            width: 0,
            gap: 0,
            closers: Vec::new(),
            opened: Place::default(),
            has_closed: false,
            comment: None,
            is_padded: options.as_is,
        }
    }

    /// The line and the column of `piece[at]`.
    pub fn position(&self, piece: &[u8], at: usize) -> (usize, usize) {
        let before = &piece[self.line_start..at];
        let is_continuation = |&&byte: &&u8| byte & 0xC0 == 0x80;
        let extra =
            if before.is_ascii() { 0 } else { before.iter().filter(is_continuation).count() };
        (self.line, self.earlier_columns + before.len() - extra + 1)
    }

    fn place(&self, piece: &[u8], at: usize, length: usize) -> Place {
        let (line, column) = self.position(piece, at);
        Place::new(line, column, &piece[at..at + length])
    }

    /// Scans a piece that ends with a separator.
    pub fn piece(&mut self, piece: &[u8], found: &mut Found) -> Result<()> {
        let mut at = self.pass_comment(piece, 0);
        while let Some(&byte) = piece.get(at) {
            if self.has_begun
                && let Some((value, length)) = plain(&piece[at..])
                && let Some(&next) = piece.get(at + length)
                && (matches!(next, b' ' | b'\n' | b'\t' | b';' | b']')
                    || next == b',' && !self.options.commas_join())
            {
                if let Err(flaw) = found.push(Value::Short(value)) {
                    return Err(self.explain(flaw, piece, at, length));
                }
                self.arrive(value, piece, at, length)?;
                at += length;
                at += if next == b'\n' {
                    self.end_line(piece, at)?
                } else {
                    usize::from(next == b' ')
                };
                continue;
            }
            at += match byte {
                b' ' | b'\t' => 1,
                b'\n' => self.end_line(piece, at)?,
                b',' | b';' if self.has_begun => {
                    self.marks.has_spaced_comma |= piece[at..].starts_with(b", ");
                    self.gap += 1;
                    1
                }
                _ => self.other(piece, at, found)?,
            };
        }
        self.earlier_columns = self.position(piece, at).1 - 1;
        (self.line_start, self.marks.run_end) = (0, 0);
        Ok(())
    }

    #[cold]
    fn explain(&self, flaw: Flaw, piece: &[u8], at: usize, length: usize) -> Error {
        let (line, column) = self.position(piece, at);
        flaw.at(line, column, &piece[at..at + length])
    }

    /// Records the value that was just stored, whose text is `length` bytes from `piece[at]`.
    #[inline(always)]
    fn arrive(&mut self, value: i64, piece: &[u8], at: usize, length: usize) -> Result<()> {
        let may_be_odd = self.outline.count == 0 || self.gap > 1 || self.has_closed;
        let first_digit = piece.get(at + usize::from(value < 0));
        if may_be_odd || first_digit == Some(&b'0') && length > 1 && !self.is_padded {
            self.check_value(piece, at, length)?;
        }
        let next = piece.get(at + length).copied().unwrap_or_default();
        if self.marks.is_open(next)
            && piece.get(at + length + 1) != Some(&b' ')
            && at >= self.marks.run_end
        {
            self.weigh(piece, at, next);
        }
        self.outline.add(value, self.line, self.width);
        (self.width, self.gap) = (self.width + 1, 0);
        Ok(())
    }

    fn weigh(&mut self, piece: &[u8], at: usize, mark: u8) {
        if let Some(run) = self.marks.weigh(piece, at, mark) {
            self.marks.doubt(self.place(piece, at, run), &piece[at..at + run], mark);
        }
    }

    /// Refuses a value that stands where none can, or whose leading zeros have two meanings.
    fn check_value(&mut self, piece: &[u8], at: usize, length: usize) -> Result<()> {
        let (place, is_first) = (|| self.place(piece, at, length), self.outline.count == 0);
        let (word, after) = piece[at..].split_at(length);
        let has_zeros = matches!(word.strip_prefix(b"-").unwrap_or(word), [b'0', b'0'..=b'9', ..]);
        if self.has_closed {
            return Err(place().refuse(AFTER_THE_LIST));
        } else if self.gap > 1 && self.width > 0 {
            return Err(place().refuse("follows an empty cell. Fill that in, or remove it"));
        } else if has_zeros && !self.is_padded {
            let next = after.iter().skip_while(|byte| b" \t".contains(byte));
            let next_length = next.take_while(|byte| byte.is_ascii_digit()).count();
            let is_offset = is_first && length >= 6 && ![0, length].contains(&next_length);
            let (cause, advice) = match piece[..at] {
                _ if self.closers.contains(&b'}') => OCTAL,
                _ if is_offset => OFFSET,
                [.., b'0'..=b'9', b','] if length == 3 && self.options.commas.is_none() => {
                    (GROUP, COMMAS)
                }
                [.., b'0'..=b'9', b' '] if length == 3 => (GROUP, SPACES),
                _ => ("", ""),
            };
            if !cause.is_empty() {
                return Err(place().doubt(cause, advice));
            }
        }
        if is_first {
            self.outline.first = place();
        }
        self.is_padded |= has_zeros;
        Ok(())
    }

    #[inline(always)]
    fn end_line(&mut self, piece: &[u8], at: usize) -> Result<usize> {
        if self.closers.is_empty() {
            if matches!(self.options.shape, Shape::Rows(rank) if ![0, rank].contains(&self.width)) {
                return Err(self.wrong_row(piece, at));
            }
            self.width = 0;
        }
        (self.line, self.line_start, self.earlier_columns) = (self.line + 1, at + 1, 0);
        self.gap = 0;
        Ok(1)
    }

    #[cold]
    fn wrong_row(&self, piece: &[u8], at: usize) -> Error {
        let rank = if let Shape::Rows(rank) = self.options.shape { rank } else { 1 };
        let cause = format!("a row of {} ends here, but each row must have {rank}", self.width);
        let error = self.place(piece, at, 0).refuse(cause);
        let is_top = self.width == self.outline.count && self.heading.last.is_none();
        if is_top { error.advising("If that line holds no values, add --header") } else { error }
    }

    /// Takes anything but a plain number or a common separator. Returns its length.
    fn other(&mut self, piece: &[u8], at: usize, found: &mut Found) -> Result<usize> {
        let rest = &piece[at..];
        if let Some(end) = comment_end(rest, self.options) {
            self.comment = Some((end, self.line));
            return Ok(self.pass_comment(piece, at + end.len()) - at);
        } else if !self.has_begun {
            return self.take_heading(piece, at, found);
        } else if self.options.delimiter == Some(Delimiter::Byte(rest[0])) {
            self.gap += 1;
            return Ok(1);
        }
        let starts_line = self.width == 0 && self.closers.is_empty();
        if let Some(space) = [NO_BREAK_SPACE, BOM, b"\x1A"].iter().find(|it| rest.starts_with(it)) {
            return Ok(space.len());
        } else if starts_line && let Some(length) = self.row_label(rest) {
            return Ok(length);
        } else if self.has_closed
            && let Some(tail) = literal_tail(rest)
        {
            return Ok(tail);
        } else if matches!(rest[0], b']' | b'}' | b')') {
            return self.close(piece, at);
        }

        let length = word_length(rest, self.options);
        let spelling = Spelling::new(self.options, !self.closers.is_empty());
        let flaw = match found.push_cell(&rest[..length], spelling) {
            Ok(()) => {
                // The outline sees a long value modulo 2^64, and must not take that for n or a count.
                let is_long = self.outline.count == 0 && found.numbers.get(0).as_usize().is_none();
                let value = if is_long && found.tally.last > 0 { -1 } else { found.tally.last };
                return self.arrive(value, piece, at, length).map(|()| length);
            }
            Err(flaw) => flaw,
        };
        let may_skip = flaw == Flaw::Typo && starts_line;
        if may_skip && let Some(length) = self.skip_line(piece, at, found) {
            Ok(length)
        } else if length == 1 && matches!(rest[0], b'[' | b'{' | b'(') {
            self.open(piece, at)
        } else if self.has_closed && flaw == Flaw::Typo {
            Err(self.place(piece, at, length).refuse(AFTER_THE_LIST))
        } else {
            Err(self.explain(flaw, piece, at, length))
        }
    }

    /// Returns where the open comment ends, or the piece's length if it goes on.
    fn pass_comment(&mut self, piece: &[u8], from: usize) -> usize {
        let Some(&(end, _)) = self.comment.as_ref() else { return from };
        let length = memchr::memmem::find(&piece[from..], end);
        let stop = length.map_or(piece.len(), |length| from + length);
        for at in memchr::memchr_iter(b'\n', &piece[from..stop]) {
            (self.line, self.line_start, self.earlier_columns) = (self.line + 1, from + at + 1, 0);
        }
        if length.is_none() {
            return stop;
        }
        self.comment = None;
        // The end of a line is no part of a comment.
        if end == b"\n" { stop } else { stop + end.len() }
    }

    fn take_heading(&mut self, piece: &[u8], at: usize, found: &mut Found) -> Result<usize> {
        let line = line(&piece[at..], self.options);
        let place = self.place(piece, at, line.len());
        let start = self.heading.take(line, place, self.options, found)?;
        // A line that is longer than a piece is too long for a title.
        self.has_begun = start.is_some() || !piece[at..].contains(&b'\n');
        Ok(if self.has_begun { start.unwrap_or(0) } else { line.len().max(1) })
    }

    /// The length of a line that holds no values: a rule, a footer, or a title that comes again.
    fn skip_line(&mut self, piece: &[u8], at: usize, found: &mut Found) -> Option<usize> {
        // No such line is long, and this is asked for each vector of a line that is.
        let line = line(&piece[at..piece.len().min(at + 1000)], self.options);
        let place = || self.place(piece, at, line.len());
        if self.heading.has(line) {
            found.note_once(place, "repeats a title, so it is left out");
        } else if words::is_footer(line) {
            self.outline.has_footer = true;
        } else if !words::is_blank(line) {
            return None;
        }
        Some(line.len().max(1))
    }

    /// The length of the `[13]` that R prints before the thirteenth value.
    fn row_label(&mut self, rest: &[u8]) -> Option<usize> {
        let (index, length) = plain(rest.strip_prefix(b"[")?)?;
        let after = rest[1 + length..].strip_prefix(b"] ")?;
        let is_label = index == self.outline.count as i64 + 1
            && matches!(after.trim_ascii_start(), [b'0'..=b'9' | b'-' | b'"' | b'N', ..]);
        self.outline.starts_in_brackets |= is_label;
        self.outline.has_brackets |= is_label;
        is_label.then_some(length + 2)
    }

    fn open(&mut self, piece: &[u8], at: usize) -> Result<usize> {
        // Vectors come in one pair of brackets each, and perhaps in one pair round them all.
        let has_rows = matches!(self.options.shape, Shape::Rows(_));
        let follows_values = self.width > 0 && has_rows || self.outline.count > 3 && !has_rows;
        if self.closers.len() > usize::from(has_rows) || self.has_closed || follows_values {
            return Err(self.place(piece, at, 1).refuse("opens a second list. Give one list"));
        }
        if !self.outline.has_brackets {
            self.opened = self.place(piece, at, 1);
        }
        self.outline.starts_in_brackets |= self.outline.count == 0;
        self.outline.has_brackets = true;
        self.closers.push(match piece[at] {
            b'[' => b']',
            b'{' => b'}',
            _ => b')',
        });
        self.width = 0;
        Ok(1)
    }

    fn close(&mut self, piece: &[u8], at: usize) -> Result<usize> {
        if self.closers.pop() != Some(piece[at]) {
            return Err(self.place(piece, at, 1).refuse("has no bracket to match it"));
        }
        let rank = if let Shape::Rows(rank) = self.options.shape { Some(rank) } else { None };
        let is_vector = rank == Some(self.width);
        // A flat array is cut into vectors. R's `c()` is not, since R fills a matrix by columns.
        let is_flat =
            self.closers.is_empty() && piece[at] != b')' && self.width == self.outline.count;
        let is_whole = |rank: usize| is_vector || is_flat && self.width.is_multiple_of(rank);
        if self.width > 0 && !rank.is_none_or(is_whole) {
            return Err(self.wrong_row(piece, at));
        }
        self.has_closed = self.closers.is_empty() && !is_vector;
        (self.width, self.gap) = (0, 0);
        Ok(1)
    }

    /// Refuses a text that ends too early.
    pub fn finish(&mut self) -> Result<()> {
        self.heading.check(self.options)?;
        let comment = self.comment.map(|(_, line)| Place::new(line, 0, b"/*"));
        match comment.or((!self.closers.is_empty()).then(|| self.opened.clone())) {
            Some(place) => Err(place.refuse("is never closed. Check that the file is whole")),
            None => Ok(()),
        }
    }
}
