//! What each call needs of its buffers. The size queries and the checks share it.

use crate::Error;
use crate::algorithm::{compact, target};

/// The most words whose size in bytes fits an `isize`.
const MAX_WORDS: usize = isize::MAX as usize / 4;

/// Words that every workspace has beyond its multiple of n.
pub(crate) const FIXED_WORDS: usize = 64;

/// The largest n for a workspace of `per_n` words for each n.
const fn limit(per_n: usize) -> usize {
    let fits = (MAX_WORDS - FIXED_WORDS) / per_n;
    if fits as u64 <= i32::MAX as u64 { fits } else { i32::MAX as usize }
}

const fn words(per_n: usize, n: usize) -> usize {
    if n == 0 || n > limit(per_n) { 0 } else { per_n * n + FIXED_WORDS }
}

/// The largest modulus: 2^31 − 1, or less where the buffers' sizes in bytes would not
/// fit an `isize`. That makes it 134,217,711 on 32-bit targets and 2,031 on 16-bit ones.
pub const MAX_N: usize = limit(4);

/// The words of workspace that [`solve`](crate::solve()) and
/// [`subset_sum`](crate::subset_sum) need, or 0 unless `1 ≤ n ≤ MAX_N`.
///
/// It is `4n + 64`. A later release may lower it, and will not raise it.
///
/// ```
/// let workspace = [0_u32; egz::workspace_words(100)];
/// assert!(workspace.len() <= 464);
/// assert_eq!(egz::workspace_words(0), 0);
/// ```
pub const fn workspace_words(n: usize) -> usize {
    words(4, n)
}

/// The compact solver's largest modulus.
pub(crate) const COMPACT_MAX_N: usize = if usize::BITS > 16 { 32_767 } else { 4079 };

pub(crate) const fn compact_workspace_words(n: usize) -> usize {
    if n == 0 || n > COMPACT_MAX_N { 0 } else { compact::workspace_words(n) }
}

/// The words of workspace that [`partition`](crate::partition) needs, however many
/// values there are. It is `8n + 64`, or 0 if `n` is 0 or too large for this platform.
///
/// ```
/// assert!(egz::partition_workspace_words(100) <= 864);
/// ```
pub const fn partition_workspace_words(n: usize) -> usize {
    words(8, n)
}

/// The words of workspace that [`solve_group`](crate::solve_group) needs, or 0 if it
/// would refuse `orders`.
///
/// It is `6n + 8a + 64`, where n is the product of the orders and a is the largest.
///
/// ```
/// assert!(egz::group_workspace_words(&[4, 6]) <= 256);
/// assert_eq!(egz::group_workspace_words(&[4, 0]), 0);
/// ```
pub const fn group_workspace_words(orders: &[u32]) -> usize {
    match group_size(orders) {
        Ok((_, words)) => words,
        Err(_) => 0,
    }
}

/// A group's order and its workspace.
const fn group_size(orders: &[u32]) -> Result<(usize, usize), Error> {
    if orders.is_empty() {
        return Err(Error::ZeroRank);
    }
    let (mut n, mut largest, mut coordinate): (u32, u32, usize) = (1, 1, 0);
    while coordinate < orders.len() {
        let order = orders[coordinate];
        if order == 0 {
            return Err(Error::ZeroOrder { coordinate });
        }
        n = n.saturating_mul(order);
        largest = if order > largest { order } else { largest };
        coordinate += 1;
    }
    let words = 6 * n as u64 + 8 * largest as u64 + FIXED_WORDS as u64;
    if n as u64 > MAX_N as u64 || words > MAX_WORDS as u64 {
        return Err(Error::GroupTooLarge);
    }
    Ok((n as usize, words as usize))
}

/// Every call but the compact solver's comes through here. Where the compiler would make it answer
/// wrongly, it calls a function that does not exist, whose name the linker prints as the reason.
fn refuse_to_link_if_miscompiled() {
    unsafe extern "C" {
        safe fn egz_is_miscompiled_for_this_AVR_so_use_only_the_compact_entry();
    }
    if target::BROKEN_STACK_ARGUMENTS {
        egz_is_miscompiled_for_this_AVR_so_use_only_the_compact_entry();
    }
}

/// How much of each buffer a call uses.
#[derive(Clone, Copy)]
pub(crate) struct Needs {
    pub values: usize,
    pub indices: usize,
    pub workspace: usize,
}

impl Needs {
    fn one_block(per_n: usize, n: usize) -> Result<Self, Error> {
        refuse_to_link_if_miscompiled();
        match words(per_n, n) {
            0 => Err(Error::InvalidModulus { limit: limit(per_n), given: n }),
            workspace => Ok(Self { values: 2 * n - 1, indices: n, workspace }),
        }
    }

    pub fn solve(n: usize) -> Result<Self, Error> {
        Self::one_block(4, n)
    }

    pub fn compact(n: usize) -> Result<Self, Error> {
        match compact_workspace_words(n) {
            0 => Err(Error::InvalidModulus { limit: COMPACT_MAX_N, given: n }),
            workspace => Ok(Self { values: 2 * n - 1, indices: n, workspace }),
        }
    }

    pub fn subset_sum(p: usize) -> Result<Self, Error> {
        let needs = Self::solve(p)?;
        if p == 1 || crate::algorithm::arithmetic::least_factor(p as u32) != p as u32 {
            return Err(Error::NotPrime { given: p });
        }
        Ok(Self { values: p - 1, indices: p - 1, ..needs })
    }

    /// The indices are those of the blocks that the theorem promises. If n divides the number of
    /// values there may be one block more, so that is counted too if `room` indices would hold it.
    pub fn partition(n: usize, values: usize, room: usize) -> Result<Self, Error> {
        let needs = Self::one_block(8, n)?;
        if u32::try_from(values).is_err() {
            return Err(Error::TooManyValues { given: values });
        }
        let values = values.max(needs.values);
        let promised = (values - n + 1) / n * n;
        let indices = if values - promised == n && room >= values { values } else { promised };
        Ok(Self { values, indices, ..needs })
    }

    /// What checking a partition needs: the promised blocks, and a bit of workspace for each value.
    pub fn partition_check(n: usize, values: usize) -> Result<Self, Error> {
        Ok(Self { workspace: values.div_ceil(32), ..Self::partition(n, values, 0)? })
    }

    pub fn group(orders: &[u32], values: usize) -> Result<Self, Error> {
        refuse_to_link_if_miscompiled();
        let (n, workspace) = group_size(orders)?;
        let rank = orders.len();
        if !values.is_multiple_of(rank) {
            return Err(Error::RaggedValues { rank, given: values });
        }
        Ok(Self { values: (2 * n - 1).saturating_mul(rank), indices: n, workspace })
    }

    /// Refuses lengths that fall short.
    pub fn check(self, values: usize, indices: usize, workspace: usize) -> Result<Self, Error> {
        if values < self.values {
            Err(Error::ValuesTooShort { needed: self.values, given: values })
        } else if indices < self.indices {
            Err(Error::IndicesTooShort { needed: self.indices, given: indices })
        } else if workspace < self.workspace {
            Err(Error::WorkspaceTooShort { needed: self.workspace, given: workspace })
        } else {
            Ok(self)
        }
    }
}
