//! Drives the C exports with any n, lengths, values and dirty buffers.
//!
//! Each buffer is its own allocation of the stated length, so that AddressSanitizer sees
//! a stray access. A call must succeed exactly when the header says so. Each answer then goes to its
//! checker, whole or with one index changed, and the verdict must be that of `judge`.
#![no_main]

#[allow(dead_code)]
#[path = "../../tests/support/check.rs"]
mod check;

use egz as _;
use libfuzzer_sys::arbitrary::{self, Arbitrary};
use std::ptr::null;

type Words = Box<[u32]>;

#[derive(Arbitrary, Debug)]
struct Case {
    function: u8,
    n: u16,
    /// Whether n may reach the ladder and the compact solver's limit. Such cases are slow.
    large: [bool; 3],
    huge_n: Option<usize>,
    orders: [u8; 3],
    rank: u8,
    /// Added to the lengths that the values, indices and workspace need.
    slack: Option<[i8; 3]>,
    null_values: bool,
    dirt: u32,
    target: i64,
    /// A position in the answer, and what is added to the index there before it is checked.
    change: Option<(usize, i8)>,
    /// Stretches of values, repeated as needed: a start, a step and a length.
    stretches: Vec<(i64, i8, u8)>,
}

impl Case {
    /// The values, indices and workspace, and whether a call with these `needs` is in order.
    fn buffers(&self, needs: [usize; 3]) -> (Vec<i64>, Words, Words, bool) {
        let slack = self.slack.unwrap_or_default();
        // A call that needs too much gets small buffers, since it is refused with large ones too.
        let is_too_much = needs.iter().any(|&need| need > 1 << 19);
        let size = |i: usize| if is_too_much { needs[i].min(200) } else { needs[i] };
        let len = |i: usize| size(i).saturating_add_signed(slack[i].into());
        let stretch = |&(start, step, len): &(i64, i8, u8)| {
            (0..=i64::from(len)).map(move |i| start.wrapping_add(i * i64::from(step)))
        };
        let stream = self.stretches.iter().flat_map(stretch).cycle().chain(1..);
        let dirty = |len: usize| vec![self.dirt; len].into_boxed_slice();
        let enough = (0..3).all(|i| len(i) >= needs[i]) && needs[2] > 0 && !self.null_values;
        (stream.take(len(0)).collect(), dirty(len(1)), dirty(len(2)), enough)
    }

    fn n(&self) -> usize {
        let limit = if self.large == [true; 3] { 33_000 } else { 3000 };
        self.huge_n.unwrap_or(usize::from(self.n) % limit)
    }

    fn pointer<T>(&self, values: &[T]) -> *const T {
        if self.null_values { null() } else { values.as_ptr() }
    }

    /// Checks the status, and that a refusal wrote nothing. Returns whether there is an answer.
    fn answered(&self, status: i32, in_order: bool, indices: &[u32]) -> bool {
        assert_eq!(status == 0, in_order, "status {status}");
        assert!(in_order || indices.iter().all(|&index| index == self.dirt));
        in_order
    }

    fn changed(&self, answer: &[u32]) -> Words {
        let mut indices = Words::from(answer);
        if let Some((position, step)) = self.change {
            let index = &mut indices[position % answer.len()];
            *index = index.wrapping_add_signed(step.into());
        }
        indices
    }
}

/// Whether `indices` holds disjoint blocks of ascending rows, which sum to zero modulo the `orders`.
fn judge<T: Copy + Into<i128>>(orders: &[u32], values: &[T], indices: &[u32]) -> bool {
    let rows: Vec<&[T]> = values.chunks(orders.len()).collect();
    let is_block = |block: &[u32]| {
        let sum = |c: usize| block.iter().map(|&row| rows[row as usize][c].into()).sum::<i128>();
        block.is_sorted() && orders.iter().enumerate().all(|(c, &o)| sum(c) % i128::from(o) == 0)
    };
    let mut unused = vec![true; rows.len()];
    indices.iter().all(|&row| unused.get_mut(row as usize).is_some_and(std::mem::take))
        && indices.chunks(orders.iter().product::<u32>() as usize).all(is_block)
}

/// Defines a function that solves and verifies.
macro_rules! solve {
    ($name:ident, $t:ty, $solve:ident, $verify:ident) => {
        fn $name(case: &Case) {
            unsafe extern "C" {
                fn $solve(
                    _: usize,
                    _: *const $t,
                    _: usize,
                    _: *mut u32,
                    _: usize,
                    _: *mut u32,
                    _: usize,
                ) -> i32;
                fn $verify(_: usize, _: *const $t, _: usize, _: *const u32, _: usize) -> i32;
            }
            let n = case.n();
            let needs = [n.saturating_mul(2).saturating_sub(1), n, egz::workspace_words(n)];
            let (wide, mut out, mut work, in_order) = case.buffers(needs);
            let values: Box<[$t]> = wide.iter().map(|&value| value as $t).collect();
            let (v, len) = (case.pointer(&values), values.len());
            // SAFETY: each buffer is null or valid for its length.
            let status = unsafe {
                $solve(n, v, len, out.as_mut_ptr(), out.len(), work.as_mut_ptr(), work.len())
            };
            let answered = case.answered(status, in_order, &out);
            // SAFETY: likewise.
            let verdict = unsafe { $verify(n, v, len, out.as_ptr(), out.len()) };
            if answered {
                check::answer(n, &values, &out[..n]);
                assert_eq!(verdict, 0);
                let changed = case.changed(&out[..n]);
                // SAFETY: likewise.
                let verdict = unsafe { $verify(n, v, len, changed.as_ptr(), n) };
                assert_eq!(verdict == 0, judge(&[n as u32], &values, &changed));
            } else if verdict == 0 {
                check::subset(n, &values, 0, &out[..n]);
            }
        }
    };
}
solve!(u32, u32, egz_solve_u32, egz_verify_u32);
solve!(i32, i32, egz_solve_i32, egz_verify_i32);
solve!(u64, u64, egz_solve_u64, egz_verify_u64);
solve!(i64, i64, egz_solve_i64, egz_verify_i64);
solve!(paper_u32, u32, egz_paper_solve_u32, egz_verify_u32);
solve!(paper_i32, i32, egz_paper_solve_i32, egz_verify_i32);
solve!(paper_u64, u64, egz_paper_solve_u64, egz_verify_u64);
solve!(paper_i64, i64, egz_paper_solve_i64, egz_verify_i64);

/// Defines a function, named after the type, that calls the compact solver and its checker.
macro_rules! compact {
    ($t:ident, $solve:ident, $verify:ident) => {
        fn $t(case: &Case) {
            unsafe extern "C" {
                fn $solve(
                    _: usize,
                    _: *const $t,
                    _: usize,
                    _: *mut u16,
                    _: usize,
                    _: *mut u16,
                    _: usize,
                ) -> i32;
                fn $verify(_: usize, _: *const $t, _: usize, _: *const u16, _: usize) -> i32;
            }
            let n = case.n();
            let needs =
                [n.saturating_mul(2).saturating_sub(1), n, egz::compact::workspace_words(n)];
            let (wide, out, work, in_order) = case.buffers(needs);
            let values: Box<[$t]> = wide.iter().map(|&value| value as $t).collect();
            let dirty = |len: usize| vec![case.dirt as u16; len].into_boxed_slice();
            let (mut out, mut work) = (dirty(out.len()), dirty(work.len()));
            let (v, len) = (case.pointer(&values), values.len());
            // SAFETY: each buffer is null or valid for its length.
            let status = unsafe {
                $solve(n, v, len, out.as_mut_ptr(), out.len(), work.as_mut_ptr(), work.len())
            };
            let widen = |indices: &[u16]| indices[..n].iter().map(|&i| i.into()).collect::<Words>();
            if case.answered(status, in_order, &[]) {
                check::answer(n, &values, &widen(&out));
                let changed = case.changed(&widen(&out));
                out.iter_mut().zip(changed).for_each(|(index, new)| *index = new as u16);
            } else {
                assert_eq!(out, dirty(out.len()));
            }
            // SAFETY: likewise.
            let verdict = unsafe { $verify(n, v, len, out.as_ptr(), out.len()) };
            let fits = needs[2] > 0 && len >= needs[0] && out.len() >= n && !case.null_values;
            assert_eq!(verdict == 0, fits && judge(&[n as u32], &values, &widen(&out)));
        }
    };
}
compact!(u16, egz_compact_solve_u16, egz_compact_verify_u16);
compact!(i16, egz_compact_solve_i16, egz_compact_verify_i16);

/// Defines a function that tries a subset sum, a partition or a group.
macro_rules! others {
    ($name:ident, $t:ty, $subset:ident, $partition:ident, $group:ident, $verify_partition:ident, $verify_group:ident) => {
        fn $name(case: &Case) {
            unsafe extern "C" {
                fn $subset(
                    _: usize,
                    _: *const $t,
                    _: usize,
                    _: $t,
                    _: *mut u32,
                    _: usize,
                    _: *mut usize,
                    _: *mut u32,
                    _: usize,
                ) -> i32;
                fn $partition(
                    _: usize,
                    _: *const $t,
                    _: usize,
                    _: *mut u32,
                    _: usize,
                    _: *mut usize,
                    _: *mut u32,
                    _: usize,
                ) -> i32;
                fn $group(
                    _: *const u32,
                    _: usize,
                    _: *const $t,
                    _: usize,
                    _: *mut u32,
                    _: usize,
                    _: *mut u32,
                    _: usize,
                ) -> i32;
                fn $verify_partition(
                    _: usize,
                    _: *const $t,
                    _: usize,
                    _: *const u32,
                    _: usize,
                    _: usize,
                    _: *mut u32,
                    _: usize,
                ) -> i32;
                fn $verify_group(
                    _: *const u32,
                    _: usize,
                    _: *const $t,
                    _: usize,
                    _: *const u32,
                    _: usize,
                ) -> i32;
            }
            let (n, kind, target) = (case.n(), case.function / 14 % 3, case.target as $t);
            let orders: Box<[u32]> = case.orders[..usize::from(case.rank % 4)]
                .iter()
                .map(|&o| u32::from(o % 14))
                .collect();
            let (rank, order) = (orders.len(), orders.iter().product::<u32>() as usize);
            let least = n.saturating_mul(2).saturating_sub(1);
            let needs = match kind {
                0 => [n.saturating_sub(1), n.saturating_sub(1), egz::workspace_words(n)],
                // Half of the streams are a whole number of blocks long.
                1 => {
                    let more = usize::from(case.rank);
                    let len = match more % 2 {
                        0 => n.saturating_mul(2 + more / 2 % 5),
                        _ => least.saturating_add(more),
                    };
                    [len, len, egz::partition_workspace_words(n)]
                }
                _ => [
                    (2 * order).saturating_sub(1) * rank,
                    order,
                    egz::group_workspace_words(&orders),
                ],
            };
            let (mut wide, mut out, mut work, enough) = case.buffers(needs);
            // And half of the streams are made to sum to zero, as a last block needs.
            if kind == 1 && case.target % 2 == 0 && n > 0 && !wide.is_empty() {
                let rest: i128 = wide[1..].iter().map(|&value| i128::from(value as $t)).sum();
                wide[0] = (-rest).rem_euclid(n as i128) as i64;
            }
            let values: Box<[$t]> = wide.iter().map(|&value| value as $t).collect();
            let (v, len, mut count) = (case.pointer(&values), values.len(), 0);
            let (i, room, w, words) = (out.as_mut_ptr(), out.len(), work.as_mut_ptr(), work.len());
            // SAFETY: each buffer is null or valid for its length.
            let status = unsafe {
                match kind {
                    0 => $subset(n, v, len, target, i, room, &mut count, w, words),
                    1 => $partition(n, v, len, i, room, &mut count, w, words),
                    _ => $group(orders.as_ptr(), rank, v, len, i, room, w, words),
                }
            };
            let in_order = match kind {
                0 => {
                    enough
                        && n > 1
                        && (2..n).all(|d| n % d != 0)
                        && values[..n - 1].iter().all(|&value| i128::from(value) % n as i128 != 0)
                }
                1 => {
                    !case.null_values
                        && (1..=words).contains(&needs[2])
                        && len >= least
                        && room >= (len + 1 - n) / n * n
                }
                _ => enough && len % rank == 0,
            };
            if case.answered(status, in_order, &out) {
                match kind {
                    0 => check::subset(n, &values[..n - 1], target.into(), &out[..count]),
                    1 => check::partition_in(room, n, &values, &out[..count * n]),
                    _ => check::group(&orders, &values, &out[..order]),
                }
                let used = if kind == 1 { count * n } else { order };
                if kind > 0 {
                    let changed = case.changed(&out[..used]);
                    out[..used].copy_from_slice(&changed);
                }
            } else {
                count = case.target as usize % 4;
            }

            // The checkers get the refused calls too, where the indices hold anything.
            let mut seen = vec![case.dirt; len.div_ceil(32)].into_boxed_slice();
            let (i, w, words) = (out.as_ptr(), seen.as_mut_ptr(), seen.len());
            if kind == 1 {
                // SAFETY: each buffer is null or valid for its length.
                let verdict = unsafe { $verify_partition(n, v, len, i, room, count, w, words) };
                let fits = needs[2] > 0
                    && len >= least
                    && !case.null_values
                    && ((len + 1 - n) / n..=room / n).contains(&count);
                assert_eq!(verdict == 0, fits && judge(&[n as u32], &values, &out[..count * n]));
            } else if kind == 2 {
                // SAFETY: likewise.
                let verdict = unsafe { $verify_group(orders.as_ptr(), rank, v, len, i, room) };
                let fits = needs[2] > 0
                    && len >= needs[0]
                    && !case.null_values
                    && len % rank == 0
                    && room >= order;
                assert_eq!(verdict == 0, fits && judge(&orders, &values, &out[..order]));
            }
        }
    };
}
others!(
    others_u32,
    u32,
    egz_subset_sum_u32,
    egz_partition_u32,
    egz_solve_group_u32,
    egz_verify_partition_u32,
    egz_verify_group_u32
);
others!(
    others_i32,
    i32,
    egz_subset_sum_i32,
    egz_partition_i32,
    egz_solve_group_i32,
    egz_verify_partition_i32,
    egz_verify_group_i32
);
others!(
    others_u64,
    u64,
    egz_subset_sum_u64,
    egz_partition_u64,
    egz_solve_group_u64,
    egz_verify_partition_u64,
    egz_verify_group_u64
);
others!(
    others_i64,
    i64,
    egz_subset_sum_i64,
    egz_partition_i64,
    egz_solve_group_i64,
    egz_verify_partition_i64,
    egz_verify_group_i64
);

libfuzzer_sys::fuzz_target!(|case: Case| {
    let calls = [
        u32, i32, u64, i64, paper_u32, paper_i32, paper_u64, paper_i64, u16, i16, others_u32,
        others_i32, others_u64, others_i64,
    ];
    calls[usize::from(case.function) % calls.len()](&case);

    // A short run seldom mutates its way to a partition or a group that has an answer. So each case
    // is also tried as a small one of each, with valid sizes. `function / 14` selects the operation.
    let mut small = Case {
        n: case.n % 40 + 1,
        huge_n: None,
        orders: case.orders.map(|order| order % 4 + 1),
        rank: case.rank % 3 + 1,
        ..case
    };
    let call = calls[10 + usize::from(small.n % 4)];
    for function in [14, 28] {
        small.function = function;
        call(&small);
    }
});
