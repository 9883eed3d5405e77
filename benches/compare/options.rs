//! The benchmark's command line.

use crate::peer::Peer;
use crate::support::families::Family;
use crate::support::kinds::Kind;
use clap::{Parser, ValueEnum};
use std::path::PathBuf;

#[derive(Clone, Copy, ValueEnum)]
pub enum Suite {
    /// Seven moduli near 10^6, in every type, with the baselines and peers
    Main,
    /// Moduli from 7 to 20,011, in every type, with the baselines and peers
    Small,
    /// n = 10,000,019 and 2^23, in every type
    Large,
    /// More moduli near 10^6, with the families in every order
    Hard,
    /// Records, borders, channels and padding, from 65,536 to 2^20
    Layouts,
    /// The inputs that defeat every fast path, near 10^6, with the baselines and peers
    Worst,
    /// The signed and wide inputs alone, near 10^6
    Types,
    /// Partitions and groups
    Blocks,
    /// Subset sums
    Subset,
    /// Checking an answer
    Verify,
    /// The command line beside wc -w. It needs --features cli, and GNU time
    Cli,
    /// n from 10^2 to 10^7, and the plot
    Scaling,
}

/// The types of value that the C library takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Type {
    U32,
    I32,
    U64,
    I64,
}

impl std::fmt::Display for Type {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

#[derive(Parser)]
pub struct Options {
    #[arg(default_values = ["main", "small", "large", "layouts", "worst", "blocks", "subset", "verify"])]
    pub suites: Vec<Suite>,
    /// Use these moduli in place of the suite's. Groups, cli and scaling keep their own
    #[arg(long, value_delimiter = ',')]
    n: Vec<usize>,
    /// Use only the inputs with these names
    #[arg(long, value_delimiter = ',', value_parser = input_name)]
    family: Vec<String>,
    /// Use only these types
    #[arg(long = "type", value_delimiter = ',')]
    types: Vec<Type>,
    /// Measure everything this many times, and keep each cell's least
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    pub passes: u32,
    /// Add this to every input's seed
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Leave out the baselines and the peers, which take most of the time
    #[arg(long)]
    pub alone: bool,
    /// Time another build of egz too: its libegz.so
    #[arg(long, value_name = "LIBRARY")]
    pub beside: Option<PathBuf>,
    /// Time an outside solver too
    #[arg(long, value_name = "NAME=PROGRAM")]
    pub peer: Vec<Peer>,
    /// Where the scaling suite writes its plot
    #[arg(long, default_value = concat!(env!("CARGO_TARGET_TMPDIR"), "/scaling.svg"))]
    pub plot: PathBuf,
    /// Passed by `cargo bench`
    #[arg(long, hide = true)]
    bench: bool,
}

fn input_name(text: &str) -> Result<String, String> {
    let built = [Family::Adversary, Family::Strangers];
    let families =
        Family::ALL.into_iter().chain(Family::READINGS).chain(built).map(|f| f.to_string());
    let names: Vec<String> = families.chain(Kind::ALL.map(|kind| kind.to_string())).collect();
    match names.iter().any(|name| name == text) {
        true => Ok(text.into()),
        false => Err(format!("expected one of {}", names.join(", "))),
    }
}

impl Options {
    pub fn moduli<'a>(&'a self, suite: &'a [usize]) -> &'a [usize] {
        if self.n.is_empty() { suite } else { &self.n }
    }

    pub fn wants(&self, name: &impl ToString) -> bool {
        self.family.is_empty() || self.family.contains(&name.to_string())
    }

    pub fn wants_type(&self, value_type: Type) -> bool {
        self.types.is_empty() || self.types.contains(&value_type)
    }

    /// The seed of a row's input with this number.
    pub fn seed(&self, input: u64) -> u64 {
        self.seed.wrapping_add(input)
    }

    /// The least result of `measure` in all the passes.
    pub fn least(&self, mut measure: impl FnMut() -> f64) -> f64 {
        (0..self.passes).map(|_| measure()).fold(f64::INFINITY, f64::min)
    }
}
