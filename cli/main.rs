//! The `egz` program: text in, library calls, text out. `docs/cli.md` is its manual.
#![forbid(unsafe_code)]

mod answer;
mod args;
mod cases;
mod failure;
mod file;
mod input;
mod job;
mod manual;
mod matching;
mod messages;
mod output;
mod stream;
mod task;
mod verify;

use self::answer::Answer;
use self::args::{Cli, Command, Solver, Verify};
use self::failure::Failure;
use self::file::Source;
use self::job::Job;
use self::output::Output;
use self::task::Kind;
use clap::Parser;
use std::io::{ErrorKind, IsTerminal, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    let (status, message) = match run() {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Output(error)) => (1, format!("cannot write the result: {error}")),
        Err(Failure::Refused(message)) => (1, message),
        Err(Failure::Wrong(reason)) => (1, format!("wrong answer: {reason}")),
        Err(Failure::NoMemory) => (1, "there is not enough memory for this many values".into()),
        Err(Failure::Usage(message)) => (2, message),
    };
    messages::error(&message);
    ExitCode::from(status)
}

fn run() -> Result<(), Failure> {
    let mut out = output::open()?;
    match Cli::try_parse() {
        Ok(Cli { command, quiet }) => {
            messages::set_quiet(quiet);
            obey(&command, &mut out)?;
        }
        Err(text) if text.use_stderr() || out.get_ref().is_terminal() => text.exit(),
        // Help or the version, which clap would print without minding a failure.
        Err(text) => write!(out, "{text}")?,
    }
    Ok(out.flush()?)
}

fn obey(command: &Command, out: &mut Output) -> Result<(), Failure> {
    let (kind, solver, file, reading, style, stream) = match command {
        Command::Verify(arguments) => return check_answer(arguments, out),
        Command::Completions { shell } => return Ok(manual::completions(*shell, out)?),
        Command::Man => return Ok(manual::page(out)?),
        Command::Solve { file, problem, solver, stream, reading, style } => {
            (Kind::of(problem), *solver, file, reading, style, *stream)
        }
        Command::SubsetSum { file, modulus, target, reading, style } => {
            (Kind::subset(*modulus, target)?, Solver::Full, file, reading, style, false)
        }
        Command::Partition { file, modulus, stream, reading, style } => {
            (Kind::Partition(*modulus), Solver::Full, file, reading, style, *stream)
        }
    };
    let (source, options) = job::open(kind, file.as_deref(), reading, stream)?;
    if let (Kind::Partition(n), true) = (kind, stream) {
        return stream::partition(source, options, n, style.base(), out);
    }
    for task in Job::read(kind, source, options)?.tasks() {
        let indices = task.solve(solver)?;
        if let Kind::Partition(_) = kind {
            messages::left_over(task.usable - indices.len(), task.usable);
        }
        output::write(out, &task, &indices, *style)?;
    }
    Ok(())
}

fn check_answer(arguments: &Verify, out: &mut Output) -> Result<(), Failure> {
    let Verify { input, answer, problem, partition, target, reading, style } = arguments;
    if file::is_standard_input(input) && file::is_standard_input(answer) {
        return Err(Failure::Usage("only one of INPUT and ANSWER can be standard input".into()));
    }
    let kind = match (problem.modulus, target) {
        (Some(p), Some(target)) => Kind::subset(p, target)?,
        (Some(n), None) if *partition => Kind::Partition(n),
        _ => Kind::of(problem),
    };
    let (source, options) = job::open(kind, Some(input), reading, false)?;
    let job = Job::read(kind, source, options)?;
    let Source { name, bytes, .. } = Source::open(Some(answer))?;
    let text = input::decoded(bytes).map_err(|error| Failure::of_input(&name, error))?;
    let verdict = match Answer::parse(kind, name, text, *style) {
        Ok(answer) => verify::verify(&job, &answer),
        // Text that is no answer at all is a wrong one.
        Err(Failure::Refused(reason)) => Err(Failure::Wrong(reason)),
        Err(failure) => Err(failure),
    };
    let json = |reason: Option<&String>| serde_json::json!({ "correct": reason.is_none(), "reason": reason });
    match &verdict {
        Ok(()) if style.json => writeln!(out, "{}", json(None))?,
        Ok(()) => writeln!(out, "correct")?,
        // A wrong answer outranks a failed write.
        Err(Failure::Wrong(reason)) if style.json => drop(writeln!(out, "{}", json(Some(reason)))),
        Err(_) => {}
    }
    verdict
}
