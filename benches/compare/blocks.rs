//! Partitions and groups, each at one size and at ten times that size.

use crate::support::{check, families::Family};
use crate::tables::{heading, name};
use crate::timing::time;

const FAMILIES: [Family; 2] = [Family::Uniform, Family::Extremal];

pub fn partitions() {
    heading("Partition, ns per value", &["n", "family", "m = 10^6", "m = 10^7", "ratio"]);
    for n in [2, 10, 1009, 65_536] {
        for family in FAMILIES {
            let [small, large] = [1_000_000, 10_000_000].map(|m: usize| {
                let values: Vec<u32> = family.values(n, 1);
                let mut rng = fastrand::Rng::with_seed(1);
                let pick = |_| match family {
                    Family::Uniform => rng.u32(..),
                    _ => values[rng.usize(..values.len())],
                };
                let values: Vec<u32> = (0..m).map(pick).collect();
                let mut indices: Vec<u32> = vec![1; m];
                let mut workspace: Vec<u32> = vec![1; egz::partition_workspace_words(n)];
                let mut len = 0;
                let nanoseconds = time(|| {
                    len = egz::partition(n, &values, &mut indices, &mut workspace).unwrap().len();
                });
                check::partition(n, &values, &indices[..len]);
                nanoseconds / m as f64
            });
            println!("| {n} | {} | {small:.1} | {large:.1} | {:.2} |", name(family), large / small);
        }
    }
}

pub fn groups() {
    let columns = ["orders", "family", "small", "orders", "large", "ratio"];
    heading("Groups, ns per coordinate", &columns);
    let pairs: [[&[u32]; 2]; 3] = [
        [&[317, 317], &[1009, 1009]],
        [&[60, 40, 50], &[60, 400, 50]],
        [&[2, 2, 25_000], &[2, 2, 250_000]],
    ];
    for pair @ [first, second] in pairs {
        for family in FAMILIES {
            let [small, large] = pair.map(|orders| {
                let n = orders.iter().product::<u32>() as usize;
                let columns: Vec<Vec<u32>> =
                    (1..=orders.len() as u64).map(|seed| family.values(n, seed)).collect();
                let values: Vec<u32> =
                    (0..2 * n - 1).flat_map(|row| columns.iter().map(move |c| c[row])).collect();
                let mut indices: Vec<u32> = vec![1; n];
                let mut workspace: Vec<u32> = vec![1; egz::group_workspace_words(orders)];
                let nanoseconds = time(|| {
                    egz::solve_group(orders, &values, &mut indices, &mut workspace).unwrap();
                });
                check::group(orders, &values, &indices);
                nanoseconds / values.len() as f64
            });
            let (family, ratio) = (name(family), large / small);
            println!(
                "| {first:?} | {family} | {small:.1} | {second:?} | {large:.1} | {ratio:.2} |"
            );
        }
    }
}
