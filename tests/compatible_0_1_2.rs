//! A program written for the names and sizes that release 0.1.2 added. Every later release must
//! pass it unchanged.

use egz::{Error, Integer, compact};

fn every_function<T: Integer + From<bool>>() -> Result<(), Error> {
    // There is only one right answer, so a release that chooses differently passes too.
    let values = &[true, false, true, false, false].map(T::from)[..];
    let indices = &mut [0_u32; 3][..];
    let answer: &[u32] = egz::paper::solve::<T>(3_usize, values, indices, &mut [0_u32; 76])?;
    assert_eq!(answer, [1, 3, 4]);
    assert_eq!(compact::solve::<T>(3, values, &mut [0; 3], &mut [0; 22])?, [1, 3, 4]);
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
fn sizes() {
    for n in 1..=32_767 {
        assert!((1..=2 * n + n / 16 + 16).contains(&compact::workspace_words(n)));
    }
    assert!(size_of::<compact::Solver<1>>() <= 7 + 34);
    assert!(size_of::<compact::Solver<1000>>() <= 7000 + 34);
}
