//! What the stand-alone C library needs in place of `std`. It is built with `--cfg egz_rt`.
//!
//! No input reaches the panic handler. Should a bug do so, it stops the program at once with
//! an illegal instruction, which a debugger or a fault handler sees. It never spins.

// Without `std`, nothing else asks for the library that has `memset` on these systems.
#[cfg_attr(target_vendor = "apple", link(name = "System"))]
#[cfg_attr(target_env = "msvc", link(name = "msvcrt"))]
unsafe extern "C" {}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    trap()
}

// A program may use a CET shadow stack only if each of its objects has this ELF note, which stable
// Rust has no flag for. The note is true, since egz's code returns only to its callers.
#[cfg(all(target_os = "linux", any(target_arch = "x86", target_arch = "x86_64")))]
core::arch::global_asm!(
    ".pushsection .note.gnu.property, \"a\", @note",
    ".balign {word}",
    ".long 4, 3f - 2f, 5", // The sizes of the name and the property, and NT_GNU_PROPERTY_TYPE_0.
    ".asciz \"GNU\"",
    "2: .long 0xc0000002, 4, 2", // GNU_PROPERTY_X86_FEATURE_1_AND, its size, and the bit for SHSTK.
    ".balign {word}",
    "3: .popsection",
    word = const size_of::<usize>(),
);

// rustc's own archive holds Rust's prebuilt helpers, and a program that calls `cbrt` or divides an
// `__int128` may take those. They name a routine for unwinding, which only `std` has, and which
// nothing here reaches. This stand-in is weak, so that another Rust library's still wins.
// `scripts/build` sets `egz_sealed` where it leaves those helpers out or hides them.
#[cfg(all(
    not(egz_sealed),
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
