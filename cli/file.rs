//! A file or standard input being read, with its progress and notes on standard error.

use crate::failure::Failure;
use crate::input::{self, Error, Found, Numbers, Options};
use crate::messages::{self, note};
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::path::Path;

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

pub struct Source {
    pub name: String,
    pub bytes: Box<dyn Read>,
    /// For the progress bar, which 0 hides.
    pub size: Option<u64>,
}

impl Source {
    pub fn open(path: Option<&Path>) -> Result<Self, Failure> {
        let Some(path) = path.filter(|path| !is_standard_input(path)) else {
            let typed = io::stdin().is_terminal();
            if typed {
                note("type the values, then end the input (Ctrl-D, or Ctrl-Z on Windows)");
            }
            let (name, bytes) = ("standard input".into(), Box::new(io::stdin().lock()));
            return Ok(Self { name, bytes, size: typed.then_some(0) });
        };
        let printable =
            |c: char| if c.is_control() { c.escape_default().collect() } else { c.to_string() };
        let name: String = path.to_string_lossy().chars().map(printable).collect();
        let file = std::fs::File::open(path).map_err(|error| format!("{name}: {error}"))?;
        let size = file.metadata().ok().filter(|data| data.is_file()).map(|data| data.len());
        Ok(Self { name, bytes: Box::new(file), size })
    }
}

/// Keeps a copy of what is read, if it has somewhere to keep it, and reads nothing after the end.
struct Recorder<'a> {
    source: Box<dyn Read>,
    copy: Option<&'a mut Vec<u8>>,
}

impl Read for Recorder<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        if count == 0 {
            // The decoder reads again after the end, and a terminal would wait for a second Ctrl-D.
            self.source = Box::new(io::empty());
        }
        if let Some(copy) = &mut self.copy {
            copy.try_reserve(count).map_err(|_| ErrorKind::OutOfMemory)?;
            copy.extend(&buffer[..count]);
        }
        Ok(count)
    }
}

/// The values of a file that has been read.
pub struct File<'a> {
    pub name: String,
    pub found: Found,
    options: Options<'a>,
    /// The file's bytes, if they were kept.
    copy: Vec<u8>,
}

impl<'a> File<'a> {
    /// Reads to the end, or until `is_enough` says so. That sees the values that stand before an error
    /// too, and if they are enough the error does not count. With `record` the bytes are kept, which
    /// [`Self::about`] needs.
    pub fn read(
        Source { name, bytes, size }: Source,
        options: Options<'a>,
        record: bool,
        mut is_enough: impl FnMut(&mut Found) -> Result<bool, Failure>,
    ) -> Result<Self, Failure> {
        let bar = messages::progress(if options.stream { Some(0) } else { size });
        let (mut copy, mut failure) = (Vec::new(), None);
        let source = bar.wrap_read(Recorder { source: bytes, copy: record.then_some(&mut copy) });
        let found = input::read(source, &options, Found::default(), |found| {
            for message in found.notes.drain(..) {
                bar.suspend(|| note(&format!("{name}: {message}")));
            }
            found.is_settled
                && is_enough(found).unwrap_or_else(|error| {
                    failure = Some(error);
                    true
                })
        });
        bar.finish_and_clear();
        let found = found.map_err(|error| Failure::of_input(&name, error))?;
        failure.map_or(Ok(Self { name, found, options, copy }), Err)
    }

    /// Reads a whole `text` that is at hand, and keeps it.
    pub fn of_text(name: String, text: Vec<u8>, options: Options<'a>) -> Result<Self, Failure> {
        let found = input::read(&text[..], &options, Found::default(), |_| false);
        let found = found.map_err(|error| Failure::of_input(&name, error))?;
        Ok(Self { name, found, options, copy: text })
    }

    pub fn numbers(&self) -> &Numbers {
        &self.found.numbers
    }

    /// A message about one of the numbers, after its line, column and text.
    pub fn about(&self, index: usize, message: String) -> String {
        let found = Found::seeking(index + usize::from(self.found.has_n));
        let options = Options { keep: Some(1), ..self.options };
        match input::read(&self.copy[..], &options, found, |_| false) {
            Err(Error::Refused(refusal)) => format!("{}: {}{message}", self.name, refusal.place),
            _ => format!("{}: number {} {message}", self.name, index + 1),
        }
    }
}
