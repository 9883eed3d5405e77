//! The prime case for p < 32, where one word holds every reachable sum.
//!
//! It sorts the values, and pairs each of the lower p − 1 with the one p places later, as the
//! paper's Theorem 9 does. No branch depends on the values: at this size, mispredicted branches
//! would be most of the time.

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::values::Values;
use crate::algorithm::room::Room;

/// A bit for each prime below 32.
const PRIMES: u32 = 0b1010_0000_1000_1010_0010_1000_1010_1100;

/// Fills `indices` and returns `true`, or returns `false` if `p` is not a small prime.
///
/// ```text
/// workspace  | starts, then sums: 32 | residues: 2p − 1 | sorted: 2p − 1 |
/// ```
pub fn solve(p: Modulus, values: &dyn Values, mut indices: Room, mut workspace: Room) -> bool {
    if PRIMES.unbounded_shr(p.get()) & 1 == 0 {
        return false;
    }
    let len = 2 * p.size() - 1;
    let (words, lists) = workspace.take(32 + 2 * len).split_at_mut(32);
    let (residues, sorted) = lists.split_at_mut(len);
    values.read(0, residues, p);

    // Above its low byte, each residue gets the number of its earlier copies.
    for residue in residues.iter_mut() {
        let count = &mut words[*residue as usize % 32];
        *residue |= *count << 8;
        *count += 1;
    }
    let (mut start, mut majority) = (0, None);
    for (residue, word) in (0..).zip(&mut words[..p.size()]) {
        majority = if *word >= p.get() { Some(residue) } else { majority };
        start += core::mem::replace(word, start);
    }

    // The lowest p bits are the answer.
    let mut chosen: u64 = if let Some(common) = majority {
        residues
            .iter()
            .rev()
            .fold(0, |chosen, &residue| chosen << 1 | u64::from(residue % 32 == common))
    } else {
        // A counting sort, of each residue with its index in the low byte.
        for (index, &entry) in residues.iter().enumerate() {
            let (residue, earlier) = (entry % 32, entry >> 8);
            sorted[(words[residue as usize] + earlier) as usize] = residue << 8 | index as u32;
        }
        exchange(p, sorted, words);
        sorted[..p.size()].iter().fold(0, |chosen, &entry| chosen | 1 << (entry % 64))
    };
    indices.take_with(p.size(), |_| {
        let index = chosen.trailing_zeros();
        chosen &= chosen - 1;
        index
    });
    true
}

/// Replaces some of the lower `p` entries with the ones `p` later, to bring their sum to zero.
fn exchange(p: Modulus, sorted: &mut [u32], history: &mut [u32]) {
    let (lower, upper) = sorted.split_at_mut(p.size());
    let step = |low: u32, high: u32| (high >> 8) - (low >> 8);

    // Bit s of `sums` says that the exchanges so far can make the sum s.
    let mut sums: u32 = 1 << p.reduce(lower.iter().map(|entry| entry >> 8).sum());
    for ((&low, &high), before) in lower.iter().zip(&*upper).zip(history.iter_mut()) {
        *before = sums;
        sums |=
            (sums << step(low, high) | sums >> (p.get() - step(low, high))) & ((1 << p.get()) - 1);
    }
    let mut sum = 0;
    for pair in (0..upper.len()).rev() {
        let exchanged = (lower[pair] ^ upper[pair]) & (history[pair] >> sum & 1).wrapping_sub(1);
        sum = p.sub(sum, step(lower[pair], lower[pair] ^ exchanged));
        lower[pair] ^= exchanged;
    }
}
