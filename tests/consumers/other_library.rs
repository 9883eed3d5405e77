//! Another Rust library with a C interface, which uses `std` and unwinds.

#[unsafe(no_mangle)]
pub extern "C" fn other_library_catches_a_panic() -> bool {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err()
}
