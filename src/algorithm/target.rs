//! The constants that describe the target. None of them changes an answer.
//!
//! They are defined here, and read wherever the code has two forms. That is mostly in `passes/` and
//! `arithmetic/`, but also in `fast/`, `paper/product/` and `compact/`. A target for which `FAST`
//! holds is called a *host*, and any other a *small core*. `BROKEN_STACK_ARGUMENTS` marks a fault
//! of the compiler, and keeps the solvers that it would break from linking. The others change only
//! the speed and the size.
//!
//! | Target | `FAST` | `WIDE_MULTIPLY` | `SLOW_MULTIPLY` | `BROKEN_STACK_ARGUMENTS` |
//! |---|---|---|---|---|
//! | 64 bits | yes | yes | | |
//! | 32 bits with a full operating system; WebAssembly | yes | | | |
//! | Cortex-M3 and up; RV32 with a multiplier | | | | |
//! | Cortex-M0 and M23; RV32I; MSP430; AVR | | | yes | |
//! | AVR with over 128 KiB of flash; ATxmega | | | yes | yes |
//!
//! `CHOOSES_AVX2` holds on x86-64 with an operating system, and nowhere else.
//!
//! A constant cannot choose an attribute or an instruction, so these places test the target
//! themselves:
//!
//! - `paper/subset_sum/`, `room.rs` and `arithmetic/modulus.rs` have `inline` attributes that
//!   depend on the width of a pointer. A call takes time, and an inlined copy takes flash.
//! - `passes/vector.rs` has each processor's vector code.
//! - `arithmetic/wide.rs` and `compact/sums.rs` use the width of a `usize`.

/// The target has a cache, and room for unrolled loops and vector code.
pub const FAST: bool = !AS_SMALL_CORE
    && (cfg!(any(target_pointer_width = "64", target_family = "wasm")) || !IS_FIRMWARE);

/// The hot loops are compiled for AVX2 as well, and the processor is asked which copy to run.
/// `--cfg egz_no_avx2` turns that off, for code that may not ask or may not use the wide registers.
/// Miri cannot ask either.
pub const CHOOSES_AVX2: bool = FAST
    && !cfg!(any(egz_no_avx2, miri))
    && cfg!(all(
        target_arch = "x86_64",
        target_feature = "sse2",
        not(any(target_os = "none", target_os = "uefi", target_env = "sgx"))
    ));

/// One instruction gives the upper half of a 128-bit product.
pub const WIDE_MULTIPLY: bool = !AS_SMALL_CORE && cfg!(target_pointer_width = "64");

/// What holds a modulus's reciprocal: a register, but at least 32 bits.
#[cfg(target_pointer_width = "64")]
pub type Reciprocal = u64;
#[cfg(not(target_pointer_width = "64"))]
pub type Reciprocal = u32;

/// The target may form a 64-bit product, and any quotient, in software.
///
/// Stable Rust hides `thumb2` from `cfg`, so `scripts/build` passes it on as `egz_thumb2`.
/// Without either, an Arm core is known to be fast only if it has hardware floating point.
pub const SLOW_MULTIPLY: bool = AS_SMALL_CORE
    || cfg!(any(
        target_pointer_width = "16",
        all(target_arch = "riscv32", not(target_feature = "m")),
    ))
    || IS_FIRMWARE
        && cfg!(all(
            target_arch = "arm",
            not(any(target_feature = "thumb2", egz_thumb2, target_abi = "eabihf"))
        ));

/// LLVM's AVR back end takes a return address to be two bytes long. On a part with over 128 KiB of
/// flash it is three, so a function reads each argument that came on the stack one byte too low.
/// Arguments go there once they pass 18 bytes in all, which the compact solver's never do.
///
/// Those parts have `eijmpcall`. LLVM gives that to every ATxmega too, and no feature tells the
/// smaller ones apart, so they are refused as well. An older compiler shows no feature at all, not
/// even `lpm`, so there any AVR may be one of them.
pub const BROKEN_STACK_ARGUMENTS: bool =
    cfg!(all(target_arch = "avr", any(target_feature = "eijmpcall", not(target_feature = "lpm"))));

/// There is no operating system, or one for microcontrollers. `scripts/build` has the same list.
const IS_FIRMWARE: bool = cfg!(any(target_os = "none", target_os = "espidf", target_os = "nuttx"));

/// Lets the unit tests run a Cortex-M0's code on the host.
const AS_SMALL_CORE: bool = cfg!(test) && option_env!("EGZ_TEST_SMALL_CORE").is_some();
