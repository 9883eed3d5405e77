//! Division by an odd p modulo R = 2^32, by multiplying with p's inverse.
//!
//! It takes one multiplication, and is exact for a multiple of p. For any other number the quotient
//! is only a residue modulo R, but such quotients can be added up. If some items sum to a multiple
//! of p, their quotients sum to the exact quotient of that sum.

use super::product;
use crate::algorithm::target::SLOW_MULTIPLY;

#[derive(Clone, Copy)]
pub struct Divider {
    p: u32,
    inverse: u32,
}

impl Divider {
    pub fn new(p: u32) -> Self {
        // Newton's iteration. An odd p is its own inverse to 3 bits, and each turn doubles them.
        let refine = |x: u32, _| x.wrapping_mul(2_u32.wrapping_sub(p.wrapping_mul(x)));
        Self { p, inverse: (0..4).fold(p, refine) }
    }

    /// The item divided by p, modulo R. The *shares* of a block add up to its mean.
    pub fn share(self, item: u32) -> u32 {
        item.wrapping_mul(self.inverse)
    }

    /// The j < p with `share·p = item + j·R`. Modulo p, j is the item times a non-zero constant, so
    /// it can stand for the item's residue.
    pub fn column(self, share: u32) -> usize {
        if SLOW_MULTIPLY {
            // On such a core items are below 2^27 and p is below 2^14. So the share's upper half,
            // rounded up, gives the same j from a 32-bit product.
            ((((share >> 16) + 1) * self.p) >> 16) as usize
        } else {
            (product(share, self.p) >> 32) as usize
        }
    }
}
