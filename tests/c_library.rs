//! The header, and C programs linked with the real `libegz.a`.
#![cfg(target_os = "linux")]

mod support;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use support::c::{compile_and_run, run};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[test]
fn the_header_is_current() {
    let config =
        cbindgen::Config::from_file(Path::new(ROOT).join("src/capi/cbindgen.toml")).unwrap();
    let builder = cbindgen::Builder::new().with_src(Path::new(ROOT).join("src/capi/mod.rs"));
    let mut generated = Vec::new();
    builder.with_config(config).generate().unwrap().write(&mut generated);
    let path = Path::new(ROOT).join("include/egz.h");
    if std::env::var_os("EGZ_WRITE_HEADER").is_some() {
        std::fs::write(&path, &generated).unwrap();
    }
    assert!(std::fs::read(path).unwrap() == generated, "include/egz.h is stale: run `make header`");
}

/// Where `make` has built the library.
static BUILD: LazyLock<PathBuf> = LazyLock::new(|| {
    let build = Path::new(env!("CARGO_TARGET_TMPDIR")).join("c");
    // Make cannot take a path with a space, which the checkout's own may have.
    let relative = build.strip_prefix(ROOT).unwrap_or(&build);
    run(Command::new("make").args([
        "-C",
        ROOT,
        "TARGET=",
        &format!("BUILD={}", relative.display()),
    ]));
    build
});

/// Compiles and runs a program, and returns what it prints.
fn program(name: &str, sources: &[&str]) -> String {
    let archive = BUILD.join("libegz.a");
    compile_and_run(&[sources, &[archive.to_str().unwrap()]].concat(), &BUILD.join(name))
}

#[test]
fn answers_and_statuses() {
    program("contract", &["c-tests/contract.c"]);
}

#[test]
fn the_documented_interface() {
    program("interface", &["c-tests/interface.c"]);
}

#[test]
fn the_shared_vectors() {
    let sources =
        ["tests/firmware/run_vectors.c", "tests/firmware/vectors.c", "tests/firmware/inputs.c"];
    assert!(program("vectors", &sources).contains("as expected"));
}

#[test]
fn the_example_solves_two_million_values() {
    let printed = program("example", &["examples/solve.c"]);
    assert_eq!(printed, "1000003 of 2000005 values sum to a multiple of 1000003\n");
}

#[test]
fn the_readme_snippet() {
    let readme = std::fs::read_to_string(Path::new(ROOT).join("README.md")).unwrap();
    let snippet = readme.split_once("```c\n").unwrap().1.split_once("```").unwrap().0;
    let source = BUILD.join("readme.c");
    std::fs::write(&source, snippet).unwrap();
    assert_eq!(program("readme", &[source.to_str().unwrap()]), "0 3 4\n");
}

/// `make ceiling`, with a cross compiler in CC and no Rust.
fn ceiling(n: &str) -> Command {
    let mut make = Command::new("make");
    make.args(["-s", "-C", ROOT, "ceiling", "BUILD=target/ceiling", "CC=false", "RUSTC=false"]);
    make.arg(format!("N={n}"));
    make
}

#[test]
fn make_ceiling_follows_the_formulas_in_the_manual() {
    let manual = std::fs::read_to_string(Path::new(ROOT).join("docs/firmware.md")).unwrap();
    let example =
        manual.split_once("$ make ceiling N=360\n").unwrap().1.split_once("```").unwrap().0;
    assert_eq!(run(&mut ceiling("360")), example);

    // 4,001 is a prime, whose square root is 63. That of 8 · 4,001 is 178.
    let printed = run(&mut ceiling("4001"));
    let paper = 150 * 4001 + 1000 + (405 * 4001 + 1150 * 63 + 7500);
    let compact = 300 * 4001 + 30 * 4001 + (400 + 4001 / 2) * (178 + 1);
    for (row, total) in (1..).zip([paper, paper + 100 * 4001, compact]) {
        assert!(printed.lines().nth(row).unwrap().contains(&format!(" {total} (")), "{printed}");
    }

    assert!(run(&mut ceiling("32768")).ends_with("The compact solver takes no n above 32767.\n"));
    for wrong in ["", "0", "-5", "1,000", "2097152", "18446744073709551617"] {
        let output = ceiling(wrong).output().unwrap();
        assert!(!output.status.success() && output.stdout.is_empty(), "N={wrong}");
        assert!(String::from_utf8_lossy(&output.stderr).contains("from 1 to 2097151"));
    }
}

#[test]
fn the_version_is_the_package_version() {
    let part = |text: &str| text.parse::<u32>().unwrap();
    let version = part(env!("CARGO_PKG_VERSION_MAJOR")) << 16
        | part(env!("CARGO_PKG_VERSION_MINOR")) << 8
        | part(env!("CARGO_PKG_VERSION_PATCH"));
    let header = std::fs::read_to_string(Path::new(ROOT).join("include/egz.h")).unwrap();
    assert!(header.contains(&format!("#define EGZ_VERSION {version}\n")));
}
