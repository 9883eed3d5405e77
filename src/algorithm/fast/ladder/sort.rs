//! A stable radix sort of three-word records by their first word.

use crate::algorithm::room::Room;
use crate::meter::{self, Event};

/// Sorts records whose keys are below `limit`. Takes at most `5·len + 16` words.
pub fn sort(records: &mut [[u32; 3]], limit: u32, mut room: Room) {
    // A digit has about as many values as there are records, so both cost alike.
    let bits = ((records.len() | 8).ilog2() + 1).min(11);
    let (starts, spare) = room.take((1 << bits) + 3 * records.len()).split_at_mut(1 << bits);
    let (mut from, mut to) = (records, spare.as_chunks_mut().0);
    // Passes come in pairs, so that the last one writes `records`.
    let width = ((limit - 1) | 1).ilog2() + 1;
    let passes = width.div_ceil(2 * bits) * 2;
    let bits = width.div_ceil(passes);
    let starts = &mut starts[..1 << bits];
    for pass in 0..passes {
        meter::count(Event::LadderStep, (from.len() + starts.len()) as u32);
        let digit = |record: &[u32; 3]| (record[0] >> (pass * bits) & ((1 << bits) - 1)) as usize;
        starts.fill(0);
        from.iter().for_each(|record| starts[digit(record)] += 1);
        starts.iter_mut().fold(0, |start, count| start + core::mem::replace(count, start));
        for record in from.iter() {
            let start = &mut starts[digit(record)];
            to[*start as usize] = [record[0], record[1], record[2]];
            *start += 1;
        }
        (from, to) = (to, from);
    }
}
