//! The firmware's test vectors reach every kind of merge and each fast path. A device has
//! no counters, but its answers are the host's, so its merges are too.

use super::support::c;
use super::{FAST_EVENTS, PAPER_EVENTS, compact, solve};
use crate::algorithm::meter::Event;
use std::vec::Vec;

#[test]
fn the_vectors_reach_every_kind_of_merge_and_ending() {
    let program = std::env::current_exe().unwrap().with_extension("print_vectors");
    let sources = ["c-tests/print_vectors.c", "examples/firmware/inputs.c"];
    let mut unseen = [&PAPER_EVENTS[..], &FAST_EVENTS].concat();
    let mut most_attempts = 0;
    for line in c::compile_and_run(&sources, &program).lines() {
        let values: Vec<u32> = line.split_whitespace().map(|word| word.parse().unwrap()).collect();
        let n = values.len().div_ceil(2);
        let counts = solve(n, &values).counts;
        unseen.retain(|&event| counts.of(event) == 0);
        most_attempts = most_attempts.max(compact::solve(n, &values).of(Event::CompactAttempt));
    }
    assert_eq!(most_attempts, 2);
    assert!(unseen.is_empty(), "never reached: {unseen:?}");
}
