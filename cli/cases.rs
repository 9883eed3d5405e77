//! `--cases`: one problem after another, each an n and then its 2n − 1 values.

use crate::args::Cases;
use crate::failure::Failure;
use crate::file::{File, Source};
use crate::input::{Numbers, Options, are_cases};
use crate::messages::{note, on_terminal};
use crate::task::Extent;

/// What stands where a case could begin.
enum Next {
    Nothing,
    ClosingZero,
    Modulus(usize),
    OutOfRange,
}

fn next(numbers: &Numbers, at: usize) -> Next {
    if at >= numbers.len() {
        return Next::Nothing;
    }
    match numbers.get(at).as_usize() {
        Some(0) => Next::ClosingZero,
        Some(n @ ..=egz::MAX_N) => Next::Modulus(n),
        _ => Next::OutOfRange,
    }
}

/// A walk from one case to the next.
struct Walk {
    /// Whether the file's first number says how many cases there are.
    counted: bool,
    cases: Vec<Extent>,
    /// The index of the number after them.
    at: usize,
}

/// A number that does not fit, and why.
struct Misfit {
    index: usize,
    problem: String,
}

pub fn read(
    source: Source,
    options: Options,
    style: Cases,
) -> Result<(File, Vec<Extent>), Failure> {
    let counted = style == Cases::Counted;
    let mut walk = Walk { counted, cases: Vec::new(), at: usize::from(counted) };
    let input = File::read(source, options, true, |found| {
        walk.take_whole_cases(&found.numbers)?;
        Ok(!counted && matches!(next(&found.numbers, walk.at), Next::ClosingZero))
    })?;

    let numbers = input.numbers();
    if numbers.len() == 0 {
        return Err(format!("{}: there are no cases", input.name).into());
    }
    if let Some(Misfit { index, problem }) = walk.misfit(numbers) {
        let advice = match style {
            _ if !are_cases(numbers, !counted) => "Correct the file",
            Cases::Counted => "If the first number is n, use plain --cases",
            Cases::Uncounted => "If the first number counts the cases, use --cases=counted",
        };
        let message = format!("{problem}. {advice}");
        return Err(input.about(index, message).into());
    }
    if walk.at + 1 < numbers.len() {
        note(&input.about(walk.at, "closes the cases, so what follows is not read".into()));
    }
    on_terminal(&format!("read {} cases from {}", walk.cases.len(), input.name));
    Ok((input, walk.cases))
}

impl Walk {
    fn take_whole_cases(&mut self, numbers: &Numbers) -> Result<(), Failure> {
        while let Next::Modulus(n) = next(numbers, self.at)
            && (numbers.len() - self.at) / 2 >= n
            && !self.has_all_that_were_counted(numbers)
        {
            self.cases.try_reserve(1)?;
            self.cases.push(Extent { start: self.at + 1, n, usable: 2 * n - 1 });
            self.at += 2 * n;
        }
        Ok(())
    }

    fn has_all_that_were_counted(&self, numbers: &Numbers) -> bool {
        self.counted && numbers.get(0).as_usize() == Some(self.cases.len())
    }

    /// Why the walk stopped short, if it did.
    fn misfit(&self, numbers: &Numbers) -> Option<Misfit> {
        let (at, found) = (self.at, self.cases.len());
        let (case, following) = (found + 1, numbers.len().saturating_sub(at + 1));
        let has_all = self.has_all_that_were_counted(numbers);
        let (index, problem) = match next(numbers, at) {
            Next::Nothing | Next::ClosingZero if self.counted && !has_all => {
                (0, format!("is the number of cases, but there are {found}"))
            }
            Next::ClosingZero if self.counted && following > 0 => {
                (at + 1, "comes after the last case".into())
            }
            Next::Nothing | Next::ClosingZero => return None,
            _ if has_all => (at, format!("comes after the last of {found} cases")),
            Next::Modulus(n) => {
                let calls = format!("calls for {} values, but {following} follow", 2 * n - 1);
                (at, format!("is the n of case {case}, and {calls}"))
            }
            Next::OutOfRange => {
                (at, format!("is the n of case {case}, and must be from 1 to {}", egz::MAX_N))
            }
        };
        Some(Misfit { index, problem })
    }
}
