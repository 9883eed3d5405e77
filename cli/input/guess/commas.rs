//! Whether a list's commas may lie inside its numbers, as in `1,234` and `1,5`.

use crate::input::cells::{lines, uncommented};
use crate::input::found::Found;
use crate::input::number::{THOUSANDS, comma_flags, may_hold_commas};
use crate::input::remark::{Remark, Spot, remark};
use crate::input::text::Text;
use std::ops::Range;

/// A *cluster* is digits and commas with nothing between them. A longer one than this is not taken for one number.
pub const LONGEST_CLUSTER: usize = 1000;

/// What the clusters have shown so far.
#[derive(Default)]
pub struct Evidence {
    /// A cluster could not be one number.
    settled: bool,
    /// A line has several clusters.
    spaced: bool,
    /// The first cluster that could, and its number of values if it looks more like a list.
    doubt: Option<Spot>,
    list: Option<usize>,
    /// The flags under which it is one whole number.
    flags: Vec<&'static str>,
}

impl Evidence {
    pub fn observe(&mut self, source: &Text, Range { start, end }: Range<usize>) {
        let text = &source.window[..end];
        if self.settled || !text[start..].contains(&b',') {
            return;
        }
        for line in lines(text, start, true) {
            for (place, at) in clusters(text, line).enumerate() {
                let cluster = &text[at.clone()];
                self.spaced |= place > 0;
                if !cluster.contains(&b',') {
                    continue;
                } else if cluster.len() > LONGEST_CLUSTER || !may_hold_commas(cluster) {
                    return self.settled = true;
                } else if self.doubt.is_none() {
                    let bracketed =
                        matches!(text[..at.start], [.., b'[' | b'{'] | [.., b'c', b'(']);
                    let values = cluster.split(|&byte| byte == b',').count();
                    self.list = (bracketed || !is_typical_of_thousands(cluster)).then_some(values);
                    self.flags = comma_flags(cluster);
                    self.doubt = Some(source.keep(at));
                }
            }
        }
    }

    /// Refuses a list if every cluster could be one number.
    ///
    /// Two things settle that the commas are separators all the same, where each line is one
    /// cluster: an n line that agrees with the count (`counted`), and there being only one line.
    /// In JSON they always are, and what looks like thousands gets a note.
    pub fn check(&self, counted: bool, found: &mut Found) -> Result<(), Remark> {
        let separate = self.settled || counted && !self.spaced || self.list == Some(found.count);
        let Some(spot) = self.doubt.clone().filter(|_| !separate) else { return Ok(()) };
        if found.is_json {
            if self.flags.contains(&THOUSANDS) {
                let doubt = "is read as separate values, as in JSON. If it is one number, add \
                             --commas thousands";
                found.note_once(spot, doubt);
            }
            return Ok(());
        }
        let doubt =
            "may be separate values, or one number with a thousands separator or a decimal comma";
        Err(remark(spot, doubt).advising(say_which(&self.flags)))
    }
}

/// Advice for commas that may separate values, or lie inside one whole number under these `flags`.
pub fn say_which(flags: &[&str]) -> String {
    match flags {
        [] => "As one number it is not whole. For separate values, add --commas separate".into(),
        _ => format!("Say which with --commas separate or {}", flags.join(" or ")),
    }
}

/// `1,234,567` and `100,000,000` are. `100,200,300` and `0,3` look more like lists.
fn is_typical_of_thousands(cluster: &[u8]) -> bool {
    let groups = || cluster.split(|&byte| byte == b',');
    let padded = groups().skip(1).any(|group| group.starts_with(b"0"));
    let short_lead = groups().next().is_some_and(|group| group.len() < 3);
    (3..=7).contains(&groups().count()) && (padded || short_lead)
}

/// The parts of a line that lie between other separators, without commas at their ends.
fn clusters(text: &[u8], line: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let mut next = line.start;
    uncommented(&text[line]).split(|byte| b" \t;[]{}()".contains(byte)).filter_map(move |part| {
        let start = next;
        next += part.len() + 1;
        let kept = |byte: &u8| *byte != b',';
        Some(start + part.iter().position(kept)?..start + part.iter().rposition(kept)? + 1)
    })
}
