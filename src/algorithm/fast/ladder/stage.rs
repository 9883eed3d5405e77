//! One stage of a ladder: rungs that can move the sum by any multiple of one gap, modulo m.
//!
//! The gap is the stage's *unit*, and comes from `survey`. Measured in units, the sampled residues
//! are points on a line, and exchanging two of them moves the sum by their distance. With the unit
//! 7, the residues 5, 12 and 26 are at 0, 1 and 3.
//!
//! A rung's *gain* is that distance. The *reach* is the least number of units by which the rungs so
//! far cannot move the sum. It starts at 1. A new rung may gain at most the reach, or it would
//! leave a hole. So a *sweep* slides a window as wide as the reach along the line, and pairs the
//! points at its two ends. Each rung extends the reach, which widens the window. With one exchange
//! in each rung:
//!
//! ```text
//! units       0 1 2 3 4 5 6 7 8 9
//! residues    * *   *     *     *
//! reach 1     |-|                      a rung that gains 1
//! reach 2       |---|                  a rung that gains 2
//! reach 4           |-----|            a rung that gains 3
//! ```
//!
//! Let g be the greatest common divisor of the unit and m. The multiples of the unit repeat after
//! m/g, the stage's *range*, and the stage is complete when the reach is that large. If g > 1,
//! there is a separate line for each class modulo g. Exchanges stay within a line, and the next
//! stage works modulo g.

use super::rungs::{Rung, Rungs, Scale};
use super::sort::sort;
use super::survey::{Bin, Gap};
use crate::algorithm::arithmetic::{Modulus, euclid, gcd, inverse};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::passes::histogram::Histogram;
use crate::algorithm::room::{Room, record};

/// For each sweep, how many eighths of a residue's values it may not spend as the lower end of a
/// rung.
///
/// The first sweep starts with a small reach, so its exchanges gain little. It reserves most
/// values, and the second sweep spends them on wider exchanges. That helps if a few residues lie
/// far apart, as three arbitrary constants do. The third sweep pairs the points that came within
/// reach only after the second had passed them. Input that has barely enough exchanges needs it,
/// like three neighbouring residues.
const EIGHTHS_RESERVED: [u8; 3] = [7, 0, 0];

record! {
    /// A residue on its line.
    struct Point {
        /// Its position in units. The lines are laid end to end, each as long as the stage's range.
        position: u32,
        /// Its slot in the histogram.
        slot: u32,
        /// How many unpaired values had this residue when the stage began.
        count: u32,
    }
}

/// Adds a stage modulo `m` to `rungs`, and returns the next stage's modulus. Returns `None` if the
/// sample has too few exchanges. The try has then failed, and the caller must release the rungs.
///
/// Takes at most 8 words for each bin, and 16 more.
pub fn build(
    m: Modulus,
    unit: Gap,
    bins: &[Bin],
    histogram: &mut Histogram,
    rungs: &mut Rungs,
    mut room: Room,
) -> Option<u32> {
    let divisor = gcd(unit.width, m.get());
    let range = Modulus::new(m.get() / divisor);
    let inverse = inverse(unit.width / divisor, range.get());
    let scale = Scale { divisor, range: range.get(), inverse };

    // A line is really a circle, cut open at one place, and no exchange crosses the cut. So the
    // class where the unit was found goes to the middle, far from the cut. Otherwise values that
    // spread to both sides of it, as three neighbouring residues or a bell curve do, would be split
    // between the two ends.
    let points: &mut [Point] = room.take_records(bins.len());
    for (point, &Bin { class, slot, count }) in points.iter_mut().zip(bins) {
        let offset = m.sub(class, unit.from);
        let (line, units) = (offset % divisor, scale.units(offset, range));
        let position = line * scale.range + range.add(units, scale.range / 2);
        *point = Point { position, slot, count };
    }
    sort(points, m.get(), room);

    let mut left = points.len();
    let mut builder = Builder { range, reach: 1, eighths_reserved: 0, histogram, rungs };
    for eighths in EIGHTHS_RESERVED {
        builder.eighths_reserved = eighths.into();
        left = builder.sweep(&mut points[..left]);
    }
    if builder.reach < scale.range {
        return None;
    }
    rungs.end_stage(scale);
    Some(divisor)
}

/// The state of a stage while it sweeps.
struct Builder<'c, 't, 'r> {
    range: Modulus,
    /// This stage's rungs can make every number of units below this.
    reach: u32,
    eighths_reserved: u32,
    histogram: &'c mut Histogram<'t>,
    rungs: &'c mut Rungs<'r>,
}

impl Builder<'_, '_, '_> {
    /// How many values of the point's residue are in no rung yet.
    fn unpaired(&mut self, point: Point) -> u32 {
        *self.histogram.count(point.slot)
    }

    /// Slides the window `first..end` along the points, and pairs its ends. Moves the points that
    /// may still have unpaired values to the front, and returns how many they are.
    fn sweep(&mut self, points: &mut [Point]) -> usize {
        let (mut first, mut end) = (0, 0);
        // The last iteration has no next point, and empties the window.
        for turn in 0..points.len() + 1 {
            if self.reach >= self.range.get() {
                break;
            }
            meter::count(Event::LadderStep, 1);
            let next = points.get(turn).copied();
            if next.is_some_and(|next| self.unpaired(next) == 0) {
                continue;
            }
            // While the next point is too far from the window's first, pair the window's ends to
            // extend the reach. If they cannot be paired, drop the first.
            while first < end {
                let (low, high) = (points[first], points[end - 1]);
                let line_end = low.position - self.range.reduce(low.position) + self.range.get();
                let beyond = next.filter(|next| next.position < line_end);
                if beyond.is_some_and(|next| next.position - low.position <= self.reach) {
                    break;
                }
                if self.unpaired(high) == 0 {
                    end -= 1;
                } else if !self.add_rung(low, high, beyond) {
                    first += 1;
                }
            }
            if let Some(next) = next {
                points[end] = next;
                end += 1;
            }
        }
        end
    }

    /// Adds a rung that pairs `low` with `high`, which is within reach of it. The rung pairs `low`
    /// with the next point, `beyond`, instead if a [bundle](Self::bundle) of those exchanges gains
    /// as much for each exchange. Returns whether it added a rung.
    fn add_rung(&mut self, low: Point, high: Point, beyond: Option<Point>) -> bool {
        let (reach, range) = (self.reach, self.range.get());
        let reserved = low.count / 8 * self.eighths_reserved;
        let spendable = self.unpaired(low).saturating_sub(reserved);
        // If a residue occurs once, we cannot reserve 7/8 of its values. So we reserve about every
        // fourth such residue instead, chosen by its slot in the hash table. That leaves most of
        // them to build up the reach. Sorted, distinct values need this. Their sample is a few
        // clusters that lie far apart, and the first sweep would use up each cluster within itself,
        // with none left to pair across clusters.
        let is_reserved = self.eighths_reserved > 0 && low.count == 1 && low.slot.is_multiple_of(4);
        if reach >= range || is_reserved || !self.rungs.has_room() {
            return false;
        }
        let (gain, bundles) = (high.position - low.position, spendable.min(self.unpaired(high)));
        let mut rung = Rung { from: low.slot, to: high.slot, size: 1, bundles, gain };
        if let Some(far) = beyond
            && let Some(bundled) = self.bundle(low, far, spendable, gain.max(1))
        {
            rung = bundled;
        }
        if rung.gain == 0 || rung.bundles == 0 {
            return false;
        }
        // Stop once the reach has doubled, since a farther partner may be within reach then. With
        // the residues 0, 100 and 101, exchanging 100 for 101 gains 1. As soon as the reach is 100,
        // the other values are better spent on exchanging 0 for 100.
        rung.bundles = rung.bundles.min(reach.min(range - reach).div_ceil(rung.gain));
        self.reach += rung.bundles * rung.gain;
        self.rungs.push(rung, self.histogram);
        true
    }

    /// A rung of bundles for `low` and `far`, which are too far apart for a single exchange.
    ///
    /// Several such exchanges wrap round the range, and may together move the sum only a little.
    /// With a range of 101 and a reach of 8, points 36 apart make a bundle of three exchanges that
    /// gains 108 − 101 = 7. Euclid's algorithm finds such a multiple. Input of a few unrelated
    /// residues needs this, since its points lie far apart in any unit.
    ///
    /// Returns `None` if an exchange would gain less than `least_gain` on average. Such bundles
    /// would waste the values of input that has none to spare, like three neighbouring residues.
    fn bundle(&mut self, low: Point, far: Point, spendable: u32, least_gain: u32) -> Option<Rung> {
        let (reach, range) = (self.reach, self.range.get());
        let exchanges = spendable.min(self.unpaired(far));
        // A bundle takes up to range / reach exchanges, and seldom under a quarter of that. So skip
        // Euclid's algorithm if the values are fewer, as they are for rare residues.
        if exchanges <= range / reach / 4 {
            return None;
        }
        let (gain, factor) = euclid(far.position - low.position, range, reach);
        let size = factor.unsigned_abs();
        if size > exchanges || gain / size < least_gain {
            return None;
        }
        meter::count(Event::LadderBundle, 1);
        // A negative multiple is the same exchange in the other direction.
        let (from, to) = if factor > 0 { (low.slot, far.slot) } else { (far.slot, low.slot) };
        Some(Rung { from, to, size, bundles: exchanges / size, gain })
    }
}
