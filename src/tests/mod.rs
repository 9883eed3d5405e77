//! Tests that reach below the public API, or that count work.
//!
//! Those marked `ignore` are the long ones: `make test-long` runs them.

mod arithmetic;
mod bounds;
mod budget;
mod compact;
mod exhaustive;
#[cfg(target_os = "linux")]
mod firmware;
mod ladder;
mod layouts;
mod merge;
mod pinned;
mod search;
#[path = "../../tests/support/mod.rs"]
mod support;

use self::support::families::{Family, Order};
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::meter::{self, Counts, Event};
use crate::algorithm::paper::subset_sum::{self, Run, SubsetSum};
use std::vec::Vec;

/// What a buffer holds before a call.
const DIRT: u32 = 0xDEAD_BEEF;

/// Each kind of merge, and each way of ending, in the paper's algorithm.
const PAPER_EVENTS: [Event; 9] = {
    use Event::*;
    [
        MergeParallel,
        MergeFirstAbsorbed,
        MergeSecondAbsorbed,
        MergeGeneral,
        MergeLong,
        EndFull,
        EndDrained,
        EndEqualResidues,
        PoolBlock,
    ]
};

/// Each turn that the fast paths commonly take.
const FAST_EVENTS: [Event; 7] = {
    use Event::*;
    [
        ExchangeHit,
        ExchangeMiss,
        LadderHit,
        LadderRetry,
        LadderBundle,
        LadderLaterStage,
        LadderInOneClass,
    ]
};

fn families_in_every_order() -> impl Iterator<Item = (Family, Order)> {
    Family::ALL.into_iter().flat_map(|family| Order::ALL.map(|order| (family, order)))
}

/// What one checked run cost.
struct Cost {
    counts: Counts,
    indices: Vec<u32>,
    /// How many words of the workspace were written.
    workspace: usize,
}

/// Runs the paper's algorithm alone, and checks its answer. Where the compact solver takes
/// `n`, it runs that too.
fn solve_linear(n: usize, values: &[u32]) -> Cost {
    let (mut indices, mut workspace) = (vec![DIRT; n], vec![DIRT; crate::workspace_words(n)]);
    let counts = meter::record(|| {
        crate::paper::solve(n, values, &mut indices, &mut workspace).unwrap();
    });
    support::check::answer(n, values, &indices);
    if n <= crate::compact::MAX_N {
        compact::solve(n, values);
    }
    Cost { counts, indices, workspace: written(&workspace) }
}

/// Solves as a user would, and checks the answer.
fn solve<T: crate::Integer + Into<i128>>(n: usize, values: &[T]) -> Cost {
    let (mut indices, mut workspace) = (vec![DIRT; n], vec![DIRT; crate::workspace_words(n)]);
    let counts = meter::record(|| {
        let chosen = crate::solve(n, values, &mut indices, &mut workspace);
        support::check::answer(n, values, chosen.unwrap());
    });
    Cost { counts, indices, workspace: written(&workspace) }
}

fn written(workspace: &[u32]) -> usize {
    workspace.iter().filter(|&&word| word != DIRT).count()
}

/// Runs the paper's core on `runs`, in the order given, and checks the answer. The log has the
/// size that `docs/bounds.md` proves enough.
fn reach(p: u32, runs: &[Run], target: u32) -> Counts {
    let mut table = vec![DIRT; subset_sum::table_words(p as usize)];
    let mut log = vec![DIRT; 3 * p as usize + 21];
    meter::record(|| {
        let mut sums =
            SubsetSum::new(Modulus::new(p), (&mut table[..]).into(), (&mut log[..]).into());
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
