//! The benchmark. It prints Markdown tables in nanoseconds per n, and checks every answer.
//!
//! It keeps its own clock because its figures are ratios between neighbouring
//! measurements, some of them made by other programs.

mod baselines;
mod bench;
mod cases;
mod command_line;
mod library;
mod operations;
mod options;
mod peer;
mod plot;
mod row;
#[path = "../../tests/support/mod.rs"]
mod support;
mod tables;
mod timing;

use bench::Bench;
use cases::Case;
use clap::Parser;
use library::Library;
use options::{Options, Suite};
use tables::Rivals;

const MAIN: [usize; 7] = [999_983, 1_000_000, 1_000_003, 1 << 20, 531_441, 1009 * 1013, 720_720];
const SMALL: [usize; 10] = [7, 12, 101, 360, 1009, 1024, 5040, 8191, 101 * 103, 20_011];
const LARGE: [usize; 2] = [10_000_019, 1 << 23];
const LAYOUTS: [usize; 5] = [65_536, 100_000, 1_000_000, 1_000_003, 1 << 20];
const HARD: [usize; 7] =
    [1_000_003, 390_625, 2 * 500_009, 3 * 333_337, 1009 * 1009, 997 * 1009, 101 * 101 * 101];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let options = Options::parse();
    let beside = options.beside.as_deref().map(Library::open).transpose()?;
    let bench = &Bench { options, this: Library::this()?, beside };
    let options = &bench.options;
    let (all, kinds) = (&Case::ordinary(options), &Case::signed_and_wide(options));
    let (every_order, every_layout) =
        (&Case::in_every_order(options), &Case::in_every_layout(options));
    for suite in &options.suites {
        match suite {
            Suite::Main => tables::solve(bench, "Near 10^6", &MAIN, all, Rivals::With),
            Suite::Small => tables::solve(bench, "Small n", &SMALL, all, Rivals::With),
            Suite::Large => tables::solve(bench, "Near 10^7", &LARGE, all, Rivals::Without),
            Suite::Hard => {
                tables::solve(bench, "Other orders", &HARD, every_order, Rivals::Without)
            }
            Suite::Layouts => {
                tables::solve(bench, "Layouts", &LAYOUTS, every_layout, Rivals::Without)
            }
            Suite::Worst => {
                tables::solve(bench, "The adversary", &MAIN, &Case::worst(options), Rivals::With)
            }
            Suite::Types => tables::solve(bench, "Other types", &MAIN[..2], kinds, Rivals::Without),
            Suite::Blocks => {
                operations::partitions(bench);
                operations::groups(bench);
            }
            Suite::Subset => operations::subset_sums(bench),
            Suite::Verify => operations::verifying(bench),
            Suite::Cli => match option_env!("CARGO_BIN_EXE_egz") {
                Some(program) if cfg!(feature = "cli") => command_line::compare(program, options)?,
                _ => return Err("the cli suite needs --features cli".into()),
            },
            Suite::Scaling => plot::scaling(bench)?,
        }
    }
    Ok(())
}
