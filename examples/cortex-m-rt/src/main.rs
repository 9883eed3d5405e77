//! Chooses 1,000 of 1,999 samples on a Cortex-M0 with 16 KiB of RAM.
//!
//! In this folder: `../../scripts/cargo-for thumbv6m-none-eabi run --release`
#![no_std]
#![no_main]

use cortex_m_semihosting::{debug, hprintln};
use egz::compact::Solver;
use panic_semihosting as _;

const N: usize = 1000;

#[cortex_m_rt::entry]
fn main() -> ! {
    // `entry` turns each of these into a `&'static mut`.
    static mut SOLVER: Solver<N> = Solver::new();
    static mut SAMPLES: [i16; 2 * N - 1] = [0; 2 * N - 1];

    // These stand in for a 12-bit converter's readings.
    let mut state: u32 = 1;
    for sample in SAMPLES.iter_mut() {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        *sample = (state >> 20) as i16 - 2048;
    }

    let chosen: &[u16] = SOLVER.solve(N, SAMPLES).expect("there are 2N - 1 samples");
    egz::compact::verify(N, SAMPLES, chosen).expect("the answer is right");
    let sum: i32 = chosen.iter().map(|&index| i32::from(SAMPLES[usize::from(index)])).sum();
    hprintln!("{} samples sum to {}", chosen.len(), sum);

    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
