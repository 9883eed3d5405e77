//! The firmware's test vectors reach every kind of merge and each fast path. A device has
//! no counters, but its answers are the host's, so its merges are too.

use super::support::{c, hard};
use super::{FAST_EVENTS, PAPER_EVENTS, compact, solve, solve_linear};
use crate::algorithm::meter::Event;
use std::vec::Vec;

#[test]
fn the_vectors_reach_every_kind_of_merge_and_ending() {
    let program = std::env::current_exe().unwrap().with_extension("print_vectors");
    let sources = ["tests/firmware/print_vectors.c", "tests/firmware/inputs.c"];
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

/// The firmware divides its differences in cost by these counts, which it cannot see.
#[test]
fn the_hard_inputs_take_the_runs_and_attempts_that_they_claim() {
    let program = std::env::current_exe().unwrap().with_extension("print_hard");
    let printed =
        c::compile_and_run(&["tests/firmware/print_hard.c", "tests/firmware/hard.c"], &program);
    assert_eq!(printed.lines().count(), 24);
    for line in printed.lines() {
        let (name, rest) = line.split_once(' ').unwrap();
        let numbers: Vec<u32> = rest.split(' ').map(|word| word.parse().unwrap()).collect();
        let (n, number, values) = (numbers[0] as usize, u64::from(numbers[1]), &numbers[2..]);
        let counts = compact::solve(n, values);
        match name {
            "slow-steps" => assert!(values == hard::slow_steps(n), "n = {n}"),
            "few-steps" => assert_eq!(counts.of(Event::CompactRun), 2 * number, "n = {n}"),
            _ => {
                assert_eq!(counts.of(Event::CompactAttempt), number + 1, "n = {n}");
                assert!(number < hard::levels(n) as u64 || values == hard::nested(n), "n = {n}");
            }
        }
    }
}

/// The firmware prices the paper's parts by these counts, and budgets the full solver on the adversary.
#[test]
fn the_probes_and_the_adversary_do_what_they_claim() {
    use Event::*;
    let program = std::env::current_exe().unwrap().with_extension("print_built");
    let sources = ["print_built", "adversary", "steps", "inputs"]
        .map(|name| format!("tests/firmware/{name}.c"));
    let printed = c::compile_and_run(&sources.each_ref().map(|source| &source[..]), &program);
    assert_eq!(printed.lines().count(), 10);
    for line in printed.lines() {
        let (name, rest) = line.split_once(' ').unwrap();
        let numbers: Vec<u32> = rest.split(' ').map(|word| word.parse().unwrap()).collect();
        let (n, repeats) = (numbers[0] as usize, u64::from(numbers[1]));
        let (claimed, values) = (&numbers[2..7], &numbers[7..]);
        if name == "adversary" {
            let counts = solve(n, values).counts;
            let events = [ExchangeMiss, LadderStretchesFail, LadderSpent, LadderHit];
            assert_eq!(events.map(|event| counts.of(event)), [1, 1, 1, 0], "n = {n}");
        } else {
            // Division drops what the first run and the last add.
            let counts = solve_linear(n, values).counts;
            let absorbing = counts.of(MergeFirstAbsorbed) + counts.of(MergeSecondAbsorbed);
            let [runs, slots, general, euclid] =
                [Run, SlotTaken, MergeGeneral, EuclidStep].map(|event| counts.of(event));
            let parts = [runs, slots, absorbing, general, euclid];
            assert_eq!(parts.map(|count| (count / repeats) as u32), claimed);
        }
    }
}
