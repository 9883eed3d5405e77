//! The tables for `solve`: a row for each modulus and input, and a summary for each type.

use crate::bench::{Bench, heading};
use crate::cases::{Case, with_row};
use crate::options::Type;
use crate::row::{Row, Value};
use std::collections::{BTreeMap, BTreeSet};

/// Who is timed. The tables' columns come in this order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Column {
    Floor,
    Egz,
    Beside,
    PaperSolver,
    PaperSolverBeside,
    Baseline(&'static str),
    Peer(String),
}

impl Column {
    fn title(&self) -> &str {
        match self {
            Self::Floor => "read and write",
            Self::Egz => "egz",
            Self::Beside => "beside",
            Self::PaperSolver => "paper solver",
            Self::PaperSolverBeside => "paper solver beside",
            Self::Baseline(name) => name,
            Self::Peer(name) => name,
        }
    }
}

/// One row's times, in nanoseconds per n.
type Times = BTreeMap<Column, f64>;

/// Whether the baselines and the peers are timed too.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rivals {
    With,
    Without,
}

/// Prints both tables.
pub fn solve(bench: &Bench, title: &str, moduli: &[usize], cases: &[Case], rivals: Rivals) {
    let mut summaries: Vec<Vec<(&str, String)>> = Vec::new();
    for (place, &n) in bench.options.moduli(moduli).iter().enumerate() {
        let table = measure(bench, n, cases, rivals);
        let columns: BTreeSet<&Column> = table.iter().flat_map(Times::keys).collect();
        if columns.is_empty() {
            return;
        }
        if place == 0 {
            let titles = columns.iter().map(|column| column.title());
            heading(
                title,
                &["n", "type", "input"].into_iter().chain(titles).collect::<Vec<&str>>(),
            );
        }
        for (case, times) in cases.iter().zip(&table) {
            let cells = columns.iter().map(|column| cell(times.get(column).copied()));
            print_row(
                [n.to_string(), case.value_type.to_string(), case.name()].into_iter().chain(cells),
            );
        }
        let rows: Vec<(&Case, &Times)> = cases.iter().zip(&table).collect();
        for of_one_type in rows.chunk_by(|a, b| a.0.value_type == b.0.value_type) {
            summaries.push(summary(n, of_one_type));
        }
    }
    // A column that no summary fills is left out.
    let is_filled = |&at: &usize| summaries.iter().any(|summary| !summary[at].1.is_empty());
    let filled: Vec<usize> = (0..summaries[0].len()).filter(is_filled).collect();
    let titles: Vec<&str> = filled.iter().map(|&at| summaries[0][at].0).collect();
    heading(&format!("{title}: summary"), &titles);
    for summary in &summaries {
        print_row(filled.iter().map(|&at| summary[at].1.clone()));
    }
}

fn cell(figure: Option<f64>) -> String {
    figure.map_or(String::new(), |figure| format!("{figure:.2}"))
}

fn print_row(cells: impl Iterator<Item = String>) {
    println!("| {} |", cells.collect::<Vec<String>>().join(" | "));
}

/// Passes lie far apart in time, so a busy spell spoils few cells of any row.
fn measure(bench: &Bench, n: usize, cases: &[Case], rivals: Rivals) -> Vec<Times> {
    let mut table: Vec<Times> = vec![Times::new(); cases.len()];
    for _ in 0..bench.options.passes {
        for (case, least) in cases.iter().zip(&mut table) {
            let times =
                with_row!(case.row(n, &bench.options), row => time_row(bench, &row, rivals));
            for (column, time) in times {
                least.entry(column).and_modify(|least| *least = least.min(time)).or_insert(time);
            }
        }
    }
    table
}

fn time_row<T: Value>(bench: &Bench, row: &Row<T>, rivals: Rivals) -> Times {
    let mut times =
        Times::from([(Column::Floor, row.floor()), (Column::Egz, row.egz(&bench.this))]);
    times.insert(Column::PaperSolver, row.paper_solver(&bench.this));
    if let Some(beside) = &bench.beside {
        times.insert(Column::Beside, row.egz(beside));
        times.insert(Column::PaperSolverBeside, row.paper_solver(beside));
    }
    if rivals == Rivals::With && !bench.options.alone {
        // The rivals are handed the residues, so reducing costs them nothing.
        let residues = row.residues();
        times.insert(Column::Baseline("as printed"), residues.as_printed());
        times.insert(Column::Baseline("CKL"), residues.choi_kang_lim());
        for peer in &bench.options.peer {
            times.insert(Column::Peer(peer.name.clone()), residues.peer(peer));
        }
    }
    times
}

/// The titles and the cells of the summary of `rows`, which have one modulus and one type.
fn summary(n: usize, rows: &[(&Case, &Times)]) -> Vec<(&'static str, String)> {
    let column =
        |column: Column| rows.iter().filter_map(move |(_, times)| times.get(&column).copied());
    let most = |of: Column| column(of).reduce(f64::max);
    let least = |of: Column| column(of).reduce(f64::min);
    // A lead is another solver's time over egz's, on one row.
    let least_lead = |on: fn(&Column) -> bool| {
        let leads = rows.iter().flat_map(|(_, times)| {
            times.iter().filter(move |(column, _)| on(column)).map(|(_, t)| t / times[&Column::Egz])
        });
        leads.reduce(f64::min)
    };
    let gain = |theirs: Column, ours: Column| Some(most(theirs)? / most(ours)?);

    let by_time = |a: &&(&Case, &Times), b: &&(&Case, &Times)| {
        a.1[&Column::Egz].total_cmp(&b.1[&Column::Egz])
    };
    let (slowest, times) = rows.iter().max_by(by_time).expect("there is a row");
    let value_type: Type = slowest.value_type;
    let figures = [
        ("egz", most(Column::Egz)),
        ("its read and write", Some(times[&Column::Floor])),
        ("fastest", least(Column::Egz)),
        ("slowest, paper solver", most(Column::PaperSolver)),
        ("slowest beside", most(Column::Beside)),
        ("÷ ours", gain(Column::Beside, Column::Egz)),
        ("its paper solver ÷ ours", gain(Column::PaperSolverBeside, Column::PaperSolver)),
        ("least gain", least_lead(|column| *column == Column::Beside)),
        ("least speed-up on baselines", least_lead(|column| matches!(column, Column::Baseline(_)))),
        ("least speed-up on peers", least_lead(|column| matches!(column, Column::Peer(_)))),
    ];
    let mut cells =
        vec![("n", n.to_string()), ("type", value_type.to_string()), ("slowest", slowest.name())];
    cells.extend(figures.map(|(title, figure)| (title, cell(figure))));
    cells
}
