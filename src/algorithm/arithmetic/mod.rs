//! Modular arithmetic, on words of 16 or 32 bits.
#![forbid(unsafe_code)]

mod divisors;
mod modulus;
mod reduce;
mod word;

pub use self::divisors::{euclid, gcd, inverse, least_factor};
pub use self::modulus::Modulus;
pub use self::reduce::Reduce;
#[cfg(all(test, debug_assertions))]
pub use self::word::long_division;
pub use self::word::{Wide, Word};

/// Whether the target is taken to have wide multiplies, vectors, a cache and room for
/// code that uses them. Results never depend on it.
pub const FAST: bool = usize::BITS >= 64 && !AS_SMALL_CORE;

/// Whether the target may form a 64-bit product in software, as a Cortex-M0 or M23 does,
/// so that small operands are worth a test. Results never depend on it.
///
/// Stable Rust hides `thumb2` from `cfg`, so `scripts/build` passes it on as `egz_thumb2`.
/// Without either, an Arm core is known to be fast only if it has hardware floating point.
pub const SLOW_MULTIPLY: bool = AS_SMALL_CORE
    || cfg!(any(
        target_pointer_width = "16",
        all(target_arch = "riscv32", not(target_feature = "m")),
        all(
            target_arch = "arm",
            target_os = "none",
            not(any(target_feature = "thumb2", egz_thumb2, target_abi = "eabihf"))
        ),
    ));

/// Lets the unit tests run a Cortex-M0's code on the host.
const AS_SMALL_CORE: bool = cfg!(test) && option_env!("EGZ_TEST_SMALL_CORE").is_some();
