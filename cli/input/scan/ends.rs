//! Where a list's values end.

use crate::input::cells::odd_space;
use crate::input::guess::commas::LONGEST_CLUSTER;
use crate::input::number::may_hold_commas;
use crate::input::options::{Commas, Options, separates};
use crate::input::store::SHORT_DIGITS;

/// How far into `text`, which will grow, every value is known to be whole.
pub fn whole_values(text: &[u8], options: &Options) -> usize {
    let after_last =
        |ends: &[u8]| text.iter().rposition(|byte| ends.contains(byte)).map_or(0, |at| at + 1);
    let space = after_last(b" \t\r\n;");
    let comma = after_last(&[b' ', b'\n', b',', options.delimiter.unwrap_or(b',')]);
    // A cluster that may be one number with commas is not cut, so that it is seen whole.
    let may_be_cut = text.get(space..comma.saturating_sub(1)).is_some_and(|cluster| {
        cluster.len() > LONGEST_CLUSTER
            || options.commas.is_some()
            || options.delimiter.is_some()
            || cluster.contains(&b',') && !may_hold_commas(cluster)
    });
    if may_be_cut { comma } else { space }
}

/// A short run of digits, perhaps negative, that plainly ends: its value and its end.
#[inline]
pub fn plain_value(text: &[u8], at: usize, commas: Option<Commas>) -> Option<(i64, usize)> {
    let negative = text[at] == b'-';
    let start = at + usize::from(negative);
    let mut size: i64 = 0;
    for (length, &byte) in text[start..].iter().enumerate() {
        match byte {
            b'0'..=b'9' if length < SHORT_DIGITS => size = 10 * size + i64::from(byte - b'0'),
            b' ' | b'\n' | b'\r' | b'\t' | b';' | b','
                if length > 0 && (byte != b',' || separates(commas)) =>
            {
                return Some((if negative { -size } else { size }, start + length));
            }
            _ => break,
        }
    }
    None
}

/// The end of the value, or of the slip, that begins at `start`.
pub fn value_end(text: &[u8], start: usize, options: &Options) -> usize {
    let (mut at, commas) = (start + 1, options.commas);
    if let quote @ (b'"' | b'\'') = text[start] {
        let length = text[at..].iter().position(|&byte| [quote, b'\n', b'\r'].contains(&byte));
        at += length.filter(|&length| text[at + length] == quote).map_or(0, |length| length + 1);
    }
    let digit = |at: usize| text.get(at).is_some_and(u8::is_ascii_digit);
    let ends_at = |at: usize| match text[at] {
        b' ' | b'\t' | b'\n' | b'\r' | b';' | b']' | b'}' => true,
        b')' => !text[start..at].contains(&b'(') || text[at - 1] == b')',
        byte if Some(byte) == options.delimiter => true,
        b',' => separates(commas) || !(digit(at - 1) && digit(at + 1)),
        b'#' => !digit(at + 1) && !options.no_comments,
        // A no-break space before three digits may group thousands, so it separates nothing.
        _ => odd_space(&text[at..]).is_some_and(|n| !(at + n..at + n + 3).all(digit)),
    };
    (at..text.len()).find(|&at| ends_at(at)).unwrap_or(text.len())
}
