//! One stage of a ladder: rungs that reach every multiple of one gap, modulo m.
//!
//! Moves are counted in that gap, the *unit*. Laid out by units, the residues stand along a line,
//! and exchanging two moves the sum by the distance between them. A window as wide as the reach
//! slides along the line. Its two ends make a rung, which widens the reach, and so the window.
//!
//! ```text
//! units       0 1 2 3 4 5 6 7 8 9
//! residues    * *   *     *     *
//! reach 1     |-|                      a rung that gains 1
//! reach 2       |---|                  a rung that gains 2
//! reach 4           |-----|            a rung that gains 3
//! ```
//!
//! If the gap shares the factor g with m, there is a line for each class modulo g. Exchanges stay
//! within a line, and the next stage works modulo g.

use super::rungs::{Rung, Rungs, Scale};
use super::sort::sort;
use super::survey::{Bin, Gap};
use crate::algorithm::arithmetic::{Modulus, euclid, gcd, inverse};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::passes::histogram::Histogram;
use crate::algorithm::room::{Room, record};

/// For each sweep, how many eighths of a residue's values it leaves alone. The first builds
/// up the reach, so that the later ones can spend the bulk on long exchanges.
const EIGHTHS_RESERVED: [u8; 3] = [7, 0, 0];

record! {
    /// A residue on its line.
    struct Point {
        /// In units. The lines lie end to end, each as long as the stage's range.
        position: u32,
        /// Where the histogram keeps it.
        slot: u32,
        /// How many unpaired values had it when the stage began.
        count: u32,
    }
}

/// Adds a stage modulo `m`, and returns the next one's modulus. If the histogram has too few
/// exchanges, it returns `None`, and the rungs are only good for releasing.
///
/// Takes at most 8 words for each member, and 16 more.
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

    // The class where the unit was found goes to the middle of its line, so that the residues on
    // both sides of it stay together.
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

struct Builder<'c, 't, 'r> {
    range: Modulus,
    /// This stage's rungs reach every number of units below this.
    reach: u32,
    eighths_reserved: u32,
    histogram: &'c mut Histogram<'t>,
    rungs: &'c mut Rungs<'r>,
}

impl Builder<'_, '_, '_> {
    fn unpaired(&mut self, point: Point) -> u32 {
        *self.histogram.count(point.slot)
    }

    /// Slides the window `first..end` along the points, and pairs its ends. Closes up over the
    /// points that are used up, and returns how many it kept.
    fn sweep(&mut self, points: &mut [Point]) -> usize {
        let (mut first, mut end) = (0, 0);
        // The last turn has no next point, and empties the window.
        for turn in 0..points.len() + 1 {
            if self.reach >= self.range.get() {
                break;
            }
            meter::count(Event::LadderStep, 1);
            let next = points.get(turn).copied();
            if next.is_some_and(|next| self.unpaired(next) == 0) {
                continue;
            }
            // Make rungs, or drop points from the front, until the next point is in reach.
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

    /// Pairs `low` with `high`, which is in reach, or with `beyond` if that gains more for each
    /// value. Returns whether it could.
    fn add_rung(&mut self, low: Point, high: Point, beyond: Option<Point>) -> bool {
        let (reach, range) = (self.reach, self.range.get());
        let reserved = low.count / 8 * self.eighths_reserved;
        let spendable = self.unpaired(low).saturating_sub(reserved);
        // A lone value has no eighths, so one in four of those is held back whole. Sorted input is
        // sampled in clusters of them, and the values that are left bridge the clusters.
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
        // Stop at twice the reach, since a better partner may be in reach then.
        rung.bundles = rung.bundles.min(reach.min(range - reach).div_ceil(rung.gain));
        self.reach += rung.bundles * rung.gain;
        self.rungs.push(rung, self.histogram);
        true
    }

    /// Several exchanges of `low` and `far` wrap round the range, and together move the sum by no
    /// more than the reach. Gives a rung of such bundles, if each exchange gains `least_gain`.
    fn bundle(&mut self, low: Point, far: Point, spendable: u32, least_gain: u32) -> Option<Rung> {
        let (reach, range) = (self.reach, self.range.get());
        let exchanges = spendable.min(self.unpaired(far));
        // A bundle takes up to range / reach exchanges, and seldom under a quarter of that.
        if exchanges <= range / reach / 4 {
            return None;
        }
        let (gain, factor) = euclid(far.position - low.position, range, reach);
        let size = factor.unsigned_abs();
        if size > exchanges || gain / size < least_gain {
            return None;
        }
        meter::count(Event::LadderBundle, 1);
        let (from, to) = if factor > 0 { (low.slot, far.slot) } else { (far.slot, low.slot) };
        Some(Rung { from, to, size, bundles: exchanges / size, gain })
    }
}
