//! A list's cells: values between separators, on any number of lines.

use super::brackets::{Brackets, misshapen_row};
use super::ends::{plain_value, value_end, whole_values};
use crate::input::cells::{is_comment, is_footer, line_end, odd_space, unquoted};
use crate::input::found::Found;
use crate::input::guess::count::Seen;
use crate::input::guess::list::{Start, footed, position_label};
use crate::input::guess::literal;
use crate::input::options::{Format, Options, Shape, separates};
use crate::input::remark::{Fault, Remark, Spot, remark};
use crate::input::text::Text;
use std::ops::Range;

/// So much of a line is enough to tell a footer, a label or the end of a call.
const LOOK_AHEAD: usize = 300;

#[derive(Clone, Copy)]
enum Comment {
    /// From `#` or `//` to the end of the line.
    Line,
    /// From `/*` to `*/`.
    Block,
}

#[derive(Default)]
pub struct List {
    pub seen: Seen,
    start: Start,
    /// How many values the lines above have.
    values_above: usize,
    /// How many commas and semicolons there have been since the last value. Two make an empty cell.
    gap: usize,
    /// The same when this line began.
    gap_above: usize,
    second_in_gap: Spot,
    brackets: Brackets,
    /// The comment that the scan is inside.
    comment: Option<Comment>,
}

impl List {
    pub fn new(start: Start) -> Self {
        let seen = Seen { titled: start.titled, ..Seen::default() };
        Self { start, seen, ..Self::default() }
    }

    /// Reads as far as the cells are known to be whole, and returns how far that is.
    pub fn scan(
        &mut self,
        source: &Text,
        options: &Options,
        found: &mut Found,
    ) -> Result<usize, Fault> {
        let (text, ended) = (&source.window[..], source.ended);
        let start = std::mem::take(&mut self.start.at);
        let limit = if ended { text.len() } else { whole_values(text, options) };
        let mut scan = Scan { list: self, source, text, options, found };
        let mut at = start;
        while at < limit
            && let Some(next) = scan.step(at)?
        {
            at = next;
        }
        scan.list.seen.several |= scan.values_on_line() > 1;
        if ended {
            scan.end_line()?;
        }
        if options.commas.is_none() && options.delimiter != Some(b',') {
            self.seen.commas.observe(source, start..at);
        }
        if ended {
            self.brackets.check_all_closed()?;
        }
        Ok(at)
    }
}

/// A list with the piece of text that it is reading.
struct Scan<'a> {
    list: &'a mut List,
    source: &'a Text<'a>,
    /// Its window.
    text: &'a [u8],
    options: &'a Options<'a>,
    found: &'a mut Found,
}

impl<'a> Scan<'a> {
    /// Reads what stands at `at`, and returns its end, or `None` if that has not yet come.
    #[inline]
    fn step(&mut self, at: usize) -> Result<Option<usize>, Fault> {
        let (text, rest) = (self.text, &self.text[at..]);
        if let Some(comment) = self.list.comment {
            return Ok(self.skip_comment(comment, at));
        }
        if let Some((value, end)) = plain_value(text, at, self.options.commas) {
            self.before_value(at..end)?;
            self.found.numbers.push_short(value);
            self.found.arrive(at..end);
            if rest[0] <= b'0' {
                self.leading_zero(at..end)?;
            }
            return Ok(Some(end + usize::from(text[end] == b' ')));
        }
        match rest[0] {
            b' ' => {}
            b'\t'
                if self.values_on_line() > 0
                    && !self.found.is_json
                    && matches!(rest, [_, b'\t', b'0'..=b'9' | b'-', ..]) =>
            {
                self.found.note_once(at..at + 2, "is read as one separator, not as an empty cell");
            }
            b'\t' => {}
            b'\n' | b'\r' => self.end_line()?,
            byte if byte == b',' || byte == b';' || Some(byte) == self.options.delimiter => {
                self.list.gap += 1;
                if self.list.gap == 2 {
                    self.list.second_in_gap = self.source.keep(at..at + 1);
                }
            }
            b']' | b'}' | b')' => self.close_bracket(at)?,
            b'#' if !self.options.no_comments && is_comment(rest) => {
                self.list.comment = Some(Comment::Line)
            }
            b'/' if rest.starts_with(b"//") => self.list.comment = Some(Comment::Line),
            b'/' if rest.starts_with(b"/*") => self.list.comment = Some(Comment::Block),
            _ => {
                return odd_space(rest)
                    .map_or_else(|| self.other(at), |length| Ok(Some(at + length)));
            }
        }
        Ok(Some(at + 1))
    }

    fn skip_comment(&mut self, comment: Comment, at: usize) -> Option<usize> {
        let text = self.text;
        let end = match comment {
            Comment::Line => Some(line_end(text, at)).filter(|&end| end < text.len()),
            Comment::Block => {
                text[at..].windows(2).position(|pair| pair == b"*/").map(|length| at + length + 2)
            }
        };
        if end.is_some() {
            self.list.comment = None;
            return end;
        }
        // A read may have cut `*/` in two, so a block is searched again when more has come.
        (matches!(comment, Comment::Line) || self.source.ended).then_some(text.len())
    }

    /// Reads what is neither a plain value nor a separator.
    fn other(&mut self, at: usize) -> Result<Option<usize>, Fault> {
        let (text, byte) = (self.text, self.text[at]);
        if byte.is_ascii_alphabetic() || b"[(\"'".contains(&byte) {
            // What these mean depends on the rest of their line, but for a `[` after a value.
            let waits = !self.source.ended && (self.values_on_line() == 0 || byte != b'[');
            if waits && text.len() - at < LOOK_AHEAD && line_end(text, at) == text.len() {
                return Ok(None);
            }
            if self.list.brackets.innermost().is_none()
                && let Some(end) = self.skip_words(at)?
            {
                return Ok(Some(end));
            }
        }
        if byte == b'[' || byte == b'{' || byte == b'(' && self.opens_tuple(at) {
            self.open_bracket(at)?;
            return Ok(Some(at + 1));
        }
        self.spelt_value(at)
    }

    fn rest_of_line(&self, at: usize) -> &'a [u8] {
        let near = &self.text[..self.text.len().min(at + LOOK_AHEAD)];
        &near[at..line_end(near, at)]
    }

    fn reads_vectors(&self) -> bool {
        matches!(self.options.shape, Shape::Rows(2..))
    }

    /// Passes a footer, the end of a call such as `dtype=int16)`, or R's `[4]`. Returns its end.
    fn skip_words(&mut self, at: usize) -> Result<Option<usize>, Remark> {
        let (line, starts_line) = (self.rest_of_line(at), self.values_on_line() == 0);
        let end = at + line.len();
        if starts_line && is_footer(line) {
            if self.list.seen.several && self.options.format != Some(Format::List) {
                return Err(footed(at..end));
            }
            self.list.brackets.closed = true;
            Ok(Some(end))
        } else if self.list.start.literal && self.found.count > 0 && literal::is_tail(line) {
            if literal::is_another_list(line) {
                self.found.note_once(at..end, "may be another list, and is skipped");
            }
            Ok(Some(end))
        } else if starts_line
            && !self.reads_vectors()
            && let Some(length) = position_label(line, self.found.count)
        {
            self.list.seen.only_values = true;
            Ok(Some(at + length))
        } else {
            Ok(None)
        }
    }

    /// Outside source code, `(5)` may be an accountant's −5.
    fn opens_tuple(&self, at: usize) -> bool {
        let next_mark = self.rest_of_line(at)[1..].iter().find(|byte| b"(),".contains(byte));
        self.reads_vectors() || self.list.start.literal || next_mark != Some(&b')')
    }

    /// Reads a value in any form but the plainest.
    fn spelt_value(&mut self, at: usize) -> Result<Option<usize>, Fault> {
        let (text, commas) = (self.text, self.options.commas);
        let end = value_end(text, at, self.options);
        // Whether a comma is part of a number depends on the byte after it.
        let at_comma = !separates(commas) && text.get(end) == Some(&b',');
        if !self.source.ended && end + usize::from(at_comma) >= text.len() {
            return Ok(None);
        }
        let inside = unquoted(text, at..end);
        if inside.is_empty() {
            return Err(remark(at..end, "is an empty cell. Fill it in or remove it").into());
        }
        if self.list.brackets.innermost() == Some(b'{') && text[at..end].contains(&b':') {
            return Err(remark(
                at..end,
                "is a dictionary's key. Print its values alone, or print it as JSON",
            )
            .into());
        }
        self.before_value(at..end)?;
        self.found.take(text, inside, commas, self.list.brackets.innermost().is_some())?;
        self.leading_zero(at..end)?;
        Ok(Some(end))
    }

    fn values_on_line(&self) -> usize {
        self.found.count - self.list.values_above
    }

    /// A value that starts with 0 may be octal in C, or the second half of `1 000`.
    #[inline(always)]
    fn leading_zero(&mut self, at: Range<usize>) -> Result<(), Remark> {
        let ([b'0', b'0'..=b'9', ..] | [b'-', b'0', b'0'..=b'9', ..]) = self.text[at.clone()]
        else {
            return Ok(());
        };
        match self.list.brackets.innermost() {
            Some(b'{') if self.list.start.literal => {
                return Err(remark(at, "is octal in C. Write it in decimal, or with 0o"));
            }
            Some(b'{') => {
                self.found.note_once(at, "is read as decimal, though in C it would be octal")
            }
            _ if at.len() == 3
                && matches!(self.text[..=at.start], [.., b'0'..=b'9', b' ', b'0']) =>
            {
                self.found.note_once(at, "is read as a value, not as the end of the one before");
            }
            _ => {}
        }
        Ok(())
    }

    #[inline(always)]
    fn before_value(&mut self, at: Range<usize>) -> Result<(), Remark> {
        if std::mem::take(&mut self.list.gap) > 1 && self.found.count > 0 {
            return Err(remark(
                self.list.second_in_gap.clone(),
                "ends an empty cell. Fill it in or remove it",
            ));
        }
        if self.list.brackets.closed {
            return Err(remark(at, "comes after the list has closed. Keep one list in a file"));
        }
        Ok(())
    }

    #[inline]
    fn end_line(&mut self) -> Result<(), Remark> {
        let (count, total, list) = (self.values_on_line(), self.found.count, &mut *self.list);
        if let Shape::Rows(width) = self.options.shape
            && count != 0
            && count != width
        {
            if list.brackets.innermost().is_none() {
                let may_be_sizes = total == count && !self.options.header;
                let advice = may_be_sizes.then(|| list.seen.how_to_skip_the_first_line().into());
                return Err(Remark { advice, ..misshapen_row(self.found, count, width) });
            }
            list.brackets.has_other_width = true;
        }
        if count == 0 {
            // A row of empty cells is a blank line.
            list.gap = list.gap_above;
        } else if total == 1 {
            // A spreadsheet pads an n line with empty cells.
            list.gap = 0;
            list.seen.first_alone = list.brackets.innermost().is_none() && !list.brackets.closed;
        }
        if list.seen.second_line == 0 && count > 0 {
            match list.seen.first_line {
                0 if list.brackets.innermost().is_none() && !list.brackets.closed => {
                    list.seen.end_first_line(self.found)
                }
                _ => list.seen.second_line = count,
            }
        }
        list.seen.several |= count > 1;
        (list.values_above, list.gap_above) = (total, list.gap);
        Ok(())
    }

    fn open_bracket(&mut self, at: usize) -> Result<(), Remark> {
        self.end_line()?;
        self.list.brackets.open(self.source, at, self.options.shape, self.found)?;
        self.list.seen.several = true;
        self.list.seen.only_values = self.found.count == 0;
        Ok(())
    }

    fn close_bracket(&mut self, at: usize) -> Result<(), Remark> {
        self.end_line()?;
        let list = &mut *self.list;
        // The call round a literal, as in `array([1, 2])`, opened before the scan began.
        if list.start.literal && self.text[at] == b')' && list.brackets.innermost().is_none() {
            return Ok(());
        }
        (list.gap, list.gap_above) = (0, 0);
        list.brackets.close(self.text, at, self.options.shape, self.found)
    }
}
