//! A row of totals, known by its evidence: it equals the sum of the rows above it.

use crate::input::store::Value;

/// Long values are summed modulo this prime, so one row in 2^31 of those passes by chance.
const PRIME: u32 = (1 << 31) - 1;

/// The sum of a column so far.
#[derive(Clone, Default)]
pub struct Sum {
    /// `None` until there is a value.
    total: Option<i128>,
    has_long_values: bool,
}

impl Sum {
    /// Adds `value`, and returns whether it equalled the sum of those before it.
    pub fn add(&mut self, value: Value) -> bool {
        let term: i128 = match value {
            Value::Short(value) => value.into(),
            Value::Long { .. } => {
                self.has_long_values = true;
                value.residue(PRIME).into()
            }
        };
        let before = self.total.replace(self.total.unwrap_or(0) + term);
        before.is_some_and(|before| {
            before == term || self.has_long_values && (before - term) % i128::from(PRIME) == 0
        })
    }
}
