//! The commands and their options.

use crate::input::{Commas, Delimiter, Format, Number, Numbers, Spelling};
use clap::{Args, Parser, Subcommand};
use encoding_rs::Encoding;
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  echo 0 1 1 3 -3 | egz solve
  egz solve --indices numbers.txt > answer.txt
  egz verify --indices numbers.txt answer.txt
  egz subset-sum --modulus 7 --target 5 steps.txt
  egz partition --modulus 10 --column reading log.csv
  yes 7 | egz solve --stream --modulus 3

Exit status: 0 on success, 1 for bad input or a wrong answer, 2 for bad usage.";

/// Among any 2n - 1 integers, find n that sum to a multiple of n.
#[derive(Parser)]
#[command(name = "egz", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print no notes and no progress. Errors are still printed
    #[arg(short, long, global = true, help_heading = "Messages")]
    pub quiet: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Find n of 2n - 1 values that sum to a multiple of n
    #[command(after_help = "Examples:\n  echo 0 1 1 3 -3 | egz solve\n  \
        egz solve --modulus 100 --column price --json sales.csv\n  egz solve --group 4,6 vectors.txt\n  \
        egz solve --cases tests.in\n  yes 7 | egz solve --stream --modulus 3")]
    Solve {
        /// The values, with or without n first [default: standard input]
        file: Option<PathBuf>,
        #[command(flatten)]
        problem: Problem,
        /// Which of the library's solvers to use
        #[arg(long, default_value = "full", conflicts_with = "group")]
        solver: Solver,
        /// Stop reading after 2N - 1 values
        #[arg(long, requires = "modulus", conflicts_with_all = ["group", "cases"])]
        stream: bool,
        #[command(flatten)]
        reading: Reading,
        #[command(flatten)]
        style: Style,
    },
    /// Check an answer, from egz or any other program, and say why it is wrong
    #[command(after_help = "Examples:\n  egz verify numbers.txt answer.txt\n  \
        ./my-solver < numbers.txt | egz verify --one-based numbers.txt -\n  \
        egz verify --partition --modulus 10 numbers.txt blocks.txt")]
    Verify(Verify),
    /// Find a subset of P - 1 values with a given sum modulo the prime P
    #[command(after_help = "Example:\n  echo 3 3 1 2 | egz subset-sum --modulus 5 --target 4")]
    SubsetSum {
        /// The values, none a multiple of P [default: standard input]
        file: Option<PathBuf>,
        /// The prime. The first P - 1 values are used
        #[arg(long, value_name = "P", value_parser = modulus)]
        modulus: usize,
        /// The sum to reach: any integer
        #[arg(long, value_name = "T", value_parser = integer, allow_hyphen_values = true)]
        target: Numbers,
        #[command(flatten)]
        reading: Reading,
        #[command(flatten)]
        style: Style,
    },
    /// Cut the values into blocks of N that each sum to a multiple of N, one block a line
    #[command(after_help = "Examples:\n  seq 20 | egz partition --modulus 4\n  \
        tail -f readings.log | egz partition --stream --modulus 10")]
    Partition {
        /// At least 2N - 1 values [default: standard input]
        file: Option<PathBuf>,
        /// The size of a block
        #[arg(long, value_name = "N", value_parser = modulus)]
        modulus: usize,
        /// Print each block once its values have come. An error can then follow output
        #[arg(long, conflicts_with = "json")]
        stream: bool,
        #[command(flatten)]
        reading: Reading,
        #[command(flatten)]
        style: Style,
    },
    /// Print a script that completes egz's commands and options in a shell
    #[command(after_help = "Example:\n  source <(egz completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    #[command(after_help = "Example:\n  egz man | man -l -")]
    Man,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Solver {
    /// Shortcuts for common input, and Jo's algorithm if they decline
    Full,
    /// Jo's algorithm alone
    Paper,
}

#[derive(Args)]
pub struct Verify {
    /// The values that the answer was chosen from, or - for standard input
    pub input: PathBuf,
    /// The chosen values or indices in any order, or egz's JSON, or - for standard input
    pub answer: PathBuf,
    #[command(flatten)]
    pub problem: Problem,
    /// The answer is a partition, with one block a line
    #[arg(long, requires = "modulus", conflicts_with_all = ["group", "target", "cases"])]
    pub partition: bool,
    /// The answer is a subset with this sum
    #[arg(long, value_name = "T", value_parser = integer, allow_hyphen_values = true)]
    #[arg(requires = "modulus", conflicts_with_all = ["group", "cases"])]
    pub target: Option<Numbers>,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub style: Style,
}

#[derive(Args)]
pub struct Problem {
    /// Take N for n, and use the first 2N - 1 values
    #[arg(long, value_name = "N", value_parser = modulus)]
    pub modulus: Option<usize>,
    /// Work in Z_A x Z_B x ..., with one vector a line and n = A * B * ...
    #[arg(long, value_name = "A,B,...", value_parser = orders)]
    #[arg(conflicts_with_all = ["modulus", "format"])]
    pub group: Option<Orders>,
    /// Read one judge case after another, to the end or a closing 0. One answer a line
    #[arg(long, value_name = "KIND", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "uncounted", conflicts_with_all = ["modulus", "group", "format"])]
    pub cases: Option<Cases>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Cases {
    /// The first number is the first case's n [default]
    Uncounted,
    /// The first number says how many cases there are
    Counted,
}

#[derive(Args)]
#[command(next_help_heading = "Input")]
pub struct Reading {
    /// Read this column of a table, counting from 1, or this key of JSON. With --group, give one for each coordinate
    #[arg(long, value_name = "NAME|NUMBER")]
    pub column: Vec<String>,
    /// Skip the first line, or take it for the names, whatever it looks like
    #[arg(long)]
    pub header: bool,
    /// The character between cells, "tab", "none", or two spaces for columns that are lined up
    #[arg(long, value_name = "CHAR", value_parser = Delimiter::parse)]
    pub delimiter: Option<Delimiter>,
    /// Read rows that start with # as data
    #[arg(long)]
    pub no_comments: bool,
    /// Whether the first number is n, where the file does not show it
    #[arg(long)]
    pub format: Option<Format>,
    /// What a comma between digits means, where the file does not show it
    #[arg(long)]
    pub commas: Option<Commas>,
    /// Take a doubtful number or row for what it says, and leave no total out
    #[arg(long)]
    pub as_is: bool,
    /// The encoding of a file with no byte-order mark, such as windows-1252 [default: utf-8]
    #[arg(long, value_name = "LABEL", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
}

#[derive(Args, Clone, Copy)]
#[command(next_help_heading = "Answer")]
pub struct Style {
    /// The answer is positions among the values, from 0, and not the values themselves
    #[arg(long)]
    indices: bool,
    /// As --indices, from 1
    #[arg(long)]
    one_based: bool,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
}

impl Style {
    /// The index of the first value, if the answer is indices.
    pub fn base(self) -> Option<u32> {
        (self.indices || self.one_based).then_some(self.one_based.into())
    }
}

#[derive(Clone)]
pub struct Orders(pub Vec<u32>);

fn modulus(text: &str) -> Result<usize, String> {
    let n = text.trim().parse().ok().filter(|n| (1..=egz::MAX_N).contains(n));
    n.ok_or_else(|| format!("it must be a whole number from 1 to {}", egz::MAX_N))
}

fn orders(text: &str) -> Result<Orders, String> {
    let order = |text: &str| modulus(text).map(|order| order as u32);
    let orders: Vec<u32> = (text.split(',').map(order).collect::<Result<_, _>>())
        .map_err(|_| format!("each order must be a whole number from 1 to {}", egz::MAX_N))?;
    if egz::group_workspace_words(&orders) == 0 {
        return Err(format!("the orders' product must be at most {}", egz::MAX_N));
    }
    Ok(Orders(orders))
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("it must be a label of the WHATWG Encoding Standard, such as windows-1252")
}

/// A list of one.
fn integer(text: &str) -> Result<Numbers, String> {
    let number =
        Number::parse(text.as_bytes(), Spelling::CODE).map_err(|_| "it must be a whole number")?;
    let mut numbers = Numbers::default();
    numbers.push(number.value()).map_err(|error| error.to_string())?;
    Ok(numbers)
}
