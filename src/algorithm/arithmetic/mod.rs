//! Modular arithmetic.
#![forbid(unsafe_code)]

mod divisors;
mod exact;
mod modulus;
mod reduce;
mod small;
mod wide;

pub use self::divisors::{euclid, gcd, inverse, least_factor};
pub use self::exact::Divider;
pub use self::modulus::Modulus;
pub use self::reduce::Reduce;
pub use self::small::{ReduceSmall, SmallModulus};
#[cfg(all(test, debug_assertions))]
pub use self::wide::long_division;
pub use self::wide::{divide, product, rough_upper_product};
