//! A `no_std` library that depends on the crate and has its own panic handler.
#![no_std]

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn abort() -> !;
    }
    abort()
}

/// Linked with the C start-up code, this is a whole program.
#[unsafe(no_mangle)]
pub extern "C" fn main() -> i32 {
    let answer = egz::Solver::<3>::new().solve(3, core::hint::black_box(&[0, 1, 1, 3, -3]));
    i32::from(!answer.is_ok_and(|indices| indices == [0, 3, 4]))
}
