//! Finds two things in the histogram, modulo a divisor m of n: its commonest class, and the best
//! unit for a stage.
//!
//! A *class* is the values that agree modulo m, and a *gap* is the difference between two classes.
//! The best unit is the gap that the most pairs of sampled values *span*, which means that they
//! differ by it. Those pairs are the exchanges with which a ladder can begin. Measuring in that
//! unit makes 5, 12, 19, … as easy as 0, 1, 2, …, and likewise any input that was multiplied by a
//! constant.
//!
//! Take the residues 5, 12, 19 and 40, with 30, 50, 40 and 2 values, modulo 100. The commonest
//! class is 12. The gaps between neighbours are 7, 7 and 21, and 30, 40 and 2 pairs span them. So
//! the unit is 7, with 70 pairs.
//!
//! To compare every two classes would take quadratic time. So the only candidates are the gaps
//! between neighbours in sorted order, and the gap between the two commonest classes.

use super::sort::sort;
use crate::algorithm::arithmetic::{Modulus, gcd};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::passes::histogram::Histogram;
use crate::algorithm::room::{Room, record};

/// The most steps that Euclid's algorithm takes on numbers below 2^31.
const MOST_EUCLID_STEPS: u32 = 45;

record! {
    /// A residue of the histogram, in a list that can be sorted.
    pub struct Bin {
        /// The residue modulo m.
        pub class: u32,
        /// Its slot in the histogram.
        pub slot: u32,
        /// How many unpaired values had this residue at the time of the survey.
        pub count: u32,
    }
}

record! {
    /// A candidate for the unit: the class `from + width` lies `width` above the class `from`.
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
    /// How many unpaired values of the sample are in the class.
    pub inside: u32,
    /// How many are in other classes.
    pub outside: u32,
}

/// A class, and how many unpaired values are in it.
#[derive(Clone, Copy, Default)]
struct ClassCount {
    class: u32,
    count: u32,
}

/// Fills `bins` from the histogram, in order of class. Returns the commonest class, and the best
/// unit if there are two classes or more. Only unpaired values count.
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
    // `below` is the class before the current one. The lowest class has none, so `gaps[0]` holds
    // that class and its count for now.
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
    // The highest class and the lowest are neighbours too, modulo m. Small values of both signs
    // need that gap, since −1 and 0 have the residues m − 1 and 0.
    let gaps = &mut gaps[..classes + 1];
    let (lowest, highest) = (ClassCount { class: gaps[0].width, count: gaps[0].pairs }, below);
    gaps[0] = Gap {
        width: m.sub(lowest.class, highest.class),
        from: highest.class,
        pairs: lowest.count.min(highest.count),
    };

    // The two commonest classes may not be neighbours, as when two constants make up most of the
    // input and rare outliers lie between them. So their gap is a candidate too.
    //
    // We count every pair of residues that differ by this gap. A bell curve that was multiplied by
    // a large number needs that. Take 0 to 4, with 1, 4, 6, 4 and 1 values, times 40 modulo 101.
    // The residues sort as 0, 19, 40, 59, 80, and 6 pairs of neighbours span the gap 21. The better
    // unit, 40, has only 4 pairs between the two commonest classes, but 10 in all. The look-ups are
    // modulo n, and so can miss pairs when m < n. Then at least the pairs between the two classes
    // count.
    let width = m.sub(second.class, residue);
    let spanning =
        |bin: &Bin| bin.count.min(histogram.count_of(n.add(histogram.residue(bin.slot), width)));
    let pairs = bins.iter().map(spanning).sum::<u32>().max(second.count);
    gaps[classes] = Gap { width, from: residue, pairs };
    sort(gaps, m.get(), room);
    (class, Some(commonest_gap(m, gaps)))
}

/// The width that the most pairs span in all, among `gaps` that are sorted by width.
///
/// A width that is coprime to m makes this stage the last, so its pairs count half as much again.
/// That decides between gaps that are about equally common, at an n with small factors.
fn commonest_gap(m: Modulus, gaps: &[Gap]) -> Gap {
    let mut best = Gap { width: 0, from: 0, pairs: 0 };
    let mut pairs: u32 = 0;
    for (at, gap) in gaps.iter().enumerate().rev() {
        // The gap between the two commonest classes may count some pairs again, so this could
        // overflow.
        pairs = pairs.saturating_add(gap.pairs);
        if at > 0 && gaps[at - 1].width == gap.width {
            continue;
        }
        // With many residues, most widths lose even with the bonus, and so need no gcd.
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
