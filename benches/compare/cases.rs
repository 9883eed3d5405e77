//! The inputs of the tables for `solve`: each family as `u32`, and each kind in the other types.

use crate::options::{Options, Type};
use crate::row::Row;
use crate::support::families::{Family, Order};
use crate::support::kinds::Kind;
use crate::support::layouts::Layout;

#[derive(Clone, Copy)]
pub struct Case {
    source: Source,
    pub value_type: Type,
    layout: Option<Layout>,
}

#[derive(Clone, Copy)]
enum Source {
    Family(Family, Order),
    Kind(Kind),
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
    /// The cases that the options ask for, among these families in `u32` and these kinds in each
    /// other type.
    fn of(options: &Options, families: &[Family], orders: &[Order], kinds: &[Kind]) -> Vec<Self> {
        let mut cases: Vec<Self> = Vec::new();
        let mut add = |source: Source, value_type: Type, name: String| {
            if options.wants(&name) && options.wants_type(value_type) {
                cases.push(Self { source, value_type, layout: None });
            }
        };
        for &family in families {
            for &order in orders {
                add(Source::Family(family, order), Type::U32, family.to_string());
            }
        }
        for value_type in [Type::I32, Type::U64, Type::I64] {
            for &kind in kinds {
                add(Source::Kind(kind), value_type, kind.to_string());
            }
        }
        cases
    }

    pub fn ordinary(options: &Options) -> Vec<Self> {
        Self::of(options, &Family::ALL, &[Order::Plain], &Kind::ALL)
    }

    pub fn in_every_order(options: &Options) -> Vec<Self> {
        Self::of(options, &Family::ALL, &Order::ALL, &[])
    }

    pub fn signed_and_wide(options: &Options) -> Vec<Self> {
        Self::of(options, &[], &[], &Kind::ALL)
    }

    /// The input that is built to defeat the fast paths.
    pub fn worst(options: &Options) -> Vec<Self> {
        let families = [Family::Adversary, Family::Strangers];
        Self::of(options, &families, &[Order::Plain], &families.map(Kind::Lifted))
    }

    /// Readings, and the inputs that are slowest without padding, in every layout.
    pub fn in_every_layout(options: &Options) -> Vec<Self> {
        use Family::{Adc12, Bell, Dice, Tight, Uniform};
        let families = [&Family::READINGS[..], &[Uniform, Adc12, Dice, Bell, Tight]].concat();
        let kinds = [Kind::Flags, Kind::Audio, Kind::Lifted(Bell), Kind::Lifted(Tight)];
        let laid_out =
            |case: Self| Layout::all().into_iter().map(move |to| Self { layout: Some(to), ..case });
        Self::of(options, &families, &[Order::Plain], &kinds)
            .into_iter()
            .flat_map(laid_out)
            .collect()
    }

    pub fn name(self) -> String {
        let name = match self.source {
            Source::Family(family, Order::Plain) => family.to_string(),
            Source::Family(family, order) => format!("{family}, {order:?}").to_lowercase(),
            Source::Kind(kind) => kind.to_string(),
        };
        self.layout.map_or(name.clone(), |layout| format!("{name}, {layout}"))
    }

    pub fn row(self, n: usize, options: &Options) -> AnyRow {
        let values = |input: u64, bits: u32| -> Vec<i64> {
            let seed = options.seed(input);
            let mut values: Vec<i64> = match self.source {
                Source::Kind(kind) => kind.values(n, seed, bits),
                Source::Family(family, order) => {
                    order.values(family, n, seed).into_iter().map(i64::from).collect()
                }
            };
            if let Some(layout) = self.layout {
                layout.pad(&mut values);
            }
            values
        };
        // Adding a multiple of n near 2^62 makes a value unsigned, and keeps its residue.
        let lift = (1_u64 << 62).next_multiple_of(n as u64);
        let unsigned = |value: i64| lift.wrapping_add_signed(value);
        match self.value_type {
            Type::U32 => AnyRow::U32(Row::new(n, |input| values(input, 32), |value| value as u32)),
            Type::I32 => AnyRow::I32(Row::new(n, |input| values(input, 32), |value| value as i32)),
            Type::U64 => AnyRow::U64(Row::new(n, |input| values(input, 63), unsigned)),
            Type::I64 => AnyRow::I64(Row::new(n, |input| values(input, 64), |value| value)),
        }
    }
}
