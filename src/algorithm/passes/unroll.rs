//! Loops that take several items a turn on a [`FAST`] target, which spares their bookkeeping.
#![forbid(unsafe_code)]

use crate::algorithm::target::FAST;

pub const UNROLL: usize = 8;

#[inline(always)]
pub fn for_each(items: &mut [u32], mut visit: impl FnMut(&mut u32)) {
    let (groups, rest) = if FAST { items.as_chunks_mut::<UNROLL>() } else { (&mut [][..], items) };
    groups.iter_mut().for_each(|group| group.iter_mut().for_each(&mut visit));
    rest.iter_mut().for_each(visit);
}
