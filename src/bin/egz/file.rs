//! Reads a file or standard input, with progress and notes on standard error.

use crate::failure::{Failure, say};
use crate::input::{Numbers, Options, Reader, Remark, Source};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::io::{self, IsTerminal};
use std::path::Path;

/// A smaller file is read before a progress bar could be seen.
const LARGE: u64 = 8 << 20;

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// A bar that shows on a terminal only, and clears itself when dropped.
fn progress(verb: &'static str, size: Option<u64>) -> ProgressBar {
    let (bar, template) = match size {
        Some(..LARGE) => return ProgressBar::hidden(),
        Some(size) => (ProgressBar::new(size), "{msg} {wide_bar} {bytes} of {total_bytes}"),
        None => (ProgressBar::no_length(), "{msg} {bytes}"),
    };
    let style = ProgressStyle::with_template(template).expect("the template is valid");
    bar.with_style(style).with_message(verb).with_finish(ProgressFinish::AndClear)
}

pub fn load(path: Option<&Path>) -> Result<Source, Failure> {
    let Some(path) = path.filter(|path| !is_standard_input(path)) else {
        let typed = io::stdin().is_terminal();
        if typed {
            say("type the values, then end the input (Ctrl-D, or Ctrl-Z on Windows)");
        }
        let bar = progress("reading", typed.then_some(0));
        return Ok(Source::load("standard input".into(), bar.wrap_read(io::stdin().lock()), 0)?);
    };
    let printable =
        |c: char| if c.is_control() { c.escape_default().collect() } else { c.to_string() };
    let name: String = path.to_string_lossy().chars().map(printable).collect();
    let file = std::fs::File::open(path).map_err(|error| format!("{name}: {error}"))?;
    let size = file.metadata().ok().filter(|data| data.is_file()).map(|data| data.len());
    let bar = progress("reading", size);
    Ok(Source::load(name, bar.wrap_read(file), size.unwrap_or(0).try_into().unwrap_or(!0))?)
}

/// Numbers, with the text that they came from.
pub struct File<'a> {
    source: Source,
    options: Options<'a>,
    pub numbers: Numbers,
}

impl<'a> File<'a> {
    pub fn parse(source: Source, options: Options<'a>) -> Result<Self, Failure> {
        let bar = progress("parsing", Some(source.text.len() as u64));
        let report = |bytes: usize| bar.set_position(bytes as u64);
        let mut reader = Reader::new(&source.text, options, &report);
        let numbers = reader.read();
        bar.finish_and_clear();
        reader.notes.iter().for_each(|note| say(&source.describe(note)));
        let numbers = numbers.map_err(|remark| source.describe(&remark))?;
        Ok(Self { source, options, numbers })
    }

    pub fn name(&self) -> &str {
        &self.source.name
    }

    /// A message about one of the numbers, after its line, column and text.
    pub fn about(&self, index: usize, message: String) -> String {
        let at = Reader::new(&self.source.text, self.options, &|_| ()).place(&self.numbers, index);
        self.source.describe(&Remark { at, message })
    }
}
