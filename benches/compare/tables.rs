//! The tables for `solve`: a row for each modulus, family and order, and a summary.

use crate::Bench;
use crate::support::families::{Family, Order};
use crate::timing::{Row, Value};

/// Prints a Markdown table's heading.
pub fn heading(title: &str, columns: &[&str]) {
    println!("\n### {title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

/// One row's name, and its times in the order of the table's columns.
type Measured = (String, Vec<f64>);

const EGZ: usize = 1;
const PAPER_ALONE: usize = 2;
const BESIDE: usize = 3;

impl Bench {
    fn own_columns(&self) -> Vec<&str> {
        let mut columns = vec!["floor", "egz", "fast paths off"];
        columns.extend(self.beside.as_ref().map(|_| "beside"));
        columns
    }

    fn own_times<T: Value>(&self, row: &Row<T>) -> Vec<f64> {
        let mut times = vec![row.floor(), row.egz(&self.this)];
        times.extend(self.beside.as_ref().map(|library| row.egz(library)));
        times.insert(PAPER_ALONE, row.linear());
        times
    }

    /// Every family in the given orders, beside the baselines and peers if `rivals`.
    pub fn families(&self, title: &str, moduli: &[usize], orders: &[Order], rivals: bool) {
        let options = &self.options;
        let mut columns = self.own_columns();
        if rivals {
            columns.extend(["paper", "CKL"]);
            columns.extend(options.peer.iter().map(|peer| peer.name.as_str()));
        }
        heading(title, &[&["n", "family"], &columns[..]].concat());
        let mut summaries: Vec<String> = Vec::new();
        for &n in options.moduli(moduli) {
            let cases: Vec<(Family, Order)> =
                options.families().flat_map(|f| orders.iter().map(move |&o| (f, o))).collect();
            let measure = |&(family, order): &(Family, Order)| -> Measured {
                let row = Row::new(n, |seed| order.values(family, n, seed + options.seed));
                let mut times = self.own_times(&row);
                if rivals {
                    let first = row.inputs().next().expect("a row has an input");
                    times.extend([row.paper(), row.choi_kang_lim()]);
                    times.extend(options.peer.iter().map(|peer| peer.time(n, first)));
                }
                (format!("{family}, {order:?}").to_lowercase().replace(", plain", ""), times)
            };
            // Passes lie far apart in time, so a busy spell spoils few cells of any row.
            let mut table: Vec<Measured> = cases.iter().map(measure).collect();
            for (at, case) in (1..options.passes).flat_map(|_| cases.iter().enumerate()) {
                let times = table[at].1.iter_mut().zip(measure(case).1);
                times.for_each(|(least, time)| *least = least.min(time));
            }
            table.iter().for_each(|(name, times)| println!("| {n} | {name} |{}", cells(times)));
            summaries.push(format!("| {n} | {} |", self.summary(&table).join(" | ")));
        }
        let mut columns = vec!["n", "slowest", "egz", "fastest", "slowest, fast paths off"];
        if self.beside.is_some() {
            columns.extend([
                "slowest beside",
                "÷ ours",
                "mean gain on its slow rows",
                "least gain",
            ]);
        }
        if rivals {
            columns.push("least lead on baselines");
            columns.extend(options.peer.first().map(|_| "least lead on peers"));
        }
        heading(&format!("{title}: summary"), &columns);
        println!("{}", summaries.join("\n"));
    }

    /// A slow row costs the other build over four times its fastest. The mean is geometric.
    fn summary(&self, table: &[Measured]) -> Vec<String> {
        let rows = || table.iter().map(|row| &row.1);
        let most = |column: usize| rows().map(|row| row[column]).fold(0.0, f64::max);
        let least = |column: usize| rows().map(|row| row[column]).fold(f64::MAX, f64::min);
        let least_lead = |columns: std::ops::Range<usize>| {
            let leads = rows().flat_map(|row| row[columns.clone()].iter().map(|t| t / row[EGZ]));
            leads.fold(f64::MAX, f64::min)
        };
        let mut figures = vec![most(EGZ), least(EGZ), most(PAPER_ALONE)];
        if self.beside.is_some() {
            let slow = rows().filter(|row| row[BESIDE] > 4.0 * least(BESIDE));
            let logs: Vec<f64> = slow.map(|row| (row[BESIDE] / row[EGZ]).ln()).collect();
            let mean = (logs.iter().sum::<f64>() / logs.len() as f64).exp();
            let gain = least_lead(BESIDE..BESIDE + 1);
            figures.extend([most(BESIDE), most(BESIDE) / most(EGZ), mean, gain]);
        }
        let (own, all) = (self.own_columns().len(), table[0].1.len());
        figures.extend((all > own).then(|| least_lead(own..own + 2)));
        figures.extend((all > own + 2).then(|| least_lead(own + 2..all)));
        let slowest = table.iter().find(|row| row.1[EGZ] == most(EGZ)).map(|row| row.0.clone());
        slowest.into_iter().chain(figures.iter().map(|figure| format!("{figure:.2}"))).collect()
    }

    /// The same residues, spread over the whole range of each C type.
    pub fn types(&self, moduli: &[usize]) {
        heading("Unreduced values", &[&["n", "family", "type"], &self.own_columns()[..]].concat());
        for &n in self.options.moduli(moduli) {
            for family in self.options.families() {
                self.lifted(n, family, 0, 31, |value| value as u32);
                self.lifted(n, family, 0, 63, |value| value as u64);
                self.lifted(n, family, -(1 << 62), 63, |value| value);
            }
        }
    }

    /// Adds to each value a random multiple of `n` from about `least` to `least + 2^bits`.
    fn lifted<T: Value>(&self, n: usize, family: Family, least: i64, bits: u32, to: fn(i64) -> T) {
        let mut rng = fastrand::Rng::with_seed(1);
        let (step, span) = (n as i64, ((1_u64 << bits) / n as u64) as i64);
        let mut lift = |value: u32| (least / step + rng.i64(0..span)) * step + i64::from(value);
        let row =
            Row::new(n, |seed| family.values(n, seed).into_iter().map(&mut lift).map(to).collect());
        let name = std::any::type_name::<T>();
        println!("| {n} | {family} | {name} |{}", cells(&self.own_times(&row)));
    }
}

fn cells(times: &[f64]) -> String {
    times.iter().map(|time| format!(" {time:.2} |")).collect()
}
