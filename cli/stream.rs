//! `partition --stream`: a block leaves whenever 2n − 1 values are waiting.
//!
//! So the blocks depend on the values alone, and not on how the reads happened to cut them.

use crate::failure::{Failure, words};
use crate::file::{File, Source};
use crate::input::{Numbers, Options, Value};
use crate::job;
use crate::messages;
use crate::output::{self, Output};
use crate::task::Kind;
use std::io::Write;

/// The values that are in no block yet, in the input's order.
#[derive(Default)]
struct Pool {
    residues: Vec<u32>,
    /// Where each stands in the reader's list, and in the whole input.
    slots: Vec<usize>,
    positions: Vec<i64>,
    /// How many values have entered, and how many of the reader's list.
    entered: i64,
    seen: usize,
}

pub fn partition(
    source: Source,
    options: Options,
    n: usize,
    base: Option<u32>,
    out: &mut Output,
) -> Result<(), Failure> {
    let (mut pool, mut buffers): (Pool, Option<[Vec<u32>; 2]>) = Default::default();
    let input = File::read(source, options, false, |found| {
        if found.count < 2 * n - 1 {
            return Ok(false);
        }
        // Nothing that follows n is allocated until the values have come.
        let [indices, workspace] = match &mut buffers {
            Some(buffers) => buffers,
            none => none.insert([words(n)?, words(egz::workspace_words(n))?]),
        };
        let (numbers, mut printed) = (&mut found.numbers, false);
        while pool.fill(numbers, n)? {
            let block = egz::solve(n, &pool.residues, indices, workspace)?;
            output::line(out, block.iter().map(|&at| pool.shown(at as usize, base, numbers)))?;
            pool.remove(block);
            printed = true;
        }
        if printed {
            numbers.keep(&pool.slots)?;
            pool.slots.iter_mut().enumerate().for_each(|(at, slot)| *slot = at);
            pool.seen = numbers.len();
            // The next read may wait.
            out.flush()?;
        }
        Ok(false)
    })?;
    let all = job::count(Kind::Partition(n), &input, &options)?.usable;
    // If n values are left and their sum is a multiple of n, they are the last block.
    let sum: u64 = pool.residues.iter().copied().map(u64::from).sum();
    let is_block = pool.slots.len() == n && sum.is_multiple_of(n as u64);
    if is_block {
        output::line(out, (0..n).map(|at| pool.shown(at, base, input.numbers())))?;
    }
    messages::left_over(if is_block { 0 } else { pool.slots.len() }, all);
    Ok(())
}

impl Pool {
    /// What the output shows for the value at `at`: itself, or its position if there is a `base`.
    fn shown<'a>(&self, at: usize, base: Option<u32>, numbers: &'a Numbers) -> Value<'a> {
        match base {
            Some(base) => Value::Short(self.positions[at] + i64::from(base)),
            None => numbers.get(self.slots[at]),
        }
    }

    /// Takes new values until there are 2n − 1. Returns whether there are.
    fn fill(&mut self, numbers: &Numbers, n: usize) -> Result<bool, Failure> {
        let room = 2 * n - 1 - self.slots.len();
        self.residues.try_reserve_exact(room)?;
        self.slots.try_reserve_exact(room)?;
        self.positions.try_reserve_exact(room)?;
        for slot in (self.seen..numbers.len()).take(room) {
            self.residues.push(numbers.get(slot).residue(n as u32));
            self.slots.push(slot);
            self.positions.push(self.entered);
            (self.entered, self.seen) = (self.entered + 1, slot + 1);
        }
        Ok(self.slots.len() == 2 * n - 1)
    }

    /// Drops the values at the ascending places `block`.
    fn remove(&mut self, block: &[u32]) {
        let mut gone = 0;
        for at in 0..self.slots.len() {
            self.residues[at - gone] = self.residues[at];
            self.slots[at - gone] = self.slots[at];
            self.positions[at - gone] = self.positions[at];
            gone += usize::from(block.get(gone) == Some(&(at as u32)));
        }
        let kept = self.slots.len() - gone;
        self.residues.truncate(kept);
        self.slots.truncate(kept);
        self.positions.truncate(kept);
    }
}
