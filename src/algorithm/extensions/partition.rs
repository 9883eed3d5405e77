//! Zero-sum partitions: the paper's pool, run over a stream with any modulus.
//!
//! The pool holds 2n − 1 values. The solver takes a block out, and the next n come in.

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::counts::count_up;
use crate::algorithm::passes::values::Values;

/// Fills `indices` with blocks of `n`, from the first `indices.len() + n − 1` values.
///
/// ```text
/// workspace  | positions: 2n − 1 | residues: 2n − 1 | the solver's: 4n + 64 |
/// ```
pub fn solve(n: Modulus, values: &dyn Values, indices: &mut [u32], workspace: &mut [u32]) {
    let pool = 2 * n.size() - 1;
    let (positions, workspace) = workspace.split_at_mut(pool);
    let (residues, workspace) = workspace.split_at_mut(pool);
    let (mut kept, mut read) = (0, 0);
    for block in indices.chunks_exact_mut(n.size()) {
        count_up(&mut positions[kept..], read as u32);
        values.read(read, &mut residues[kept..], n);
        read += pool - kept;

        crate::algorithm::solve(n, &&*residues, block, workspace);

        // Closing the gaps in order keeps the pool's positions ascending.
        const TAKEN: u32 = u32::MAX;
        for index in block {
            residues[*index as usize] = TAKEN;
            *index = positions[*index as usize];
        }
        kept = 0;
        for place in 0..pool {
            let residue = residues[place];
            (residues[kept], positions[kept]) = (residue, positions[place]);
            kept += usize::from(residue != TAKEN);
        }
    }
}
