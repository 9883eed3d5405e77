//! A problem and its input, as both solving and verifying need them.

use crate::args::{Orders, Problem, Reading};
use crate::failure::{Failure, say, words};
use crate::file::{self, File};
use crate::input::{Numbers, Options, Shape};
use std::borrow::Cow;
use std::path::Path;

pub enum Kind<'a> {
    /// One block, with n if the user gave it.
    Block(Option<usize>),
    Group(&'a [u32]),
    Partition(usize),
    Subset {
        p: usize,
        target: u32,
    },
}

impl<'a> Kind<'a> {
    pub fn of(problem: &'a Problem) -> Self {
        match &problem.group {
            Some(Orders(orders)) => Self::Group(orders),
            None => Self::Block(problem.modulus),
        }
    }

    /// Refuses a composite `p` before any input is read.
    pub fn subset(p: usize, target: &Numbers) -> Result<Self, Failure> {
        match egz::subset_sum(p, &[], 0_u32, &mut [], &mut []) {
            Err(error @ egz::Error::NotPrime { .. }) => Err(error.into()),
            _ => Ok(Self::Subset { p, target: target.get(0).residue(p as u32) }),
        }
    }
}

pub struct Task<'a> {
    pub kind: Kind<'a>,
    pub input: File<'a>,
    /// The modulus, or the group's order.
    pub n: usize,
    /// How many numbers make an element: 1, or the group's rank.
    pub rank: usize,
    /// How many elements an answer may choose from.
    pub usable: usize,
}

impl<'a> Task<'a> {
    pub fn read(
        kind: Kind<'a>,
        path: Option<&Path>,
        reading: &'a Reading,
    ) -> Result<Self, Failure> {
        let (shape, n, rank) = match kind {
            Kind::Block(None) => (Shape::Odd, None, 1),
            Kind::Block(Some(n)) | Kind::Partition(n) => (Shape::Modulo(n), Some(n), 1),
            Kind::Subset { p, .. } => (Shape::Steps(p), Some(p), 1),
            Kind::Group(orders) => {
                let n = orders.iter().product::<u32>() as usize;
                (Shape::Rows(orders.len()), Some(n), orders.len())
            }
        };
        let Reading { column: columns, format, commas } = reading;
        if ![0, rank].contains(&columns.len()) {
            let times = if rank == 1 { "once".into() } else { format!("{rank} times") };
            return Err(Failure::Usage(format!("give --column {times}, or not at all")));
        }
        let options = Options { shape, format: *format, commas: *commas, columns };
        let input = File::parse(file::load(path)?, options)?;

        let given = input.numbers.len() / rank;
        let n = n.unwrap_or(given.div_ceil(2));
        let needed = if matches!(kind, Kind::Subset { .. }) { n - 1 } else { 2 * n - 1 };
        let noun = if matches!(kind, Kind::Group(_)) { "vectors" } else { "values" };
        if given < needed {
            let message = format!(
                "is the last of {given} {noun}, but n = {n} needs {needed}. \
                 Add more, or choose a smaller n"
            );
            return Err(input.about(input.numbers.len() - 1, message).into());
        }
        let usable = if matches!(kind, Kind::Partition(_)) { given } else { needed };
        if usable < given {
            say(&format!("{}: using the first {usable} of {given} {noun}", input.name()));
        }
        if u32::try_from(usable).is_err() {
            return Err(egz::Error::TooManyValues { given }.into());
        }
        Ok(Self { kind, input, n, rank, usable })
    }

    /// The input as the library takes it.
    pub fn values(&self) -> Result<Cow<'_, [i64]>, Failure> {
        let cyclic = [self.n as u32];
        let moduli = if let Kind::Group(orders) = self.kind { orders } else { &cyclic };
        Ok(self.input.numbers.congruent(moduli)?)
    }

    /// The chosen elements' indices.
    pub fn solve(&self) -> Result<Vec<u32>, Failure> {
        let (n, values) = (self.n, &*self.values()?);
        let (room, workspace) = match self.kind {
            Kind::Block(_) | Kind::Subset { .. } => (n, egz::workspace_words(n)),
            Kind::Group(orders) => (n, egz::group_workspace_words(orders)),
            Kind::Partition(_) => (values.len(), egz::partition_workspace_words(n)),
        };
        let (mut indices, workspace) = (words(room)?, &mut words(workspace)?);
        let answer = match self.kind {
            Kind::Block(_) => egz::solve(n, values, &mut indices, workspace),
            Kind::Group(orders) => egz::solve_group(orders, values, &mut indices, workspace),
            Kind::Partition(_) => egz::partition(n, values, &mut indices, workspace),
            Kind::Subset { target, .. } => {
                egz::subset_sum(n, values, target.into(), &mut indices, workspace)
            }
        };
        let len = match answer {
            Err(egz::Error::ZeroStep { index }) => {
                let message = format!("is a multiple of {n}, so it changes no sum. Remove it");
                return Err(self.input.about(index, message).into());
            }
            answer => answer?.len(),
        };
        indices.truncate(len);
        Ok(indices)
    }
}
