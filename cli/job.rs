//! Reads as much of the input as a command needs, and cuts it into tasks.

use crate::args::Reading;
use crate::cases;
use crate::failure::Failure;
use crate::file::{File, Source};
use crate::input::{Options, Shape};
use crate::messages::{note, on_terminal};
use crate::task::{Extent, Kind, Task};
use std::path::Path;

pub struct Job<'a> {
    pub kind: Kind<'a>,
    pub input: File<'a>,
    columns: &'a [String],
    stream: bool,
    tasks: Vec<Extent>,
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
        // One more than 2n − 1, since the first may be n.
        let keep = kind
            .n()
            .filter(|_| !matches!(kind, Kind::Partition(_)))
            .map(|n| (2 * n).saturating_mul(kind.rank()));
        let options = Options {
            shape,
            format,
            commas,
            columns,
            header,
            delimiter,
            no_comments,
            stream,
            keep,
            is_answer: false,
        };
        let record = matches!(kind, Kind::Subset { .. } | Kind::Cases(_));
        let input = File::new(Source::open(path)?, options, record);
        Ok(Self { kind, input, columns, stream, tasks: Vec::new() })
    }

    pub fn read(mut self) -> Result<Self, Failure> {
        if let Kind::Cases(style) = self.kind {
            self.tasks = cases::read(&mut self.input, style)?;
            return Ok(self);
        }
        let enough = self.kind.n().filter(|_| self.stream).map(|n| 2 * n - 1);
        self.input.read(|reader| Ok(enough.is_some() && reader.count() >= enough))?;
        let extent = self.count()?;
        if u32::try_from(extent.usable).is_err() {
            return Err(egz::Error::TooManyValues { given: extent.usable }.into());
        }
        self.tasks.push(extent);
        Ok(self)
    }

    /// Says what was read, and refuses too few values.
    pub fn count(&self) -> Result<Extent, Failure> {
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
        Ok(Extent { start: 0, n, usable })
    }

    pub fn tasks(&self) -> impl ExactSizeIterator<Item = Task<'_>> {
        let (kind, input) = (self.kind, &self.input);
        self.tasks.iter().map(move |&Extent { start, n, usable }| Task {
            kind,
            input,
            start,
            n,
            usable,
        })
    }
}
