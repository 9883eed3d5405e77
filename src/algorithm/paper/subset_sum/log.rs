//! The log of runs and merges, which replaces the paper's reconstruction forest.
//!
//! A record ends in its tagged direction, so that the log can be read backwards:
//!
//! ```text
//! a run             | copies | step                 |
//! x = 1 or y = 1    | length | stride | ABSORB + g  |
//! x, y > 1          | ℓ | m | x | y | GENERAL + g   |
//! ```
//!
//! # The log takes at most 3p + 21 words
//!
//! `docs/bounds.md` shows that runs and their merges take at most 2.5 words for each unit of the
//! total length Λ. Runs are added only while Λ ≤ p − 2, so the parts of the log are at most:
//!
//! ```text
//! everything before the last run                    2.5(p − 2)
//! the last run, and its merges until it is long     2 + 1.5√p + 5
//! its merge with the long component                 5
//! absorbing what is left in the table               3(√p + 1)
//! ```
//!
//! In the last part, each component's direction is a different multiple y of the long one's, and
//! its merge gains at least y − 1. At most (p − 1)/2 of length is missing, so √p + 1 merges
//! suffice.
//!
//! The total is 2.5p + 4.5√p + 10. Since 4.5√p − p/2 peaks at 10.125, that is at most 3p + 21.

use super::Run;
use super::coefficients::Coefficients;
use super::merge::Merge;
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::meter::{self, Event};
use crate::algorithm::room::{Room, Stack};

pub struct Log<'a>(Stack<'a>);

impl<'a> Log<'a> {
    /// A step leaves a word's top bit free, and a merge's folded direction the top two.
    const ABSORB: u32 = 0b10 << 30;
    const GENERAL: u32 = 0b11 << 30;

    pub fn new(room: Room<'a>) -> Self {
        Self(Stack::new(room))
    }

    fn push(&mut self, word: u32) {
        meter::count(Event::LogWord, 1);
        self.0.push(word);
    }

    pub fn push_run(&mut self, run: Run) {
        self.push(run.copies);
        self.push(run.step);
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub fn push_merge(&mut self, p: Modulus, merge: Merge) {
        let Merge { direction, x, y, first_length, second_length } = merge;
        let (length, stride, tag) = match (x, y) {
            (1, 1) => return meter::count(Event::MergeParallel, 1),
            (1, _) => {
                meter::count(Event::MergeFirstAbsorbed, 1);
                (first_length, y, Self::ABSORB)
            }
            (_, 1) => {
                meter::count(Event::MergeSecondAbsorbed, 1);
                (second_length, x, Self::ABSORB)
            }
            _ => {
                meter::count(Event::MergeGeneral, 1);
                self.push(first_length);
                self.push(second_length);
                (x, y, Self::GENERAL)
            }
        };
        self.push(length);
        self.push(stride);
        self.push(tag | p.fold(direction));
    }

    /// Undoes every record, last first, and returns how many copies each run gives.
    /// The answers overwrite records that have been read.
    pub fn unwind(&mut self, p: Modulus, mut coefficients: Coefficients) -> &[u32] {
        let words = self.0.words();
        let (mut unread, mut first_answer) = (words.len(), words.len());
        while unread > 0 {
            let mut pop = || {
                unread -= 1;
                words[unread]
            };
            let (last, number) = (pop(), pop());
            let direction = last & !Self::GENERAL;
            if last < Self::ABSORB {
                let coefficient = coefficients.take(last, 1, number);
                first_answer -= 1;
                words[first_answer] = number.wrapping_add(coefficient as u32) / 2;
            } else if last < Self::GENERAL {
                let share = coefficients.take(direction, number, pop());
                coefficients.add(direction, number, share);
            } else {
                let (y, x, second_length, first_length) = (number, pop(), pop(), pop());
                let merge = Merge { direction, x, y, first_length, second_length };
                let total = coefficients.take(direction, 1, merge.component(p).length);
                let (first, second) = merge.split(total);
                coefficients.add(direction, y, first);
                coefficients.add(direction, x, second);
            }
        }
        debug_assert!(coefficients.is_spent());
        &words[first_answer..]
    }
}
