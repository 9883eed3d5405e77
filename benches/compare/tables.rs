//! The tables for `solve`: a row for each modulus and input, and a summary for each type.

use crate::bench::{Bench, heading};
use crate::cases::{Case, with_row};
use crate::options::Type;
use crate::row::{Row, Value};
use std::collections::BTreeMap;

/// Who is timed. The tables' columns come in this order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Column {
    Floor,
    Egz,
    Beside,
    PaperSolver,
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
        let Some(first) = table.first() else { return };
        if place == 0 {
            let columns = ["n", "type", "input"].into_iter().chain(first.keys().map(Column::title));
            heading(title, &columns.collect::<Vec<&str>>());
        }
        for (case, times) in cases.iter().zip(&table) {
            let cells: String = times.values().map(|time| format!(" {time:.2} |")).collect();
            println!("| {n} | {} | {} |{cells}", case.value_type, case.name());
        }
        let rows: Vec<(&Case, &Times)> = cases.iter().zip(&table).collect();
        for of_one_type in rows.chunk_by(|a, b| a.0.value_type == b.0.value_type) {
            summaries.push(summary(n, of_one_type));
        }
    }
    let titles: Vec<&str> = summaries[0].iter().map(|(title, _)| *title).collect();
    heading(&format!("{title}: summary"), &titles);
    for summary in &summaries {
        println!("|{}", summary.iter().map(|(_, cell)| format!(" {cell} |")).collect::<String>());
    }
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
    times.extend(bench.beside.iter().map(|library| (Column::Beside, row.egz(library))));
    if bench.options.alone {
        return times;
    }
    times.insert(Column::PaperSolver, row.paper_solver());
    if rivals == Rivals::With {
        // The rivals are handed the residues, so reducing costs them nothing.
        let residues = row.residues();
        times.insert(Column::Baseline("paper as printed"), residues.paper_as_printed());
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
    // A slow row costs the other build over four times its fastest. The mean is geometric.
    let mean_gain = least(Column::Beside).map(|fastest| {
        let pairs = column(Column::Beside).zip(column(Column::Egz));
        let slow = pairs.filter(|&(theirs, _)| theirs > 4.0 * fastest);
        let logs: Vec<f64> = slow.map(|(theirs, ours)| (theirs / ours).ln()).collect();
        (logs.iter().sum::<f64>() / logs.len() as f64).exp()
    });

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
        ("÷ ours", most(Column::Beside).map(|theirs| theirs / times[&Column::Egz])),
        ("mean gain on its slow rows", mean_gain),
        ("least gain", least_lead(|column| *column == Column::Beside)),
        ("least speed-up on baselines", least_lead(|column| matches!(column, Column::Baseline(_)))),
        ("least speed-up on peers", least_lead(|column| matches!(column, Column::Peer(_)))),
    ];
    let mut cells =
        vec![("n", n.to_string()), ("type", value_type.to_string()), ("slowest", slowest.name())];
    for (title, figure) in figures {
        cells.extend(figure.map(|figure| (title, format!("{figure:.2}").replace("NaN", "none"))));
    }
    cells
}
