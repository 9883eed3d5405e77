//! What the histogram looks like modulo a divisor m of n: its commonest class, and its commonest gap.
//!
//! Take the residues 5, 12, 19 and 40, with 30, 50, 40 and 2 values, modulo 100. The commonest
//! class is 12. The gaps between neighbours are 7, 7 and 21, which 30, 40 and 2 pairs of values
//! span. So moves are best counted in sevens.

use super::sort::sort;
use crate::algorithm::arithmetic::{Modulus, gcd};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::passes::histogram::Histogram;
use crate::algorithm::room::{Room, record};

/// The most steps that Euclid's algorithm takes on numbers below 2^31.
const MOST_EUCLID_STEPS: u32 = 45;

record! {
    /// A residue of the histogram.
    pub struct Bin {
        /// The residue modulo m.
        pub class: u32,
        /// Where the histogram keeps it.
        pub slot: u32,
        /// How many unpaired values had it at the survey.
        pub count: u32,
    }
}

record! {
    /// The way from one class to another.
    pub struct Gap {
        pub width: u32,
        pub from: u32,
        /// How many pairs of values span it.
        pub pairs: u32,
    }
}

/// The commonest class modulo m.
#[derive(Clone, Copy)]
pub struct Class {
    pub modulus: Modulus,
    pub residue: u32,
    /// How many unpaired values of the histogram are in it, and how many are not.
    pub inside: u32,
    pub outside: u32,
}

/// A class, and how many unpaired values are in it.
#[derive(Clone, Copy, Default)]
struct ClassCount {
    class: u32,
    count: u32,
}

/// Fills `bins` from the histogram, in order of class. Returns the commonest class and, if there is
/// another, the commonest gap. The candidates are the gaps between neighbours round the circle of
/// classes, and that between the two commonest classes.
///
/// Takes at most 8 words for each residue, and 24 more.
pub fn survey(
    n: Modulus,
    m: Modulus,
    bins: &mut [Bin],
    histogram: &mut Histogram,
    mut room: Room,
) -> (Class, Option<Gap>) {
    for (at, bin) in bins.iter_mut().enumerate() {
        let slot = histogram.taken()[at];
        *bin =
            Bin { class: m.reduce(histogram.residue(slot)), slot, count: *histogram.count(slot) };
    }
    if m.get() > 1 {
        sort(bins, m.get(), room.lend());
    }

    let gaps: &mut [Gap] = room.take_records(bins.len() + 1);
    let (mut commonest, mut second) = (ClassCount::default(), ClassCount::default());
    // Until the highest class is known, the lowest one's gap is from zero, and all its values span it.
    let mut below = ClassCount { class: 0, count: u32::MAX };
    let (mut classes, mut count, mut total) = (0, 0, 0);
    for (at, bin) in bins.iter().enumerate() {
        count += bin.count;
        total += bin.count;
        let ends_class = bins.get(at + 1).is_none_or(|next| next.class != bin.class);
        if count > 0 && ends_class {
            let current = ClassCount { class: bin.class, count };
            let pairs = count.min(below.count);
            gaps[classes] = Gap { width: current.class - below.class, from: below.class, pairs };
            if count > commonest.count {
                (commonest, second) = (current, commonest);
            } else if count > second.count {
                second = current;
            }
            (classes, below, count) = (classes + 1, current, 0);
        }
    }

    let ClassCount { class: residue, count: inside } = commonest;
    let class = Class { modulus: m, residue, inside, outside: total - inside };
    if classes < 2 {
        return (class, None);
    }
    // Small values of both signs lie at the two ends, so the gap that joins the ends counts too.
    let gaps = &mut gaps[..classes + 1];
    let (lowest, highest) = (ClassCount { class: gaps[0].width, count: gaps[0].pairs }, below);
    gaps[0] = Gap {
        width: m.sub(lowest.class, highest.class),
        from: highest.class,
        pairs: lowest.count.min(highest.count),
    };

    let width = m.sub(second.class, residue);
    // All the pairs that span this width speak for it. Or, once a bell of residues is multiplied by
    // a large number, some wider gap of its own would win by lying between neighbours.
    let spanning =
        |bin: &Bin| bin.count.min(histogram.count_of(n.add(histogram.residue(bin.slot), width)));
    let pairs = bins.iter().map(spanning).sum::<u32>().max(second.count);
    gaps[classes] = Gap { width, from: residue, pairs };
    sort(gaps, m.get(), room);
    (class, Some(commonest_gap(m, gaps)))
}

/// The width that the most pairs span in all, among `gaps` sorted by width. A width that is prime
/// to m saves a stage, so its pairs count half as much again.
fn commonest_gap(m: Modulus, gaps: &[Gap]) -> Gap {
    let mut best = Gap { width: 0, from: 0, pairs: 0 };
    let mut pairs: u32 = 0;
    for (at, gap) in gaps.iter().enumerate().rev() {
        // The two candidates may have one width, and count the same pairs.
        pairs = pairs.saturating_add(gap.pairs);
        if at > 0 && gaps[at - 1].width == gap.width {
            continue;
        }
        // Most widths lose even with the bonus, and need no gcd.
        let with_bonus = pairs.saturating_add(pairs / 2);
        if with_bonus > best.pairs {
            meter::count(Event::LadderStep, MOST_EUCLID_STEPS);
            if gcd(gap.width, m.get()) == 1 {
                pairs = with_bonus;
            }
            if pairs > best.pairs {
                best = Gap { pairs, ..*gap };
            }
        }
        pairs = 0;
    }
    best
}
