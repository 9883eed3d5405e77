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
