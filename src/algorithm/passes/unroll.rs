//! A loop that is unrolled on a [`FAST`] target, and left rolled elsewhere to save flash.
#![forbid(unsafe_code)]

use crate::algorithm::target::FAST;

/// The items in one iteration of an unrolled loop. With eight, the loop's own increment and branch
/// are a small share of even a short body.
pub const UNROLL: usize = 8;

/// Calls `visit` on each of `items`, in order.
#[inline(always)]
pub fn for_each(items: &mut [u32], mut visit: impl FnMut(&mut u32)) {
    let (groups, rest) = if FAST { items.as_chunks_mut::<UNROLL>() } else { (&mut [][..], items) };
    groups.iter_mut().for_each(|group| group.iter_mut().for_each(&mut visit));
    rest.iter_mut().for_each(visit);
}
