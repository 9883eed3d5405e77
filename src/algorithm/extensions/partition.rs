//! Zero-sum partitions: the paper's pool, run over a stream with any modulus.
//!
//! The pool holds 2n − 1 values. The solver takes a block out, and the next n come in.
//! But n equal residues are a block already. So a long stream is first sorted by counting,
//! straight into the output, and fewer than n of each residue are left for the pool.

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::counts::{self, count_up};
use crate::algorithm::passes::values::Values;
use crate::algorithm::room::Room;
use crate::meter::{self, Event};

/// Fills `indices` with blocks of `n`, from the first `indices.len() + n − 1` values.
///
/// ```text
/// workspace  | positions: 2n − 1 | residues: 2n − 1 | the sort's, then the solver's: 4n + 64 |
/// ```
pub fn solve(n: Modulus, values: &dyn Values, mut indices: Room, mut workspace: Room) {
    let (pool, kept) = (2 * n.size() - 1, n.size() - 1);
    let (positions, residues) = (workspace.take(pool), workspace.take(pool));
    let mut indices = indices.take(indices.len());

    // The pool's values are listed in order: n − 1 in the pool, and the rest where its
    // blocks will go. With fewer than n blocks, well-spread input would all be left.
    if indices.len() / n.size() >= n.size() {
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

        // Closing the gaps in order keeps the pool's positions ascending.
        const TAKEN: u32 = u32::MAX;
        for index in block {
            residues[*index as usize] = TAKEN;
            *index = positions[*index as usize];
        }
        let mut filled = 0;
        for place in 0..pool {
            let residue = residues[place];
            (residues[filled], positions[filled]) = (residue, positions[place]);
            filled += usize::from(residue != TAKEN);
        }
    }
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
        for (offset, &residue) in residues.iter().enumerate() {
            let (next, position) = (&mut nexts[residue as usize], (start + offset) as u32);
            if *next < ends[residue as usize] {
                blocks[*next as usize] = position;
                *next += 1;
            } else if let Some(place) = others.next() {
                *place = position;
            }
        }
        true
    });
    rest
}
