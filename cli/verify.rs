//! Checks an answer. This module checks that it chooses from the input, and the library's checkers,
//! which share no code with its solvers, check the rest.

use crate::answer::{Answer, List};
use crate::failure::{Failure, words};
use crate::job::Job;
use crate::matching;
use crate::task::{Kind, Task};
use egz::Error;
use std::ops::Range;

fn wrong<T>(reason: String) -> Result<T, Failure> {
    Err(Failure::Wrong(reason))
}

pub fn verify(job: &Job, answer: &Answer) -> Result<(), Failure> {
    match (check_job(job, answer), &answer.missing_flags) {
        (Err(Failure::Wrong(reason)), Some(flags)) => {
            wrong(format!("{reason}. It answers another problem, so give {flags}"))
        }
        (verdict, _) => verdict,
    }
}

fn check_job(job: &Job, answer: &Answer) -> Result<(), Failure> {
    let (chosen, name) = (&answer.chosen, &answer.name);
    let sizes = || answer.sizes.iter().zip(job.tasks());
    if let Some((Some(n), task)) = sizes().find(|(n, task)| n.is_some_and(|n| n != task.n)) {
        return wrong(format!("{name}: it is for n = {n}, and must be for {}", task.n));
    }
    let width = if answer.base.is_some() { 1 } else { job.kind.rank() };
    let (given, mut at) = (chosen.numbers().len() / width, 0);
    let wanted = |task: &Task| match task.kind {
        // An answer needs the blocks that the theorem promises, and may have more.
        Kind::Partition(n) => given.next_multiple_of(n).max((task.usable + 1 - n) / n * n),
        Kind::Subset { .. } => given.min(task.usable),
        _ => task.n,
    };
    let all: usize = job.tasks().map(|task| wanted(&task)).sum();
    if given != all {
        let problem = match job.kind {
            Kind::Partition(n) => {
                format!("has {} blocks, and must have at least {}", given / n, all / n)
            }
            Kind::Subset { .. } => format!("chooses {given}, from only {all}"),
            Kind::Cases(_) => {
                format!("chooses {given}, and the {} cases need {all}", job.tasks().len())
            }
            _ => format!("chooses {given}, and must choose {all}"),
        };
        return wrong(format!("{name}: it {problem}"));
    }
    if let Some(listed) = answer.values.as_ref().map(|values| values.numbers().len())
        && listed != all * job.kind.rank()
    {
        return wrong(format!(
            "{name}: it has {listed} values, and its indices name {}",
            all * job.kind.rank()
        ));
    }

    for (case, task) in job.tasks().enumerate() {
        let part = at..at + wanted(&task);
        at = part.end;
        match (check_task(&task, answer, part), job.kind) {
            (Err(Failure::Wrong(reason)), Kind::Cases(_)) => {
                wrong(format!("case {}: {reason}", case + 1))
            }
            (verdict, _) => verdict,
        }?;
    }
    Ok(())
}

/// Checks the elements `part` of the answer.
fn check_task(task: &Task, answer: &Answer, part: Range<usize>) -> Result<(), Failure> {
    let Some(base) = answer.base else { return check_values(task, &answer.chosen, part) };
    let mut indices = read_indices(task, &answer.chosen, part.clone(), base)?;
    if let Some(listed) = &answer.values {
        let mut named = (part.start * task.kind.rank()..)
            .zip(indices.iter().flat_map(|&index| task.element(index)));
        if let Some((at, _)) = named.find(|&(at, value)| listed.numbers().get(at) != value) {
            return wrong(listed.about(at, "is not the value at its index".into()));
        }
    }

    // The library wants each block in ascending order, and then an index that repeats is out of order.
    indices.chunks_mut(task.n).for_each(<[u32]>::sort_unstable);
    match check_blocks(task, &task.values()?, &indices)? {
        Err(Error::NotAscending { position } | Error::SharedIndex { position }) => {
            let index = Some((indices[position] + base) as usize);
            let mut places = part.filter(|&at| answer.chosen.numbers().get(at).as_usize() == index);
            let second = places.nth(1).expect("the index is there twice");
            return wrong(answer.chosen.about(second, "is chosen twice".into()));
        }
        verdict => verdict.or_else(|error| wrong(reason(task, error)))?,
    }
    if let Some(listed) = &answer.left_over {
        let mut claimed = read_indices(task, listed, 0..listed.numbers().len(), base)?;
        claimed.sort_unstable();
        if claimed != task.left_over(&indices)? {
            let problem = "\"left_over\" is not the indices that are in no block";
            return wrong(format!("{}: {problem}", answer.name));
        }
    }
    Ok(())
}

fn read_indices(
    task: &Task,
    answer: &List,
    part: Range<usize>,
    base: u32,
) -> Result<Vec<u32>, Failure> {
    let (mut indices, numbers) = (words(part.len())?, answer.numbers());
    for (position, slot) in part.zip(&mut indices) {
        let index = numbers.get(position).as_usize().and_then(|i| i.checked_sub(base as usize));
        let Some(index) = index.filter(|&index| index < task.usable) else {
            let last = task.usable - 1 + base as usize;
            return wrong(answer.about(position, format!("is not an index from {base} to {last}")));
        };
        *slot = index as u32;
    }
    Ok(indices)
}

/// Checks an answer that is the chosen values themselves.
fn check_values(task: &Task, answer: &List, part: Range<usize>) -> Result<(), Failure> {
    let rank = task.kind.rank();
    if let Some(missing) = matching::first_missing(task, answer.numbers(), part.clone())? {
        let subject = if rank > 1 { "begins a vector that is" } else { "is" };
        let problem = match missing.copies_in_input {
            0 => "not in the input",
            _ => "chosen more often than the input has it",
        };
        let message = format!("{subject} {problem}. If the answer is positions, add --indices");
        return wrong(answer.about(missing.position * rank, message));
    }
    // The order of the input does not matter, so the library is shown one that has the chosen values
    // first. It reads no others, so zeros stand for those.
    let chosen = answer.numbers().congruent(part.start * rank..part.end * rank, &task.moduli())?;
    let mut values =
        bytemuck::try_zeroed_vec(task.usable * rank).map_err(|()| Failure::NoMemory)?;
    values[..chosen.len()].copy_from_slice(&chosen);
    let mut indices = words(part.len())?;
    (0..).zip(&mut indices).for_each(|(index, slot)| *slot = index);
    check_blocks(task, &values, &indices)?.or_else(|error| wrong(reason(task, error)))
}

/// The library's verdict on `indices` that are in range, and are sorted in each block.
fn check_blocks(
    task: &Task,
    values: &[i64],
    indices: &[u32],
) -> Result<Result<(), Error>, Failure> {
    Ok(match task.kind {
        Kind::Block(_) | Kind::Cases(_) => egz::verify(task.n, values, indices),
        Kind::Group(orders) => egz::verify_group(orders, values, indices),
        Kind::Partition(n) => {
            egz::uninit::verify_blocks(n, values, indices, &mut words(values.len().div_ceil(32))?)
        }
        Kind::Subset { p, target } => check_subset(p, target, values, indices),
    })
}

/// The library has no checker for a subset sum, so this one answers as its checkers do.
fn check_subset(p: usize, target: u32, values: &[i64], indices: &[u32]) -> Result<(), Error> {
    if let Some(before) = indices.windows(2).position(|pair| pair[0] == pair[1]) {
        return Err(Error::NotAscending { position: before + 1 });
    }
    let sum: i128 = indices.iter().map(|&index| i128::from(values[index as usize])).sum();
    match sum.rem_euclid(p as i128) as u32 {
        remainder if remainder == target => Ok(()),
        remainder => Err(Error::NonZeroSum { part: 0, remainder }),
    }
}

/// Why an answer is wrong, in the terms of the command line.
fn reason(task: &Task, error: Error) -> String {
    let Error::NonZeroSum { part, remainder } = error else { return error.to_string() };
    let (place, modulus, target) = match task.kind {
        Kind::Group(orders) => (format!(" in coordinate {}", part + 1), orders[part] as usize, 0),
        Kind::Partition(n) => (format!(" of block {}", part + 1), n, 0),
        Kind::Subset { p, target } => (String::new(), p, target),
        Kind::Block(_) | Kind::Cases(_) => (String::new(), task.n, 0),
    };
    format!("the sum{place} is {remainder} modulo {modulus}, not {target}")
}
