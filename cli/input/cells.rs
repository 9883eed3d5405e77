//! Text to lines, and lines to rows of cells. Comments, rules and footers are no rows.

use super::number::Number;
use super::remark::{Remark, remark};
use csv_core::{ReadFieldResult, ReaderBuilder};
use std::ops::Range;

/// A layout is guessed from this many rows.
pub const SAMPLE: usize = 100;

/// A spreadsheet's errors, which start with # and are no comments.
const ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];

/// How a footer starts, and what it holds: psql's, then pandas'.
const FOOTERS: [(&str, &str); 7] = [
    ("(", " rows)"),
    ("(1 ", " row)"),
    ("[", " rows x "),
    ("dtype: ", ":"),
    ("Name: ", ", dtype: "),
    ("Length: ", ", dtype: "),
    ("Freq: ", ", dtype: "),
];

pub fn is_comment(text: &[u8]) -> bool {
    text.starts_with(b"#") && !ERRORS.iter().any(|error| text.starts_with(error.as_bytes()))
}

/// Whether a line is only drawn, as `---+---` is. Under its names R prints `<chr> <int>` instead.
pub fn is_rule(line: &[u8]) -> bool {
    if line.trim_ascii_start().starts_with(b"<") {
        let words = || line.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
        return words().all(|word| matches!(word, [b'<', .., b'>']))
            && words().any(|word| matches!(word, b"<int>" | b"<dbl>" | b"<num>" | b"<int64>"));
    }
    let drawn = line.iter().all(|byte| b"-=_*~ \t|+:".contains(byte));
    drawn && line.len() >= 3 && line.iter().any(|byte| b"-=_*~".contains(byte))
}

/// Whether a line begins as the rows of a framed table do.
pub fn begins_with_bar(line: &[u8]) -> bool {
    line.trim_ascii_start().starts_with(b"|")
}

/// Whether a line is what a program prints under a table. None of those ends in a number.
pub fn is_footer(line: &[u8]) -> bool {
    let line = line.trim_ascii();
    let fits = |(start, middle): &(&str, &str)| {
        line.starts_with(start.as_bytes())
            && line.windows(middle.len()).any(|part| part == middle.as_bytes())
    };
    let last_word = || line.rsplit(|byte| b" \t,;|".contains(byte)).next().unwrap_or_default();
    !line.first().is_some_and(u8::is_ascii_digit)
        && FOOTERS.iter().any(fits)
        && Number::parse(last_word(), None, false).is_err()
}

/// The end of the line that `at` is in, before its LF or CR.
pub fn line_end(text: &[u8], at: usize) -> usize {
    let length = text[at..].iter().position(|&byte| byte == b'\n' || byte == b'\r');
    length.map_or(text.len(), |length| at + length)
}

/// `text` without a last line that may yet grow.
pub fn whole_lines(text: &[u8], ended: bool) -> &[u8] {
    let end = || text.iter().rposition(|byte| b"\r\n".contains(byte)).map_or(0, |at| at + 1);
    if ended { text } else { &text[..end()] }
}

/// `line` up to its comment, if it has one.
pub fn uncommented(line: &[u8]) -> &[u8] {
    &line[..(0..line.len())
        .find(|&at| line[at] == b'#' && is_comment(&line[at..]))
        .unwrap_or(line.len())]
}

/// The lines from `at` on, but for rows of empty cells and, with `comments`, for comments.
pub fn lines(text: &[u8], mut at: usize, comments: bool) -> impl Iterator<Item = Range<usize>> {
    let next = move || {
        let line = (at < text.len()).then(|| at..line_end(text, at))?;
        at = line.end + 1;
        Some(line)
    };
    std::iter::from_fn(next).filter(move |line| {
        let line = &text[line.clone()];
        line.iter().any(|byte| !b" \t,;".contains(byte))
            && !(comments && is_comment(line.trim_ascii_start()))
    })
}

/// The length of the space at the start of `text`, for the spaces beyond the plain one and
/// the tab: no-break, thin and wide ones, a stray byte-order mark, and page and file ends.
pub fn odd_space(text: &[u8]) -> Option<usize> {
    match text {
        [0x0B | 0x0C | 0x1A, ..] => Some(1),
        [0xC2, 0xA0, ..] => Some(2),
        [0xE2, 0x80, 0x80..=0x8B | 0xAF, ..] | [0xE3, 0x80, 0x80, ..] | [0xEF, 0xBB, 0xBF, ..] => {
            Some(3)
        }
        _ => None,
    }
}

/// A cell without the spaces and the pair of quotes round it.
pub fn unquoted(text: &[u8], cell: Range<usize>) -> Range<usize> {
    let cell = trimmed(text, cell);
    match text[cell.clone()] {
        [b'"', .., b'"'] | [b'\'', .., b'\''] => trimmed(text, cell.start + 1..cell.end - 1),
        _ => cell,
    }
}

fn trimmed(text: &[u8], Range { mut start, mut end }: Range<usize>) -> Range<usize> {
    let space = |at: usize, end: usize| {
        let rest = &text[at..end];
        if rest.first()?.is_ascii_whitespace() { Some(1) } else { odd_space(rest) }
    };
    while let Some(length) = space(start, end) {
        start += length;
    }
    while let Some(length) = (1..=3.min(end - start)).find(|&n| space(end - n, end) == Some(n)) {
        end -= length;
    }
    start..end
}

/// A cell without its padding, its quotes and a comment after it.
pub fn contents(text: &[u8], cell: &Range<usize>) -> Range<usize> {
    if text[cell.clone()].iter().all(|&byte| byte > b'\'' && byte.is_ascii()) {
        return cell.clone();
    }
    let kept = uncommented(&text[cell.clone()]);
    let commented = kept.ends_with(b" ") && !kept.trim_ascii().is_empty();
    unquoted(text, cell.start..if commented { cell.start + kept.len() } else { cell.end })
}

/// The end of the quoted cell that opens at `at`, if one does: it closes before a space, a line's
/// end or one of the `delimiters`. Inside it `""` is a quote.
pub fn quoted_end(text: &[u8], mut at: usize, delimiters: &[u8]) -> Option<usize> {
    text.get(at).filter(|&&byte| byte == b'"')?;
    while text.get(at) == Some(&b'"') {
        at += 2 + text[at + 1..].iter().position(|&byte| byte == b'"')?;
    }
    let ends_cell = |byte: &u8| byte.is_ascii_whitespace() || delimiters.contains(byte);
    text.get(at).is_none_or(ends_cell).then_some(at)
}

/// The most cells in a row.
pub const MAX_CELLS: usize = 100_000;

pub fn too_wide(line: Range<usize>) -> Remark {
    remark(line, format!("is past the limit of {MAX_CELLS} cells in a row"))
}

#[derive(Clone, Default)]
pub struct Row {
    pub line: Range<usize>,
    /// With their quotes and padding. A row that was read has at least one.
    pub cells: Vec<Range<usize>>,
    /// Whether a rule lies under it. Only a sample's rows know.
    pub ruled: bool,
}

impl Row {
    /// The number of cells up to the last that is not empty.
    pub fn filled(&self, text: &[u8]) -> usize {
        self.cells.iter().rposition(|cell| !contents(text, cell).is_empty()).map_or(0, |at| at + 1)
    }
}

pub struct Splitter {
    /// `None` if runs of spaces separate the cells.
    pub delimiter: Option<u8>,
    pub comments: bool,
    /// Whether each row begins with a delimiter, as in Markdown.
    pub framed: bool,
    csv: Option<csv_core::Reader>,
}

impl Splitter {
    pub fn new(delimiter: Option<u8>, comments: bool) -> Self {
        let csv = delimiter.map(|byte| ReaderBuilder::new().delimiter(byte).build());
        Self { delimiter, comments, framed: false, csv }
    }

    /// The first rows from `at` on, without rules and footers. It stops before a malformed one.
    pub fn sample(&mut self, text: &[u8], mut at: usize) -> Vec<Row> {
        let (mut rows, mut row): (Vec<Row>, Row) = Default::default();
        while rows.len() < SAMPLE
            && let Some(line) = lines(text, at, self.comments).next()
            && self.split(text, line, &mut row).is_ok()
        {
            at = row.line.end;
            match (&text[row.line.clone()], rows.last_mut()) {
                (line, Some(above)) if is_rule(line) => above.ruled = true,
                (line, _) if is_rule(line) || is_footer(line) => {}
                _ => rows.push(row.clone()),
            }
        }
        rows
    }

    /// Fills `row` from the row that begins on `line`.
    pub fn split(&mut self, text: &[u8], line: Range<usize>, row: &mut Row) -> Result<(), Remark> {
        row.cells.clear();
        match (&mut self.csv, self.delimiter) {
            (Some(csv), Some(delimiter)) => {
                split_csv(csv, delimiter, text, line.clone(), &mut row.cells)
                    .inspect_err(|_| csv.reset())?
            }
            _ => split_at_spaces(text, line.clone(), self.comments, &mut row.cells),
        }
        if row.cells.len() > MAX_CELLS {
            self.csv.iter_mut().for_each(csv_core::Reader::reset);
            return Err(too_wide(line));
        }
        row.line = line.start..row.cells.last().map_or(0, |cell| cell.end).max(line.end);
        if self.framed && begins_with_bar(&text[line.clone()]) {
            row.cells.remove(0);
            row.cells.pop_if(|cell| text[cell.clone()].trim_ascii().is_empty());
        }
        if row.cells.is_empty() {
            // The line holds only a space that is not ASCII, such as a stray byte-order mark.
            row.cells.push(line.end..line.end);
        }
        Ok(())
    }
}

fn split_csv(
    csv: &mut csv_core::Reader,
    delimiter: u8,
    text: &[u8],
    line: Range<usize>,
    cells: &mut Vec<Range<usize>>,
) -> Result<(), Remark> {
    // Only the cells' places are wanted, so their unescaped contents are thrown away.
    let (mut start, mut at, mut contents): (usize, usize, [u8; 256]) =
        (line.start, line.start, [0; 256]);
    while cells.len() <= MAX_CELLS {
        // csv_core takes a quote for one only at the very start of a cell, and not in `a, "b,c"`.
        if at == start && text.get(at) == Some(&b' ') {
            let quote = at + text[at..].iter().take_while(|&&byte| byte == b' ').count();
            if quoted_end(&text[..line.end], quote, &[delimiter]).is_some() {
                at = quote;
            }
        }
        let (result, used, _) = csv.read_field(&text[at..], &mut contents);
        at += used;
        let last = match result {
            ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => continue,
            ReadFieldResult::Field { record_end } => record_end,
            ReadFieldResult::End => break,
        };
        let cell = start..at - usize::from(used > 0);
        if let [b'"', rest @ ..] = text[cell.clone()].trim_ascii_end()
            && (!rest.ends_with(b"\"")
                || rest.iter().filter(|&&byte| byte == b'"').count() % 2 == 0)
        {
            return Err(remark(
                cell,
                "has a quote that does not close at the cell's end. Close it",
            ));
        }
        cells.push(cell);
        start = at;
        if last {
            break;
        }
    }
    Ok(())
}

fn split_at_spaces(text: &[u8], line: Range<usize>, comments: bool, cells: &mut Vec<Range<usize>>) {
    let (mut start, mut quoted) = (line.start, false);
    let end = if comments { start + uncommented(&text[line.clone()]).len() } else { line.end };
    for at in line.start..=end {
        quoted ^= at < end && text[at] == b'"';
        if at == end || !quoted && text[at].is_ascii_whitespace() {
            let blank = start == at || odd_space(&text[start..at]) == Some(at - start);
            if !blank && cells.len() <= MAX_CELLS {
                cells.push(start..at);
            }
            start = at + 1;
        }
    }
}
