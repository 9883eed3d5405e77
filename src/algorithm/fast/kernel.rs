//! The solver for a prime p below 32, where one word has a bit for every sum.
//!
//! It sorts the 2p − 1 residues. If one of them occurs p times, those values are the answer. If
//! not, it starts with the lower p, and pairs each of the first p − 1 with the one that stands p
//! places later, as the paper's Theorem 9 does. Exchanging a pair adds a non-zero step to the sum,
//! and p − 1 such steps can reach any sum. A bit set of the reachable sums finds which pairs to
//! exchange.
//!
//! For p = 3 and the sorted residues `0 0 1 | 1 2`, the lower three sum to 1:
//!
//! ```text
//! pair       step     reachable sums
//!                     1
//! 0 and 1    1        1 2
//! 0 and 2    2        0 1 2
//! ```
//!
//! The sum 0 first appears with the second pair, so we exchange that pair. The sum before it must
//! be 0 − 2 = 1, which needs no exchange. The answer is `0 2 1`.
//!
//! Apart from the test for p equal residues, no branch depends on the values. At this size,
//! mispredicted branches would take most of the time.

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::values::Values;
use crate::algorithm::room::Room;

/// Bit p is set for each prime p below 32.
const PRIMES: u32 = 0b1010_0000_1000_1010_0010_1000_1010_1100;

/// Fills `indices` and returns `true`, or returns `false` if `p` is not a prime below 32.
///
/// ```text
/// workspace  | counts, then starts, then sets of sums: 32 | residues: 2p − 1 | sorted: 2p − 1 |
/// ```
pub fn solve(p: Modulus, values: &dyn Values, mut indices: Room, mut workspace: Room) -> bool {
    if PRIMES.unbounded_shr(p.get()) & 1 == 0 {
        return false;
    }
    let len = 2 * p.size() - 1;
    let (words, lists) = workspace.take(32 + 2 * len).split_at_mut(32);
    let (residues, sorted) = lists.split_at_mut(len);
    values.read(0, residues, p);

    // Count the residues. Each entry keeps its residue in the low byte, and above that the number
    // of earlier copies. Here `% 32` only lets the compiler drop a bounds check. Further on, `% 32`
    // extracts an entry's residue, and `% 64` its index.
    for residue in residues.iter_mut() {
        let count = &mut words[*residue as usize % 32];
        *residue |= *count << 8;
        *count += 1;
    }
    // Turn each count into the place where its residue starts in sorted order.
    let (mut start, mut majority) = (0, None);
    for (residue, word) in (0..).zip(&mut words[..p.size()]) {
        majority = if *word >= p.get() { Some(residue) } else { majority };
        start += core::mem::replace(word, start);
    }

    // Bit i says that value i is chosen. Only the lowest p set bits are listed.
    let mut chosen: u64 = if let Some(common) = majority {
        residues
            .iter()
            .rev()
            .fold(0, |chosen, &residue| chosen << 1 | u64::from(residue % 32 == common))
    } else {
        // Finish the counting sort. A sorted entry has its index in the low byte, and its residue
        // above.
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

/// Replaces some of the lower `p` entries with the ones `p` places later, so that their residues
/// sum to zero. `history` is scratch, for the set of reachable sums before each pair.
fn exchange(p: Modulus, sorted: &mut [u32], history: &mut [u32]) {
    let (lower, upper) = sorted.split_at_mut(p.size());
    let step = |low: u32, high: u32| (high >> 8) - (low >> 8);

    // Bit s of `sums` says that the pairs so far can make the sum s. Each pair adds a rotated copy.
    let mut sums: u32 = 1 << p.reduce(lower.iter().map(|entry| entry >> 8).sum());
    for ((&low, &high), before) in lower.iter().zip(&*upper).zip(history.iter_mut()) {
        *before = sums;
        sums |=
            (sums << step(low, high) | sums >> (p.get() - step(low, high))) & ((1 << p.get()) - 1);
    }
    // Go back from the sum 0, and exchange a pair only if the sum was not reachable without it.
    // `exchanged` is then the XOR of the pair's entries, and otherwise 0.
    let mut sum = 0;
    for pair in (0..upper.len()).rev() {
        let exchanged = (lower[pair] ^ upper[pair]) & (history[pair] >> sum & 1).wrapping_sub(1);
        sum = p.sub(sum, step(lower[pair], lower[pair] ^ exchanged));
        lower[pair] ^= exchanged;
    }
}
