//! The exchanges of a ladder, and the way down it to a zero sum.
//!
//! A *rung* is some equal *bundles* of exchanges. Each bundle moves the sum by `gain` units, and is
//! most often one exchange. No gain is more than one above all the earlier rungs together. So they
//! reach every number of units up to their total, and taking them greedily from the last finds
//! which: with gains of 1, 2, 4 and 5, the number 9 is 5 + 4.

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::histogram::Histogram;
use crate::algorithm::room::Room;

/// Nearly every rung uses up a residue. This allows for those that double the reach instead.
const EXTRA_ENTRIES: usize = 48;

/// `bundles` times `size` exchanges of the residue in slot `from` for that in slot `to`.
#[derive(Clone, Copy)]
pub struct Rung {
    pub from: u32,
    pub to: u32,
    pub size: u32,
    /// At least 1.
    pub bundles: u32,
    pub gain: u32,
}

impl Rung {
    fn exchanges(self) -> u32 {
        self.size * self.bundles
    }
}

/// How a stage counts: the multiple `x` of `divisor` is `x / divisor · inverse` units,
/// modulo `range`.
#[derive(Clone, Copy)]
pub struct Scale {
    pub divisor: u32,
    pub range: u32,
    pub inverse: u32,
}

impl Scale {
    /// Rounds `x` down to a multiple of the divisor.
    pub fn units(self, x: u32, range: Modulus) -> u32 {
        range.mul(x / self.divisor, self.inverse)
    }
}

/// A ladder lists each stage's rungs, and then that stage's scale.
enum Entry {
    Rung(Rung),
    EndOfStage(Scale),
}

/// A [`Entry`] in the workspace. A rung has bundles, so a zero in their place marks a scale.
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

/// The ladder so far. The values that its rungs pair are taken out of the histogram.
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

    /// Gives back to the histogram the values that the rungs pair.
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

    /// Adds to the histogram one value of each exchange, so as to bring `sum` to zero. The last
    /// stage makes it a multiple of the modulus that it climbed, and so on back to n.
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
