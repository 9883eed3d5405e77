//! Whether the commas and spaces between a list's digits lie between numbers or inside them.
//!
//! A *run* is digits that are joined by one kind of mark, such as `1,234` or `12 500 7`. One run that
//! cannot be a single number shows that its mark separates, in the whole file. If every run can be
//! one, the file has two readings.

use super::outline::Outline;
use crate::input::error::{Place, Result};
use crate::input::number::{comma_flags, is_grouped};
use crate::input::options::{Options, Shape};

/// A longer run is a list. This is enough for 2^64 with its thousands marked.
const LONGEST_RUN: usize = 27;

#[derive(Default)]
struct Mark {
    separates: bool,
    /// The first run that may be one number, and its place.
    first: Option<(Place, Vec<u8>)>,
}

pub struct Marks {
    comma: Mark,
    space: Mark,
    /// Where in the piece the last run ends.
    pub run_end: usize,
    /// Whether a run starts with under three digits. `100 200` alone gives no cause for doubt.
    has_short_start: bool,
    /// Whether some comma has a space after it, as in `[1,234, 5,678]`.
    pub has_spaced_comma: bool,
}

impl Marks {
    pub fn new(options: &Options, is_settled: bool) -> Self {
        let mark = |is_said: bool| Mark {
            separates: is_said || is_settled || options.as_is || options.delimiter.is_some(),
            ..Mark::default()
        };
        Self {
            comma: mark(options.commas.is_some()),
            // The count of each case shows what its spaces mean.
            space: mark(options.shape == Shape::Any),
            run_end: 0,
            has_short_start: false,
            has_spaced_comma: false,
        }
    }

    /// Whether `byte`, after a number, is a mark whose meaning is still open.
    #[inline(always)]
    pub fn is_open(&self, byte: u8) -> bool {
        byte == b' ' && !self.space.separates || byte == b',' && !self.comma.separates
    }

    /// Weighs the run that starts at `piece[at]` and is joined by `byte`. Returns its length if it is
    /// the first that may be one number. The caller then gives its place to [`Self::doubt`].
    pub fn weigh(&mut self, piece: &[u8], at: usize, byte: u8) -> Option<usize> {
        let rest = &piece[at..];
        let starts_number = |at: usize| matches!(rest.get(at), Some(b'0'..=b'9' | b'-'));
        let is_inside = |&at: &usize| {
            starts_number(at) || rest.get(at) == Some(&b'.') || {
                rest.get(at) == Some(&byte) && starts_number(at + 1)
            }
        };
        let run = &rest[..(0..=LONGEST_RUN).take_while(is_inside).count()];
        self.run_end = at + run.len();
        let unsigned = run.strip_prefix(b"-").unwrap_or(run);
        let first_length = unsigned.iter().position(|&other| other == byte)?;

        let whole = unsigned.split(|&other| other == b'.').next().unwrap_or_default();
        let may_be_decimal =
            byte == b',' && unsigned[first_length + 1..].iter().all(u8::is_ascii_digit);
        let mark = if byte == b',' { &mut self.comma } else { &mut self.space };
        if run.len() > LONGEST_RUN || !may_be_decimal && !is_grouped(whole, byte) {
            mark.separates = true;
            return None;
        }

        self.has_short_start |= first_length < 3;
        mark.first.is_none().then_some(run.len())
    }

    pub fn doubt(&mut self, place: Place, run: &[u8], byte: u8) {
        let mark = if byte == b',' { &mut self.comma } else { &mut self.space };
        mark.first = Some((place, run.into()));
    }

    /// Refuses a list whose marks have two readings.
    pub fn check(&self, outline: &Outline) -> Result<()> {
        let (count, in_brackets) = (outline.count, outline.has_brackets);
        // A file of one run is a list, since no one would give a single number.
        let is_all = |run: &[u8]| run.split(|byte| b", ".contains(byte)).count() == count;
        if let Mark { separates: false, first: Some((place, run)) } = &self.comma {
            let is_thousands = is_grouped(run.strip_prefix(b"-").unwrap_or(run), b',');
            let is_doubtful = match (in_brackets, is_all(run)) {
                (true, _) => is_thousands && self.has_spaced_comma,
                (false, true) => is_thousands && self.has_short_start,
                (false, false) => true,
            };
            if is_doubtful {
                let for_one = match comma_flags(run).join(" or ") {
                    flags if flags.is_empty() => "As one number it is not whole".into(),
                    flags => format!("For one add {flags}"),
                };
                let advice = format!("For several add --commas separate. {for_one}");
                return Err(place.doubt("may be one number or several", advice));
            }
        }
        if let Mark { separates: false, first: Some((place, run)) } = &self.space
            && !in_brackets
            && !is_all(run)
            && (self.has_short_start || outline.may_be_column())
        {
            return Err(place.refuse("may be one number or several").advising(SPACES));
        }
        Ok(())
    }
}

pub const SPACES: &str = "For several add --as-is. For one number on each line add \
                          --column 1 --delimiter none";
