//! Judges an answer. It is turned into ascending indices, which the library checks.

use crate::args::Style;
use crate::failure::{Failure, out_of_memory, words};
use crate::file::{self, File};
use crate::input::{Numbers, Options, Shape, Source};
use crate::task::{Kind, Task};
use hashbrown::HashTable;
use serde_json::value::RawValue;
use std::hash::{BuildHasher, Hash, Hasher, RandomState};
use std::path::Path;

/// Why an answer is wrong, if it is.
type Verdict<T = ()> = Result<T, String>;

/// Ends a chain, and marks a value that has no match yet.
const NONE: u32 = u32::MAX;

/// Fails only if the answer cannot be read.
pub fn verify(task: &Task, path: &Path, style: Style) -> Result<Verdict, Failure> {
    let mut source = file::load(Some(path))?;
    let base = reduce_json(&mut source)?.or(style.base());
    let shape = match task.kind {
        Kind::Partition(n) => Shape::Rows(n),
        Kind::Group(_) if base.is_none() => Shape::Rows(task.rank),
        _ => Shape::Any,
    };
    let answer = File::parse(source, Options { shape, ..Options::default() })?;

    let given = answer.numbers.len() / if base.is_some() { 1 } else { task.rank };
    let (n, name) = (task.n, answer.name());
    let full = (task.usable + 1 - n) / n;
    let indices = match (&task.kind, base) {
        (Kind::Partition(_), _) if given != full * n => {
            Err(format!("{name}: it has {} blocks, and must have {full}", given / n))
        }
        (Kind::Block(_) | Kind::Group(_), _) if given != n => {
            Err(format!("{name}: it chooses {given}, and must choose {n}"))
        }
        (_, _) if given > task.usable => {
            Err(format!("{name}: it chooses {given}, from only {}", task.usable))
        }
        (_, Some(base)) => read_indices(task, &answer, base)?,
        (_, None) => match_values(task, &answer)?,
    };
    match indices {
        Ok(mut indices) => check_sums(task, &mut indices),
        Err(reason) => Ok(Err(reason)),
    }
}

/// If `source` is egz's JSON, blanks all but its indices, and returns their base.
fn reduce_json(source: &mut Source) -> Result<Option<u32>, Failure> {
    #[derive(serde::Deserialize)]
    struct Answer<'a> {
        #[serde(default)]
        base: u32,
        #[serde(borrow)]
        indices: &'a RawValue,
    }
    let object = source.text.trim_ascii_start().strip_prefix(b"{").map(<[u8]>::trim_ascii_start);
    if !matches!(object, Some([b'"', b'a'..=b'z', ..])) {
        return Ok(None);
    }
    let Answer { base, indices } = serde_json::from_slice(&source.text)
        .map_err(|error| format!("{}: {error}", source.name))?;
    let start = indices.get().as_ptr().addr() - source.text.as_ptr().addr();
    source.text.truncate(start + indices.get().len());
    // Lines and columns stay as they were, and commas cannot be taken for a number's.
    for (at, byte) in source.text.iter_mut().enumerate() {
        if *byte == b',' || at < start && !byte.is_ascii_whitespace() {
            *byte = b' ';
        }
    }
    Ok(Some(base))
}

fn read_indices(task: &Task, answer: &File, base: u32) -> Result<Verdict<Vec<u32>>, Failure> {
    let (mut indices, mut seen) = (words(answer.numbers.len())?, words(task.usable.div_ceil(32))?);
    for (position, slot) in indices.iter_mut().enumerate() {
        let index =
            answer.numbers.get(position).as_usize().and_then(|i| i.checked_sub(base as usize));
        let Some(index) = index.filter(|&index| index < task.usable) else {
            let last = task.usable - 1 + base as usize;
            return Ok(Err(
                answer.about(position, format!("is not an index from {base} to {last}"))
            ));
        };
        let (word, bit) = (&mut seen[index / 32], 1 << (index % 32));
        if *word & bit != 0 {
            return Ok(Err(answer.about(position, "is chosen twice".into())));
        }
        *word |= bit;
        *slot = index as u32;
    }
    Ok(Ok(indices))
}

/// Pairs each element of the answer with an equal one of the input, in linear time.
fn match_values(task: &Task, answer: &File) -> Result<Verdict<Vec<u32>>, Failure> {
    let (rank, input, chosen) = (task.rank, &task.input.numbers, &answer.numbers);
    let state = RandomState::new();
    let hash = |numbers: &Numbers, at: u32| {
        let mut hasher = state.build_hasher();
        numbers.element(rank, at).for_each(|value| value.hash(&mut hasher));
        hasher.finish()
    };

    // For each distinct element: a position that holds it, and its first unmatched one.
    // A position in `indices` links to the next with the same element, until it is matched.
    let mut chains: HashTable<(u32, u32)> = HashTable::new();
    let mut indices = words(chosen.len() / rank)?;
    let rehash = |chain: &(u32, u32)| hash(chosen, chain.0);
    chains.try_reserve(indices.len(), rehash).map_err(|_| out_of_memory())?;
    for at in (0..indices.len() as u32).rev() {
        let same = |chain: &(u32, u32)| chosen.element(rank, chain.0).eq(chosen.element(rank, at));
        let chain = chains.entry(hash(chosen, at), same, rehash).or_insert((at, NONE)).into_mut();
        indices[at as usize] = std::mem::replace(&mut chain.1, at);
    }
    for index in 0..task.usable as u32 {
        let same =
            |chain: &(u32, u32)| chosen.element(rank, chain.0).eq(input.element(rank, index));
        if let Some((_, next)) = chains.find_mut(hash(input, index), same)
            && *next != NONE
        {
            *next = std::mem::replace(&mut indices[*next as usize], index);
        }
    }

    let Some(at) = chains.iter().map(|chain| chain.1).min().filter(|&at| at != NONE) else {
        return Ok(Ok(indices));
    };
    let repeated = (0..at).any(|other| chosen.element(rank, other).eq(chosen.element(rank, at)));
    let subject = if rank > 1 { "begins a vector that is" } else { "is" };
    let problem =
        if repeated { "chosen more often than the input has it" } else { "not in the input" };
    let hint = "If the answer is positions, add --indices";
    Ok(Err(answer.about(at as usize * rank, format!("{subject} {problem}. {hint}"))))
}

fn check_sums(task: &Task, indices: &mut [u32]) -> Result<Verdict, Failure> {
    let (n, values) = (task.n, &*task.values()?);
    indices.chunks_mut(n).for_each(<[u32]>::sort_unstable);
    let checked = match task.kind {
        Kind::Block(_) => egz::verify(n, values, indices),
        Kind::Group(orders) => egz::verify_group(orders, values, indices),
        Kind::Partition(_) => {
            egz::verify_partition(n, values, indices, &mut words(values.len().div_ceil(32))?)
        }
        Kind::Subset { target, .. } => {
            let sum: i128 = indices.iter().map(|&index| i128::from(values[index as usize])).sum();
            return Ok(match sum.rem_euclid(n as i128) {
                remainder if remainder == target.into() => Ok(()),
                remainder => Err(format!("the sum is {remainder} modulo {n}, not {target}")),
            });
        }
    };
    let Err(egz::Error::NonZeroSum { part, remainder }) = checked else { return Ok(Ok(checked?)) };
    let (place, modulus) = match task.kind {
        Kind::Group(orders) => (format!(" in coordinate {}", part + 1), orders[part] as usize),
        Kind::Partition(_) => (format!(" of block {}", part + 1), n),
        _ => (String::new(), n),
    };
    Ok(Err(format!("the sum{place} is {remainder} modulo {modulus}, not 0")))
}
