//! Whether the input has each value of an answer, and has it as often as the answer does.
//!
//! Each element gets a key of 64 bits that it shares only with equal elements. Both lists of keys are
//! then sorted and compared in one pass. On large lists that is several times as fast as a hash table,
//! which misses the cache on every value.

use crate::failure::Failure;
use crate::input::{Numbers, Value};
use crate::task::Task;
use hashbrown::{DefaultHashBuilder, HashTable};
use std::hash::{BuildHasher, Hash, Hasher};
use std::ops::Range;

/// An element of the answer that the input cannot supply.
pub struct Missing {
    pub position: usize,
    pub copies_in_input: usize,
}

/// Looks for the elements `part` of `answer` in the task's input.
pub fn first_missing(
    task: &Task,
    answer: &Numbers,
    part: Range<usize>,
) -> Result<Option<Missing>, Failure> {
    let mut keys = Keys {
        answer,
        rank: task.kind.rank(),
        table: HashTable::new(),
        hasher: Default::default(),
    };
    part.clone().try_for_each(|position| keys.add(position))?;
    let chosen_key = |position: usize| keys.of(answer, position * keys.rank);
    let chosen = sorted(part.clone().map(chosen_key))?;
    let input_key = |index: usize| keys.of(task.input.numbers(), task.start + index * keys.rank);
    let input = sorted((0..task.usable).map(input_key))?;

    // This loop has no branch on the keys but the one that ends it.
    let (mut matched, mut passed) = (0, 0);
    while matched < chosen.len() && passed < input.len() && input[passed] <= chosen[matched] {
        matched += usize::from(input[passed] == chosen[matched]);
        passed += 1;
    }
    let Some(&key) = chosen.get(matched) else { return Ok(None) };
    let copies_in_input = input.iter().filter(|&&other| other == key).count();
    let position = part.filter(|&position| chosen_key(position) == key).nth(copies_in_input);
    Ok(position.map(|position| Missing { position, copies_in_input }))
}

fn sorted(keys: impl ExactSizeIterator<Item = i64>) -> Result<Vec<i64>, Failure> {
    let mut sorted = Vec::new();
    sorted.try_reserve_exact(keys.len())?;
    sorted.extend(keys);
    sorted.sort_unstable();
    Ok(sorted)
}

/// A short value is its own key. A long value or a vector is keyed by its first place in the answer,
/// below every short value.
struct Keys<'a> {
    answer: &'a Numbers,
    rank: usize,
    /// The hash of each distinct element of the answer that is not short, and where its numbers start.
    table: HashTable<(u64, usize)>,
    hasher: DefaultHashBuilder,
}

impl Keys<'_> {
    /// The key of an element that the answer does not have.
    const OTHER: i64 = i64::MAX;

    fn add(&mut self, position: usize) -> Result<(), Failure> {
        let first = position * self.rank;
        if self.of(self.answer, first) == Self::OTHER {
            let hash = self.hash(self.answer, first);
            self.table.try_reserve(1, |entry| entry.0).map_err(|_| Failure::NoMemory)?;
            self.table.insert_unique(hash, (hash, first), |entry| entry.0);
        }
        Ok(())
    }

    /// The key of the element that starts at `numbers[first]`.
    #[inline]
    fn of(&self, numbers: &Numbers, first: usize) -> i64 {
        if let (1, Value::Short(value)) = (self.rank, numbers.get(first)) {
            return value;
        }
        let hash = self.hash(numbers, first);
        let is_equal = |&(other_hash, other): &(u64, usize)| {
            other_hash == hash
                && self.answer.element(other, self.rank).eq(numbers.element(first, self.rank))
        };
        self.table.find(hash, is_equal).map_or(Self::OTHER, |entry| i64::MIN + entry.1 as i64)
    }

    fn hash(&self, numbers: &Numbers, first: usize) -> u64 {
        let mut hasher = self.hasher.build_hasher();
        numbers.element(first, self.rank).for_each(|value| value.hash(&mut hasher));
        hasher.finish()
    }
}
