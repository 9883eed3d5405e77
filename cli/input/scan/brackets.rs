//! A list's brackets. It has one pair. Rows may have a pair each, and one round them all.

use crate::input::options::Shape;
use crate::input::remark::{Remark, Spot, remark};
use crate::input::text::Text;

#[derive(Default)]
pub struct Brackets {
    open: Vec<Bracket>,
    /// Whether the list has closed, by a bracket or a footer.
    pub closed: bool,
}

struct Bracket {
    byte: u8,
    spot: Spot,
}

impl Brackets {
    pub fn innermost(&self) -> Option<u8> {
        self.open.last().map(|bracket| bracket.byte)
    }

    /// Opens the bracket at `at`, which follows `count` numbers. Only n may come before a list.
    pub fn open(
        &mut self,
        text: &Text,
        at: usize,
        shape: Shape,
        count: usize,
    ) -> Result<(), Remark> {
        let allowed = match shape {
            Shape::Rows(_) => self.open.len() < 2,
            _ => self.open.is_empty() && !self.closed && count <= 1,
        };
        if !allowed {
            return Err(remark(
                at..at + 1,
                "opens a list within a list or after one. Give one list",
            ));
        }
        self.open.push(Bracket { byte: text.window[at], spot: text.keep(at..at + 1) });
        Ok(())
    }

    pub fn close(&mut self, text: &[u8], at: usize, shape: Shape) -> Result<(), Remark> {
        match (self.open.pop().map(|bracket| bracket.byte), text[at]) {
            (Some(b'['), b']') | (Some(b'{'), b'}') | (Some(b'('), b')') => {
                self.closed = !matches!(shape, Shape::Rows(_));
                Ok(())
            }
            _ => Err(remark(at..at + 1, "has no bracket to match it. Add one or remove this")),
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
