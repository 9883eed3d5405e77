//! A list's cells: values between separators, on any number of lines.

use crate::input::cells::{line_end, odd_space, unquoted};
use crate::input::guess::{self, count::Seen, lines::is_footer, list::Start};
use crate::input::number::{Commas, may_hold_commas, separates};
use crate::input::store::SHORT_DIGITS;
use crate::input::{Format, Found, Options, Remark, Shape, Spot, remark};
use std::ops::Range;

#[derive(Default)]
pub struct List {
    pub seen: Seen,
    start: Start,
    /// How many values the lines above have.
    values_above: usize,
    /// The commas and semicolons since the last value, now and when the line began.
    gap: usize,
    gap_above: usize,
    /// The second of them.
    second: Spot,
    /// The brackets that are open.
    open: Vec<(u8, Spot)>,
    /// Whether the list has closed, by a bracket or a footer.
    closed: bool,
    /// Inside a comment: whether it runs to `*/`, and not to the line's end.
    comment: Option<bool>,
}

impl List {
    pub fn new(start: Start) -> Self {
        Self { start, ..Self::default() }
    }

    pub fn spots(&mut self) -> impl Iterator<Item = &mut Spot> {
        self.open
            .iter_mut()
            .map(|open| &mut open.1)
            .chain(&mut self.seen.commas.doubt)
            .chain([&mut self.second])
    }

    /// Reads as far as the cells are known to be whole, and returns how far that is.
    pub(in crate::input) fn scan(
        &mut self,
        text: &[u8],
        ended: bool,
        options: &Options,
        found: &mut Found,
    ) -> Result<usize, Remark> {
        let start = std::mem::take(&mut self.start.at);
        // A run that may be one number with commas is not cut, so that `Commas` sees it whole.
        let after_last =
            |ends: &[u8]| text.iter().rposition(|byte| ends.contains(byte)).map_or(0, |at| at + 1);
        let (space, comma) = (after_last(b" \t\r\n;"), || {
            after_last(&[b' ', b'\n', b',', options.delimiter.unwrap_or(b',')])
        });
        let limit = match text.get(space..comma().saturating_sub(1)) {
            _ if ended => text.len(),
            Some(run)
                if run.len() > 1000
                    || options.commas.is_some()
                    || options.delimiter.is_some()
                    || run.contains(&b',') && !may_hold_commas(run) =>
            {
                comma()
            }
            _ => space,
        };
        let mut scan = Scan { list: self, text, ended, options, found };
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
            self.seen.commas.observe(&text[..at], start);
        }
        match self.open.pop_if(|_| ended) {
            Some((_, spot)) => Err(remark(spot, "is never closed. Check that the file is whole")),
            None => Ok(at),
        }
    }
}

struct Scan<'a> {
    list: &'a mut List,
    text: &'a [u8],
    ended: bool,
    options: &'a Options<'a>,
    found: &'a mut Found,
}

impl Scan<'_> {
    /// Reads what stands at `at`, and returns its end, or `None` if that has not yet come.
    #[inline]
    fn step(&mut self, at: usize) -> Result<Option<usize>, Remark> {
        let (text, rest) = (self.text, &self.text[at..]);
        if let Some(block) = self.list.comment {
            let close =
                || rest.windows(2).position(|pair| pair == b"*/").map(|length| at + length + 2);
            let end = if block {
                close()
            } else {
                Some(line_end(text, at)).filter(|&end| end < text.len())
            };
            self.list.comment.take_if(|_| end.is_some());
            return Ok(end.or((!block || self.ended).then_some(text.len())));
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
                    && matches!(rest, [_, b'\t', b'0'..=b'9' | b'-', ..]) =>
            {
                self.found.note_once(at..at + 2, "is read as one separator, not as an empty cell");
            }
            b'\t' => {}
            b'\n' | b'\r' => self.end_line()?,
            byte if byte == b',' || byte == b';' || Some(byte) == self.options.delimiter => {
                self.list.gap += 1;
                if self.list.gap == 2 {
                    self.list.second.near = Some(at..at + 1);
                }
            }
            b']' | b'}' | b')' => self.close_bracket(at)?,
            b'#' if !self.options.no_comments && guess::is_comment(rest) => {
                self.list.comment = Some(false)
            }
            b'/' if matches!(rest, [_, b'/' | b'*', ..]) => {
                self.list.comment = Some(rest[1] == b'*')
            }
            _ => {
                return odd_space(rest)
                    .map_or_else(|| self.other(at), |length| Ok(Some(at + length)));
            }
        }
        Ok(Some(at + 1))
    }

    /// Reads a bracket that opens, a value in any form but the plainest, or words that are none.
    fn other(&mut self, at: usize) -> Result<Option<usize>, Remark> {
        let (text, list) = (self.text, &*self.list);
        let (first, rows) =
            (self.values_on_line() == 0, matches!(self.options.shape, Shape::Rows(2..)));
        let line = || &text[at..line_end(&text[..text.len().min(at + 300)], at)];
        let wordy = text[at].is_ascii_alphabetic() || b"[(\"'".contains(&text[at]);
        if wordy
            && !self.ended
            && (first || text[at] != b'[')
            && text.len() - at < 300
            && at + line().len() == text.len()
        {
            return Ok(None);
        }
        if wordy && list.open.is_empty() {
            let end = at + line().len();
            if first && is_footer(line()) {
                if list.seen.several && self.options.format != Some(Format::List) {
                    return Err(remark(at..end, guess::list::FOOTED));
                }
                self.list.closed = true;
                return Ok(Some(end));
            } else if list.start.literal && self.found.count > 0 && guess::list::is_tail(line()) {
                return Ok(Some(end));
            } else if first
                && !rows
                && let Some(length) = guess::list::position_label(line(), self.found.count)
            {
                self.list.seen.only_values = true;
                return Ok(Some(at + length));
            }
        }
        // Elsewhere (5) may be an accountant's −5.
        let tuple = || {
            let mark = line()[1..].iter().find(|byte| b"(),".contains(byte));
            rows || list.start.literal || mark != Some(&b')')
        };
        if b"[{".contains(&text[at]) || text[at] == b'(' && tuple() {
            return self.open_bracket(at).map(|()| Some(at + 1));
        }

        let end = token_end(text, at, self.options);
        if !self.ended
            && end + usize::from(!separates(self.options.commas) && text.get(end) == Some(&b','))
                >= text.len()
        {
            return Ok(None);
        }
        let inside = unquoted(text, at..end);
        if inside.is_empty() {
            return Err(remark(at..end, "is an empty cell. Fill it in or remove it"));
        }
        self.before_value(at..end)?;
        self.found.take(text, inside, self.options.commas, !self.list.open.is_empty())?;
        self.leading_zero(at..end).map(|()| Some(end))
    }

    fn values_on_line(&self) -> usize {
        self.found.count - self.list.values_above
    }

    #[inline]
    fn leading_zero(&mut self, at: Range<usize>) -> Result<(), Remark> {
        let ([b'0', b'0'..=b'9', ..] | [b'-', b'0', b'0'..=b'9', ..]) = self.text[at.clone()]
        else {
            return Ok(());
        };
        match self.list.open.last() {
            Some((b'{', _)) if self.list.start.literal => {
                return Err(remark(at, "is octal in C. Write it in decimal, or with 0o"));
            }
            Some((b'{', _)) => {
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

    #[inline]
    fn before_value(&mut self, at: Range<usize>) -> Result<(), Remark> {
        if std::mem::take(&mut self.list.gap) > 1 && self.found.count > 0 {
            return Err(remark(
                self.list.second.clone(),
                "ends an empty cell. Fill it in or remove it",
            ));
        }
        if self.list.closed {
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
            let message = format!("ends a row of {count}, but each row must have {width} values");
            return Err(remark(self.found.latest.clone(), message));
        }
        if count == 0 {
            // A row of empty cells is a blank line.
            list.gap = list.gap_above;
        } else if total == 1 {
            // A spreadsheet pads an n line with empty cells.
            list.gap = 0;
            list.seen.first_alone = list.open.is_empty() && !list.closed;
        }
        list.seen.several |= count > 1;
        (list.values_above, list.gap_above) = (total, list.gap);
        Ok(())
    }

    /// A list has one pair of brackets. Rows may have a pair each, and one round them all.
    fn open_bracket(&mut self, at: usize) -> Result<(), Remark> {
        self.end_line()?;
        let list = &mut *self.list;
        let allowed = match self.options.shape {
            Shape::Rows(_) => list.open.len() < 2,
            _ => list.open.is_empty() && !list.closed && self.found.count <= 1,
        };
        if !allowed {
            return Err(remark(
                at..at + 1,
                "opens a list within a list or after one. Give one list",
            ));
        }
        (list.seen.several, list.seen.only_values) = (true, self.found.count == 0);
        list.open.push((self.text[at], (at..at + 1).into()));
        Ok(())
    }

    fn close_bracket(&mut self, at: usize) -> Result<(), Remark> {
        self.end_line()?;
        let list = &mut *self.list;
        match (list.open.pop().map(|open| open.0), self.text[at]) {
            (Some(b'['), b']') | (Some(b'{'), b'}') | (Some(b'('), b')') => {
                (list.closed, list.gap, list.gap_above) =
                    (!matches!(self.options.shape, Shape::Rows(_)), 0, 0);
                Ok(())
            }
            (None, b')') if list.start.literal => Ok(()),
            _ => Err(remark(at..at + 1, "has no bracket to match it. Add one or remove this")),
        }
    }
}

/// A short run of digits, perhaps negative, that plainly ends: its value and its end.
#[inline]
fn plain_value(text: &[u8], at: usize, commas: Option<Commas>) -> Option<(i64, usize)> {
    let negative = text[at] == b'-';
    let start = at + usize::from(negative);
    let mut size: i64 = 0;
    for (length, &byte) in text[start..].iter().enumerate() {
        match byte {
            b'0'..=b'9' if length < SHORT_DIGITS => size = 10 * size + i64::from(byte - b'0'),
            b' ' | b'\n' | b'\r' | b'\t' | b';' | b','
                if length > 0 && (byte != b',' || separates(commas)) =>
            {
                return Some((if negative { -size } else { size }, start + length));
            }
            _ => break,
        }
    }
    None
}

/// The end of the value, or of the slip, that begins at `start`.
fn token_end(text: &[u8], start: usize, options: &Options) -> usize {
    let (mut at, commas) = (start + 1, options.commas);
    if let quote @ (b'"' | b'\'') = text[start] {
        let length = text[at..].iter().position(|&byte| [quote, b'\n', b'\r'].contains(&byte));
        at += length.filter(|&length| text[at + length] == quote).map_or(0, |length| length + 1);
    }
    let digit = |at: usize| text.get(at).is_some_and(u8::is_ascii_digit);
    let ends_at = |at: usize| match text[at] {
        b' ' | b'\t' | b'\n' | b'\r' | b';' | b']' | b'}' => true,
        b')' => !text[start..at].contains(&b'(') || text[at - 1] == b')',
        byte if Some(byte) == options.delimiter => true,
        b',' => separates(commas) || !(digit(at - 1) && digit(at + 1)),
        b'#' => !digit(at + 1) && !options.no_comments,
        // A no-break space before three digits may group thousands, so it separates nothing.
        _ => odd_space(&text[at..]).is_some_and(|n| !(at + n..at + n + 3).all(digit)),
    };
    (at..text.len()).find(|&at| ends_at(at)).unwrap_or(text.len())
}
