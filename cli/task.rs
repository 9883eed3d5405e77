//! One problem and its values, as both solving and verifying need them.

use crate::args::{Cases, Orders, Problem, Solver};
use crate::failure::{Failure, words};
use crate::file::File;
use crate::input::{Numbers, Value};
use std::borrow::Cow;

#[derive(Clone, Copy)]
pub enum Kind<'a> {
    /// One block, with n if the user gave it.
    Block(Option<usize>),
    /// One block for each of several judge cases.
    Cases(Cases),
    Group(&'a [u32]),
    Partition(usize),
    Subset {
        p: usize,
        target: u32,
    },
}

impl<'a> Kind<'a> {
    pub fn of(problem: &'a Problem) -> Self {
        match (&problem.group, problem.cases) {
            (Some(Orders(orders)), _) => Self::Group(orders),
            (_, Some(cases)) => Self::Cases(cases),
            _ => Self::Block(problem.modulus),
        }
    }

    /// Refuses a composite `p` before any input is read.
    pub fn subset(p: usize, target: &Numbers) -> Result<Self, Failure> {
        match egz::subset_sum(p, &[], 0_u32, &mut [], &mut []) {
            Err(error @ egz::Error::NotPrime { .. }) => Err(error.into()),
            _ => Ok(Self::Subset { p, target: target.get(0).residue(p as u32) }),
        }
    }

    /// The modulus or the group's order, unless the input settles it.
    pub fn n(self) -> Option<usize> {
        match self {
            Self::Block(n) => n,
            Self::Cases(_) => None,
            Self::Group(orders) => Some(orders.iter().product::<u32>() as usize),
            Self::Partition(n) | Self::Subset { p: n, .. } => Some(n),
        }
    }

    /// How many numbers make an element.
    pub fn rank(self) -> usize {
        if let Self::Group(orders) = self { orders.len() } else { 1 }
    }
}

/// Where a task lies in the input. [`Task`] explains the fields.
#[derive(Clone, Copy)]
pub struct Extent {
    pub start: usize,
    pub n: usize,
    pub usable: usize,
}

pub struct Task<'a> {
    pub kind: Kind<'a>,
    pub input: &'a File<'a>,
    /// Where its values start among the input's.
    pub start: usize,
    pub n: usize,
    /// How many elements an answer may choose from.
    pub usable: usize,
}

impl<'a> Task<'a> {
    pub fn element(&self, index: u32) -> impl Iterator<Item = Value<'a>> + Clone + use<'a> {
        let rank = self.kind.rank();
        self.input.numbers().element(self.start + index as usize * rank, rank)
    }

    /// The modulus of each coordinate.
    pub fn moduli(&self) -> Cow<'a, [u32]> {
        if let Kind::Group(orders) = self.kind { orders.into() } else { vec![self.n as u32].into() }
    }

    /// The input as the library takes it.
    pub fn values(&self) -> Result<Cow<'_, [i64]>, Failure> {
        let end = self.start + self.usable * self.kind.rank();
        Ok(self.input.numbers().congruent(self.start..end, &self.moduli())?)
    }

    /// The chosen elements' indices.
    pub fn solve(&self, solver: Solver) -> Result<Vec<u32>, Failure> {
        let (n, values) = (self.n, &*self.values()?);
        let (room, workspace) = match self.kind {
            Kind::Group(orders) => (n, egz::group_workspace_words(orders)),
            Kind::Partition(_) => (values.len(), egz::partition_workspace_words(n)),
            _ => (n, egz::workspace_words(n)),
        };
        let (mut indices, workspace) = (words(room)?, &mut words(workspace)?);
        let answer = match self.kind {
            Kind::Block(_) | Kind::Cases(_) => match solver {
                Solver::Full => egz::solve(n, values, &mut indices, workspace),
                Solver::Paper => egz::paper::solve(n, values, &mut indices, workspace),
            },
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

    /// The indices that are not among those `chosen`, in order.
    pub fn left_over(&self, chosen: &[u32]) -> Result<Vec<u32>, Failure> {
        let mut taken = words(self.usable.div_ceil(32))?;
        chosen.iter().for_each(|&index| taken[index as usize / 32] |= 1 << (index % 32));
        let is_free = |&index: &u32| taken[index as usize / 32] >> (index % 32) & 1 == 0;
        let mut free: Vec<u32> = Vec::new();
        free.try_reserve_exact(self.usable - chosen.len())?;
        free.extend((0..self.usable as u32).filter(is_free));
        Ok(free)
    }
}
