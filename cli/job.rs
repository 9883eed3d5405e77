//! Reads as much of the input as a command needs, and cuts it into tasks.

use crate::args::{Cases, Reading};
use crate::failure::Failure;
use crate::file::{File, Source};
use crate::input::{Numbers, Options, Shape};
use crate::messages::{note, on_terminal};
use crate::task::{Kind, Task};
use std::path::Path;

pub struct Job<'a> {
    pub kind: Kind<'a>,
    pub input: File<'a>,
    columns: &'a [String],
    stream: bool,
    /// Where each task's values start, its n, and how many elements it has.
    tasks: Vec<(usize, usize, usize)>,
}

impl<'a> Job<'a> {
    pub fn open(
        kind: Kind<'a>,
        path: Option<&Path>,
        reading: &'a Reading,
        stream: bool,
    ) -> Result<Self, Failure> {
        let shape = match kind {
            Kind::Block(None) => Shape::Odd,
            Kind::Block(Some(n)) | Kind::Partition(n) => Shape::Modulo(n),
            Kind::Subset { p, .. } => Shape::Steps(p),
            Kind::Group(orders) => Shape::Rows(orders.len()),
            Kind::Cases(_) => Shape::Any,
        };
        let Reading { column: ref columns, format, commas, header, delimiter, no_comments } =
            *reading;
        if ![0, kind.rank()].contains(&columns.len()) {
            let times =
                if kind.rank() == 1 { "once".into() } else { format!("{} times", kind.rank()) };
            return Err(Failure::Usage(format!("give --column {times}, or not at all")));
        }
        let options =
            Options { shape, format, commas, columns, header, delimiter, no_comments, stream };
        let record = matches!(kind, Kind::Subset { .. } | Kind::Cases(_));
        let input = File::new(Source::open(path)?, options, record);
        Ok(Self { kind, input, columns, stream, tasks: Vec::new() })
    }

    pub fn read(mut self) -> Result<Self, Failure> {
        if let Kind::Cases(cases) = self.kind {
            return self.read_cases(cases).map(|()| self);
        }
        let (stream, rank) = (self.stream, self.kind.rank());
        let limit = self.kind.n().filter(|_| !matches!(self.kind, Kind::Partition(_)));
        self.input.read(|reader| {
            let Some(n) = limit else { return Ok(false) };
            // One more than 2n − 1, since the first may be n.
            reader.numbers_mut().truncate((2 * n).saturating_mul(rank));
            Ok(stream && reader.count() >= Some(2 * n - 1))
        })?;
        let (n, usable) = self.count()?;
        if u32::try_from(usable).is_err() {
            return Err(egz::Error::TooManyValues { given: usable }.into());
        }
        self.tasks.push((0, n, usable));
        Ok(self)
    }

    /// Says what was read. Returns n, and how many elements an answer may choose from.
    pub fn count(&self) -> Result<(usize, usize), Failure> {
        let given = self.input.reader.count().unwrap_or(0) / self.kind.rank();
        let n = self.kind.n().unwrap_or(given.div_ceil(2));
        let needed = if matches!(self.kind, Kind::Subset { .. }) { n - 1 } else { 2 * n - 1 };
        let noun = if matches!(self.kind, Kind::Group(_)) { "vectors" } else { "values" };
        if given < needed {
            let advice = "Add more, or choose a smaller n";
            let message =
                format!("is the last of {given} {noun}, but n = {n} needs {needed}. {advice}");
            return Err(self.input.reader.about_latest(message).into());
        }
        let usable = if matches!(self.kind, Kind::Partition(_)) { given } else { needed };
        // How far past its last value a stream was read is chance.
        let given = if self.stream { usable } else { given };
        let columns: Vec<String> =
            self.columns.iter().map(|column| format!("column {column:?} of ")).collect();
        let from = columns.join("and ").replace(" of and ", " and ") + &self.input.name;
        on_terminal(&format!("read {given} {noun} from {from}; n = {n}"));
        if usable < given {
            note(&format!("{}: using the first {usable} of {given} {noun}", self.input.name));
        }
        Ok((n, usable))
    }

    fn read_cases(&mut self, cases: Cases) -> Result<(), Failure> {
        let counted = cases == Cases::Counted;
        let (tasks, mut at) = (&mut self.tasks, usize::from(counted));
        let size =
            |numbers: &Numbers, at: usize| (at < numbers.len()).then(|| numbers.get(at).as_usize());
        self.input.read(|reader| {
            let numbers = reader.numbers();
            while let Some(Some(n @ 1..=egz::MAX_N)) = size(numbers, at)
                && (numbers.len() - at) / 2 >= n
                && !(counted && size(numbers, 0) == Some(Some(tasks.len())))
            {
                tasks.try_reserve(1)?;
                tasks.push((at + 1, n, 2 * n - 1));
                at += 2 * n;
            }
            Ok(!counted && size(numbers, at) == Some(Some(0)))
        })?;

        let (input, found) = (&self.input, tasks.len());
        let (numbers, case) = (input.numbers(), found + 1);
        let all = size(numbers, 0) == Some(Some(found));
        let (place, problem) = match size(numbers, at) {
            _ if numbers.len() == 0 => {
                return Err(format!("{}: there are no cases", input.name).into());
            }
            None | Some(Some(0)) if counted && !all => {
                (0, format!("is the number of cases, but there are {found}"))
            }
            Some(Some(0)) if counted && at + 1 < numbers.len() => {
                (at + 1, "comes after the last case".into())
            }
            None | Some(Some(0)) => {
                if at + 1 < numbers.len() {
                    note(&input.about(at, "closes the cases, so what follows is not read".into()));
                }
                on_terminal(&format!("read {found} cases from {}", input.name));
                return Ok(());
            }
            _ if counted && all => (at, format!("comes after the last of {found} cases")),
            Some(Some(n @ ..=egz::MAX_N)) => {
                let (needed, given) = (2 * n - 1, numbers.len() - at - 1);
                (
                    at,
                    format!(
                        "is the n of case {case}, and calls for {needed} values, but {given} follow"
                    ),
                )
            }
            _ => (at, format!("is the n of case {case}, and must be from 1 to {}", egz::MAX_N)),
        };
        let other = if counted {
            "is n, use plain --cases"
        } else {
            "counts the cases, use --cases=counted"
        };
        Err(input
            .about(place, format!("{problem}. Correct the file, or if its first number {other}"))
            .into())
    }

    pub fn tasks(&self) -> impl ExactSizeIterator<Item = Task<'_>> {
        let (kind, input) = (self.kind, &self.input);
        self.tasks.iter().map(move |&(start, n, usable)| Task { kind, input, start, n, usable })
    }
}
