//! No regular layout hides the input from a sample.

use super::solve;
use super::support::families::Family;
use super::support::layouts::Layout;
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::fast::{ladder, scatter};
use crate::algorithm::meter::{self, Event};
use std::vec::Vec;

fn laid_out(family: Family, layout: Layout, n: usize) -> Vec<u32> {
    let mut values = family.values(n, 1);
    layout.pad(&mut values);
    values
}

/// The ladder's first sample at n = 10^6 has a piece in each of 62 strata of 512 pieces. A header
/// that is 30% of a record gets about 19 of them, and the heads of the strata could give it all.
#[test]
fn no_size_of_record_keeps_the_first_sample_in_its_header() {
    let middle =
        |stratum: usize| 64 * (512 * stratum + scatter::offset_in_stratum(stratum, 9)) + 32;
    let sample: Vec<usize> = (0..62).map(middle).collect();
    // A piece has 64 values, and so spans much of any smaller record.
    for size in 256..=200_000 {
        for layout in [Layout::Header { size, percent: 30 }, Layout::Trailer { size, percent: 30 }]
        {
            let padded = sample.iter().filter(|&&at| layout.pads(at, 0)).count();
            assert!(padded <= 40, "{padded} of 62 pieces in {layout}");
        }
    }
}

#[test]
fn readings_in_any_layout_are_decided_by_a_small_sample() {
    for n in [65_536, 100_000] {
        for layout in Layout::all() {
            for family in Family::READINGS {
                let counts = solve(n, &laid_out(family, layout, n)).counts;
                let hits = counts.of(Event::ExchangeHit) + counts.of(Event::LadderHit);
                assert_eq!(hits, 1, "{family}, {layout}, n = {n}");
                let read = counts.of(Event::LadderValue);
                let is_mostly_padding = matches!(layout, Layout::Header { percent: 90, .. });
                assert!(
                    is_mostly_padding || read < 12 * n as u64 / 10,
                    "{family}, {layout}: {read}"
                );
            }
        }
    }
}

#[test]
fn the_exchange_finds_well_spread_values_among_padding() {
    let n = 100_003;
    let is_in_records = |layout: &Layout| {
        matches!(layout, Layout::Header { percent: ..=30, .. } | Layout::Trailer { .. })
    };
    for layout in Layout::all().into_iter().filter(is_in_records) {
        let counts = solve(n, &laid_out(Family::Uniform, layout, n)).counts;
        assert_eq!(counts.of(Event::ExchangeHit), 1, "{layout}");
    }
}

#[test]
fn the_pretest_sees_past_a_header_of_any_size() {
    for n in [512, 1009, 2064, 4095] {
        for size in 10..n {
            let values = laid_out(Family::Uniform, Layout::Header { size, percent: 20 }, n);
            assert!(
                !ladder::is_worth_trying(Modulus::new(n as u32), &&values[..]),
                "{size} of {n}"
            );
        }
    }
}

/// A partition sorts a stream of few residues, and pools a well-spread one.
#[test]
fn a_partition_is_not_judged_by_its_start() {
    let (n, mut rng) = (211, fastrand::Rng::with_seed(1));
    let is_sorted = |start: &[u32], rest: &[u32]| {
        let stream = [&start[..2 * n], rest].concat();
        let mut indices = vec![0; stream.len()];
        let mut workspace = vec![0; crate::partition_workspace_words(n)];
        let counts = meter::record(|| {
            crate::partition(n, &stream, &mut indices, &mut workspace).unwrap();
        });
        counts.of(Event::SortedBlock) > 0
    };
    let [few, spread] = [3, u32::MAX]
        .map(|limit| -> Vec<u32> { (0..2 * n * n).map(|_| rng.u32(..limit)).collect() });
    assert!(is_sorted(&vec![0; 2 * n], &few) && is_sorted(&spread, &few));
    assert!(!is_sorted(&few, &spread));
}
