//! Whether the first number is n, as in the judge format, or a value like the rest.
//!
//! With its n a file has an even count of numbers, and without it an odd one.

use super::commas::Evidence;
use crate::input::found::Found;
use crate::input::options::{Format, Options, Shape};
use crate::input::remark::{Remark, remark};

/// How a list's numbers stand in the text.
#[derive(Default)]
pub struct Seen {
    /// The first number has its line to itself, outside any brackets.
    pub first_alone: bool,
    /// A line has several values, or there is a list in brackets.
    pub several: bool,
    /// The first number is in brackets.
    pub only_values: bool,
    pub commas: Evidence,
}

/// Decides for a `list`, or else a table. Once it has `ended`, refuses a count that fits
/// neither reading.
pub fn has_n(
    list: Option<&Seen>,
    options: &Options,
    found: &mut Found,
    ended: bool,
) -> Result<bool, Remark> {
    let column = Seen { only_values: true, ..Seen::default() };
    let (layout, total) = (list.unwrap_or(&column), found.count);
    if total == 0 || matches!(options.shape, Shape::Rows(_)) {
        return Ok(false);
    }
    let (first, place) = (found.watched.size, found.watched.spot.clone());
    let agrees = ended
        && first.is_some_and(|n| {
            n.checked_mul(2) == Some(total) || n == total && options.shape == Shape::Steps(n)
        });
    layout.commas.check(total, agrees && layout.first_alone)?;

    let format = match options.format {
        Some(format) => Some(format),
        None if layout.only_values || options.shape == Shape::Any => Some(Format::List),
        None if layout.first_alone && layout.several => Some(Format::Judge),
        // Every number is needed as a step.
        None => (options.shape == Shape::Steps(total + 1)).then_some(Format::List),
    };
    let mut note = |message: &str| found.notes.push(remark(place.clone(), message));
    let present = match (format, options.shape) {
        (Some(Format::Judge), _) if ended && !agrees => {
            return Err(remark(place, mismatch(first, total - 1)));
        }
        (Some(format), _) => format == Format::Judge,
        (None, Shape::Modulo(n) | Shape::Steps(n)) if agrees && first != Some(n) => {
            let advice = "may be n or a value. Say which with --format judge or --format list";
            return Err(remark(place, advice));
        }
        (None, shape) if agrees => {
            if shape != Shape::Odd || !layout.first_alone {
                note("is read as n. If it is a value, add --format list");
            }
            true
        }
        (None, shape) if !ended => {
            if layout.first_alone && first.map(Shape::Modulo) == Some(shape) {
                note("is read as a value. If it is n, add --format judge");
            }
            false
        }
        (None, _) => {
            let off_by_one = first.is_some_and(|n| n.saturating_mul(2).abs_diff(total) == 1);
            if layout.first_alone && total > 1 && off_by_one {
                note("is read as a value. If it is n, the count is off by one: try --format judge");
            }
            false
        }
    };
    if !present && options.shape == Shape::Odd && total.is_multiple_of(2) {
        let n_line = if format.is_none() { ", and the first is not their n" } else { "" };
        let message = format!(
            "is the last of {total} numbers, an even count{n_line}. \
             Give 2n - 1 values, or choose n with --modulus"
        );
        return Err(remark(found.latest.clone(), message));
    }
    Ok(present)
}

fn mismatch(n: Option<usize>, given: usize) -> String {
    let problem = match n {
        Some(n @ 1..=egz::MAX_N) => format!("calls for {} values, but {given} follow", 2 * n - 1),
        _ => format!("must be from 1 to {}", egz::MAX_N),
    };
    let several = if n.is_some_and(|n| given / 2 >= n) {
        ". If there are several cases, add --cases, or --cases=counted if this is their number"
    } else {
        ""
    };
    format!(
        "is an n line, and {problem}. Correct the file, or if it is a value, add --format list{several}"
    )
}
