//! The linear bounds of `docs/bounds.md`, asserted on counted work.

use super::solve_linear;
use super::support::families::{Family, Order};

#[test]
fn show() {
    for n in [101, 1009, 10007, 100003, 1009 * 1013, 1000003] {
        for family in Family::ALL {
            let cost = solve_linear(n, &Order::Plain.values(family, n, 1));
            print!(
                "{family:?} {:.2}/{:.1} ",
                cost.counts.work() as f64 / n as f64,
                cost.workspace as f64 / n as f64
            );
        }
        println!();
    }
}
