//! The inputs of the tables for `solve`: each family as `u32`, and each kind in the other types.

use crate::options::{Options, Type};
use crate::row::Row;
use crate::support::families::{Family, Order};
use crate::support::kinds::Kind;

#[derive(Clone, Copy)]
pub enum Case {
    Family(Family, Order),
    Kind(Kind, Type),
}

/// A row of any type.
pub enum AnyRow {
    U32(Row<u32>),
    I32(Row<i32>),
    U64(Row<u64>),
    I64(Row<i64>),
}

/// Evaluates an expression with the row of whatever type.
macro_rules! with_row {
    ($any:expr, $row:ident => $result:expr) => {
        match $any {
            $crate::cases::AnyRow::U32($row) => $result,
            $crate::cases::AnyRow::I32($row) => $result,
            $crate::cases::AnyRow::U64($row) => $result,
            $crate::cases::AnyRow::I64($row) => $result,
        }
    };
}
pub(crate) use with_row;

impl Case {
    pub fn families(options: &Options, orders: &[Order]) -> Vec<Self> {
        let wanted = |family: &Family| options.wants(family) && options.wants_type(Type::U32);
        let in_each_order = |family| orders.iter().map(move |&order| Self::Family(family, order));
        Family::ALL.into_iter().filter(wanted).flat_map(in_each_order).collect()
    }

    pub fn kinds(options: &Options) -> Vec<Self> {
        let types = [Type::I32, Type::U64, Type::I64].into_iter();
        let kinds = || Kind::ALL.into_iter().filter(|kind| options.wants(kind));
        let each_kind = |value_type| kinds().map(move |kind| Self::Kind(kind, value_type));
        types.filter(|&value_type| options.wants_type(value_type)).flat_map(each_kind).collect()
    }

    pub fn all(options: &Options) -> Vec<Self> {
        [Self::families(options, &[Order::Plain]), Self::kinds(options)].concat()
    }

    pub fn name(self) -> String {
        match self {
            Self::Family(family, Order::Plain) => family.to_string(),
            Self::Family(family, order) => format!("{family}, {order:?}").to_lowercase(),
            Self::Kind(kind, _) => kind.to_string(),
        }
    }

    pub fn value_type(self) -> Type {
        match self {
            Self::Family(..) => Type::U32,
            Self::Kind(_, value_type) => value_type,
        }
    }

    pub fn row(self, n: usize, options: &Options) -> AnyRow {
        let values = |input: u64, bits: u32| -> Vec<i64> {
            match self {
                Self::Kind(kind, _) => kind.values(n, options.seed(input), bits),
                Self::Family(family, order) => order
                    .values(family, n, options.seed(input))
                    .into_iter()
                    .map(i64::from)
                    .collect(),
            }
        };
        // Adding a multiple of n near 2^62 makes a value unsigned, and keeps its residue.
        let lift = (1_u64 << 62).next_multiple_of(n as u64);
        let unsigned = |value: i64| lift.wrapping_add_signed(value);
        match self.value_type() {
            Type::U32 => AnyRow::U32(Row::new(n, |input| values(input, 32), |value| value as u32)),
            Type::I32 => AnyRow::I32(Row::new(n, |input| values(input, 32), |value| value as i32)),
            Type::U64 => AnyRow::U64(Row::new(n, |input| values(input, 63), unsigned)),
            Type::I64 => AnyRow::I64(Row::new(n, |input| values(input, 64), |value| value)),
        }
    }
}
