//! The owner table: which component holds each residue, and as which multiple.

use super::Run;
use super::coefficients::Coefficients;
use super::merge::{Collision, Component};
use crate::algorithm::arithmetic::{Modulus, product};
use crate::algorithm::meter::{self, Event};

/// The paper's `owner` and `dir` in one word for each pair of residues ±r.
///
/// The slot of `t·v` holds `t` for `2 ≤ t ≤ ℓ`, and `HEAD | ℓ` for `t = 1`. A free slot
/// holds 0. No component here is long, so none meets its own negative multiples.
pub struct OwnerTable<'a> {
    p: Modulus,
    slots: &'a mut [u32],
    filled: u32,
}

impl<'a> OwnerTable<'a> {
    /// Tags the slot of a component's own direction. The other bits hold its length.
    const HEAD: u32 = 1 << 31;

    /// `slots` must be zeros.
    pub fn new(p: Modulus, slots: &'a mut [u32]) -> Self {
        Self { p, slots, filled: 0 }
    }

    /// How many slots are taken: the total length of the components here.
    pub fn filled(&self) -> u32 {
        self.filled
    }

    fn slot(&mut self, residue: u32) -> &mut u32 {
        meter::count(Event::TableOperation, 1);
        &mut self.slots[self.p.fold(residue) as usize]
    }

    fn count_taken(&mut self) {
        meter::count(Event::SlotTaken, 1);
        self.filled += 1;
    }

    /// The length of the component with this direction, or 0 if there is none.
    fn length_along(&mut self, direction: u32) -> u32 {
        self.slot(direction).saturating_sub(Self::HEAD)
    }

    /// Returns the length of the component along the run's step, or 0 if there is none. But most
    /// runs are a single step whose slot is free. This writes such a run into the table, and
    /// returns `None`, since nothing more is needed.
    pub fn enter(&mut self, run: Run) -> Option<u32> {
        // Modulo 3, one step is long already.
        let is_lone = run.copies == 1 && self.p.get() > 3;
        let slot = self.slot(run.step);
        if *slot != 0 || !is_lone {
            return Some(slot.saturating_sub(Self::HEAD));
        }
        *slot = Self::HEAD | 1;
        self.count_taken();
        None
    }

    /// Writes the multiples of `new` after its first `written`, in order, and returns
    /// `None`. At the first one that is taken, it stops and returns that slot's owner.
    pub fn claim(&mut self, new: Component, written: u32) -> Option<(Component, Collision)> {
        let p = self.p;
        let mut residue = p.mul(new.direction, written);
        for x in written + 1..new.length + 1 {
            residue = p.add(residue, new.direction);
            let slot = self.slot(residue);
            if *slot != 0 {
                let y = if *slot & Self::HEAD != 0 { 1 } else { *slot };
                let direction = if y == 1 { residue } else { p.div(residue, y) };
                let length = self.length_along(direction);
                return Some((Component { direction, length }, Collision { x, y }));
            }
            *slot = x;
            self.count_taken();
        }
        *self.slot(new.direction) = Self::HEAD | new.length;
        None
    }

    /// Frees the first `count` multiples of `direction`.
    pub fn erase(&mut self, direction: u32, count: u32) {
        let mut residue = 0;
        for _ in 0..count {
            residue = self.p.add(residue, direction);
            debug_assert!(self.slots[self.p.fold(residue) as usize] != 0);
            *self.slot(residue) = 0;
        }
        self.filled -= count;
    }

    /// Removes and returns the component with the least direction above `after`.
    /// There must be one.
    pub fn release_next(&mut self, after: u32) -> Component {
        let mut direction = after + 1;
        while *self.slot(direction) & Self::HEAD == 0 {
            direction += 1;
        }
        let length = self.slots[direction as usize] & !Self::HEAD;
        self.erase(direction, length);
        Component { direction, length }
    }

    /// Gives each component still here its largest coefficient, in the same words.
    /// Also returns the residue that they then sum to.
    pub fn reuse_for_coefficients(&mut self) -> (Coefficients<'_>, u32) {
        let mut sum: u64 = 0;
        if self.filled > 0 {
            for (direction, slot) in self.slots.iter_mut().enumerate() {
                *slot = slot.saturating_sub(Self::HEAD);
                sum += product(*slot, direction as u32);
            }
        }
        (Coefficients::new(self.p, self.slots), self.p.reduce_wide(sum))
    }

    /// The paper's invariants (ii) to (v), for assertions: every component is short and
    /// owns its multiples, and no other slot is taken.
    pub fn is_consistent(&self) -> bool {
        let p = self.p;
        let mut owned = 0;
        let slots = self.slots.iter().copied();
        for (direction, slot) in (0..).zip(slots.clone()).filter(|(_, slot)| slot & Self::HEAD != 0)
        {
            let length = slot & !Self::HEAD;
            let owns = |t: u32| self.slots[p.fold(p.mul(direction, t)) as usize] == t;
            if (Component { direction, length }).is_long(p) || !(2..=length).all(owns) {
                return false;
            }
            owned += length;
        }
        owned == self.filled && slots.filter(|&slot| slot != 0).count() == owned as usize
    }
}
