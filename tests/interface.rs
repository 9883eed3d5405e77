//! Pins the documented interface: every signature, every error, and the sizes that a program may
//! have compiled in, which may not grow.

use egz::{Error, Integer, Solver, compact};
use std::sync::Mutex;

/// Calls every function, each in a workspace of the documented size.
fn every_function<T: Integer + From<bool>>() -> Result<(), Error> {
    // The first five values have only one right answer.
    const ANSWER: [u32; 3] = [1, 3, 4];
    let six = &[true, false, true, false, false, true].map(T::from)[..];
    let (values, indices) = (&six[..5], &mut [0_u32; 3][..]);

    let answer: &[u32] = egz::solve::<T>(3_usize, values, indices, &mut [0_u32; 76])?;
    assert_eq!(answer, ANSWER);
    assert_eq!(egz::paper::solve::<T>(3, values, indices, &mut [0; 76])?, ANSWER);
    assert_eq!(egz::solve_group::<T>(&[3_u32], values, indices, &mut [0; 106])?, ANSWER);
    assert_eq!(egz::subset_sum::<T>(2, values, T::from(true), indices, &mut [0; 72])?, [0]);
    assert_eq!(egz::partition::<T>(3, six, indices, &mut [0; 88])?.len(), 3);
    assert_eq!(egz::partition::<T>(3, six, &mut [0; 6], &mut [0; 88])?.len(), 6);
    egz::verify::<T>(3, values, &ANSWER)?;
    egz::verify_partition::<T>(3, six, &ANSWER, &mut [0_u32; 1])?;
    egz::verify_group::<T>(&[3], values, &ANSWER)?;

    let mut solver: Solver<3> = const { Solver::new() };
    let answer: heapless::Vec<u32, 3> = solver.solve::<T>(3, values)?;
    assert_eq!(answer, ANSWER);
    #[cfg(feature = "alloc")]
    assert_eq!(egz::solve_vec::<T>(3, values)?, ANSWER.to_vec());

    static SOLVER: Mutex<compact::Solver<3>> = Mutex::new(compact::Solver::new());
    let indices = &mut [0_u16; 3][..];
    let answer: &[u16] = compact::solve::<T>(3_usize, values, indices, &mut [0_u16; 22])?;
    assert_eq!(answer, [1, 3, 4]);
    assert_eq!(SOLVER.lock().unwrap().solve::<T>(3_usize, values)?, answer);
    compact::verify::<T>(3_usize, values, answer)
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
    const { assert!(egz::MAX_N >= if usize::BITS == 64 { (1 << 31) - 1 } else { 134_217_711 }) };
    const { assert!(compact::MAX_N >= 32_767) };
    const { assert!(egz::workspace_words(0) == 0 && egz::partition_workspace_words(0) == 0) };
    const { assert!(compact::workspace_words(0) == 0 && egz::group_workspace_words(&[]) == 0) };
    for n in 1..=32_767 {
        assert!((1..=4 * n + 64).contains(&egz::workspace_words(n)));
        assert!((1..=8 * n + 64).contains(&egz::partition_workspace_words(n)));
        assert!((1..=2 * n + n / 16 + 16).contains(&compact::workspace_words(n)));
        let group = egz::group_workspace_words(&[n as u32, 3]);
        assert!((1..=6 * 3 * n + 8 * n.max(3) + 64).contains(&group));
    }
    assert!(size_of::<Solver<1000>>() <= 4 * (4 * 1000 + 64));
    assert!(size_of::<compact::Solver<1>>() <= 7 + 34);
    assert!(size_of::<compact::Solver<1000>>() <= 7 * 1000 + 34);
}

#[test]
fn types() {
    fn shareable<T: Default + std::fmt::Debug + Send + Sync>() {}
    shareable::<Solver<1>>();
    shareable::<compact::Solver<1>>();

    fn plain<T: std::error::Error + Copy + Eq + Send + Sync + 'static>(error: T) {
        assert!(!error.to_string().is_empty());
    }
    let (needed, given, position): (usize, usize, usize) = (2, 1, 0);
    let errors = [
        Error::InvalidModulus { limit: needed, given },
        Error::ValuesTooShort { needed, given },
        Error::IndicesTooShort { needed, given },
        Error::WorkspaceTooShort { needed, given },
        Error::NotPrime { given },
        Error::ZeroStep { index: position },
        Error::IndexOutOfRange { position },
        Error::NotAscending { position },
        Error::NonZeroSum { part: position, remainder: 1_u32 },
        Error::SharedIndex { position },
        Error::TooManyValues { given },
        Error::ZeroRank,
        Error::ZeroOrder { coordinate: position },
        Error::GroupTooLarge,
        Error::RaggedValues { rank: needed, given },
    ];
    errors.into_iter().for_each(plain);
}
