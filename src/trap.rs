//! The panic handler of the stand-alone C library, built with `--cfg egz_rt`.
//!
//! No input reaches it. Should a bug do so, it stops the program at once with an
//! illegal instruction, which a debugger or a fault handler sees. It never spins.

// Without `std`, nothing else asks for the library that has `memset` on these systems.
#[cfg_attr(target_vendor = "apple", link(name = "System"))]
#[cfg_attr(target_env = "msvc", link(name = "msvcrt"))]
unsafe extern "C" {}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    trap()
}

// An archive that is not sealed holds Rust's prebuilt helpers, and a program that calls `cbrt` or
// divides an `__int128` may take those. They name a routine for unwinding, which only `std` has, and
// which nothing here reaches. This stand-in is weak, so that another Rust library's still wins.
#[cfg(all(
    target_family = "unix",
    not(target_vendor = "apple"),
    any(
        target_arch = "x86",
        target_arch = "x86_64",
        target_arch = "arm",
        target_arch = "aarch64",
        target_arch = "riscv64",
        target_arch = "s390x"
    )
))]
core::arch::global_asm!(
    ".pushsection .text.egz_no_unwinding, \"ax\"",
    ".weak rust_eh_personality",
    ".hidden rust_eh_personality",
    "rust_eh_personality:",
    ".popsection"
);

#[cfg(target_vendor = "apple")]
core::arch::global_asm!(
    ".private_extern _rust_eh_personality",
    ".weak_definition _rust_eh_personality",
    "_rust_eh_personality:",
    "nop"
);

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
fn trap() -> ! {
    // SAFETY: the instruction touches no memory and does not return.
    unsafe { core::arch::asm!("ud2", options(noreturn, nomem, nostack)) }
}

#[cfg(any(target_arch = "arm", target_arch = "aarch64"))]
fn trap() -> ! {
    // SAFETY: the instruction touches no memory and does not return.
    unsafe { core::arch::asm!("udf #0", options(noreturn, nomem, nostack)) }
}

#[cfg(any(target_arch = "riscv32", target_arch = "riscv64"))]
fn trap() -> ! {
    // SAFETY: the instruction touches no memory and does not return.
    unsafe { core::arch::asm!("unimp", options(noreturn, nomem, nostack)) }
}

#[cfg(target_arch = "wasm32")]
use core::arch::wasm32::unreachable as trap;

// Any other target needs the C library's `abort`, or one from the program.
#[cfg(not(any(
    target_arch = "x86",
    target_arch = "x86_64",
    target_arch = "arm",
    target_arch = "aarch64",
    target_arch = "riscv32",
    target_arch = "riscv64",
    target_arch = "wasm32"
)))]
unsafe extern "C" {
    #[link_name = "abort"]
    safe fn trap() -> !;
}
