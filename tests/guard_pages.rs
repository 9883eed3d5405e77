//! The C exports on buffers of the exact size, against pages that fault when touched.
#![cfg(all(unix, feature = "capi"))]

mod support;

use support::families::Family;
use support::{check, is_prime};

unsafe extern "C" {
    fn egz_solve_u32(
        n: usize,
        values: *const u32,
        values_len: usize,
        indices: *mut u32,
        indices_len: usize,
        workspace: *mut u32,
        workspace_words: usize,
    ) -> i32;
    fn egz_paper_solve_u32(
        n: usize,
        values: *const u32,
        values_len: usize,
        indices: *mut u32,
        indices_len: usize,
        workspace: *mut u32,
        workspace_words: usize,
    ) -> i32;
    fn egz_compact_solve_u16(
        n: usize,
        values: *const u16,
        values_len: usize,
        indices: *mut u16,
        indices_len: usize,
        workspace: *mut u16,
        workspace_words: usize,
    ) -> i32;
    fn egz_subset_sum_u32(
        p: usize,
        values: *const u32,
        values_len: usize,
        target: u32,
        indices: *mut u32,
        indices_len: usize,
        count: *mut usize,
        workspace: *mut u32,
        workspace_words: usize,
    ) -> i32;
}

/// Words between two guard pages, flush with one of them.
struct Guarded<W> {
    mapping: (*mut libc::c_void, usize),
    start: *mut W,
    len: usize,
}

impl<W> Guarded<W> {
    fn new(words: &[W], at_end: bool, protection: i32) -> Self {
        // SAFETY: the mapping is new, and every offset stays inside it.
        unsafe {
            let page = libc::sysconf(libc::_SC_PAGESIZE) as usize;
            let inner = size_of_val(words).next_multiple_of(page);
            let (size, flags) = (inner + 2 * page, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
            let base = libc::mmap(std::ptr::null_mut(), size, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(base, libc::MAP_FAILED);
            assert_eq!(libc::mprotect(base.add(page), inner, WRITABLE), 0);
            let slack = if at_end { inner - size_of_val(words) } else { 0 };
            let start: *mut W = base.add(page + slack).cast();
            start.copy_from(words.as_ptr(), words.len());
            assert_eq!(libc::mprotect(base.add(page), inner, protection), 0);
            Self { mapping: (base, size), start, len: words.len() }
        }
    }

    fn words(&self) -> &[W] {
        // SAFETY: `new` initialised these words, and they are mapped until the drop.
        unsafe { std::slice::from_raw_parts(self.start, self.len) }
    }
}

impl<W> Drop for Guarded<W> {
    fn drop(&mut self) {
        // SAFETY: the mapping is this value's own, and nothing borrows it any more.
        unsafe { libc::munmap(self.mapping.0, self.mapping.1) };
    }
}

const WRITABLE: i32 = libc::PROT_READ | libc::PROT_WRITE;

fn buffers<W>(values: &[W], indices: usize, words: usize, at_end: bool) -> [Guarded<W>; 3]
where
    W: Copy + From<u16>,
{
    [
        Guarded::new(values, at_end, libc::PROT_READ),
        Guarded::new(&vec![W::from(!0); indices], at_end, WRITABLE),
        Guarded::new(&vec![W::from(!0); words], at_end, WRITABLE),
    ]
}

fn each_case(test: impl Fn(usize, Vec<u32>, bool)) {
    for n in (1..50).chain([121, 625, 1009, 1024, 2187, 31 * 37, 5 * 2003, 10_007]) {
        for family in Family::ALL {
            test(n, family.values(n, 1), false);
            test(n, family.values(n, 2), true);
        }
    }
}

#[test]
fn the_full_and_the_paper_solver_stay_inside_their_buffers() {
    each_case(|n, values, at_end| {
        for solve in [egz_solve_u32, egz_paper_solve_u32] {
            let [v, i, w] = buffers(&values, n, egz::workspace_words(n), at_end);
            // SAFETY: each buffer is valid for its length.
            assert_eq!(unsafe { solve(n, v.start, v.len, i.start, i.len, w.start, w.len) }, 0);
            check::answer(n, &values, i.words());
        }
    });
}

#[test]
fn the_compact_solver_stays_inside_its_buffers() {
    each_case(|n, values, at_end| {
        let values: Vec<u16> = values.iter().map(|&value| value as u16).collect();
        let [v, i, w] = buffers(&values, n, egz::compact::workspace_words(n), at_end);
        // SAFETY: each buffer is valid for its length.
        let status =
            unsafe { egz_compact_solve_u16(n, v.start, v.len, i.start, i.len, w.start, w.len) };
        assert_eq!(status, 0);
        check::answer(n, &values, &i.words().iter().map(|&index| index.into()).collect::<Vec<_>>());
    });
}

#[test]
fn subset_sum_stays_inside_its_buffers() {
    each_case(|p, values, at_end| {
        if is_prime(p as u32) {
            let steps: Vec<u32> = values[..p - 1].iter().map(|v| (v % p as u32).max(1)).collect();
            let ([v, i, w], mut count) =
                (buffers(&steps, p - 1, egz::workspace_words(p), at_end), 0);
            // SAFETY: each buffer is valid for its length.
            let status = unsafe {
                egz_subset_sum_u32(p, v.start, v.len, 7, i.start, i.len, &mut count, w.start, w.len)
            };
            assert_eq!(status, 0);
            check::subset(p, &steps, 7, &i.words()[..count]);
        }
    });
}
