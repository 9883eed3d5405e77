//! A program written for release 0.1. Every later release must pass it unchanged.

use egz::{Error, Integer, Solver};

/// The only right answer for [`values`], so a release that chooses differently passes too.
const ANSWER: [u32; 3] = [1, 3, 4];

fn values<T: From<bool>>() -> [T; 5] {
    [true, false, true, false, false].map(T::from)
}

/// Every function, in the workspaces of this release.
fn every_function<T: Integer + From<bool>>() -> Result<(), Error> {
    let (values, indices) = (&values::<T>()[..], &mut [0_u32; 3][..]);
    let answer: &[u32] = egz::solve::<T>(3_usize, values, indices, &mut [0_u32; 76])?;
    assert_eq!(answer, ANSWER);
    assert_eq!(egz::partition::<T>(3, values, indices, &mut [0; 88])?, ANSWER);
    assert_eq!(egz::solve_group::<T>(&[3_u32], values, indices, &mut [0; 106])?, ANSWER);
    assert_eq!(egz::subset_sum::<T>(2, values, T::from(true), indices, &mut [0; 72])?, [0]);
    egz::verify::<T>(3, values, &ANSWER)?;
    egz::verify_partition::<T>(3, values, &ANSWER, &mut [0_u32; 1])?;
    egz::verify_group::<T>(&[3], values, &ANSWER)?;

    let mut solver: Solver<3> = const { Solver::new() };
    let answer: heapless::Vec<u32, 3> = solver.solve::<T>(3, values)?;
    assert_eq!(answer, ANSWER);
    #[cfg(feature = "alloc")]
    assert_eq!(egz::solve_vec::<T>(3, values)?, ANSWER.to_vec());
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
    const SIZES: [usize; 3] = [
        egz::workspace_words(1000),
        egz::partition_workspace_words(1000),
        egz::group_workspace_words(&[10, 100]),
    ];
    assert!(SIZES.iter().zip([4064, 8064, 6864]).all(|(words, most)| (1..=most).contains(words)));
    const { assert!(egz::MAX_N >= if usize::BITS == 64 { (1 << 31) - 1 } else { 134_217_711 }) };
    for n in (1..10_000).chain([134_217_711]) {
        assert!((1..=4 * n + 64).contains(&egz::workspace_words(n)));
    }
    assert!(size_of::<Solver<1000>>() <= 4 * 4064);
}

#[test]
fn types() {
    fn plain<T: std::error::Error + Copy + Eq + Send + Sync + 'static>(error: T) {
        assert!(!error.to_string().is_empty());
    }
    fn shareable<T: Default + std::fmt::Debug + Send + Sync>() {}
    shareable::<Solver<1>>();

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
