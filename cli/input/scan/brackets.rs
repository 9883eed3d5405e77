//! A list's brackets. It has one pair. Rows may have a pair each, and one round them all.
//!
//! A row in its own pair may take several lines. One pair with no others has a row on each line,
//! except in JSON, where lines mean nothing: `[1, 5, 0, 7]` is cut into rows by their width.

use crate::input::found::Found;
use crate::input::options::Shape;
use crate::input::remark::{Remark, Spot, remark};
use crate::input::text::Text;

#[derive(Default)]
pub struct Brackets {
    open: Vec<Bracket>,
    /// Whether the list has closed, by a bracket or a footer.
    pub closed: bool,
    /// How many numbers came before the latest bracket, which may have opened or closed.
    count_at_latest: usize,
    /// Whether a line inside brackets has had more or fewer values than a row.
    pub has_other_width: bool,
}

struct Bracket {
    byte: u8,
    spot: Spot,
}

impl Brackets {
    pub fn innermost(&self) -> Option<u8> {
        self.open.last().map(|bracket| bracket.byte)
    }

    /// Opens the bracket at `at`. Only n may come before a list.
    pub fn open(
        &mut self,
        text: &Text,
        at: usize,
        shape: Shape,
        found: &Found,
    ) -> Result<(), Remark> {
        let allowed = match shape {
            Shape::Rows(_) => self.open.len() < 2 && !self.closed,
            _ => self.open.is_empty() && !self.closed && found.count <= 1,
        };
        if !allowed {
            return Err(remark(
                at..at + 1,
                "opens a list within a list or after one. Give one list",
            ));
        }
        if let (Shape::Rows(width), [_]) = (shape, &self.open[..]) {
            self.end_row(found, width)?;
        }
        self.count_at_latest = found.count;
        self.open.push(Bracket { byte: text.window[at], spot: text.keep(at..at + 1) });
        Ok(())
    }

    pub fn close(
        &mut self,
        text: &[u8],
        at: usize,
        shape: Shape,
        found: &mut Found,
    ) -> Result<(), Remark> {
        let pair = self.open.pop().map(|bracket| ([bracket.byte, text[at]], bracket.spot));
        let Some(([b'[', b']'] | [b'{', b'}'] | [b'(', b')'], opening)) = pair else {
            return Err(remark(at..at + 1, "has no bracket to match it. Add one or remove this"));
        };
        let Shape::Rows(width) = shape else {
            self.closed = true;
            return Ok(());
        };
        let is_the_only_pair = self.open.is_empty() && self.count_at_latest == 0;
        let may_be_cut = is_the_only_pair && (found.is_json || !self.has_other_width);
        if !(may_be_cut && found.count > width && found.count.is_multiple_of(width)) {
            return self.end_row(found, width);
        }
        self.closed = true;
        if self.has_other_width && width > 1 {
            let doubt =
                format!("opens a list with no rows in it, which is cut into rows of {width}");
            found.notes.push(remark(opening, doubt));
        }
        Ok(())
    }

    /// The numbers between two brackets, if there are any, are a row.
    fn end_row(&mut self, found: &Found, width: usize) -> Result<(), Remark> {
        match found.count - std::mem::replace(&mut self.count_at_latest, found.count) {
            count if count == 0 || count == width => Ok(()),
            count => Err(misshapen_row(found, count, width)),
        }
    }

    /// At the end of the file.
    pub fn check_all_closed(&mut self) -> Result<(), Remark> {
        match self.open.pop() {
            Some(Bracket { spot, .. }) => {
                Err(remark(spot, "is never closed. Check that the file is whole"))
            }
            None => Ok(()),
        }
    }
}

/// The error for a row of `count` values, which ends with the latest.
pub fn misshapen_row(found: &Found, count: usize, width: usize) -> Remark {
    let message = format!("ends a row of {count}, but each row must have {width} values");
    remark(found.latest.clone(), message)
}
