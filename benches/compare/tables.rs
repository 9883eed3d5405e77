//! The tables for `solve`: a row for each modulus, family and order.

use crate::Options;
use crate::support::families::{Family, Order};
use crate::timing::{Row, Value};

/// Prints a Markdown table's heading.
pub fn heading(title: &str, columns: &[&str]) {
    println!("\n### {title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

/// The name of a family or an order.
pub fn name(of: impl std::fmt::Debug) -> String {
    format!("{of:?}").to_lowercase()
}

/// The floor, egz, and egz with the shortcut off.
fn own_times<T: Value>(row: &Row<T>) -> Vec<f64> {
    vec![row.floor(), row.egz(), row.linear()]
}

fn own_cells(times: &[f64]) -> String {
    format!("{:.2} | {:.2} | {:.1} | {:.2}", times[0], times[1], times[1] / times[0], times[2])
}

const OWN_COLUMNS: [&str; 4] = ["floor", "egz", "× floor", "no shortcut"];

/// Every family in the given orders, beside the baselines and peers if `rivals`.
pub fn families(title: &str, moduli: &[usize], orders: &[Order], rivals: bool, options: &Options) {
    let mut columns: Vec<&str> = [&["n", "family"][..], &OWN_COLUMNS].concat();
    if rivals {
        columns.extend(["paper", "CKL"]);
        columns.extend(options.peer.iter().map(|peer| peer.name.as_str()));
        columns.push("best rival ÷ egz");
    }
    heading(title, &columns);
    for &n in options.moduli(moduli) {
        let cases: Vec<(Family, Order)> =
            options.families().flat_map(|f| orders.iter().map(move |&o| (f, o))).collect();
        let measure = |&(family, order): &(Family, Order)| {
            let row = Row::new(n, |seed| order.values(family, n, seed));
            let mut times = own_times(&row);
            if rivals {
                let first = row.inputs().next().expect("a row has an input");
                times.extend([row.paper(), row.choi_kang_lim()]);
                times.extend(options.peer.iter().map(|peer| peer.time(n, first)));
            }
            times
        };
        // Passes lie far apart in time, so a busy spell spoils few cells of any row.
        let mut table: Vec<Vec<f64>> = cases.iter().map(measure).collect();
        for (at, case) in (1..options.passes).flat_map(|_| cases.iter().enumerate()) {
            table[at]
                .iter_mut()
                .zip(measure(case))
                .for_each(|(least, time)| *least = least.min(time));
        }
        for ((family, order), times) in cases.into_iter().zip(table) {
            let lead = times[3..].iter().copied().reduce(f64::min).map(|best| best / times[1]);
            let rest: String =
                times[3..].iter().chain(&lead).map(|time| format!(" | {time:.1}")).collect();
            let order =
                if order == Order::Plain { String::new() } else { format!(", {}", name(order)) };
            println!("| {n} | {}{order} | {}{rest} |", name(family), own_cells(&times));
        }
    }
}

/// The same residues, spread over the whole range of each C type.
pub fn types(moduli: &[usize], options: &Options) {
    heading("Unreduced values", &[&["n", "family", "type"][..], &OWN_COLUMNS].concat());
    for &n in options.moduli(moduli) {
        for family in options.families() {
            lifted(n, family, 0, 31, |value| value as u32);
            lifted(n, family, 0, 63, |value| value as u64);
            lifted(n, family, -(1 << 62), 63, |value| value);
        }
    }
}

/// Adds to each value a random multiple of `n` from about `least` to `least + 2^bits`.
fn lifted<T: Value>(n: usize, family: Family, least: i64, bits: u32, convert: fn(i64) -> T) {
    let mut rng = fastrand::Rng::with_seed(1);
    let (step, span) = (n as i64, ((1_u64 << bits) / n as u64) as i64);
    let mut lift = |value: u32| (least / step + rng.i64(0..span)) * step + i64::from(value);
    let row = Row::new(n, |seed| {
        family.values(n, seed).into_iter().map(&mut lift).map(convert).collect()
    });
    println!(
        "| {n} | {} | {} | {} |",
        name(family),
        std::any::type_name::<T>(),
        own_cells(&own_times(&row))
    );
}
