//! Checks an answer, with none of the library's code. It is turned into distinct indices, whose
//! values are then added up.

use crate::answer::{Answer, List};
use crate::failure::{Failure, words};
use crate::input::Value;
use crate::job::Job;
use crate::task::{Kind, Task};
use hashbrown::HashTable;
use std::hash::{BuildHasher, Hash, Hasher, RandomState};
use std::ops::Range;

/// Ends a chain, and marks a value that has no match yet.
const NONE: u32 = u32::MAX;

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
        // The theorem promises so many blocks, and some input has more.
        Kind::Partition(n) => given.max((task.usable + 1 - n) / n * n),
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
    let indices = match answer.base {
        Some(base) => read_indices(task, &answer.chosen, part.clone(), base)?,
        None => match_values(task, &answer.chosen, part.clone())?,
    };
    if let Some(listed) = &answer.values {
        let mut named = (part.start * task.kind.rank()..)
            .zip(indices.iter().flat_map(|&index| task.element(index)));
        if let Some((at, _)) = named.find(|&(at, value)| listed.numbers().get(at) != value) {
            return wrong(listed.about(at, "is not the value at its index".into()));
        }
    }
    if let (Some(listed), Some(base)) = (&answer.left_over, answer.base) {
        let mut claimed = read_indices(task, listed, 0..listed.numbers().len(), base)?;
        claimed.sort_unstable();
        if claimed != task.left_over(&indices)? {
            return wrong(format!(
                "{}: \"left_over\" is not the indices that are in no block",
                answer.name
            ));
        }
    }
    check_sums(task, &indices)
}

fn read_indices(
    task: &Task,
    answer: &List,
    part: Range<usize>,
    base: u32,
) -> Result<Vec<u32>, Failure> {
    let (mut indices, mut seen) = (words(part.len())?, words(task.usable.div_ceil(32))?);
    for (position, slot) in part.zip(&mut indices) {
        let index =
            answer.numbers().get(position).as_usize().and_then(|i| i.checked_sub(base as usize));
        let Some(index) = index.filter(|&index| index < task.usable) else {
            let last = task.usable - 1 + base as usize;
            return wrong(answer.about(position, format!("is not an index from {base} to {last}")));
        };
        let (word, bit) = (&mut seen[index / 32], 1 << (index % 32));
        if *word & bit != 0 {
            return wrong(answer.about(position, "is chosen twice".into()));
        }
        *word |= bit;
        *slot = index as u32;
    }
    Ok(indices)
}

fn hash<'a>(state: &RandomState, element: impl Iterator<Item = Value<'a>>) -> u64 {
    let mut hasher = state.build_hasher();
    element.for_each(|value| value.hash(&mut hasher));
    hasher.finish()
}

/// The positions in the answer that hold one element.
struct Chain {
    /// Any of them, to compare with.
    example: u32,
    /// The first that has no match in the input yet.
    unmatched: u32,
}

/// Pairs each element of the answer with an equal one of the input, in linear time.
fn match_values(task: &Task, answer: &List, part: Range<usize>) -> Result<Vec<u32>, Failure> {
    let (rank, state) = (task.kind.rank(), &RandomState::new());
    let first = |at: u32| (part.start + at as usize) * rank;
    let chosen = |at: u32| answer.numbers().element(first(at), rank);

    // A position in `indices` links to the next with the same element, until it is matched.
    let mut chains: HashTable<Chain> = HashTable::new();
    let mut indices = words(part.len())?;
    let rehash = |chain: &Chain| hash(state, chosen(chain.example));
    chains.try_reserve(indices.len(), rehash).map_err(|_| Failure::NoMemory)?;
    for at in (0..indices.len() as u32).rev() {
        let same = |chain: &Chain| chosen(chain.example).eq(chosen(at));
        let chain = chains
            .entry(hash(state, chosen(at)), same, rehash)
            .or_insert(Chain { example: at, unmatched: NONE })
            .into_mut();
        indices[at as usize] = std::mem::replace(&mut chain.unmatched, at);
    }
    for index in 0..task.usable as u32 {
        let same = |chain: &Chain| chosen(chain.example).eq(task.element(index));
        if let Some(Chain { unmatched: next, .. }) =
            chains.find_mut(hash(state, task.element(index)), same)
            && *next != NONE
        {
            *next = std::mem::replace(&mut indices[*next as usize], index);
        }
    }

    let Some(at) = chains.iter().map(|chain| chain.unmatched).min().filter(|&at| at != NONE) else {
        return Ok(indices);
    };
    let repeated = (0..at).any(|other| chosen(other).eq(chosen(at)));
    let subject = if rank > 1 { "begins a vector that is" } else { "is" };
    let problem =
        if repeated { "chosen more often than the input has it" } else { "not in the input" };
    let hint = "If the answer is positions, add --indices";
    wrong(answer.about(first(at), format!("{subject} {problem}. {hint}")))
}

fn check_sums(task: &Task, indices: &[u32]) -> Result<(), Failure> {
    let (values, moduli) = (task.values()?, task.moduli());
    let target = if let Kind::Subset { target, .. } = task.kind { target } else { 0 };
    // An empty subset is a block too.
    for (number, block) in
        (1..).zip(indices.chunks(task.n).chain(indices.is_empty().then_some(indices)))
    {
        for (coordinate, &modulus) in moduli.iter().enumerate() {
            let value =
                |&index: &u32| i128::from(values[index as usize * moduli.len() + coordinate]);
            let sum = block.iter().map(value).sum::<i128>().rem_euclid(modulus.into());
            let place = match task.kind {
                _ if sum == target.into() => continue,
                Kind::Group(_) => format!(" in coordinate {}", coordinate + 1),
                Kind::Partition(_) => format!(" of block {number}"),
                _ => String::new(),
            };
            return wrong(format!("the sum{place} is {sum} modulo {modulus}, not {target}"));
        }
    }
    Ok(())
}
