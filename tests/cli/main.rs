//! The `egz` program, run as a user runs it.

mod advice;
mod cases;
mod commands;
mod formats;
mod guesses;
mod json;
mod limits;
mod not_data;
mod printed;
mod refusals;
mod rows;
#[cfg(target_os = "linux")]
mod streams;
#[path = "../support/mod.rs"]
mod support;
mod verify;

use std::io::Write;
use tempfile::NamedTempFile;

const PROGRAM: &str = env!("CARGO_BIN_EXE_egz");

struct Outcome {
    status: i32,
    stdout: String,
    stderr: String,
}

/// Runs `egz` with space-separated `arguments` and `input` on standard input.
fn egz(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    egz_with(&arguments.split_whitespace().collect::<Vec<_>>(), input)
}

/// Every input of every test passes through here, so all their advice is followed.
fn egz_with(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    let outcome = run(arguments, &input);
    advice::follow(arguments, input.as_ref(), &outcome);
    outcome
}

fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    let mut command = assert_cmd::Command::new(PROGRAM);
    outcome(command.args(arguments).write_stdin(input.as_ref()).output().unwrap())
}

fn outcome(output: std::process::Output) -> Outcome {
    Outcome {
        status: output.status.code().expect("no signal ended it"),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Runs a bash script, in which `$EGZ` is the program.
#[cfg(target_os = "linux")]
fn shell(script: &str) -> Outcome {
    let mut command = std::process::Command::new("timeout");
    outcome(command.args(["120", "bash", "-c", script]).env("EGZ", PROGRAM).output().unwrap())
}

impl Outcome {
    #[track_caller]
    fn answer(&self) -> &str {
        assert_eq!(self.status, 0, "{}", self.stderr);
        &self.stdout
    }

    /// What it said of the input, without a partition's count of what is left over.
    fn notes(&self) -> Vec<&str> {
        self.stderr.lines().filter(|line| !line.ends_with("left over")).collect()
    }

    #[track_caller]
    fn says(&self, text: &str) -> &Self {
        assert!(self.stderr.contains(text), "{text:?} is not in: {}", self.stderr);
        self
    }

    #[track_caller]
    fn fails(&self, status: i32) -> &Self {
        assert_eq!((self.status, self.stdout.as_str()), (status, ""), "{}", self.stderr);
        self
    }
}

fn file(contents: impl AsRef<[u8]>) -> NamedTempFile {
    let mut file = NamedTempFile::new().unwrap();
    file.write_all(contents.as_ref()).unwrap();
    file
}

fn numbers<T: std::str::FromStr<Err: std::fmt::Debug>>(text: &str) -> Vec<T> {
    text.split_whitespace().map(|word| word.parse().unwrap()).collect()
}

fn line<T: ToString>(values: &[T]) -> String {
    values.iter().map(T::to_string).collect::<Vec<_>>().join(" ") + "\n"
}
