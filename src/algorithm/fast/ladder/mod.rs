//! The ladder: a fast path for input with few residues, or from a narrow range.
//!
//! An *exchange* drops one value from the answer and adds another, which moves the answer's sum by
//! their difference. A *ladder* is a list of exchanges whose subsets can move the sum by any amount
//! modulo n. A *rung* is a group of its exchanges that drop and add the same two residues. With a
//! ladder in hand, we can fill the rest of the answer with any values, and correct the sum
//! afterwards. Dice modulo 11 give this ladder:
//!
//! ```text
//! drop                3   3   1   1
//! add                 4   5   5   6
//! the sum moves by    1   2   4   5      subsets give every move up to 12
//! ```
//!
//! Values from a range of width w need only about n/w exchanges, so a small sample is enough. One
//! *try* has four steps:
//!
//! 1. Count the residues of a sample in a histogram (`sample`).
//! 2. Find a common difference between the residues (`survey`), and pair sampled values into rungs
//!    (`stage`). If the rungs cannot reach every sum, enlarge the sample and try again.
//! 3. Fill the other places of the answer ([`fill`]), mostly with unsampled values. Those are taken
//!    in *stretches* of consecutive positions, which are quick to sum and to list.
//! 4. Make the exchanges that bring the sum to zero (`rungs`).
//!
//! # Stages
//!
//! If the common difference shares a factor with n, the rungs reach only the multiples of that
//! factor. So step 2 runs in *stages*. A stage has a modulus m, which is n at first. It builds
//! rungs that reach every multiple of some divisor of m, and that divisor is the next stage's
//! modulus. Readings that are nearly all multiples of 10 need this at n = 10,000: the first stage
//! reaches the multiples of 10, and the second pairs the other readings to reach every sum modulo
//! 10.
//!
//! A *class* is a set of values that agree modulo m. Step 3 is tried on the commonest class before
//! the first stage, and again after each stage with the new m. Any n values of a class sum to a
//! multiple of m, and the rungs so far can correct that. With m = n this finds n equal residues, as
//! in input that is mostly zeros. With m = 10 it answers readings that are all multiples of 10.
//! With m = 1 every value is in the class.
//!
//! The ladder may fail. It charges its work to a `budget`, and gives up when that is spent.
//!
//! The input is read in *pieces* of 64 values, a *batch* of a few pieces at a time. If a piece has
//! very few residues, a host counts them by vector comparisons. It keeps the resulting bit *masks*,
//! to list the answer from them later (`passes::masks`).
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

/// The least n for the ladder. Below it, even one try takes about as long as the paper's algorithm,
/// and a try that fails adds to the slowest case.
const LEAST_N: u32 = 512;

/// The least n for the ladder when the factors 2 and 3 of n multiply to 16 or more, as in 768. The
/// paper's algorithm removes those factors with vector code, so it stays the quicker up to a larger
/// n.
const LEAST_SMOOTH_N: u32 = 1200;

/// How many values the *pretest* reads, to guess whether the input has few residues. That is nearly
/// three times the limit below, so input with many residues seldom passes. Only an n below
/// [`LEAST_N_FOR_MANY`] needs the pretest.
const PRETEST_VALUES: u32 = 32;
/// The most distinct residues that the pretest accepts. Flags and dice pass, and random bytes do
/// not. `passes::masks` can count 12 residues by vector comparisons, so this leaves room for one
/// that the pretest misses.
const MOST_PRETEST_RESIDUES: u32 = 11;

/// The most workspace that a try takes on this many distinct residues. Each has 5 words of rungs, 3
/// in the survey's sorted copy of the histogram, and 8 in a stage's lists. The rungs take 240 more
/// words. From 8 residues on, which is the least that a histogram holds, the lists take at most 16
/// more.
fn try_words(residues: usize) -> usize {
    (5 + 3 + 8) * residues + 256
}

/// Whether the ladder is likely to be quicker than the paper's algorithm. Takes O(1) time.
#[inline(never)]
pub fn is_worth_trying(n: Modulus, values: &dyn Values) -> bool {
    if !(LEAST_N..LEAST_N_FOR_MANY).contains(&n.get()) {
        return n.get() >= LEAST_N_FOR_MANY;
    }
    // The gcd is at least 16 exactly when the product of n's factors 2 and 3 is.
    if n.get() < LEAST_SMOOTH_N && gcd(n.get(), 16 * 27) >= 16 {
        return false;
    }
    // Each residue marks a slot. A hash collision makes the count too low, which only risks a try.
    let mut marks: [u8; 128] = [0; 128];
    let mut residues: u32 = 0;
    for position in scatter::positions(PRETEST_VALUES, 2 * n.get() - 1, 1) {
        let mark = &mut marks[hash(values.residue(position, n), 7)];
        residues += u32::from(1 - core::mem::replace(mark, 1));
    }
    residues <= MOST_PRETEST_RESIDUES
}

/// Fills the `n` `indices` and returns `true`, or gives up and returns `false`.
///
/// It needs at most `3n + 700` words for the histogram, the sample and one try, and uses any more
/// for masks. From n = 64 on it needs under `2.7n + 520`. Only the tests call it with a smaller n.
/// It is not inlined, because its stack frame would then stay in use while the paper's algorithm
/// runs.
#[inline(never)]
pub fn solve(
    n: Modulus,
    values: &dyn Values,
    mut budget: Budget,
    mut indices: Room,
    mut workspace: Room,
) -> bool {
    // The histogram has 16√n to 32√n slots, but at most n/4, so that a try fits the workspace.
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

/// Step 3: chooses values of the `class` for the places that `rungs` leave free. With no exchange
/// made, the answer's sum is then a multiple of the class's modulus. Returns that sum modulo n, or
/// `None`, with nothing chosen, if it cannot be done.
///
/// It takes the class's unpaired values in the sample first, and then stretches. Afterwards each
/// count in the histogram says how many sampled values of that residue were chosen.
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
    // The rungs' values need not be in the class, but they must sum as if they were.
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
