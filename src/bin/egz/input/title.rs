//! Titles and headers: the lines of words above the data.

use super::lines::{lines, uncommented, unquoted};
use super::number::{Flaw, Number, count_digits, split_sign};
use super::rows::{DELIMITERS, Row, Rows};
use super::{Reader, Remark, Shape, remark};
use std::ops::Range;

/// The most lines that are skipped.
pub const MAX_TITLES: usize = 30;

/// How many rows are looked at to recognise a table.
pub const SAMPLE: usize = 100;

/// Titles are looked for in this many bytes, so that a huge line costs no extra passes.
const WINDOW: usize = 1 << 20;

/// Words that stand for a missing value.
const MISSING: [&str; 7] = ["nan", "inf", "infinity", "null", "none", "na", "n/a"];

/// Notes each title line as skipped, and returns where the data starts.
pub fn skip(reader: &mut Reader) -> Result<usize, Remark> {
    let text = &reader.text[..reader.text.len().min(WINDOW)];
    let mut start = 0;
    let filled = lines(text, 0).filter(|line| &text[line.clone()] != b"\"\"");
    for line in filled
        .take(MAX_TITLES)
        .take_while(|line| line.end < WINDOW && is_title(&text[line.clone()]))
    {
        if !matches!(reader.options.shape, Shape::Rows(_)) && heads_a_table(text, line.start) {
            let advice = "heads a table of several columns. Choose one with --column NAME or \
                          --column NUMBER, or if the line is a title, put # before it";
            return Err(remark(line, advice));
        }
        start = line.end;
        reader.notes.push(skipped(line));
    }
    Ok(start)
}

pub fn skipped(line: Range<usize>) -> Remark {
    remark(line, "is skipped as a title or header")
}

/// Whether a line is mostly words, or is a rule under a title.
pub fn is_title(line: &[u8]) -> bool {
    let line = uncommented(line).trim_ascii();
    if is_rule(line) {
        return true;
    }
    let tokens = || line.split(|byte| b" \t,;=\"'()[]{}".contains(byte));
    // A year counts as half a number, and a date or a time as none.
    let (mut words, mut numbers): (usize, usize) = (0, 0);
    for token in tokens() {
        match token.strip_suffix(b":").unwrap_or(token) {
            token if is_word(token) => words += 2,
            token if is_date(token) || count_digits(token) + count_letters(token) == 0 => {}
            [b'1', b'9', b'0'..=b'9', b'0'..=b'9'] | [b'2', b'0', b'0'..=b'9', b'0'..=b'9'] => {
                numbers += 1;
            }
            _ => numbers += 2,
        }
    }
    // A tie, as in "Table 1", goes to the letters if they are far more.
    let leads = || tokens().find(|token| !token.is_empty()).is_some_and(is_word);
    words > numbers || words == numbers && leads() && count_letters(line) >= 4 * count_digits(line)
}

pub fn is_rule(line: &[u8]) -> bool {
    line.len() >= 3 && line.iter().all(|byte| b"-=_*~ \t".contains(byte))
}

/// Bytes that are not UTF-8 are taken for letters of a legacy code page.
fn count_letters(text: &[u8]) -> usize {
    let letters = |chunk: std::str::Utf8Chunk| {
        chunk.valid().chars().filter(|c| c.is_alphabetic()).count() + chunk.invalid().len()
    };
    text.utf8_chunks().map(letters).sum()
}

/// Whether a token is a word, and not a number with a slip in it.
pub fn is_word(token: &[u8]) -> bool {
    let token = split_sign(token).1;
    let (letters, digits) = (count_letters(token), count_digits(token));
    match token {
        _ if MISSING.iter().any(|word| token.eq_ignore_ascii_case(word.as_bytes())) => false,
        [] | [b'#', ..] | [b'0', b'x' | b'X', ..] => false,
        [b'0'..=b'9', ..] => letters >= digits.max(3),
        // These letters pass for digits.
        [b'l' | b'I' | b'O' | b'o', ..] if digits > 0 => letters >= 3,
        _ => letters >= digits.clamp(1, 3),
    }
}

fn is_date(token: &[u8]) -> bool {
    let fields = token.split(|byte| b"-/.:".contains(byte)).filter(|field| count_digits(field) > 0);
    fields.count() >= if token.contains(&b':') { 2 } else { 3 }
}

/// Whether a row has a cell that is a number, whole or not.
pub fn has_number(text: &[u8], row: &Row) -> bool {
    let parse = |cell: &Range<usize>| Number::parse(&text[unquoted(text, cell.clone())], None);
    row.cells.iter().any(|cell| !matches!(parse(cell), Err(Flaw::Typo)))
}

/// Whether the line at `start` names the columns of the rows below it.
fn heads_a_table(text: &[u8], start: usize) -> bool {
    let shows_columns = |delimiter: Option<u8>| {
        let mut rows = Rows::new(text, start, delimiter).sample(SAMPLE);
        rows.retain(|row| text[row.line.clone()].iter().any(u8::is_ascii_alphanumeric));
        let [header, below @ ..] = &rows[..] else { return false };
        let Some(first) = below.first().filter(|row| has_number(text, row)) else { return false };
        let line = text[header.line.clone()].trim_ascii();
        let fits = first.cells.len() == header.cells.len();
        let columns = below.len() > 1 && first.cells.len() > 1;
        let named = header.cells[1..].iter().any(|cell| !unquoted(text, cell.clone()).is_empty());
        named
            && match delimiter {
                // Prose has a space after its commas.
                Some(byte) => fits || columns && !line.windows(2).any(|pair| pair == [byte, b' ']),
                // Any title has spaces, so they make a table only if every row agrees.
                None => {
                    let aligned = line.windows(2).any(|pair| pair == b"  ");
                    let alike =
                        |row: &Row| row.cells.len() == first.cells.len() && has_number(text, row);
                    columns
                        && (aligned || fits && !has_number(text, header))
                        && below.iter().all(alike)
                }
            }
    };
    DELIMITERS.map(Some).into_iter().chain([None]).any(shows_columns)
}
