//! Division by an odd p modulo R = 2^32. It takes one product, and is exact for a multiple of p.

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

    /// The item over p. A block's shares add up to its mean, modulo R and so exactly.
    pub fn share(self, item: u32) -> u32 {
        item.wrapping_mul(self.inverse)
    }

    /// The j < p with `share·p = item + j·R`. It is a fixed unit times the item
    /// modulo p, so it serves as the item's residue.
    pub fn column(self, share: u32) -> usize {
        if SLOW_MULTIPLY {
            // Here items are below 2^27 and p below 2^14, so rounding up is harmless.
            ((((share >> 16) + 1) * self.p) >> 16) as usize
        } else {
            (product(share, self.p) >> 32) as usize
        }
    }
}
