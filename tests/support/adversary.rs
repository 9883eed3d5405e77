//! The inputs that spend the fast paths' whole budget and defeat them, for n from about 20,000.
//!
//! They know where the fast paths look, so this file repeats their formulas. A test in
//! `src/tests/budget.rs` fails when those change. Both use *strangers*: residues whose slot in the
//! ladder's histogram is taken by another, so that they are left out.

use fastrand::Rng;
use std::vec::Vec;

const PIECE: usize = 64;

fn hash(number: u32, bits: u32) -> usize {
    (number.wrapping_mul(0x9E37_79B1) >> (32 - bits)) as usize
}

fn tally_bits(n: u32) -> u32 {
    (n.ilog2() / 2 + 5).min(n.ilog2().max(6) - 2)
}

/// Every value is moved up by this much at the end, which gives the paper's algorithm most steps.
fn shifted(n: u32, value: u32) -> u32 {
    (value + n / 2) % n
}

/// Where the histogram keeps a value.
fn slot(n: u32, value: u32) -> usize {
    hash(shifted(n, value), tally_bits(n))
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

/// Lays out the values that `script` gives for so many places, in the order of the ladder's samples.
///
/// The other places get zeros: those that the exchange might drop, so that it finds nothing, and
/// the first sample, which sends the ladder through the whole input in search of stretches of zeros.
/// `script` is told how many more zeros make n − 1.
fn laid_out(n: u32, script: impl FnOnce(usize, usize) -> Vec<u32>) -> Vec<u32> {
    let len = 2 * n as usize - 1;
    let mut is_free: Vec<bool> = (0..len).map(|at| rank(n, at) > 0).collect();
    dropped(n).for_each(|at| is_free[at] = false);
    let mut free: Vec<usize> = (0..len).filter(|&at| is_free[at]).collect();
    free.sort_by_key(|&at| rank(n, at));

    let script = script(free.len(), free.len().saturating_sub(n as usize));
    let mut values = vec![shifted(n, 0); len];
    free.into_iter().zip(script).for_each(|(at, value)| values[at] = shifted(n, value));
    values
}

/// The slowest where the paper's algorithm is slow, which is when n has a large prime factor.
///
/// It is that algorithm's own slowest input, `star`: n − 1 zeros, and nearly every other residue
/// once. The ladder first meets √n *owners*, too far apart to pair, which each of its tries sorts
/// in vain. Then come the zeros, with just enough strangers to keep them from being compared in
/// masks. The residues that would let it succeed come when its budget is gone.
pub fn star(n: u32, rng: &mut Rng) -> Vec<u32> {
    // With this many ones, no gap between owners is as common as that from 0 to 1.
    let ones = f64::from(n).cbrt() as u32;
    let mut script = vec![1; ones as usize];
    let mut is_taken = vec![false; 1 << tally_bits(n)];
    (is_taken[slot(n, 0)], is_taken[slot(n, 1)]) = (true, true);
    let (mut strangers, mut others): (Vec<u32>, Vec<u32>) = (Vec::new(), Vec::new());
    let mut next_owner = ones + 3;
    for residue in 2..n {
        if residue >= next_owner && !is_taken[slot(n, residue)] && script.len() < n.isqrt() as usize
        {
            is_taken[slot(n, residue)] = true;
            script.push(residue);
            next_owner = residue + ones + 2 + rng.u32(..=ones);
        } else if is_taken[slot(n, residue)] {
            strangers.push(residue);
        } else {
            others.push(residue);
        }
    }
    laid_out(n, |_, zeros| {
        for zero in 0..zeros {
            if zero.is_multiple_of(32 * PIECE) {
                script.extend(strangers.drain(strangers.len().saturating_sub(24)..));
            }
            script.push(0);
        }
        others.extend(strangers);
        rng.shuffle(&mut others);
        [script, others].concat()
    })
}

/// The slowest where the paper's algorithm is quick. It has zeros and ones, shuffled, with as many
/// strangers as the ladder can afford. It reads them all, and is that many pairs short.
pub fn strangers(n: u32, rng: &mut Rng) -> Vec<u32> {
    let is_stranger = |&residue: &u32| [slot(n, 0), slot(n, 1)].contains(&slot(n, residue));
    let strangers: Vec<u32> = (2..n).filter(is_stranger).collect();
    laid_out(n, |places, zeros| {
        let mut script = vec![0; zeros];
        // The budget, less what the search for stretches and the stages take of it.
        let count = (76 * n.isqrt()).saturating_sub(n / 16 + 4000).max(64);
        script.extend((0..count).filter_map(|_| rng.choice(&strangers).copied()));
        script.resize(places, 1);
        rng.shuffle(&mut script);
        // The ones take their slot before a stranger can.
        script.iter_mut().take(1).for_each(|first| *first = 1);
        script
    })
}
