//! Standard error: errors, notes and progress.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// A smaller file is read before a progress bar could be seen.
const LARGE: u64 = 8 << 20;

static QUIET: AtomicBool = AtomicBool::new(false);

pub fn set_quiet(quiet: bool) {
    QUIET.store(quiet, Relaxed);
}

/// If standard error is closed, there is no one to tell.
pub fn error(message: &str) {
    let _ = writeln!(io::stderr(), "egz: {message}");
}

pub fn note(message: &str) {
    if !QUIET.load(Relaxed) {
        error(message);
    }
}

pub fn left_over(left: usize, all: usize) {
    note(&format!("{left} of {all} values are left over"));
}

/// A note that a person would want, and a log would not.
pub fn on_terminal(message: &str) {
    if io::stderr().is_terminal() {
        note(message);
    }
}

/// A bar that shows on a terminal only, and clears itself when dropped.
pub fn progress(size: Option<u64>) -> ProgressBar {
    let (bar, template) = match size {
        _ if QUIET.load(Relaxed) => return ProgressBar::hidden(),
        Some(..LARGE) => return ProgressBar::hidden(),
        Some(size) => (ProgressBar::new(size), "reading {wide_bar} {bytes} of {total_bytes}"),
        None => (ProgressBar::no_length(), "reading {bytes}"),
    };
    let style = ProgressStyle::with_template(template).expect("the template is valid");
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}
