//! What the tally looks like modulo a divisor of n: its commonest class, and its commonest gap.

use super::sort::sort;
use crate::algorithm::arithmetic::{Modulus, gcd};
use crate::algorithm::passes::sparse::Tally;
use crate::algorithm::room::Room;
use crate::meter::{self, Event};

/// A key to sort by, a residue's slot in the tally, and its count at the survey.
pub type Entry = [u32; 3];

/// The commonest residue modulo a divisor of n.
#[derive(Clone, Copy)]
pub struct Class {
    pub modulus: Modulus,
    pub residue: u32,
    /// How many unpaired values of the tally have it, and how many do not.
    pub spare: u32,
    pub others: u32,
}

/// A gap between two classes, and the lower of them.
#[derive(Clone, Copy)]
pub struct Unit {
    pub gap: u32,
    pub anchor: u32,
}

/// Fills an entry for each residue, with its class modulo `m` as the key. Returns the
/// commonest class and, if there is another, the gap that the most pairs of values span.
/// The candidates are the gaps between neighbours, and that between the two commonest.
///
/// Takes at most 8 words for each residue, and 16 more.
pub fn survey(
    m: Modulus,
    entries: &mut [Entry],
    tally: &mut Tally,
    mut room: Room,
) -> (Class, Option<Unit>) {
    for (at, entry) in entries.iter_mut().enumerate() {
        let slot = tally.taken()[at];
        *entry = [m.reduce(tally.residue(slot)), slot, *tally.count(slot)];
    }
    if m.get() > 1 {
        sort(entries, m.get(), room.lend());
    }
    // Each of these is a gap, the class below it, and how many pairs of values span it.
    let gaps: &mut [[u32; 3]] = room.take(3 * entries.len()).as_chunks_mut().0;
    // Each of these is a class and its count.
    let (mut first, mut second, mut last) = ((0, 0), (0, 0), (0, 0));
    let (mut len, mut count, mut total) = (0, 0, 0);
    for (at, &[key, _, copies]) in entries.iter().enumerate() {
        (count, total) = (count + copies, total + copies);
        if count > 0 && entries.get(at + 1).is_none_or(|next| next[0] != key) {
            gaps[len] = [key - last.0, last.0, count.min(last.1)];
            (len, last) = (len + 1, (key, count));
            if count > first.1 {
                (first, second) = (last, first);
            } else if count > second.1 {
                second = last;
            }
            count = 0;
        }
    }
    let class = Class { modulus: m, residue: first.0, spare: first.1, others: total - first.1 };
    if len < 2 {
        return (class, None);
    }
    // The lowest class has no gap below it, which leaves a place.
    let gaps = &mut gaps[..len];
    gaps[0] = [m.sub(second.0, first.0), first.0, second.1];
    sort(gaps, m.get(), room);

    let (mut best, mut weight): ([u32; 3], u32) = ([0; 3], 0);
    for (at, &[gap, below, pairs]) in gaps.iter().enumerate().rev() {
        weight += pairs;
        if at == 0 || gaps[at - 1][0] != gap {
            // A gap that is prime to the modulus saves a stage, so it counts for more.
            if weight + weight / 2 > best[2] {
                meter::count(Event::LadderStep, 45);
                weight += if gcd(gap, m.get()) == 1 { weight / 2 } else { 0 };
                best = if weight > best[2] { [gap, below, weight] } else { best };
            }
            weight = 0;
        }
    }
    (class, Some(Unit { gap: best[0], anchor: best[1] }))
}
