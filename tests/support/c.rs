//! Builds and runs C programs.

use std::path::Path;
use std::process::Command;
use std::string::String;

/// Runs a command that must succeed, and returns what it prints.
pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let stdout = String::from_utf8_lossy(&output.stdout).into_owned();
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {}\n{stdout}{stderr}", output.status);
    stdout
}

/// Makes `program` from sources and archives, runs it, and returns what it prints.
pub fn compile_and_run(inputs: &[&str], program: &Path) -> String {
    let host = run(Command::new("rustc").args(["--print", "host-tuple"]));
    let mut build = cc::Build::new();
    build.host(host.trim()).target(host.trim()).opt_level(1).cargo_metadata(false);
    let mut compiler = build.std("c99").get_compiler().to_command();
    compiler.current_dir(env!("CARGO_MANIFEST_DIR"));
    compiler.args(["-Wall", "-Wextra", "-Werror", "-pedantic", "-Iinclude"]);
    run(compiler.args(inputs).arg("-o").arg(program));
    run(&mut Command::new(program))
}
