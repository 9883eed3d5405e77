//! Tests that reach below the public API, or that count work.
//!
//! Those marked `ignore` are the long ones: `make test-long` runs them.

mod arithmetic;
mod bounds;
mod exhaustive;
#[cfg(target_os = "linux")]
mod firmware;
mod merge;
#[path = "../../tests/support/mod.rs"]
mod support;

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::paper::subset_sum::{self, Run, SubsetSum};
use crate::meter::{self, Counts, Event};
use std::vec::Vec;

/// What a buffer holds before a call.
const DIRT: u32 = 0xDEAD_BEEF;

/// Each kind of merge, and each way of ending.
fn every_event() -> Vec<Event> {
    use Event::*;
    let merges = [MergeParallel, MergeFirstAbsorbed, MergeSecondAbsorbed, MergeGeneral, MergeLong];
    let endings = [EndFull, EndDrained, EndEqualResidues, PoolBlock, ShortcutHit, ShortcutMiss];
    [&merges[..], &endings].concat()
}

/// What one checked run of the linear algorithm cost.
struct Cost {
    counts: Counts,
    /// How many words of the workspace were written.
    workspace: usize,
}

/// Runs the linear algorithm alone, and checks its answer.
fn solve_linear(n: usize, values: &[u32]) -> Cost {
    let (mut indices, mut workspace) = (vec![DIRT; n], vec![DIRT; crate::workspace_words(n)]);
    let counts = meter::record(|| {
        crate::algorithm::paper::solve(
            Modulus::new(n as u32),
            &values,
            &mut indices,
            &mut workspace,
        )
    });
    support::check::answer(n, values, &indices);
    Cost { counts, workspace: workspace.iter().filter(|&&word| word != DIRT).count() }
}

/// Runs the paper's core on `runs`, in the order given, and checks its answer.
fn reach(p: u32, runs: &[Run], target: u32) -> Counts {
    let mut table = vec![DIRT; subset_sum::table_words(p as usize)];
    let mut log = vec![DIRT; subset_sum::log_words(p as usize)];
    meter::record(|| {
        let mut sums = SubsetSum::new(Modulus::new(p), &mut table, &mut log);
        let mut pushed = 0;
        while !sums.covers_all() {
            sums.push(runs[pushed]);
            pushed += 1;
        }
        let taken = sums.reach(target);
        assert_eq!(taken.len(), pushed);
        let mut sum = 0;
        for (run, &count) in runs.iter().zip(taken) {
            assert!(count <= run.copies);
            sum += u128::from(run.step) * u128::from(count);
        }
        assert_eq!(sum % u128::from(p), u128::from(target), "p = {p}");
    })
}

/// Each step as a run of its own, as the paper takes them.
fn singly(steps: &[u32]) -> Vec<Run> {
    steps.iter().map(|&step| Run { step, copies: 1 }).collect()
}
