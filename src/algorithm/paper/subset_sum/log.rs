//! The log of runs and merges, which replaces the paper's reconstruction forest.
//!
//! A record ends in its tagged direction, so that the log can be read backwards:
//!
//! ```text
//! a run             | copies | step                 |
//! x = 1 or y = 1    | length | stride | ABSORB + g  |
//! x, y > 1          | ℓ | m | x | y | GENERAL + g   |
//! ```

use super::Run;
use super::coefficients::Coefficients;
use super::merge::Merge;
use crate::algorithm::arithmetic::Modulus;
use crate::meter::{self, Event};

/// Steps are below 2^31, and a merge's direction is folded to below 2^30.
const ABSORB: u32 = 0b10 << 30;
const GENERAL: u32 = 0b11 << 30;

pub struct Log<'a> {
    p: Modulus,
    words: &'a mut [u32],
    len: usize,
}

impl<'a> Log<'a> {
    pub fn new(p: Modulus, words: &'a mut [u32]) -> Self {
        Self { p, words, len: 0 }
    }

    fn push(&mut self, record: &[u32]) {
        meter::count(Event::LogWord, record.len() as u32);
        for &word in record {
            self.words[self.len] = word;
            self.len += 1;
        }
    }

    fn pop(&mut self) -> u32 {
        self.len -= 1;
        self.words[self.len]
    }

    pub fn push_run(&mut self, run: Run) {
        self.push(&[run.copies, run.step]);
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub fn push_merge(&mut self, merge: Merge) {
        let Merge { direction, x, y, first_length, second_length } = merge;
        let g = self.p.fold(direction);
        match (x, y) {
            (1, 1) => meter::count(Event::MergeParallel, 1),
            (1, _) => {
                meter::count(Event::MergeFirstAbsorbed, 1);
                self.push(&[first_length, y, ABSORB | g]);
            }
            (_, 1) => {
                meter::count(Event::MergeSecondAbsorbed, 1);
                self.push(&[second_length, x, ABSORB | g]);
            }
            _ => {
                meter::count(Event::MergeGeneral, 1);
                self.push(&[first_length, second_length, x, y, GENERAL | g]);
            }
        }
    }

    /// Undoes every record, last first, and returns how many copies each run gives.
    /// The answers overwrite records that have been read.
    pub fn unwind(&mut self, mut coefficients: Coefficients) -> &[u32] {
        let end = self.len;
        let mut first_answer = end;
        while self.len > 0 {
            let last = self.pop();
            if last < ABSORB {
                let copies = self.pop();
                let coefficient = coefficients.take(last, 1, copies);
                first_answer -= 1;
                self.words[first_answer] = copies.wrapping_add(coefficient as u32) / 2;
            } else {
                self.undo_merge(last, &mut coefficients);
            }
        }
        debug_assert!(coefficients.is_spent());
        &self.words[first_answer..end]
    }

    /// Shares a merged component's coefficient between its children.
    fn undo_merge(&mut self, last: u32, coefficients: &mut Coefficients) {
        let (p, direction) = (self.p, last & !GENERAL);
        if last < GENERAL {
            let (stride, length) = (self.pop(), self.pop());
            let share = coefficients.take(direction, stride, length);
            coefficients.add(direction, stride, share);
        } else {
            let (y, x) = (self.pop(), self.pop());
            let (second_length, first_length) = (self.pop(), self.pop());
            let merge = Merge { direction, x, y, first_length, second_length };
            let length = merge.component(p).length;
            let (first, second) = merge.split(coefficients.take(direction, 1, length));
            coefficients.add(direction, y, first);
            coefficients.add(direction, x, second);
        }
    }
}
