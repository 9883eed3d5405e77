//! The ladder: exchanges among a sample of the values that can correct any sum.
//!
//! Input that misses the one exchange repeats its residues or keeps to a narrow range.
//! Then a small part of it decides the answer:
//!
//! 1. Tally a sample (`sample`).
//! 2. Pair sampled values into exchanges that together reach every sum (`stage`). If they
//!    do not, enlarge the sample and try again.
//! 3. Fill the other places with whatever is at hand, mostly stretches of unsampled values.
//! 4. Make the exchanges that bring the sum to zero (`rungs`).
//!
//! If the exchanges reach only the multiples of a divisor m of n, most values agree modulo
//! m, and step 3 keeps to those. Every step that may be wasted is charged to one `budget`.
//! `docs/algorithm.md` works through an example.
//!
//! ```text
//! workspace  | histogram | one batch | a word for each piece | masks | rungs | a stage's lists |
//! ```

mod budget;
mod rungs;
mod sample;
mod sort;
mod stage;
mod survey;

pub use self::budget::Budget;
use self::rungs::Rungs;
use self::sample::{LEAST_N_FOR_MANY, Sample};
use self::survey::{Class, survey};
use super::scatter;
use crate::algorithm::arithmetic::{Modulus, gcd};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::passes::histogram::{Histogram, hash};
use crate::algorithm::passes::values::Values;
use crate::algorithm::room::Room;

/// Below this, even one try takes as long as the paper's algorithm.
const LEAST_N: u32 = 512;

/// The same, if that algorithm's vector levels leave no more than a sixteenth of n for the others.
const LEAST_SMOOTH_N: u32 = 1200;

/// A glance reads so many values, and they are *few* if they have no more than so many residues.
const PRETEST_VALUES: u32 = 32;
const MOST_PRETEST_RESIDUES: u32 = 11;

/// The most words that a try on so many residues takes: its rungs, its members and a stage's lists.
fn try_words(residues: usize) -> usize {
    (5 + 3 + 8) * residues + 256
}

/// Whether the ladder is likely to be quicker than the paper's algorithm. Takes O(1) time.
#[inline(never)]
pub fn is_worth_trying(n: Modulus, values: &dyn Values) -> bool {
    if !(LEAST_N..LEAST_N_FOR_MANY).contains(&n.get()) {
        return n.get() >= LEAST_N_FOR_MANY;
    }
    // The gcd reaches 16 just when the factors 2 and 3 of n together do.
    if n.get() < LEAST_SMOOTH_N && gcd(n.get(), 16 * 27) >= 16 {
        return false;
    }
    // Each residue marks a slot. Two may share one, which only makes the count rough.
    let mut marks: [u8; 128] = [0; 128];
    let mut residues: u32 = 0;
    for position in scatter::positions(PRETEST_VALUES, 2 * n.get() - 1, 1) {
        let mark = &mut marks[hash(values.residue(position, n), 7)];
        residues += u32::from(1 - core::mem::replace(mark, 1));
    }
    residues <= MOST_PRETEST_RESIDUES
}

/// Fills the `n` `indices` and returns `true`, or returns `false`.
///
/// It needs `3n + 700` words, and keeps masks in any more.
#[inline(never)] // Or its frame would stay on the stack under the paper's.
pub fn solve(
    n: Modulus,
    values: &dyn Values,
    mut budget: Budget,
    mut indices: Room,
    mut workspace: Room,
) -> bool {
    let log = n.get().ilog2();
    let mut histogram = Histogram::new((log / 2 + 5).min(log.max(6) - 2), &mut workspace);
    let mut sample = Sample::new(n, values, try_words(histogram.capacity()), &mut workspace);
    while histogram.taken().len() < histogram.capacity() && sample.grow(&mut histogram, &mut budget)
    {
        let (residues, mut room) = (histogram.taken().len(), workspace.lend());
        let mut rungs = Rungs::new(residues, &mut room);
        let bins = room.take_records(residues);
        let mut modulus = Some(n.get());
        while let Some(m) = modulus.map(Modulus::new) {
            budget.pay_for_stage(residues);
            if budget.is_spent() {
                return false;
            }
            let (class, unit) = survey(n, m, bins, &mut histogram, room.lend());
            if let Some(sum) = fill(n, class, &rungs, &mut sample, &mut histogram, &mut budget) {
                rungs.correct(n, sum, &mut histogram);
                sample.emit(&mut histogram, indices.take(n.size()));
                meter::count(Event::LadderHit, 1);
                meter::count(Event::LadderInOneClass, (m.get() > 1).into());
                return true;
            }
            let Some(unit) = unit else { break };
            modulus = stage::build(m, unit, bins, &mut histogram, &mut rungs, room.lend());
            meter::count(Event::LadderLaterStage, (m.get() < n.get() && modulus.is_some()).into());
        }
        meter::count(Event::LadderRetry, 1);
        rungs.release(&mut histogram);
    }
    false
}

/// Chooses values for the places that `rungs` leave, so that with no exchange made the sum
/// is a multiple of the class's modulus. Returns its residue, or `None` with nothing changed.
///
/// The sampled values that it chooses stay in the histogram, and the others leave it.
fn fill(
    n: Modulus,
    class: Class,
    rungs: &Rungs,
    sample: &mut Sample,
    histogram: &mut Histogram,
    budget: &mut Budget,
) -> Option<u32> {
    let Class { modulus, residue, inside, .. } = class;
    let (places, mut sum) = rungs.start(n, histogram);
    let free = n.get().checked_sub(places)?;
    if modulus.reduce(sum) != modulus.mul(places, residue) {
        return None;
    }
    let mut wanted = inside.min(free);
    if wanted < free {
        sum = n.add(sum, sample.choose_stretches(free - wanted, class, budget)?);
    }
    for at in 0..histogram.taken().len() {
        let slot = histogram.taken()[at];
        let (value, count) = (histogram.residue(slot), histogram.count(slot));
        *count = if modulus.reduce(value) == residue { wanted.min(*count) } else { 0 };
        wanted -= *count;
        sum = n.add(sum, n.mul(value, *count));
    }
    Some(sum)
}
