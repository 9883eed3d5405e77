//! Whether a list's commas may lie inside its numbers, as in `1,234` and `1,5`.

use super::lines::{lines, uncommented};
use super::number::may_hold_commas;
use super::{Remark, remark};
use std::ops::Range;

/// Refuses the list at `start` if every stretch of digits and commas could be one number.
///
/// Two things settle that they are separators all the same, where each line is one stretch:
/// an n line that agrees with the count (`counted`), and there being only one line.
pub fn check(text: &[u8], start: usize, counted: bool) -> Result<(), Remark> {
    if !text[start..].contains(&b',') {
        return Ok(());
    }
    let (mut doubtful, mut line_count, mut stretch_count): (Option<Range<usize>>, usize, usize) =
        (None, 0, 0);
    for line in lines(text, start) {
        let before = stretch_count;
        for stretch in stretches(text, line) {
            stretch_count += 1;
            if may_hold_commas(&text[stretch.clone()]) {
                doubtful.get_or_insert(stretch);
            } else if text[stretch].contains(&b',') {
                return Ok(());
            }
        }
        line_count += usize::from(stretch_count > before);
    }
    let Some(stretch) = doubtful else { return Ok(()) };
    let bracketed = stretch.start > 0 && b"[{(".contains(&text[stretch.start - 1]);
    if counted && stretch_count == line_count
        || stretch_count == 1 && (bracketed || !is_typical_of_thousands(&text[stretch.clone()]))
    {
        return Ok(());
    }
    let advice = "may be separate values, or one number with a thousands separator or a decimal \
                  comma. Say which with --commas separate, --commas thousands or --commas decimal";
    Err(remark(stretch, advice))
}

/// `1,234,567` and `100,000,000` are. `100,200,300` and `0,3` look more like lists.
fn is_typical_of_thousands(stretch: &[u8]) -> bool {
    let groups = || stretch.split(|&byte| byte == b',');
    let padded = groups().skip(1).any(|group| group.starts_with(b"0"));
    let short_lead = groups().next().is_some_and(|group| group.len() < 3);
    (3..=7).contains(&groups().count()) && (padded || short_lead)
}

/// The parts of a line that lie between other separators, without commas at their ends.
fn stretches(text: &[u8], line: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let mut next = line.start;
    uncommented(&text[line]).split(|byte| b" \t;[]{}()".contains(byte)).filter_map(move |part| {
        let start = next;
        next += part.len() + 1;
        let kept = |byte: &u8| *byte != b',';
        Some(start + part.iter().position(kept)?..start + part.iter().rposition(kept)? + 1)
    })
}
