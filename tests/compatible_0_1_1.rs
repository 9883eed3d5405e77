//! A program written for the names that release 0.1.1 added. Every later release must pass
//! it unchanged.

use egz::compact::{self, Solver};
use egz::{Error, Integer};
use std::sync::Mutex;

/// The only right answer, so a release that chooses differently passes too.
const ANSWER: [u16; 3] = [1, 3, 4];

static SOLVER: Mutex<Solver<3>> = Mutex::new(Solver::new());

fn every_function<T: Integer + From<bool>>() -> Result<(), Error> {
    let values = &[true, false, true, false, false].map(T::from)[..];
    let indices = &mut [0_u16; 3][..];
    let answer: &[u16] = compact::solve::<T>(3_usize, values, indices, &mut [0_u16; 76])?;
    assert_eq!(answer, ANSWER);
    assert_eq!(SOLVER.lock().unwrap().solve::<T>(3_usize, values)?, ANSWER);
    Ok(())
}

#[test]
fn functions() {
    macro_rules! each {
        ($($t:ty)*) => {$(assert_eq!(every_function::<$t>(), Ok(()));)*};
    }
    each!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

#[test]
fn sizes_and_types() {
    const { assert!(compact::MAX_N >= 32_767 && compact::workspace_words(0) == 0) };
    for n in 1..=32_767 {
        assert!((1..=4 * n + 64).contains(&compact::workspace_words(n)));
    }
    assert!(size_of::<Solver<1000>>() <= 10_128);
    fn shareable<T: Default + std::fmt::Debug + Send + Sync>() {}
    shareable::<Solver<1>>();
}
