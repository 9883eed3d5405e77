//! The `egz` program: text in, one library call, text out. `docs/cli.md` is its manual.
#![forbid(unsafe_code)]

mod args;
mod failure;
mod file;
mod input;
mod output;
mod task;
mod verify;

use self::args::{Cli, Command, Verify};
use self::failure::{Failure, say};
use self::task::{Kind, Task};
use clap::Parser;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    let (status, message) = match run(&Cli::parse().command) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Output(error)) => (1, format!("cannot write the result: {error}")),
        Err(Failure::Refused(message)) => (1, message),
        Err(Failure::Usage(message)) => (2, message),
    };
    say(&message);
    ExitCode::from(status)
}

fn run(command: &Command) -> Result<(), Failure> {
    let (kind, file, reading, style) = match command {
        Command::Verify(arguments) => return judge(arguments),
        Command::Solve { file, problem, reading, style } => {
            (Kind::of(problem), file, reading, style)
        }
        Command::SubsetSum { file, modulus, target, reading, style } => {
            (Kind::subset(*modulus, target)?, file, reading, style)
        }
        Command::Partition { file, modulus, reading, style } => {
            (Kind::Partition(*modulus), file, reading, style)
        }
    };
    let task = Task::read(kind, file.as_deref(), reading)?;
    let indices = task.solve()?;
    if let Kind::Partition(_) = task.kind {
        say(&format!("{} of {} values are left over", task.usable - indices.len(), task.usable));
    }
    Ok(output::write(&task, &indices, *style)?)
}

fn judge(arguments: &Verify) -> Result<(), Failure> {
    let Verify { input, answer, problem, partition, target, reading, style } = arguments;
    if file::is_standard_input(input) && file::is_standard_input(answer) {
        return Err(Failure::Usage("only one of INPUT and ANSWER can be standard input".into()));
    }
    let kind = match (problem.modulus, target) {
        (Some(p), Some(target)) => Kind::subset(p, target)?,
        (Some(n), None) if *partition => Kind::Partition(n),
        _ => Kind::of(problem),
    };
    let verdict = verify::verify(&Task::read(kind, Some(input), reading)?, answer, *style)?;
    let written = match (&verdict, style.json) {
        (Ok(()), false) => writeln!(io::stdout(), "correct"),
        (Err(_), false) => Ok(()),
        (_, true) => {
            let reason = verdict.as_ref().err();
            writeln!(
                io::stdout(),
                "{}",
                serde_json::json!({ "correct": reason.is_none(), "reason": reason })
            )
        }
    };
    // A wrong answer outranks a closed pipe.
    verdict.map_err(|reason| format!("wrong answer: {reason}"))?;
    Ok(written?)
}
