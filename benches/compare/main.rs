//! The benchmark. It prints Markdown tables in nanoseconds per n, and checks every answer.
//!
//! It keeps its own clock because its figures are ratios between neighbouring
//! measurements, some of them made by other programs.

mod baselines;
mod command_line;
mod library;
mod operations;
mod peer;
mod plot;
#[path = "../../tests/support/mod.rs"]
mod support;
mod tables;
mod timing;

use clap::{Parser, ValueEnum};
use library::Library;
use std::path::PathBuf;
use support::families::{Family, Order};

#[derive(Clone, Copy, ValueEnum)]
enum Suite {
    /// Five moduli near 10^6, with the baselines and peers
    Main,
    /// Moduli from 7 to 20,011, with the baselines and peers
    Small,
    /// n = 10,000,019 and 2^23
    Large,
    /// More moduli near 10^6, in every order
    Hard,
    /// Unreduced u32, u64 and i64 values
    Types,
    /// Partitions and groups
    Blocks,
    /// Subset sums
    Subset,
    /// Checking an answer
    Verify,
    /// The command line beside wc -w. It needs --features cli, and GNU time
    Cli,
    /// n from 10^2 to 10^8, and the plot
    Scaling,
}

#[derive(Parser)]
struct Options {
    #[arg(default_values = ["main", "small", "large", "types", "blocks", "subset", "verify"])]
    suites: Vec<Suite>,
    /// Use these moduli in place of the suite's
    #[arg(long, value_delimiter = ',')]
    n: Vec<usize>,
    /// Use only these families
    #[arg(long, value_delimiter = ',', value_parser = family)]
    family: Vec<Family>,
    /// Go through each modulus's rows this many times, and keep each cell's least
    #[arg(long, default_value_t = 1)]
    passes: u32,
    /// Add this to every input's seed
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Time another build of egz too: its libegz.so
    #[arg(long, value_name = "LIBRARY")]
    beside: Option<PathBuf>,
    /// Time an outside solver too
    #[arg(long, value_name = "NAME=PROGRAM")]
    peer: Vec<peer::Peer>,
    /// Where the scaling suite writes its plot
    #[arg(long, default_value = concat!(env!("CARGO_TARGET_TMPDIR"), "/scaling.svg"))]
    plot: PathBuf,
    /// Passed by `cargo bench`
    #[arg(long, hide = true)]
    bench: bool,
}

fn family(text: &str) -> Result<Family, String> {
    let found = Family::ALL.into_iter().find(|&family| family.to_string() == text);
    found
        .ok_or_else(|| format!("expected one of {}", Family::ALL.map(|f| f.to_string()).join(", ")))
}

impl Options {
    fn moduli<'a>(&'a self, suite: &'a [usize]) -> &'a [usize] {
        if self.n.is_empty() { suite } else { &self.n }
    }

    fn families(&self) -> impl Iterator<Item = Family> {
        Family::ALL.into_iter().filter(|f| self.family.is_empty() || self.family.contains(f))
    }
}

const MAIN: [usize; 5] = [1_000_003, 1 << 20, 531_441, 1009 * 1013, 720_720];
const HARD: [usize; 7] =
    [1_000_003, 390_625, 2 * 500_009, 3 * 333_337, 1009 * 1009, 997 * 1009, 101 * 101 * 101];

const SMALL: [usize; 10] = [7, 12, 101, 360, 1009, 2048, 2053, 4099, 101 * 103, 20_011];

/// The options, and the builds of egz that they name.
struct Bench {
    options: Options,
    this: Library,
    beside: Option<Library>,
}

impl Bench {
    fn libraries(&self) -> impl Iterator<Item = &Library> {
        std::iter::once(&self.this).chain(&self.beside)
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let options = Options::parse();
    let beside = options.beside.as_deref().map(Library::open).transpose()?;
    let bench = Bench { options, this: Library::this()?, beside };
    let plain = &[Order::Plain];
    for suite in &bench.options.suites {
        match suite {
            Suite::Main => bench.families("Near 10^6", &MAIN, plain, true),
            Suite::Small => bench.families("Small n", &SMALL, plain, true),
            Suite::Large => bench.families("Near 10^7", &[10_000_019, 1 << 23], plain, false),
            Suite::Hard => bench.families("Other moduli and orders", &HARD, &Order::ALL, false),
            Suite::Types => bench.types(&[1_000_003, 1009 * 1013]),
            Suite::Blocks => {
                bench.partitions();
                bench.groups();
            }
            Suite::Subset => bench.subset_sums(),
            Suite::Verify => bench.verifying(),
            Suite::Cli => match option_env!("CARGO_BIN_EXE_egz") {
                Some(program) if cfg!(feature = "cli") => command_line::compare(program)?,
                _ => return Err("the cli suite needs --features cli".into()),
            },
            Suite::Scaling => plot::scaling(&bench)?,
        }
    }
    Ok(())
}
