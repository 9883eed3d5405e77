//! The coefficient chosen for each direction while the merges are undone.

use super::merge::nearest;
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::meter::{self, Event};

/// One signed word for each pair of directions ±v: the total coefficient of all the
/// components that lie along it. Merges with `x = y = 1` therefore need no undoing.
pub struct Coefficients<'a> {
    p: Modulus,
    slots: &'a mut [u32],
}

impl<'a> Coefficients<'a> {
    /// `slots[v]` is the coefficient of `v`, for `1 ≤ v ≤ (p − 1) / 2`.
    pub fn new(p: Modulus, slots: &'a mut [u32]) -> Self {
        Self { p, slots }
    }

    /// The slot for `direction`, and the sign with which it counts there.
    fn locate(&mut self, direction: u32) -> (&mut u32, i32) {
        meter::count(Event::TableOperation, 1);
        let folded = self.p.fold(direction);
        (&mut self.slots[folded as usize], if folded == direction { 1 } else { -1 })
    }

    /// Adds `|coefficient| ≤ p` to the total for `stride·direction`.
    pub fn add(&mut self, direction: u32, stride: u32, coefficient: i32) {
        let p = self.p.get() as i32;
        let (slot, sign) = self.locate(self.p.mul(direction, stride));
        let (total, more) = (*slot as i32, sign * coefficient);
        // A shift by 2p keeps the residue and the parity, and the total within ±p.
        let shift = if more > 0 && total > p - more {
            -p
        } else if more < 0 && total < -p - more {
            p
        } else {
            0
        };
        *slot = (total + shift + more + shift) as u32;
    }

    /// Takes out of a direction's total the share of a component of `length` that lies
    /// along `stride·direction`, and returns that component's coefficient.
    #[inline(always)]
    pub fn take(&mut self, direction: u32, stride: u32, length: u32) -> i32 {
        let (slot, sign) = self.locate(direction);
        let share = nearest(*slot as i32, stride, length);
        *slot = slot.wrapping_sub((share as u32).wrapping_mul(stride));
        share * sign
    }

    /// Whether everything has been handed out, for assertions.
    pub fn is_spent(&self) -> bool {
        self.slots.iter().all(|&slot| slot == 0)
    }
}
