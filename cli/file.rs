//! A file or standard input being read, with its progress and notes on standard error.

use crate::failure::Failure;
use crate::input::{Numbers, Options, Reader};
use crate::messages::{self, note};
use indicatif::ProgressBar;
use std::cell::RefCell;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::path::Path;
use std::rc::Rc;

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

/// Keeps a copy of what is read.
struct Recorder {
    source: Box<dyn Read>,
    copy: Rc<RefCell<Vec<u8>>>,
}

impl Read for Recorder {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (count, mut copy) = (self.source.read(buffer)?, self.copy.borrow_mut());
        copy.try_reserve(count).map_err(|_| ErrorKind::OutOfMemory)?;
        copy.extend(&buffer[..count]);
        Ok(count)
    }
}

/// Reads a text that is kept already.
struct Replay {
    copy: Rc<RefCell<Vec<u8>>>,
    at: usize,
}

impl Read for Replay {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = (&self.copy.borrow()[self.at..]).read(buffer)?;
        self.at += count;
        Ok(count)
    }
}

pub struct File<'a> {
    pub name: String,
    pub reader: Reader<'a>,
    options: Options<'a>,
    bar: ProgressBar,
    copy: Rc<RefCell<Vec<u8>>>,
}

impl<'a> File<'a> {
    /// With `record` the text is kept, which [`Self::about`] needs.
    pub fn new(Source { name, bytes, size }: Source, options: Options<'a>, record: bool) -> Self {
        let (bar, copy) =
            (messages::progress(if options.stream { Some(0) } else { size }), Rc::default());
        let bytes = if record {
            Box::new(Recorder { source: bytes, copy: Rc::clone(&copy) })
        } else {
            bytes
        };
        Self { reader: Reader::new(&name, bar.wrap_read(bytes), options), name, options, bar, copy }
    }

    /// A file whose whole `text` is at hand. It is kept.
    pub fn of_text(name: &str, text: Vec<u8>, options: Options<'a>) -> Self {
        let (size, copy) = (Some(text.len() as u64), Rc::new(RefCell::new(text)));
        let bytes = Box::new(Replay { copy: Rc::clone(&copy), at: 0 });
        Self { copy, ..Self::new(Source { name: name.into(), bytes, size }, options, false) }
    }

    /// Reads a piece at a time, until the end or until `enough` says so. That sees the values
    /// that stand before an error too, and if they are enough the error does not count.
    pub fn read(
        &mut self,
        mut enough: impl FnMut(&mut Reader) -> Result<bool, Failure>,
    ) -> Result<(), Failure> {
        let outcome = loop {
            let more = self.reader.advance();
            self.reader.notes.drain(..).for_each(|message| self.bar.suspend(|| note(&message)));
            match (enough(&mut self.reader), more) {
                (Ok(false), Ok(true)) => {}
                (Ok(false), Err(error)) => break Err(error.into()),
                (enough, _) => break enough.map(drop),
            }
        };
        self.bar.finish_and_clear();
        outcome
    }

    pub fn numbers(&self) -> &Numbers {
        self.reader.numbers()
    }

    /// A message about one of the numbers, after its line, column and text.
    pub fn about(&self, index: usize, message: String) -> String {
        let copy = self.copy.borrow();
        let again = Reader::new(&self.name, &copy[..], self.options);
        self.reader.place_by_reading_again(again, index, message)
    }
}
