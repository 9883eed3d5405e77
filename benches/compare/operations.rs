//! The operations other than `solve`.

use crate::bench::{Bench, heading};
use crate::library::{Call, Library};
use crate::support::{check, families::Family};
use crate::timing::time;

const FAMILIES: [Family; 2] = [Family::Uniform, Family::Extremal];

fn wanted(bench: &Bench, families: &[Family]) -> Vec<Family> {
    families.iter().copied().filter(|family| bench.options.wants(family)).collect()
}

fn begin(bench: &Bench, title: &str, columns: &[&str]) {
    let beside: &[&str] = if bench.beside.is_some() { &["beside", "beside ÷ egz"] } else { &[] };
    heading(title, &[columns, &["egz"], beside].concat());
}

/// Prints the least time of each build, over `units`.
fn row(bench: &Bench, cells: String, units: usize, mut measure: impl FnMut(&Library) -> f64) {
    let mut least: [f64; 2] = [f64::INFINITY; 2];
    for _ in 0..bench.options.passes {
        for (least, library) in
            least.iter_mut().zip(std::iter::once(&bench.this).chain(&bench.beside))
        {
            *least = least.min(measure(library) / units as f64);
        }
    }
    let [this, other] = least;
    let beside = bench.beside.as_ref().map(|_| format!(" {other:.2} | {:.2} |", other / this));
    println!("| {cells} | {this:.2} |{}", beside.unwrap_or_default());
}

pub fn subset_sums(bench: &Bench) {
    begin(bench, "Subset sum, ns per p", &["p", "family"]);
    for &p in bench.options.moduli(&[1009, 1_000_003]) {
        for family in wanted(bench, &Family::ALL) {
            let step = |&value: &u32| (value % p as u32).max(1);
            let values: Vec<u32> =
                family.values(p, bench.options.seed(1))[..p - 1].iter().map(step).collect();
            let (mut indices, mut workspace) = (vec![1; p], vec![1; egz::workspace_words(p)]);
            row(bench, format!("{p} | {family}"), p, |library| {
                let (solve, mut len) = (library.subset_sum(p, p as u32 / 3), 0);
                let taken = time(|| {
                    len = solve(Call {
                        values: &values,
                        indices: &mut indices,
                        workspace: &mut workspace,
                    })
                });
                check::subset(p, &values, p as i128 / 3, &indices[..len]);
                taken
            });
        }
    }
}

pub fn partitions(bench: &Bench) {
    begin(bench, "Partition, ns per value", &["n", "family", "values"]);
    for &n in bench.options.moduli(&[2, 3, 7, 12, 128, 1009, 4099, 65_536]) {
        for (family, m) in
            wanted(bench, &FAMILIES).into_iter().flat_map(|f| [(f, 2_000_000), (f, 20_000_000)])
        {
            let (residues, mut rng) = (
                family.values(n, bench.options.seed(1)),
                fastrand::Rng::with_seed(bench.options.seed(1)),
            );
            let pick = |_| match family {
                Family::Uniform => rng.u32(..),
                _ => residues[rng.usize(..residues.len())],
            };
            let values: Vec<u32> = (0..m).map(pick).collect();
            let mut indices: Vec<u32> = vec![1; m];
            let mut workspace: Vec<u32> = vec![1; egz::partition_workspace_words(n)];
            row(bench, format!("{n} | {family} | {m}"), m, |library| {
                let (solve, mut len) = (library.partition(n), 0);
                let taken = time(|| {
                    len = solve(Call {
                        values: &values,
                        indices: &mut indices,
                        workspace: &mut workspace,
                    })
                });
                check::partition(n, &values, &indices[..len]);
                taken
            });
        }
    }
}

pub fn groups(bench: &Bench) {
    begin(bench, "Groups, ns per coordinate", &["orders", "family"]);
    let groups: [&[u32]; 6] = [
        &[317, 317],
        &[1009, 1009],
        &[60, 40, 50],
        &[60, 400, 50],
        &[2, 3, 2, 20_000],
        &[2, 3, 2, 200_000],
    ];
    for (orders, family) in
        groups.into_iter().flat_map(|g| wanted(bench, &FAMILIES).into_iter().map(move |f| (g, f)))
    {
        let n = orders.iter().product::<u32>() as usize;
        let columns: Vec<Vec<u32>> = (1..=orders.len() as u64)
            .map(|seed| family.values(n, bench.options.seed(seed)))
            .collect();
        let values: Vec<u32> =
            (0..2 * n - 1).flat_map(|row| columns.iter().map(move |c| c[row])).collect();
        let mut indices: Vec<u32> = vec![1; n];
        let mut workspace: Vec<u32> = vec![1; egz::group_workspace_words(orders)];
        row(bench, format!("{orders:?} | {family}"), values.len(), |library| {
            let solve = library.solve_group(orders);
            let taken = time(|| {
                solve(Call { values: &values, indices: &mut indices, workspace: &mut workspace })
            });
            check::group(orders, &values, &indices);
            taken
        });
    }
}

pub fn verifying(bench: &Bench) {
    begin(bench, "Verify, ns per n", &["n", "family"]);
    let moduli = bench.options.moduli(&[1_000_003]).iter();
    for (n, family) in
        moduli.flat_map(|&n| wanted(bench, &FAMILIES).into_iter().map(move |f| (n, f)))
    {
        let (values, mut indices) = (family.values(n, bench.options.seed(1)), vec![1; n]);
        bench.this.solve(n)(Call {
            values: &values,
            indices: &mut indices,
            workspace: &mut vec![1; egz::workspace_words(n)],
        });
        row(bench, format!("{n} | {family}"), n, |library| {
            let verify = library.verify(n);
            time(|| verify(&values, &indices))
        });
    }
}
