//! The input that makes every fast path do its most and fail, for n from about 20,000.
//!
//! It knows where they look, so it repeats their formulas. A test in `src/tests/ladder.rs` fails
//! when those change.
//!
//! 1. The ladder's first sample is all zeros. That sends it through the whole input, in search of
//!    runs of zeros that are not there.
//! 2. Its second and third samples hold *owners*: thousands of residues, once each, that take slots
//!    of the tally. Some ones make 1 the unit, and no two owners are within the reach of those.
//!    So every try sorts all the owners, and fails.
//! 3. The other values are zeros and *strangers*, shuffled. A stranger's slot has an owner, so it
//!    is left out of the tally. Every value is looked up, and the branch for that is a coin toss.
//! 4. Each value that the exchange might drop is zero, so its search ends with nothing.
//!
//! What is left for the paper's algorithm is of its slowest sort: one residue just under n times,
//! among scattered others. That residue is moved near the top, so that the sweep to it is long.

use fastrand::Rng;
use std::vec::Vec;

const PIECE: usize = 64;

fn hash(number: u32, bits: u32) -> usize {
    (number.wrapping_mul(0x9E37_79B1) >> (32 - bits)) as usize
}

/// Every value is moved up by this much at the end.
fn shifted(n: u32, value: u32) -> u32 {
    (value + (n - n / 100)) % n
}

/// Where a tally of `2^bits` slots keeps a value.
fn slot(n: u32, value: u32, bits: u32) -> usize {
    hash(shifted(n, value), bits)
}

/// Which of the ladder's samples first has this position, counting from 0.
pub fn rank(n: u32, position: usize) -> usize {
    let (bits, piece) = ((n.ilog2().max(3) - 1) / 2, position / PIECE);
    let stratum = (piece >> bits) as u32;
    piece.wrapping_sub(hash(stratum.wrapping_mul(stratum), bits)) % (1 << bits)
}

/// The positions that the exchange might drop.
fn dropped(n: u32) -> impl Iterator<Item = usize> {
    let next = |state: &u32| Some(state.wrapping_mul(0x2C92_77B5).wrapping_add(0xAC56_4B05));
    let count = ((5 + n.ilog2() % 2 * 2) << (n.ilog2() / 2)).min(n / 4);
    let states = core::iter::successors(Some(1), next).take(count as usize);
    states.map(move |state| ((u64::from(state) * u64::from(n)) >> 32) as usize)
}

/// The ones, and then the owners, which each have a slot of their own among `2^bits`.
fn owners(n: u32, bits: u32, rng: &mut Rng) -> Vec<u32> {
    // With this many ones, no gap between owners is as common as that from 0 to 1.
    let ones = f64::from(n).cbrt() as u32;
    let mut owners = vec![1; ones as usize];
    let mut is_taken = vec![false; 1 << bits];
    (is_taken[slot(n, 0, bits)], is_taken[slot(n, 1, bits)]) = (true, true);
    let mut residue = 1;
    // A full tally would end the tries.
    while owners.len() < 7 << (bits - 4) {
        residue += ones + 2 + rng.u32(..=4 * ones / 3);
        while core::mem::replace(&mut is_taken[slot(n, residue, bits)], true) {
            residue += 1;
        }
        if residue + ones + 2 >= n {
            break;
        }
        owners.push(residue);
    }
    owners
}

pub fn values(n: u32, rng: &mut Rng) -> Vec<u32> {
    let len = 2 * n as usize - 1;
    let bits = (n.ilog2() / 2 + 5).min(n.ilog2().max(6) - 2);
    let mut values: Vec<Option<u32>> = (0..len).map(|at| (rank(n, at) == 0).then_some(0)).collect();
    dropped(n).for_each(|at| values[at] = Some(0));

    // A stranger must not come before its owner, so it shares a slot with one of the second sample.
    let mut owner_of: Vec<Option<u32>> = vec![None; 1 << bits];
    let mut owners = owners(n, bits, rng).into_iter();
    for sample in [1, 2] {
        for at in (0..len).filter(|&at| rank(n, at) == sample) {
            let value = *values[at].get_or_insert_with(|| owners.next().unwrap_or(0));
            if sample == 1 {
                owner_of[slot(n, value, bits)] = Some(value);
            }
        }
    }
    let is_stranger =
        |&residue: &u32| owner_of[slot(n, residue, bits)].is_some_and(|owner| owner != residue);
    let strangers: Vec<u32> = (0..n).filter(is_stranger).collect();

    let zeros = values.iter().filter(|&&value| value == Some(0)).count();
    let free = values.iter().filter(|value| value.is_none()).count();
    let mut rest: Vec<u32> = vec![0; (n as usize - 1).saturating_sub(zeros).min(free)];
    rest.resize_with(free, || rng.choice(&strangers).copied().unwrap_or(0));
    rng.shuffle(&mut rest);
    values
        .into_iter()
        .filter_map(|value| value.or_else(|| rest.pop()))
        .map(|value| shifted(n, value))
        .collect()
}
