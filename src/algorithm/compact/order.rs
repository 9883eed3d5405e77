//! The order in which an attempt takes the residues, and where its first n values end.
//!
//! The order has the even residues ascending, and then the odd ones. In plain ascending order, an
//! attempt could use only even steps while its target is odd. It would then go on to a class of one
//! parity, which may have too few values. With the even residues first, either the target is even
//! or some exchange has an odd step. Step 2 of the proof at `attempt` relies on that.

use crate::algorithm::arithmetic::SmallModulus;

/// The residues c + b·u of the class c modulo a divisor b of n: first those with u even, ascending,
/// and then those with u odd.
///
/// A *place* in the order is one of the numbers c, c + 2b, c + 4b and so on, below 2n. Places spare
/// the code a multiplication: one below n is its own residue, and a later one is `wrap` more than
/// its residue. For n = 6 and b = 1, the places 0, 2, 4, 6, 8, 10 hold the residues 0, 2, 4, 1, 3,
/// 5.
#[derive(Clone, Copy)]
pub struct Order {
    n: usize,
    /// The first place: c.
    pub first: usize,
    /// From one place to the next: 2b.
    pub gap: usize,
    /// What to subtract from a place of n or more. It is n − b if n/b is even, and else n. Either
    /// way the first such place has the residue c + b.
    wrap: usize,
}

impl Order {
    /// The residues that are `class` modulo `stride`. Those are c and b above, so `stride` must
    /// divide `n`.
    pub fn of_class(n: usize, stride: usize, class: usize) -> Self {
        let gap = 2 * stride;
        // n / stride is even if n has more factors of 2 than `stride` has.
        let lowest_bit = stride & stride.wrapping_neg();
        Self { n, first: class, gap, wrap: if n & lowest_bit == 0 { n - stride } else { n } }
    }

    /// Whether `place` lies beyond the last.
    pub fn is_past_end(self, place: usize) -> bool {
        place >= 2 * self.n
    }

    /// The residue at `place`.
    #[inline(always)]
    pub fn residue(self, place: usize) -> usize {
        if place < self.n { place } else { place - self.wrap }
    }

    /// Finds where the first n values end. The class must have that many.
    pub fn split(self, n: SmallModulus, counts: &[u16]) -> Split {
        // The sum is below n², and fits.
        let (mut place, mut wanted, mut sum): (usize, usize, u32) = (self.first, n.get(), 0);
        loop {
            let residue = self.residue(place);
            let count = usize::from(counts[residue]);
            if count >= wanted {
                let excess = n.reduce(sum + wanted as u32 * residue as u32);
                return Split { median: place, median_in: wanted, target: n.sub(0, excess) };
            }
            sum += count as u32 * residue as u32;
            wanted -= count;
            place += self.gap;
        }
    }
}

/// The first n values in an [`Order`] are in, and the others are out.
#[derive(Clone, Copy)]
pub struct Split {
    /// The place of the n-th value, the *median*. Only its residue can have values both in and out.
    pub median: usize,
    /// How many values with that residue are in.
    pub median_in: usize,
    /// The residue that must be added to the sum of the values that are in, to make it zero.
    pub target: usize,
}
