//! A cell to an integer. It is read digit by digit, never through a float.

use super::guess;
use std::borrow::Cow;
use std::fmt;

/// The most bytes in a number.
pub const MAX_LENGTH: usize = 10_000_000;

/// The largest exponent, of either sign, and the most digits in a base other than ten.
pub const MAX_EXPONENT: i64 = 10_000;

/// What a comma between two digits means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Commas {
    /// 1,234 is two values
    Separate,
    /// 1,234 is 1234
    Thousands,
    /// 12,0 is 12
    Decimal,
}

/// Whether a comma between digits ends a number, under the user's choice if there is one.
pub fn separates(commas: Option<Commas>) -> bool {
    matches!(commas, None | Some(Commas::Separate))
}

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

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Typo => write!(f, "is not a number. Correct it, or put # before a comment"),
            Self::Fraction => write!(f, "is not a whole number. Round or scale the values"),
            Self::Comma => write!(
                f,
                "has a comma that may be a thousands separator or a decimal comma. \
                 Say which with --commas thousands or --commas decimal"
            ),
            Self::Length => {
                write!(f, "is past the limit of {MAX_LENGTH} characters. Reduce it modulo n")
            }
            Self::Radix => write!(
                f,
                "is past the limit of {MAX_EXPONENT} digits in its base. Write it in decimal"
            ),
            Self::Exponent => {
                write!(f, "has an exponent past the limit of {MAX_EXPONENT}. Reduce it modulo n")
            }
        }
    }
}

/// A whole number: its significant digits, then zeros.
pub struct Number<'a> {
    pub negative: bool,
    /// From the first non-zero digit to the last, with any point or commas among them.
    core: Cow<'a, [u8]>,
    pub zeros: usize,
}

impl<'a> Number<'a> {
    /// `in_code` allows the suffixes that elsewhere would be units or slips.
    pub fn parse(token: &'a [u8], commas: Option<Commas>, in_code: bool) -> Result<Self, Flaw> {
        if token.len() > MAX_LENGTH {
            return Err(Flaw::Length);
        }
        Self::decimal(token, commas).or_else(|flaw| {
            let (negative, unsigned) = split_sign(guess::bare_literal(token, in_code));
            let Some((radix, digits)) = guess::radix(unsigned) else {
                let bare = guess::bare_literal(token, in_code);
                return if bare.len() < token.len() {
                    Self::decimal(bare, None)
                } else {
                    Err(flaw)
                };
            };
            let digits = in_decimal(digits, radix)?;
            let Number { core, zeros, .. } = Number::decimal(&digits, None)?;
            Ok(Self {
                negative: negative && !core.is_empty(),
                core: core.into_owned().into(),
                zeros,
            })
        })
    }

    fn decimal(token: &'a [u8], commas: Option<Commas>) -> Result<Self, Flaw> {
        let (negative, unsigned) = split_sign(token);
        let (mantissa, exponent) = split_at(unsigned, |byte| matches!(byte, b'e' | b'E'));
        let point = if commas == Some(Commas::Decimal) { b',' } else { b'.' };
        let (whole, fraction) = split_at(mantissa, |byte| byte == point);
        let fraction = fraction.unwrap_or_default();

        let grouped = commas == Some(Commas::Thousands) && is_grouped(whole);
        if !(grouped || all_digits(whole)) || !all_digits(fraction) || count_digits(mantissa) == 0 {
            let undecided = separates(commas);
            return Err(if undecided && may_hold_commas(token) { Flaw::Comma } else { Flaw::Typo });
        }
        let exponent = exponent.map_or(Ok(0), parse_exponent)?;

        let significant = |byte: &u8| matches!(byte, b'1'..=b'9');
        let (Some(first), Some(last)) =
            (mantissa.iter().position(significant), mantissa.iter().rposition(significant))
        else {
            return Ok(Self { negative: false, core: Cow::default(), zeros: 0 });
        };
        let zeros = exponent + count_digits(&mantissa[last + 1..]) as i64 - fraction.len() as i64;
        let zeros = usize::try_from(zeros).map_err(|_| Flaw::Fraction)?;
        Ok(Self { negative, core: mantissa[first..=last].into(), zeros })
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
        decimal.extend(
            [carry % 10, carry / 10]
                .iter()
                .take(carry.checked_ilog10().map_or(0, |log| log as usize + 1))
                .map(|&d| d as u8),
        );
    }
    Ok(decimal.iter().rev().map(|place| place + b'0').collect())
}

/// Whether a sign is negative, and what follows it. A Unicode minus or an en dash counts.
pub fn split_sign(token: &[u8]) -> (bool, &[u8]) {
    match token {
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

/// Whether `token` could be one number, whole or not, with commas in it.
pub fn may_hold_commas(token: &[u8]) -> bool {
    let unsigned = split_sign(token).1;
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
