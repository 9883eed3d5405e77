//! A stable sort of three-word records by their first field.
//!
//! It is a radix sort, least significant digit first, because the ladder's budget allows only
//! linear time. Being stable, it gives the same order as the insertion sort that a host uses for
//! short lists.

use crate::algorithm::meter::{self, Event};
use crate::algorithm::room::{Record, Room, as_words};
use crate::algorithm::target::FAST;

/// The most bits in a digit. Its 2,048 counts take 8 KiB, and so stay in the first-level cache.
const MOST_DIGIT_BITS: u32 = 11;

/// Up to this many records, an insertion sort is quicker than the radix sort's passes. Input of few
/// residues gains by that, since it takes many tries on short lists.
const MOST_INSERTED: usize = 32;

/// Sorts records whose first fields are below `limit`. Takes at most `5·len + 16` words.
#[inline(always)]
pub fn sort<T: Record>(records: &mut [T], limit: u32, room: Room) {
    const { assert!(size_of::<T>() == size_of::<[u32; 3]>()) };
    // Seen as words, every kind of record shares one copy of the code.
    let records = as_words(records).as_chunks_mut().0;
    if FAST && records.len() <= MOST_INSERTED {
        sort_by_insertion(records);
    } else {
        sort_by_digits(records, limit, room);
    }
}

fn sort_by_insertion(records: &mut [[u32; 3]]) {
    for next in 1..records.len() {
        let (record, mut at) = (records[next], next);
        while at > 0 && records[at - 1][0] > record[0] {
            meter::count(Event::LadderStep, 1);
            records[at] = records[at - 1];
            at -= 1;
        }
        records[at] = record;
    }
}

fn sort_by_digits(records: &mut [[u32; 3]], limit: u32, mut room: Room) {
    // A digit has about as many values as there are records, so a pass spends about as long on its
    // counts as on its records.
    let most_bits = ((records.len() | 8).ilog2() + 1).min(MOST_DIGIT_BITS);
    let (starts, spare) =
        room.take((1 << most_bits) + 3 * records.len()).split_at_mut(1 << most_bits);
    let (mut from, mut to) = (records, spare.as_chunks_mut().0);

    // Passes come in pairs, so that the last one writes `records`.
    let key_bits = ((limit - 1) | 1).ilog2() + 1;
    let passes = key_bits.div_ceil(2 * most_bits) * 2;
    let bits = key_bits.div_ceil(passes);
    let starts = &mut starts[..1 << bits];
    for pass in 0..passes {
        meter::count(Event::LadderStep, (from.len() + starts.len()) as u32);
        let digit = |&[key, ..]: &[u32; 3]| (key >> (pass * bits) & ((1 << bits) - 1)) as usize;
        starts.fill(0);
        for record in from.iter() {
            starts[digit(record)] += 1;
        }
        let mut start = 0;
        for count in starts.iter_mut() {
            start += core::mem::replace(count, start);
        }
        for record in from.iter() {
            let start = &mut starts[digit(record)];
            // Copying the array whole would make the compiler link `memcpy` into firmware.
            to[*start as usize] = [record[0], record[1], record[2]];
            *start += 1;
        }
        (from, to) = (to, from);
    }
}
