//! Zero-sum partitions: the paper's pool, run over a stream with any modulus.
//!
//! The pool holds 2n − 1 values. The solver takes a block out, and the next n come in.
//! But n equal residues are a block already. So a stream whose blocks would be slow to find
//! is first sorted by counting, straight into the output, and fewer than n of each residue are
//! left for the pool.
//!
//! If n divides the number of values, n of them are left at the end: the n − 1 in the pool, and
//! the stream's last. They are the *last block* if n divides their sum.

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::fast::{exchange, scatter};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::passes::counts;
use crate::algorithm::passes::positions::count_up;
use crate::algorithm::passes::values::Values;
use crate::algorithm::room::Room;

/// The least n for which the pool is quicker than the sort, if the values are well spread.
const LEAST_POOLED: u32 = 200;

/// The number of places in the stream at which an exchange is tried, to see whether the values are
/// well spread. Each trial reads 2n − 1 values, so there are few.
const TRIALS: u32 = 8;

/// The most trials that may miss. The pool is slow on each block that one exchange misses, so with
/// more misses than this the sort is the quicker.
const FEW_MISSES: usize = 2;

/// Cuts `len` values into blocks of `n`, and returns how many indices it wrote. `output` has room
/// for exactly the blocks that the theorem promises, or for one more if n divides `len` and the
/// last block is wanted.
///
/// ```text
/// workspace  | positions: 2n − 1 | residues: 2n − 1 | the sort's, then the solver's: 4n + 64 |
/// ```
pub fn solve(
    n: Modulus,
    values: &dyn Values,
    len: usize,
    mut output: Room,
    mut workspace: Room,
) -> usize {
    let (pool, kept) = (2 * n.size() - 1, n.size() - 1);
    let (positions, residues) = (workspace.take(pool), workspace.take(pool));
    let wants_last = output.len() + kept > len;
    let promised = if wants_last { len - n.size() } else { output.len() };
    let mut indices = output.take(promised);

    // The pool's values are listed in order: n − 1 in the pool, and the rest where its
    // blocks will go. With fewer than n blocks, a narrow range would all be left by the sort.
    let slow = indices.len() / n.size() >= n.size()
        && (n.get() < LEAST_POOLED
            || !is_well_spread(n, values, residues, indices, workspace.lend()));
    if slow {
        indices = sort(n, values, &mut positions[..kept], indices, workspace.lend());
    } else {
        count_up(&mut positions[..kept], 0);
        count_up(indices, kept as u32);
    }
    gather(n, values, &positions[..kept], &mut residues[..kept]);

    for block in indices.chunks_exact_mut(n.size()) {
        positions[kept..].copy_from_slice(block);
        gather(n, values, block, &mut residues[kept..]);

        crate::algorithm::solve(n, &&*residues, Room::from(&mut *block), workspace.lend());
        take_out(block, positions, residues);
    }

    if wants_last {
        (positions[kept], residues[kept]) = (len as u32 - 1, values.residue(len - 1, n));
        if (&*residues).sum(0..n.size(), n) == 0 {
            output.take(n.size()).copy_from_slice(&positions[..n.size()]);
            return len;
        }
    }
    promised
}

/// Whether one exchange finds a block at nearly all of some scattered places in the stream. Its
/// start alone would not tell, since that may be a header. The buffers are scratch.
fn is_well_spread(
    n: Modulus,
    values: &dyn Values,
    pool: &mut [u32],
    indices: &mut [u32],
    mut room: Room,
) -> bool {
    let starts = scatter::positions(TRIALS, (indices.len() - n.size()) as u32, 1);
    let misses = starts.filter(|&start| {
        values.read(start, pool, n);
        !exchange::solve(n, &&*pool, (&mut indices[..n.size()]).into(), room.lend())
    });
    misses.count() <= FEW_MISSES
}

/// Turns `block`'s places in the pool into positions, and closes the gaps that they leave.
/// The pool keeps its order, so that later blocks ascend too.
fn take_out(block: &mut [u32], positions: &mut [u32], residues: &mut [u32]) {
    const TAKEN: u32 = u32::MAX;
    let (mut filled, mut next) = (0, 0);
    for piece in block.chunks_mut(64) {
        let (first, end) = (piece[0] as usize, piece[piece.len() - 1] as usize + 1);
        // A fast path's answer is mostly stretches of consecutive places.
        let is_stretch = end - first == piece.len();
        if is_stretch {
            piece.copy_from_slice(&positions[first..end]);
        } else {
            for index in piece {
                residues[*index as usize] = TAKEN;
                *index = positions[*index as usize];
            }
        }
        for place in next..if is_stretch { first } else { end } {
            let residue = residues[place];
            (residues[filled], positions[filled]) = (residue, positions[place]);
            filled += usize::from(residue != TAKEN);
        }
        next = end;
    }
    residues.copy_within(next.., filled);
    positions.copy_within(next.., filled);
}

/// Fills `residues` from the values at ascending `positions`.
fn gather(n: Modulus, values: &dyn Values, positions: &[u32], residues: &mut [u32]) {
    match *positions {
        [first, .., last] if (last - first) as usize == positions.len() - 1 => {
            values.read(first as usize, residues, n);
        }
        _ => {
            for (residue, &position) in residues.iter_mut().zip(positions) {
                *residue = values.residue(position as usize, n);
            }
        }
    }
}

/// Writes every block of equal residues at the start of `indices`. Lists the other values
/// in `first` and then in the rest of `indices`, which it returns.
fn sort<'i>(
    n: Modulus,
    values: &dyn Values,
    first: &mut [u32],
    indices: &'i mut [u32],
    mut room: Room,
) -> &'i mut [u32] {
    let len = indices.len() + first.len();
    let (nexts, ends) = (room.take(n.size()), room.take(n.size()));
    counts::tally(n, values, len, ends, room.lend());
    let mut whole = 0;
    for (next, end) in nexts.iter_mut().zip(ends.iter_mut()) {
        *next = whole;
        whole += *end - n.reduce(*end);
        *end = whole;
    }
    meter::count(Event::SortedBlock, whole / n.get());

    let (blocks, rest) = indices.split_at_mut(whole as usize);
    let mut others = first.iter_mut().chain(rest.iter_mut());
    counts::for_each_chunk(n, values, len, room, |start, residues| {
        // Finding every place before writing any keeps the writes from holding up the counts.
        find_places(residues, nexts, ends);
        for (offset, &place) in residues.iter().enumerate() {
            if let Some(place) = blocks.get_mut(place as usize).or_else(|| others.next()) {
                *place = (start + offset) as u32;
            }
        }
        true
    });
    rest
}

/// Replaces each residue with its value's place among the blocks of equal residues, or with
/// `u32::MAX` if its residue's blocks are full. As a function of its own, the loop keeps its
/// pointers in registers.
#[inline(never)]
fn find_places(residues: &mut [u32], nexts: &mut [u32], ends: &[u32]) {
    let ends = &ends[..nexts.len()];
    for residue in residues {
        let (next, end) = (&mut nexts[*residue as usize], ends[*residue as usize]);
        *residue = if *next < end { *next } else { u32::MAX };
        *next += 1;
    }
}
