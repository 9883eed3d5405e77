//! Lines, comments and quotes, as both lists and tables have them.

use std::ops::Range;

/// The end of the line that `at` is in, before its LF or CR.
pub fn line_end(text: &[u8], at: usize) -> usize {
    let length = text[at..].iter().position(|&byte| byte == b'\n' || byte == b'\r');
    length.map_or(text.len(), |length| at + length)
}

/// Whether `text` starts with a comment. A spreadsheet's `#N/A` is a missing value instead.
pub fn is_comment(text: &[u8]) -> bool {
    const ERRORS: [&str; 7] = ["N/A", "DIV/0!", "VALUE!", "REF!", "NAME?", "NUM!", "NULL!"];
    let [b'#', rest @ ..] = text else { return false };
    !ERRORS.iter().any(|error| rest.starts_with(error.as_bytes()))
}

/// `line` up to its comment, if it has one.
pub fn uncommented(line: &[u8]) -> &[u8] {
    &line[..(0..line.len()).find(|&at| is_comment(&line[at..])).unwrap_or(line.len())]
}

/// The next line from `at` on that is neither a comment nor a row of empty cells.
pub fn next_line(text: &[u8], mut at: usize) -> Option<Range<usize>> {
    while at < text.len() {
        let line = at..line_end(text, at);
        let content = text[line.clone()].iter().position(|byte| !b" \t,;".contains(byte));
        if content.is_some() && !is_comment(text[line.clone()].trim_ascii_start()) {
            return Some(line);
        }
        at = line.end + 1;
    }
    None
}

/// The lines that [`next_line`] finds, from `at` on.
pub fn lines(text: &[u8], at: usize) -> impl Iterator<Item = Range<usize>> {
    std::iter::successors(next_line(text, at), |line| next_line(text, line.end))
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
    let kept = uncommented(&text[cell.clone()]);
    let commented = kept.ends_with(b" ") && !kept.trim_ascii().is_empty();
    unquoted(text, cell.start..if commented { cell.start + kept.len() } else { cell.end })
}
