//! One stage of a ladder: rungs that reach every multiple of one gap, modulo m.
//!
//! Moves are counted in that gap, the *unit*. If it shares the factor g with
//! m, exchanges stay within a class modulo g, and the next stage works modulo g.

use super::rungs::{Rung, Rungs, Scale};
use super::sort::sort;
use super::survey::{Entry, Unit};
use crate::algorithm::arithmetic::{Modulus, euclid, gcd, inverse};
use crate::algorithm::passes::sparse::Tally;
use crate::algorithm::room::Room;
use crate::meter::{self, Event};

/// For each sweep, how many eighths of a residue's copies it leaves alone. The first builds
/// up the reach, so that the later ones can spend the bulk on long exchanges.
const SWEEPS: [u8; 3] = [7, 0, 0];

/// Adds a stage modulo `m`, and returns the next one's modulus. If the tally has too few
/// exchanges, it returns `None`, and the rungs are only good for releasing.
pub fn climb(
    m: Modulus,
    Unit { gap, anchor }: Unit,
    entries: &mut [Entry],
    tally: &mut Tally,
    rungs: &mut Rungs,
    room: Room,
) -> Option<u32> {
    let divisor = gcd(gap, m.get());
    let range = Modulus::new(m.get() / divisor);
    let scale = Scale { divisor, range: range.get(), inverse: inverse(gap / divisor, range.get()) };
    // Keys order the residues by class, and within one by units. The anchor goes to the
    // middle of the first class, so that the residues on both sides of it stay together.
    for [key, ..] in entries.iter_mut() {
        let offset = m.sub(*key, anchor);
        let units = range.add(scale.units(offset, range), scale.range / 2);
        *key = offset % divisor * scale.range + units;
    }
    sort(entries, m.get(), room);

    let mut len = entries.len();
    let mut climber = Climber { range, reach: 1, held: 0, tally, rungs };
    for held in SWEEPS {
        climber.held = held.into();
        len = climber.sweep(&mut entries[..len]);
    }
    if climber.reach < scale.range {
        return None;
    }
    rungs.end_stage(scale);
    Some(divisor)
}

struct Climber<'c, 't, 'r> {
    range: Modulus,
    /// This stage's rungs reach every number of units below this.
    reach: u32,
    /// This sweep's entry in [`SWEEPS`].
    held: u32,
    tally: &'c mut Tally<'t>,
    rungs: &'c mut Rungs<'r>,
}

impl Climber<'_, '_, '_> {
    fn copies(&mut self, entry: Entry) -> u32 {
        *self.tally.count(entry[1])
    }

    /// Slides a window over the entries, and pairs its first with the farthest in reach.
    /// Drops entries that are used up, and returns how many it kept.
    fn sweep(&mut self, entries: &mut [Entry]) -> usize {
        let (mut first, mut end) = (0, 0);
        for next in 0..entries.len() + 1 {
            if self.reach >= self.range.get() {
                break;
            }
            meter::count(Event::LadderStep, 1);
            let next = entries.get(next).copied();
            if next.is_some_and(|next| self.copies(next) == 0) {
                continue;
            }
            while first < end {
                let (low, high) = (entries[first], entries[end - 1]);
                let class_end = low[0] - self.range.reduce(low[0]) + self.range.get();
                let beyond = next.filter(|next| next[0] < class_end);
                if beyond.is_some_and(|next| next[0] - low[0] <= self.reach) {
                    break;
                }
                if self.copies(high) == 0 {
                    end -= 1;
                } else if !self.add_rung(low, high, beyond) {
                    first += 1;
                }
            }
            if let Some(next) = next {
                entries[end] = next;
                end += 1;
            }
        }
        end
    }

    /// Pairs `low` with `high`, which is in reach, or with `beyond` if that gains more for
    /// each value. It stops at twice the reach, since a better partner may be in reach then.
    fn add_rung(&mut self, low: Entry, high: Entry, beyond: Option<Entry>) -> bool {
        let (reach, range) = (self.reach, self.range.get());
        let copies = self.copies(low).saturating_sub(low[2] / 8 * self.held);
        if reach >= range || !self.rungs.has_room() {
            return false;
        }
        let bundles = copies.min(self.copies(high));
        let mut rung = Rung { from: low[1], to: high[1], size: 1, bundles, gain: high[0] - low[0] };
        if let Some(far) = beyond
            && let copies = copies.min(self.copies(far))
            && copies > range / reach / 4
        {
            // `size` copies of a far exchange wrap round, and together move by little.
            let (gain, factor) = euclid(far[0] - low[0], range, reach);
            let size = factor.unsigned_abs();
            if size <= copies && gain / size >= rung.gain.max(1) {
                meter::count(Event::LadderBundle, 1);
                let (from, to) = if factor > 0 { (low[1], far[1]) } else { (far[1], low[1]) };
                rung = Rung { from, to, size, bundles: copies / size, gain };
            }
        }
        if rung.gain == 0 || rung.bundles == 0 {
            return false;
        }
        rung.bundles = rung.bundles.min(reach.min(range - reach).div_ceil(rung.gain));
        self.reach += rung.bundles * rung.gain;
        self.rungs.push(rung, self.tally);
        true
    }
}
