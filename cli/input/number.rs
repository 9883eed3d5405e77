//! A cell to an integer. It is read digit by digit, never through a float.
//!
//! A number has one meaning, or it is refused: `1,234`, `1.000` and `1.23457E+11` wait for a flag.

use super::error::{Error, Place};
use super::options::{Commas, Options};
use super::store::{SHORT_DIGITS, Value};
use super::words::{self, pattern};
use num_bigint::BigUint;
use std::borrow::Cow;

/// The most bytes in a number.
pub const MAX_LENGTH: usize = 10_000_000;

/// The largest exponent, of either sign, and the most digits in a base other than ten.
const MAX_EXPONENT: usize = 10_000;

/// The most digits to which an exponent may add zeros, as in R's `2.5e+07`. With more it is likely
/// that a program has rounded the number to fit.
const ROUND_DIGITS: usize = 2;

pub const SHORTENED: &str = "shows that the list was shortened, and values are left out. \
                             Save it whole, as CSV or with numpy.savetxt";

/// Why a cell has not become a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Typo,
    Fraction,
    Comma,
    Point,
    Rounded,
    Length,
    Exponent,
    Radix,
    NoMemory,
    /// Nothing is wrong with the cell. It is the one whose place the caller wants.
    Sought,
}

impl Flaw {
    /// The error for `cell`, which stands at this line and column.
    #[cold]
    pub fn at(self, line: usize, column: usize, cell: &[u8]) -> Error {
        let refuse = |cause: &str| Place::new(line, column, cell).refuse(cause);
        let limit =
            |most: usize, what: &str| refuse(&format!("is past the limit of {most} {what}"));
        match self {
            Self::Typo if words::bare(cell).is_empty() => {
                refuse("is an empty cell. Fill it in, or remove it")
            }
            Self::Typo if words::is_ellipsis(cell) => refuse(SHORTENED),
            Self::Typo if cell == b"*" => {
                refuse("is not a number. If od printed it for repeated lines, run od -v")
            }
            Self::Typo if cell.ends_with(b":") => {
                refuse("is not a number. If it is a dictionary's key, save the values as JSON")
            }
            Self::Typo if pattern!(r"^(?:\([\d,.]+\)|[\d,.]+-)$").is_match(cell) => {
                refuse("is not a number. If it is negative, write it with a minus in front")
            }
            Self::Typo => refuse("is not a number. Correct it or remove it"),
            Self::Fraction => refuse("is not a whole number. Round or scale the values"),
            Self::Comma => {
                refuse("has a comma, which may be a thousands separator or a decimal comma")
                    .advising(format!("Say which with {}", comma_flags(cell).join(" or ")))
            }
            Self::Point => {
                let is_whole = Number::parse(cell, Spelling::CODE).is_ok();
                let other = if is_whole { "add --as-is" } else { "it is not a whole number" };
                refuse("has a point, which may be a thousands separator or a decimal point")
                    .advising(format!("For thousands add --commas decimal. Otherwise {other}"))
            }
            Self::Rounded => refuse("may be exact, or its last digits may have been lost")
                .advising("Save it with all its digits or, if it is exact, add --as-is"),
            Self::Length => limit(MAX_LENGTH, "characters. Reduce it modulo n"),
            Self::Exponent => limit(MAX_EXPONENT, "for an exponent. Reduce it modulo n"),
            Self::Radix => limit(MAX_EXPONENT, "digits in its base. Write it in decimal"),
            Self::NoMemory => Error::NoMemory,
            Self::Sought => refuse(""),
        }
    }
}

/// The flags under which `cell` is one whole number.
pub fn comma_flags(cell: &[u8]) -> Vec<&'static str> {
    let flags = [(Commas::Thousands, "--commas thousands"), (Commas::Decimal, "--commas decimal")];
    let is_whole = |commas: Commas| {
        Number::parse(cell, Spelling { commas: Some(commas), ..Spelling::CODE }).is_ok()
    };
    flags.into_iter().filter_map(|(commas, flag)| is_whole(commas).then_some(flag)).collect()
}

/// Whether the cell is a number, whole or not, in any spelling.
pub fn is_any_number(cell: &[u8]) -> bool {
    words::is_numeric(cell) || Number::parse(cell, Spelling::CODE).is_ok()
}

/// What is known of how the numbers are written.
#[derive(Clone, Copy, Default)]
pub struct Spelling {
    /// What a comma inside a number means, if the user has said.
    commas: Option<Commas>,
    as_is: bool,
    /// In source code and JSON a point is a decimal point, and `10L` is no volume.
    in_code: bool,
}

impl Spelling {
    pub const CODE: Self = Self { commas: None, as_is: true, in_code: true };

    pub fn new(options: &Options, in_code: bool) -> Self {
        let commas = options.commas.filter(|_| options.commas_join());
        Self { commas, as_is: options.as_is, in_code }
    }
}

/// The value and the length of the short decimal integer that `text` starts with. Nearly every
/// number is one, so the readers try this first.
#[inline(always)]
pub fn plain(text: &[u8]) -> Option<(i64, usize)> {
    let start = usize::from(text.first() == Some(&b'-'));
    let (mut value, mut end) = (0_i64, start);
    if let Some(eight) = text[start..].first_chunk().and_then(eight_digits) {
        (value, end) = (eight, start + 8);
    }
    while let Some(digit @ b'0'..=b'9') = text.get(end) {
        if end - start == SHORT_DIGITS {
            return None;
        }
        (value, end) = (10 * value + i64::from(digit - b'0'), end + 1);
    }
    (end > start).then_some((if start == 1 { -value } else { value }, end))
}

/// Converts eight digits at once, by joining neighbours into numbers of two, four and eight digits.
#[inline(always)]
fn eight_digits(bytes: &[u8; 8]) -> Option<i64> {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let ones = u64::from_le_bytes(*bytes) ^ (EACH * u64::from(b'0'));
    // A byte is from 0 to 9 if neither it nor its sum with 6 reaches 16.
    if (ones | ones.wrapping_add(EACH * 6)) & (EACH * 0xF0) != 0 {
        return None;
    }
    let twos = (ones * 10 + (ones >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_FFFF_0000_FFFF;
    Some(i64::from((fours.wrapping_mul(10_000) + (fours >> 32)) as u32))
}

/// A whole number: its digits, and then some more zeros.
pub struct Number<'a> {
    negative: bool,
    digits: Cow<'a, [u8]>,
    zeros: usize,
}

impl<'a> Number<'a> {
    pub fn parse(cell: &'a [u8], spelling: Spelling) -> Result<Self, Flaw> {
        if cell.len() > MAX_LENGTH {
            return Err(Flaw::Length);
        }
        let text = without_type(words::bare(cell), spelling.in_code);
        let minus = ["-", "\u{2212}", "\u{2013}"]
            .iter()
            .find_map(|minus| text.strip_prefix(minus.as_bytes()));
        let (digits, zeros) = match minus.or(text.strip_prefix(b"+")).unwrap_or(text) {
            digits @ [_, ..] if all_digits(digits) => (digits.into(), 0),
            [b'0', b'x' | b'X', digits @ ..] => (in_decimal(digits, 16)?.into(), 0),
            [b'0', b'o' | b'O', digits @ ..] => (in_decimal(digits, 8)?.into(), 0),
            [b'0', b'b' | b'B', digits @ ..] => (in_decimal(digits, 2)?.into(), 0),
            text if spelling.commas.is_none() && text.contains(&b',') => {
                let flaw = if words::is_numeric(text) { Flaw::Fraction } else { Flaw::Typo };
                return Err(if comma_flags(text).is_empty() { flaw } else { Flaw::Comma });
            }
            text => decimal(text, spelling)?,
        };
        Ok(Self { negative: minus.is_some(), digits, zeros })
    }

    pub fn value(&self) -> Value<'_> {
        let start = self.digits.iter().position(|&digit| digit != b'0');
        let Some(digits) = start.map(|start| without_last_zeros(&self.digits[start..])) else {
            return Value::Short(0);
        };
        let zeros = self.zeros + self.digits.len() - without_last_zeros(&self.digits).len();
        let long = Value::Long { negative: self.negative, digits, zeros };
        if digits.len() + zeros <= SHORT_DIGITS { Value::Short(long.wrapped()) } else { long }
    }
}

fn all_digits(text: &[u8]) -> bool {
    text.iter().all(u8::is_ascii_digit)
}

fn without_last_zeros(digits: &[u8]) -> &[u8] {
    &digits[..digits.iter().rposition(|&digit| digit != b'0').map_or(0, |last| last + 1)]
}

/// The number inside `np.int64(10)`, or before the suffix of `10u`.
fn without_type(text: &[u8], in_code: bool) -> &[u8] {
    if let [call @ .., b')'] = text
        && let Some(name) = pattern!(r"^(?:np\.(?:u?int|float|longlong)\d*|tensor)\(").find(call)
    {
        return &call[name.end()..];
    }
    let letters = text.iter().rev().take_while(|byte| b"uUlLn".contains(byte)).count();
    let (number, suffix) = text.split_at(text.len() - letters);
    let is_among = |all: &[&str]| words::is_among(all, suffix);
    let is_type = letters > 0
        && (is_among(&["u", "ul", "lu", "ull", "llu"]) || in_code && is_among(&["l", "ll", "n"]));
    if is_type { number } else { text }
}

fn in_decimal(digits: &[u8], radix: u32) -> Result<Vec<u8>, Flaw> {
    if !digits.iter().all(|&digit| char::from(digit).is_digit(radix)) {
        return Err(Flaw::Typo);
    } else if digits.len() > MAX_EXPONENT {
        return Err(Flaw::Radix);
    }
    Ok(BigUint::parse_bytes(digits, radix).ok_or(Flaw::Typo)?.to_string().into())
}

/// The digits and the further zeros of a number that has groups, a point or an exponent.
fn decimal(text: &[u8], spelling: Spelling) -> Result<(Cow<'_, [u8]>, usize), Flaw> {
    let Spelling { commas, as_is, in_code } = spelling;
    let (point, mark) = match commas {
        Some(Commas::Decimal) => (b',', "."),
        Some(_) => (b'.', ","),
        None if !as_is && !in_code && is_grouped(text, b'.') => return Err(Flaw::Point),
        None => (b'.', " "),
    };
    let (mantissa, exponent) = split_once(text, |byte| matches!(byte, b'e' | b'E'));
    let (whole, fraction) = split_once(mantissa, |byte| byte == point);
    let fraction = fraction.unwrap_or_default();
    let mut digits = if all_digits(whole) { whole.into() } else { ungrouped(whole, mark)? };
    let written = digits.len() + fraction.len();
    if written == 0 || !all_digits(fraction) {
        return Err(Flaw::Typo);
    }
    let exponent = exponent.map_or(Ok(0), parse_exponent)?;
    if exponent > fraction.len() as isize && written > ROUND_DIGITS && !as_is {
        return Err(Flaw::Rounded);
    }

    let fraction = without_last_zeros(fraction);
    if !fraction.is_empty() {
        digits = [&digits, fraction].concat().into();
    }
    let zeros = exponent - fraction.len() as isize;
    if zeros < 0 {
        let kept = digits.len().saturating_add_signed(zeros);
        if without_last_zeros(&digits).len() > kept {
            return Err(Flaw::Fraction);
        }
        digits.to_mut().truncate(kept);
    }
    Ok((digits, zeros.max(0) as usize))
}

fn split_once(text: &[u8], is_mark: impl Fn(u8) -> bool) -> (&[u8], Option<&[u8]>) {
    let at = text.iter().position(|&byte| is_mark(byte));
    at.map_or((text, None), |at| (&text[..at], Some(&text[at + 1..])))
}

fn parse_exponent(text: &[u8]) -> Result<isize, Flaw> {
    let (sign, digits) = match text {
        [b'-', digits @ ..] => (-1, digits),
        [b'+', digits @ ..] | digits => (1, digits),
    };
    if digits.is_empty() || !all_digits(digits) {
        return Err(Flaw::Typo);
    }
    let append = |size: usize, digit: &u8| {
        Some(10 * size + usize::from(digit - b'0')).filter(|&size| size <= MAX_EXPONENT)
    };
    Ok(sign * digits.iter().try_fold(0, append).ok_or(Flaw::Exponent)? as isize)
}

/// Whether `text` is digits in groups of three, as in `12,345,678`. With commas the inner groups may
/// be of two, as in India's `1,23,45,678`.
pub fn is_grouped(text: &[u8], mark: u8) -> bool {
    let mut groups = text.split(|&byte| byte == mark);
    let (Some(first), Some(last)) = (groups.next(), groups.next_back()) else { return false };
    let is_indian = mark == b',' && first.len() < 3 && groups.clone().all(|group| group.len() == 2);
    matches!(first, [b'1'..=b'9', ..] if first.len() <= 3)
        && last.len() == 3
        && (is_indian || groups.all(|group| group.len() == 3))
        && text.iter().all(|&byte| byte == mark || byte.is_ascii_digit())
}

/// The digits of a number whose thousands are set apart by `mark`, by spaces or by apostrophes.
fn ungrouped(text: &[u8], mark: &str) -> Result<Cow<'static, [u8]>, Flaw> {
    let mut text = String::from_utf8_lossy(text);
    if !text.contains(mark) {
        text = text.replace([' ', '\u{A0}', '\u{2009}', '\u{202F}', '\'', '’'], mark).into();
    }
    if !is_grouped(text.as_bytes(), mark.as_bytes()[0]) {
        return Err(Flaw::Typo);
    }
    Ok(text.bytes().filter(u8::is_ascii_digit).collect())
}
