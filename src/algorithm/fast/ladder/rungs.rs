//! The rungs of a ladder, and how they correct a sum.
//!
//! A *rung* offers exchanges of one residue for another. They are made in *bundles*, which are
//! taken whole or not at all. A bundle is most often a single exchange. Each bundle moves the sum
//! by the rung's *gain*, which is measured in its stage's *unit*: a common difference between the
//! residues.
//!
//! No gain is more than 1 above the total of the stage's earlier rungs. So the rungs reach every
//! number of units up to their total, and a greedy choice from the last rung to the first finds
//! how. With gains of 1, 2, 4 and 5, the number 9 takes the 5, and then the 4.
//!
//! A rung's values leave the histogram when it is added, so that no value is paired twice.

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::histogram::Histogram;
use crate::algorithm::room::Room;

/// The entries allowed beyond one for each residue. Most rungs spend all the values that they may
/// take of one residue. Each of the others doubles its stage's total gain, or completes the stage,
/// so they are few. The extra entries are for them, and for each stage's [`Scale`]. This is an
/// estimate, and a try that runs out of entries fails.
const EXTRA_ENTRIES: usize = 48;

/// `bundles` bundles, each of `size` exchanges that drop the residue in the histogram's slot `from`
/// and add the one in slot `to`.
#[derive(Clone, Copy)]
pub struct Rung {
    pub from: u32,
    pub to: u32,
    pub size: u32,
    /// At least 1.
    pub bundles: u32,
    /// How many units one bundle moves the sum.
    pub gain: u32,
}

impl Rung {
    fn exchanges(self) -> u32 {
        self.size * self.bundles
    }
}

/// Converts a move of the sum into a stage's units.
///
/// With the stage's modulus m and its unit u, `divisor` is gcd(u, m), `range` is m / `divisor`, and
/// `inverse` is the inverse of u / `divisor` modulo `range`. A multiple x of `divisor` is then
/// `x / divisor · inverse` units, modulo `range`. For m = 100 and u = 6, the three are 2, 50 and
/// 17. A move of 4 is 34 units, since 34 · 6 = 204.
#[derive(Clone, Copy)]
pub struct Scale {
    pub divisor: u32,
    pub range: u32,
    pub inverse: u32,
}

impl Scale {
    /// The units in `x`, after rounding it down to a multiple of the divisor. `range` is
    /// `self.range`.
    pub fn units(self, x: u32, range: Modulus) -> u32 {
        range.mul(x / self.divisor, self.inverse)
    }
}

/// An entry in the ladder's list. Each stage has its rungs, and then its scale.
enum Entry {
    Rung(Rung),
    EndOfStage(Scale),
}

/// An [`Entry`] as it is stored. A rung has at least one bundle, so 0 in that word marks a scale.
type Words = [u32; 5];

impl Entry {
    #[inline(always)]
    fn encode(self) -> Words {
        match self {
            Self::Rung(Rung { from, to, size, bundles, gain }) => [from, to, size, bundles, gain],
            Self::EndOfStage(Scale { divisor, range, inverse }) => [divisor, range, inverse, 0, 0],
        }
    }

    #[inline(always)]
    fn decode(words: &Words) -> Self {
        match *words {
            [divisor, range, inverse, 0, _] => Self::EndOfStage(Scale { divisor, range, inverse }),
            [from, to, size, bundles, gain] => Self::Rung(Rung { from, to, size, bundles, gain }),
        }
    }
}

/// The ladder so far.
pub struct Rungs<'a> {
    entries: &'a mut [Words],
    len: usize,
}

impl<'a> Rungs<'a> {
    /// Takes 5 words for each of the histogram's `residues`, and 240 more.
    pub fn new(residues: usize, room: &mut Room<'a>) -> Self {
        Self { entries: room.take(5 * (residues + EXTRA_ENTRIES)).as_chunks_mut().0, len: 0 }
    }

    /// Whether there is room for a rung, and for a scale after it.
    pub fn has_room(&self) -> bool {
        self.len + 2 <= self.entries.len()
    }

    /// Adds a rung, and takes the values that it pairs out of the histogram.
    pub fn push(&mut self, rung: Rung, histogram: &mut Histogram) {
        *histogram.count(rung.from) -= rung.exchanges();
        *histogram.count(rung.to) -= rung.exchanges();
        self.push_entry(Entry::Rung(rung));
    }

    pub fn end_stage(&mut self, scale: Scale) {
        self.push_entry(Entry::EndOfStage(scale));
    }

    #[inline(always)]
    fn push_entry(&mut self, entry: Entry) {
        self.entries[self.len] = entry.encode();
        self.len += 1;
    }

    fn entries(&self) -> impl DoubleEndedIterator<Item = Entry> {
        self.entries[..self.len].iter().map(Entry::decode)
    }

    /// Ends a failed try: gives the values that the rungs pair back to the histogram.
    pub fn release(self, histogram: &mut Histogram) {
        for entry in self.entries() {
            if let Entry::Rung(rung) = entry {
                *histogram.count(rung.from) += rung.exchanges();
                *histogram.count(rung.to) += rung.exchanges();
            }
        }
    }

    /// How many places of the answer the rungs take, and their sum with no exchange made.
    pub fn start(&self, n: Modulus, histogram: &Histogram) -> (u32, u32) {
        let (mut places, mut sum) = (0, 0);
        for entry in self.entries() {
            if let Entry::Rung(rung) = entry {
                places += rung.exchanges();
                sum = n.add(sum, n.mul(histogram.residue(rung.from), rung.exchanges()));
            }
        }
        (places, sum)
    }

    /// Makes the exchanges that bring `sum` to zero modulo n. Of each pair, the value that ends up
    /// in the answer is added to the histogram.
    ///
    /// It goes through the stages from last to first. `sum` starts as a multiple of the last
    /// stage's divisor. Each stage makes it a multiple of its own modulus, which is the divisor of
    /// the stage before. The first stage's modulus is n.
    pub fn correct(&self, n: Modulus, mut sum: u32, histogram: &mut Histogram) {
        let mut units_to_go = 0;
        for entry in self.entries().rev() {
            match entry {
                Entry::EndOfStage(scale) => {
                    units_to_go = scale.units(n.get() - sum, Modulus::new(scale.range));
                }
                Entry::Rung(rung) => {
                    let bundles = rung.bundles.min(units_to_go / rung.gain);
                    units_to_go -= bundles * rung.gain;
                    let made = bundles * rung.size;
                    *histogram.count(rung.from) += rung.exchanges() - made;
                    *histogram.count(rung.to) += made;
                    let step = n.sub(histogram.residue(rung.to), histogram.residue(rung.from));
                    sum = n.add(sum, n.mul(step, made));
                }
            }
        }
        debug_assert_eq!(sum, 0);
    }
}
