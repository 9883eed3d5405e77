//! Which cells are data. Every guess that the reader makes is in this folder, and
//! `docs/cli.md` lists them in the same order. A new kind of file is a line in a table here.
//!
//! ```text
//! mod      the tables
//! lines    what a line is: a title, a rule, a footer, the start of a literal
//! list     where a list starts, and whether it is really a table
//! table    the delimiter, the header and the row names
//! commas   whether commas lie inside numbers
//! count    whether the first number is n
//! ```

pub mod commas;
pub mod count;
pub mod lines;
pub mod list;
pub mod table;

use super::cells::{self, whole_lines};
use super::number::{Flaw, count_digits};
use super::{Options, Remark, remark};
use std::ops::Range;

/// The layout is judged from this many rows, within about this many bytes.
pub const SAMPLE: usize = 100;
const HEAD: usize = 1 << 20;

/// The most lines that are skipped as titles.
const MAX_TITLES: usize = 30;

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

/// In the order of preference. A comma is last because it may be a decimal comma.
const DELIMITERS: [u8; 4] = [b'|', b'\t', b';', b','];

/// Words for a missing value. Those with # are a spreadsheet's, and no comments.
const MISSING: [&str; 7] = ["nan", "inf", "infinity", "null", "none", "na", "n/a"];
const ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];

/// Labels of a last row that is likely to be no data.
const TOTALS: [&str; 4] = ["total", "totals", "grand total", "sum"];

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

/// What may stand just before a literal's `[`.
const LEADS: [&str; 8] = ["=", "(", ")", "!", "<-", "&", ":", "',"];

/// Calls that stand for their one argument, by how they start.
const WRAPPERS: [&str; 5] = ["np.int", "np.uint", "np.float", "np.longlong", "tensor("];

/// Integer suffixes, longest first, and whether each is too like a unit or a slip to be
/// taken outside brackets.
const SUFFIXES: [(&str, bool); 8] = [
    ("ull", false),
    ("llu", false),
    ("ul", false),
    ("lu", false),
    ("ll", true),
    ("u", false),
    ("l", true),
    ("n", true),
];

/// What a cell that is no number may hold, and what that means.
const HINTS: [(&str, &str); 4] = [
    ("..", ELIDED),
    ("\u{2026}", ELIDED),
    ("|", "is not a number. If it is a row of a table, choose a column with --column"),
    (":", "is not a number. If : separates cells, add --delimiter : and --column"),
];
const ELIDED: &str = "is not a number: the list was shortened, and values are left out. Print it whole, \
                      with numpy.savetxt, tolist() or to_csv()";

pub fn check_signature(bytes: &[u8]) -> Result<(), String> {
    let known = SIGNATURES.iter().find(|(signature, ..)| bytes.starts_with(signature));
    known.map_or(Ok(()), |(_, what, advice)| {
        Err(format!("it is {what}, and not plain text. {advice}"))
    })
}

/// Whether a file's first `bytes` are too few to show its encoding or its signature.
pub fn may_grow(bytes: &[u8]) -> bool {
    bytes.len() < 2 || bytes.len() < 8 && !bytes.is_ascii()
}

/// Redraws a frame of box-drawing characters with `|` and `-`.
pub fn flatten_boxes(text: &mut Vec<u8>) {
    let (mut from, mut to) = (0, 0);
    while from < text.len() {
        let (byte, length) = match text[from..] {
            [0xE2, 0x94, 0x82 | 0x83 | 0x86, ..] | [0xE2, 0x95, 0x91, ..] => (b'|', 3),
            [0xE2, 0x94, 0x80 | 0x81, ..] | [0xE2, 0x95, 0x90, ..] => (b'-', 3),
            [0xE2, 0x94 | 0x95, _, ..] => (b'+', 3),
            _ => (text[from], 1),
        };
        (text[to], from, to) = (byte, from + length, to + 1);
    }
    text.truncate(to);
}

/// Whether the start of a file is enough to judge its layout by.
pub fn can_judge(text: &[u8], options: &Options) -> bool {
    let rows = cells::lines(whole_lines(text, false), 0, !options.no_comments);
    let several = rows
        .filter(|row| count_digits(&text[row.clone()]) > 0)
        .nth(1 + usize::from(options.header))
        .is_some();
    let listed = options.columns.is_empty();
    let plain = |line: Range<usize>| {
        let (line, whole) = (&text[line.clone()], line.end < text.len());
        !options.header
            && !line.iter().any(u8::is_ascii_alphabetic)
            && line.is_ascii()
            && count_digits(line) > 0
            && (whole || !line.starts_with(b","))
    };
    text.len() >= 16 * HEAD
        || text.len() >= HEAD && (listed || several)
        || options.stream
            && (several || listed && cells::lines(text, 0, true).next().is_some_and(plain))
}

pub fn is_comment(text: &[u8]) -> bool {
    text.starts_with(b"#") && !ERRORS.iter().any(|error| text.starts_with(error.as_bytes()))
}

pub fn is_total(label: &[u8]) -> bool {
    TOTALS.iter().any(|total| label.eq_ignore_ascii_case(total.as_bytes()))
}

fn skipped(line: Range<usize>) -> Remark {
    remark(line, "is skipped as a title or header")
}

fn is_wrapper(token: &[u8]) -> bool {
    WRAPPERS.iter().any(|start| token.starts_with(start.as_bytes()))
}

/// A number in source code, without the call round it or its suffix.
pub fn bare_literal(token: &[u8], in_code: bool) -> &[u8] {
    if is_wrapper(token)
        && let (Some(open), [inside @ .., b')']) =
            (token.iter().position(|&byte| byte == b'('), token)
    {
        return &inside[open + 1..];
    }
    let without = |(suffix, doubtful): &(&str, bool)| {
        let (digits, end) = token.split_at(token.len().checked_sub(suffix.len())?);
        (end.eq_ignore_ascii_case(suffix.as_bytes()) && (in_code || !doubtful || end == b"LL"))
            .then_some(digits)
    };
    SUFFIXES.iter().find_map(without).unwrap_or(token)
}

/// The base that a number's prefix names, and its digits.
pub fn radix(number: &[u8]) -> Option<(u32, &[u8])> {
    let [b'0', letter, digits @ ..] = number else { return None };
    let (_, radix) = [(b'x', 16), (b'o', 8), (b'b', 2)]
        .into_iter()
        .find(|base| base.0.eq_ignore_ascii_case(letter))?;
    (!digits.is_empty()).then_some((radix, digits))
}

/// Why a cell is no value, and the way out.
pub fn explain(cell: &[u8], flaw: Flaw) -> String {
    let holds =
        |hint: &&(&str, &str)| cell.windows(hint.0.len()).any(|part| part == hint.0.as_bytes());
    HINTS
        .iter()
        .find(holds)
        .filter(|_| flaw == Flaw::Typo)
        .map_or(flaw.to_string(), |hint| hint.1.into())
}
