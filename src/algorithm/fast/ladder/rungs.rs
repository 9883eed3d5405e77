//! The exchanges of a ladder, and the way down it to a zero sum.
//!
//! A *rung* is some equal bundles of exchanges, each of which moves the sum by `gain` units.
//! No gain is more than one above all the earlier rungs together. So they reach every number
//! of units up to their total, and taking them greedily from the last finds which.

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::sparse::Tally;
use crate::algorithm::room::Room;

/// `bundles` times `size` exchanges of the residue in slot `from` for that in slot `to`.
#[derive(Clone, Copy)]
pub struct Rung {
    pub from: u32,
    pub to: u32,
    pub size: u32,
    pub bundles: u32,
    pub gain: u32,
}

/// How a stage counts: the multiple `x` of `divisor` is `x / divisor · inverse` units,
/// modulo `range`.
#[derive(Clone, Copy)]
pub struct Scale {
    pub divisor: u32,
    pub range: u32,
    pub inverse: u32,
}

impl Scale {
    /// Rounds `x` down to a multiple of the divisor.
    pub fn units(self, x: u32, range: Modulus) -> u32 {
        range.mul(x / self.divisor, self.inverse)
    }
}

/// Each stage's rungs and then its scale, which has no bundles. The values that a rung
/// pairs are taken out of the tally.
pub struct Rungs<'a> {
    records: &'a mut [[u32; 5]],
    len: usize,
}

impl<'a> Rungs<'a> {
    /// Nearly every rung uses up one of the `residues` or doubles the reach.
    pub fn new(residues: usize, room: &mut Room<'a>) -> Self {
        Self { records: room.take(5 * (residues + 48)).as_chunks_mut().0, len: 0 }
    }

    /// Whether there is room for a rung, and for a scale after it.
    pub fn has_room(&self) -> bool {
        self.len + 2 <= self.records.len()
    }

    pub fn push(&mut self, Rung { from, to, size, bundles, gain }: Rung, tally: &mut Tally) {
        *tally.count(from) -= size * bundles;
        *tally.count(to) -= size * bundles;
        self.records[self.len] = [from, to, size, bundles, gain];
        self.len += 1;
    }

    pub fn end_stage(&mut self, Scale { divisor, range, inverse }: Scale) {
        self.records[self.len] = [divisor, range, inverse, 0, 0];
        self.len += 1;
    }

    /// Gives back to the tally the values that the rungs pair.
    pub fn release(self, tally: &mut Tally) {
        for &[from, to, size, bundles, _] in &self.records[..self.len] {
            if bundles > 0 {
                *tally.count(from) += size * bundles;
                *tally.count(to) += size * bundles;
            }
        }
    }

    /// How many places of the answer the rungs take, and their sum with no exchange made.
    pub fn start(&self, n: Modulus, tally: &Tally) -> (u32, u32) {
        let (mut places, mut sum) = (0, 0);
        for &[from, _, size, bundles, _] in &self.records[..self.len] {
            if bundles > 0 {
                places += size * bundles;
                sum = n.add(sum, n.mul(tally.residue(from), size * bundles));
            }
        }
        (places, sum)
    }

    /// Adds to the tally one value of each exchange, so as to bring `sum` to zero. The last
    /// stage makes it a multiple of the modulus that it climbed, and so on back to n.
    pub fn descend(&self, n: Modulus, mut sum: u32, tally: &mut Tally) {
        let mut units = 0;
        for &[from, to, size, bundles, gain] in self.records[..self.len].iter().rev() {
            if bundles == 0 {
                let scale = Scale { divisor: from, range: to, inverse: size };
                units = scale.units(n.get() - sum, Modulus::new(scale.range));
                continue;
            }
            let made = bundles.min(units / gain);
            units -= made * gain;
            *tally.count(from) += (bundles - made) * size;
            *tally.count(to) += made * size;
            sum = n.add(sum, n.mul(n.sub(tally.residue(to), tally.residue(from)), made * size));
        }
        debug_assert_eq!(sum, 0);
    }
}
