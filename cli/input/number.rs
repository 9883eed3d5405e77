//! A cell to an integer. It is read digit by digit, never through a float.

use super::options::{Commas, separates};
use super::remark::{Remark, remark};
use std::borrow::Cow;
use std::ops::Range;

/// The most bytes in a number.
pub const MAX_LENGTH: usize = 10_000_000;

/// The largest exponent, of either sign, and the most digits in a base other than ten.
pub const MAX_EXPONENT: i64 = 10_000;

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

/// What programs print in place of values that they leave out: NumPy, polars and DuckDB.
const ELLIPSES: [&str; 3] = ["..", "\u{2026}", "\u{B7}"];

pub const SHORTENED: &str = "shows that the list was shortened, and values are left out. \
                             Save it whole, as CSV or with numpy.savetxt";

/// Why some text is not a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Typo,
    Fraction,
    Comma,
    Length,
    Exponent,
    Radix,
}

impl Flaw {
    /// The error for the cell at `at`.
    pub fn explain(self, text: &[u8], at: Range<usize>) -> Remark {
        let cell = &text[at.clone()];
        let may_be_json = matches!(cell, b"null" | b"true" | b"false" | [b'"' | b'{', ..])
            || text[..at.start].ends_with(b"\"");
        let message = match self {
            Self::Typo if has_ellipsis(cell) => SHORTENED.into(),
            Self::Typo if cell == b"*" => {
                "is not a number. If od printed it for repeated lines, run od -v".into()
            }
            // JSON has no comments.
            Self::Typo if may_be_json => "is not a number. Correct it or remove it".into(),
            Self::Typo => "is not a number. Correct it, or put # before a comment".into(),
            Self::Fraction => "is not a whole number. Round or scale the values".into(),
            Self::Comma if comma_flags(cell).is_empty() => {
                "is not a whole number, whether its comma is a thousands separator or a decimal \
                 comma. Round or scale the values"
                    .into()
            }
            Self::Comma => {
                let message = "has a comma that may be a thousands separator or a decimal comma";
                return remark(at, message)
                    .advising(format!("Say which with {}", comma_flags(cell).join(" or ")));
            }
            Self::Length => {
                format!("is past the limit of {MAX_LENGTH} characters. Reduce it modulo n")
            }
            Self::Radix => format!(
                "is past the limit of {MAX_EXPONENT} digits in its base. Write it in decimal"
            ),
            Self::Exponent => {
                format!("has an exponent past the limit of {MAX_EXPONENT}. Reduce it modulo n")
            }
        };
        remark(at, message)
    }
}

pub fn has_ellipsis(text: &[u8]) -> bool {
    ELLIPSES.iter().any(|dots| text.windows(dots.len()).any(|part| part == dots.as_bytes()))
}

pub const THOUSANDS: &str = "--commas thousands";

/// The flags under which `cell` is one whole number.
pub fn comma_flags(cell: &[u8]) -> Vec<&'static str> {
    let flags = [(Commas::Thousands, THOUSANDS), (Commas::Decimal, "--commas decimal")];
    let is_whole = |(commas, _): &(Commas, &str)| Number::decimal(cell, Some(*commas)).is_ok();
    flags.into_iter().filter(is_whole).map(|(_, flag)| flag).collect()
}

/// A whole number: its significant digits, then zeros.
pub struct Number<'a> {
    pub negative: bool,
    /// From the first non-zero digit to the last, with any point or commas among them.
    core: Cow<'a, [u8]>,
    pub zeros: usize,
    /// Whether its exponent adds zeros that were not written, as in `1.23457E+17`.
    pub is_padded: bool,
}

impl<'a> Number<'a> {
    /// `in_code` allows the suffixes that elsewhere would be units or slips.
    pub fn parse(cell: &'a [u8], commas: Option<Commas>, in_code: bool) -> Result<Self, Flaw> {
        if cell.len() > MAX_LENGTH {
            return Err(Flaw::Length);
        }
        Self::decimal(cell, commas).or_else(|flaw| {
            let bare = bare_literal(cell, in_code);
            let (negative, unsigned) = split_sign(bare);
            match radix(unsigned) {
                Some((radix, digits)) => Self::in_base(negative, digits, radix),
                None if bare.len() < cell.len() => Self::decimal(bare, None),
                None => Err(flaw),
            }
        })
    }

    fn in_base(negative: bool, digits: &[u8], radix: u32) -> Result<Self, Flaw> {
        let digits = in_decimal(digits, radix)?;
        let Number { core, zeros, .. } = Number::decimal(&digits, None)?;
        Ok(Self {
            negative: negative && !core.is_empty(),
            core: core.into_owned().into(),
            zeros,
            is_padded: false,
        })
    }

    fn decimal(cell: &'a [u8], commas: Option<Commas>) -> Result<Self, Flaw> {
        let (negative, unsigned) = split_sign(cell);
        let (mantissa, exponent) = split_at(unsigned, |byte| matches!(byte, b'e' | b'E'));
        let point = if commas == Some(Commas::Decimal) { b',' } else { b'.' };
        let (whole, fraction) = split_at(mantissa, |byte| byte == point);
        let fraction = fraction.unwrap_or_default();

        let grouped = commas == Some(Commas::Thousands) && is_grouped(whole);
        if !(grouped || all_digits(whole)) || !all_digits(fraction) || count_digits(mantissa) == 0 {
            let undecided = separates(commas);
            return Err(if undecided && may_hold_commas(cell) { Flaw::Comma } else { Flaw::Typo });
        }
        let exponent = exponent.map_or(Ok(0), parse_exponent)?;

        let significant = |byte: &u8| matches!(byte, b'1'..=b'9');
        let (Some(first), Some(last)) =
            (mantissa.iter().position(significant), mantissa.iter().rposition(significant))
        else {
            return Ok(Self { negative: false, core: Cow::default(), zeros: 0, is_padded: false });
        };
        let zeros = exponent + count_digits(&mantissa[last + 1..]) as i64 - fraction.len() as i64;
        let zeros = usize::try_from(zeros).map_err(|_| Flaw::Fraction)?;
        let is_padded = exponent > fraction.len() as i64;
        Ok(Self { negative, core: mantissa[first..=last].into(), zeros, is_padded })
    }

    /// The significant digits, in ASCII.
    pub fn digits(&self) -> impl Iterator<Item = u8> {
        self.core.iter().copied().filter(u8::is_ascii_digit)
    }
}

/// The decimal digits of a number in another base.
fn in_decimal(digits: &[u8], radix: u32) -> Result<Vec<u8>, Flaw> {
    if digits.len() > MAX_EXPONENT as usize {
        return Err(Flaw::Radix);
    }
    // Lowest first.
    let mut decimal: Vec<u8> = vec![0];
    for &digit in digits {
        let mut carry = char::from(digit).to_digit(radix).ok_or(Flaw::Typo)?;
        for place in &mut decimal {
            carry += u32::from(*place) * radix;
            (*place, carry) = ((carry % 10) as u8, carry / 10);
        }
        while carry > 0 {
            decimal.push((carry % 10) as u8);
            carry /= 10;
        }
    }
    Ok(decimal.iter().rev().map(|place| place + b'0').collect())
}

/// Whether a sign is negative, and what follows it. A Unicode minus or an en dash counts.
pub fn split_sign(cell: &[u8]) -> (bool, &[u8]) {
    match cell {
        [b'-', rest @ ..] | [0xE2, 0x88, 0x92, rest @ ..] | [0xE2, 0x80, 0x93, rest @ ..] => {
            (true, rest)
        }
        [b'+', rest @ ..] | rest => (false, rest),
    }
}

fn split_at(text: &[u8], mark: impl Fn(u8) -> bool) -> (&[u8], Option<&[u8]>) {
    match text.iter().position(|&byte| mark(byte)) {
        Some(at) => (&text[..at], Some(&text[at + 1..])),
        None => (text, None),
    }
}

fn all_digits(text: &[u8]) -> bool {
    text.iter().all(u8::is_ascii_digit)
}

pub fn count_digits(text: &[u8]) -> usize {
    text.iter().filter(|byte| byte.is_ascii_digit()).count()
}

fn parse_exponent(text: &[u8]) -> Result<i64, Flaw> {
    let (negative, digits) = split_sign(text);
    if digits.is_empty() || !all_digits(digits) {
        return Err(Flaw::Typo);
    }
    let size = digits.iter().try_fold(0, |size: i64, digit| {
        Some(10 * size + i64::from(digit - b'0')).filter(|&size| size <= MAX_EXPONENT)
    });
    size.map(|size| if negative { -size } else { size }).ok_or(Flaw::Exponent)
}

/// Whether `whole` is digits in groups, as in 1,234,567 or 12,34,567.
fn is_grouped(whole: &[u8]) -> bool {
    let groups = || whole.split(|&byte| byte == b',');
    let fits = |width: usize| {
        let mut inner = groups();
        let (Some(first), Some(last)) = (inner.next(), inner.next_back()) else { return false };
        let leads = (1..=width).contains(&first.len()) && first[0] != b'0';
        leads && last.len() == 3 && inner.all(|group| group.len() == width)
    };
    (fits(3) || fits(2)) && groups().all(all_digits)
}

/// Whether `cell` could be one number, whole or not, with commas in it.
pub fn may_hold_commas(cell: &[u8]) -> bool {
    let unsigned = split_sign(cell).1;
    let numeric = |text: &[u8]| {
        let (digits, exponent) = split_at(text, |byte| matches!(byte, b'e' | b'E'));
        !digits.is_empty()
            && all_digits(digits)
            && exponent.is_none_or(|e| parse_exponent(e).is_ok())
    };
    let (whole, fraction) = split_at(unsigned, |byte| byte == b'.');
    let thousands = is_grouped(whole) && fraction.is_none_or(numeric);
    let (whole, fraction) = split_at(unsigned, |byte| byte == b',');
    thousands || whole.split(|&byte| byte == b'.').all(numeric) && fraction.is_some_and(numeric)
}

pub fn is_wrapper(cell: &[u8]) -> bool {
    WRAPPERS.iter().any(|start| cell.starts_with(start.as_bytes()))
}

/// A number in source code, without the call round it or its suffix.
fn bare_literal(cell: &[u8], in_code: bool) -> &[u8] {
    if is_wrapper(cell)
        && let (Some(open), [inside @ .., b')']) =
            (cell.iter().position(|&byte| byte == b'('), cell)
    {
        return &inside[open + 1..];
    }
    let without = |(suffix, doubtful): &(&str, bool)| {
        let (digits, end) = cell.split_at(cell.len().checked_sub(suffix.len())?);
        (end.eq_ignore_ascii_case(suffix.as_bytes()) && (in_code || !doubtful || end == b"LL"))
            .then_some(digits)
    };
    SUFFIXES.iter().find_map(without).unwrap_or(cell)
}

/// The base that a number's prefix names, and its digits.
fn radix(number: &[u8]) -> Option<(u32, &[u8])> {
    let [b'0', letter, digits @ ..] = number else { return None };
    let (_, radix) = [(b'x', 16), (b'o', 8), (b'b', 2)]
        .into_iter()
        .find(|base| base.0.eq_ignore_ascii_case(letter))?;
    (!digits.is_empty()).then_some((radix, digits))
}
