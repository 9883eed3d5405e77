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
    tasks: Vec<Extent>,
}

/// Opens the input, and says how it is to be read.
pub fn open<'a>(
    kind: Kind,
    path: Option<&Path>,
    reading: &'a Reading,
    stream: bool,
) -> Result<(Source, Options<'a>), Failure> {
    let shape = match kind {
        Kind::Block(None) => Shape::Odd,
        Kind::Block(Some(n)) | Kind::Partition(n) => Shape::Modulo(n),
        Kind::Subset { p, .. } => Shape::Steps(p),
        Kind::Group(orders) => Shape::Rows(orders.len()),
        Kind::Cases(_) => Shape::Any,
    };
    let columns = &reading.column;
    if ![0, kind.rank()].contains(&columns.len()) {
        let times = if kind.rank() == 1 { "once".into() } else { format!("{} times", kind.rank()) };
        return Err(Failure::Usage(format!("give --column {times}, or not at all")));
    }
    // One more than 2n − 1, since the first may be n.
    let keep = kind
        .n()
        .filter(|_| !matches!(kind, Kind::Partition(_)))
        .map(|n| (2 * n).saturating_mul(kind.rank()));
    let extension = path.and_then(Path::extension).unwrap_or_default();
    let options = Options {
        shape,
        format: reading.format,
        commas: reading.commas,
        columns,
        header: reading.header,
        delimiter: reading.delimiter,
        no_comments: reading.no_comments,
        as_is: reading.as_is,
        encoding: reading.encoding,
        stream,
        keep,
        is_named_as_table: ["csv", "tsv"].iter().any(|end| extension.eq_ignore_ascii_case(end)),
        is_answer: false,
    };
    Ok((Source::open(path)?, options))
}

impl<'a> Job<'a> {
    pub fn read(kind: Kind<'a>, source: Source, options: Options<'a>) -> Result<Self, Failure> {
        if let Kind::Cases(style) = kind {
            let (input, tasks) = cases::read(source, options, style)?;
            return Ok(Self { kind, input, tasks });
        }
        let enough = kind.n().filter(|_| options.stream).map_or(usize::MAX, |n| 2 * n - 1);
        let record = matches!(kind, Kind::Subset { .. });
        let input = File::read(source, options, record, |found| Ok(found.count >= enough))?;
        let extent = count(kind, &input, &options)?;
        if u32::try_from(extent.usable).is_err() {
            return Err(egz::Error::TooManyValues { given: extent.usable }.into());
        }
        Ok(Self { kind, input, tasks: vec![extent] })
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

/// Says what was read, and refuses too few values.
pub fn count(kind: Kind, input: &File, options: &Options) -> Result<Extent, Failure> {
    let (given, name) = (input.found.count / kind.rank(), &input.name);
    let n = kind.n().unwrap_or(given.div_ceil(2));
    let needed = if matches!(kind, Kind::Subset { .. }) { n - 1 } else { 2 * n - 1 };
    let noun = if matches!(kind, Kind::Group(_)) { "vectors" } else { "values" };
    if given < needed {
        let problem = format!("there are {given} {noun}, but n = {n} needs {needed}");
        return Err(format!("{name}: {problem}. Add more, or choose a smaller n").into());
    }
    let usable = if matches!(kind, Kind::Partition(_)) { given } else { needed };
    // How far past its last value a stream was read is chance.
    let given = if options.stream { usable } else { given };
    let columns: Vec<String> =
        options.columns.iter().map(|column| format!("column {column:?} of ")).collect();
    let from = columns.join("and ").replace(" of and ", " and ") + name;
    on_terminal(&format!("read {given} {noun} from {from}; n = {n}"));
    if usable < given {
        note(&format!("{name}: using the first {usable} of {given} {noun}"));
    }
    Ok(Extent { start: 0, n, usable })
}
