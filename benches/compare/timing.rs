//! The clock.

use std::time::{Duration, Instant};

/// The least of up to 15 times, in nanoseconds. Slow actions get 3, and very slow ones 1.
pub fn least_of(mut measure: impl FnMut() -> Duration) -> f64 {
    let (mut least, mut total) = (Duration::MAX, Duration::ZERO);
    for round in 1..=15 {
        let time = measure();
        (least, total) = (least.min(time), total + time);
        if total > Duration::from_millis(if round < 3 { 2000 } else { 100 }) {
            break;
        }
    }
    least.as_secs_f64() * 1e9
}

/// How long `action` takes, in nanoseconds.
pub fn time(mut action: impl FnMut()) -> f64 {
    least_of(|| {
        let start = Instant::now();
        action();
        start.elapsed()
    })
}
