/*
 * Matches a C compiler's flags with a Rust target. Programs do not include this file themselves.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * It has two uses. CMake reads EGZ_PROGRAM_TARGET to choose what to build. And egz.h includes it after
 * egz-archive.h, so that each file is checked with the flags that it is really compiled with.
 */

/* The Rust target that suits these flags best. It is empty for a core that is not known here. */

#ifdef __linux__
#include <stdint.h> /* For __GLIBC__. */
#endif

#ifdef __ARM_PCS_VFP
#define EGZ_PROGRAM_EABI "-none-eabihf"
#else
/* Both -mfloat-abi=soft and softfp pass arguments in the core's registers. */
#define EGZ_PROGRAM_EABI "-none-eabi"
#endif

/* Plain -m32 may stand for an i686 with no SSE2, but nobody means one unless they name it. */
#if defined __i386__ && !defined __SSE2__ && \
    (!defined __i686__ || defined __MMX__ || (defined __tune_i686__ && !defined __clang__))
#define EGZ_PROGRAM_LACKS_SSE2
#endif

#if defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define EGZ_PROGRAM_BIG_ENDIAN

#elif defined __EMSCRIPTEN__ && defined __wasm32__
#define EGZ_PROGRAM_TARGET "wasm32-unknown-emscripten"

#elif defined __GLIBC__ || (defined __gnu_linux__ && !__STDC_HOSTED__)
#if defined EGZ_PROGRAM_LACKS_SSE2
#define EGZ_PROGRAM_TARGET "i586-unknown-linux-gnu"
#elif defined __i386__
#define EGZ_PROGRAM_TARGET "i686-unknown-linux-gnu"
#elif defined __x86_64__ && defined __LP64__
#define EGZ_PROGRAM_TARGET "x86_64-unknown-linux-gnu"
#elif defined __aarch64__ && defined __LP64__
#define EGZ_PROGRAM_TARGET "aarch64-unknown-linux-gnu"
#endif

#elif defined __unix__

#elif defined __ARM_ARCH_6M__ || defined __ARM_ARCH_6SM__
#define EGZ_PROGRAM_TARGET "thumbv6m" EGZ_PROGRAM_EABI
#elif defined __ARM_ARCH_7M__
#define EGZ_PROGRAM_TARGET "thumbv7m" EGZ_PROGRAM_EABI
#elif defined __ARM_ARCH_7EM__
#define EGZ_PROGRAM_TARGET "thumbv7em" EGZ_PROGRAM_EABI
#elif defined __ARM_ARCH_8M_BASE__
#define EGZ_PROGRAM_TARGET "thumbv8m.base" EGZ_PROGRAM_EABI
#elif defined __ARM_ARCH_8M_MAIN__ || defined __ARM_ARCH_8_1M_MAIN__
#define EGZ_PROGRAM_TARGET "thumbv8m.main" EGZ_PROGRAM_EABI

/* The target with the most extensions that the core has too. */
#elif defined __riscv_abi_rve && __riscv_xlen == 32
#if !defined __riscv_div
#define EGZ_PROGRAM_TARGET "riscv32e-unknown-none-elf"
#elif !defined __riscv_compressed
#define EGZ_PROGRAM_TARGET "riscv32em-unknown-none-elf"
#else
#define EGZ_PROGRAM_TARGET "riscv32emc-unknown-none-elf"
#endif

#elif defined __riscv && __riscv_xlen == 32
#if defined __riscv_float_abi_single && defined __riscv_div && defined __riscv_atomic && defined __riscv_compressed
#define EGZ_PROGRAM_TARGET "riscv32imafc-unknown-none-elf"
#elif !defined __riscv_float_abi_soft
#elif !defined __riscv_div
#define EGZ_PROGRAM_TARGET "riscv32i-unknown-none-elf"
#elif !defined __riscv_compressed
#define EGZ_PROGRAM_TARGET "riscv32im-unknown-none-elf"
#elif !defined __riscv_atomic
#define EGZ_PROGRAM_TARGET "riscv32imc-unknown-none-elf"
#else
#define EGZ_PROGRAM_TARGET "riscv32imac-unknown-none-elf"
#endif

#endif

#ifndef EGZ_PROGRAM_TARGET
#define EGZ_PROGRAM_TARGET ""
#define EGZ_PROGRAM_NAME "a core that egz knows no Rust target for"
#else
#define EGZ_PROGRAM_NAME EGZ_PROGRAM_TARGET
#endif

/*
 * EGZ_MISMATCH says why this program cannot run the archive. EGZ_DOUBT says why it may not, where its
 * flags are often merely cautious. Only GCC's and Clang's macros are known. An archive for a
 * microcontroller has no atomic instructions, so those never matter.
 */

#if !defined EGZ_ARCHIVE_TARGET || !(defined __GNUC__ || defined __clang__)

#elif defined __SIZEOF_POINTER__ && __SIZEOF_POINTER__ != EGZ_ARCHIVE_POINTER_SIZE
#define EGZ_MISMATCH "their pointers differ in size"
#elif defined EGZ_PROGRAM_BIG_ENDIAN != defined EGZ_ARCHIVE_BIG_ENDIAN
#define EGZ_MISMATCH "their byte orders differ"
#elif !EGZ_ARCHIVE_ARCHITECTURE
#define EGZ_MISMATCH "their architectures differ"
#elif defined EGZ_ARCHIVE_SSE2 && defined EGZ_PROGRAM_LACKS_SSE2
#define EGZ_DOUBT "the core must have SSE2"

/* The flags for a Cortex-A or Cortex-R are often those of the oldest in its family, and so prove little. */
#elif defined __arm__
#if !defined EGZ_ARCHIVE_MCLASS && defined __ARM_ARCH_PROFILE && __ARM_ARCH_PROFILE == 'M'
#define EGZ_MISMATCH "the archive is not for a Cortex-M"
#elif defined EGZ_ARCHIVE_MCLASS && __ARM_ARCH < 6
#define EGZ_MISMATCH "the core is older than any Cortex-M"
#elif defined EGZ_ARCHIVE_MCLASS && defined EGZ_ARCHIVE_THUMB2 && __ARM_ARCH_ISA_THUMB < 2
#define EGZ_MISMATCH "the core has no Thumb-2"
#elif defined EGZ_ARCHIVE_MCLASS && defined EGZ_ARCHIVE_DIVIDE && !defined __ARM_FEATURE_IDIV
#define EGZ_MISMATCH "the core cannot divide"
/* egz passes no floats, and LLVM's linker does not mind. GNU's does, and Clang may use either. */
#elif defined EGZ_ARCHIVE_FLOAT != defined __ARM_PCS_VFP && !defined __clang__
#define EGZ_MISMATCH "their floating-point conventions differ"
#elif defined EGZ_ARCHIVE_DSP && !defined __ARM_FEATURE_DSP
#define EGZ_DOUBT "the core must have DSP instructions"
#elif defined EGZ_ARCHIVE_FLOAT != defined __ARM_PCS_VFP
#define EGZ_DOUBT "their floating-point conventions differ, which GNU ld will not link"
#endif

#elif defined __riscv
#if defined EGZ_ARCHIVE_DIVIDE && !defined __riscv_div
#define EGZ_MISMATCH "the core cannot divide"
#elif defined EGZ_ARCHIVE_COMPRESSED && !defined __riscv_compressed && !defined __riscv_zca
#define EGZ_MISMATCH "the core has no compressed instructions"
#elif defined EGZ_ARCHIVE_RVE != defined __riscv_abi_rve
#define EGZ_MISMATCH "only one of them keeps to 16 registers"
#elif defined EGZ_ARCHIVE_FLOAT != defined __riscv_float_abi_single || \
    defined EGZ_ARCHIVE_DOUBLE != defined __riscv_float_abi_double
#define EGZ_MISMATCH "their floating-point conventions differ"
#endif

#endif

#define EGZ_VERDICT(cause)                                                                               \
    "the egz archive is for " EGZ_ARCHIVE_TARGET ", and this program for " EGZ_PROGRAM_NAME ": " cause   \
    ". Set EGZ_RUST_TARGET, or find a package built with the right TARGET. EGZ_NO_TARGET_CHECK turns this check off."

/* #error cannot expand a macro, and -Werror would make #warning a stop. */
#if defined EGZ_DOUBT
#pragma message(EGZ_VERDICT(EGZ_DOUBT))
/* Clang drops that message in a system header, which CMake makes of this one. It does show a #warning. */
#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wpedantic"
#pragma clang diagnostic warning "-W#warnings"
#warning "The egz archive may not suit this program's core. Compile with -Wsystem-headers if no message says why."
#pragma clang diagnostic pop
#endif
#elif !defined EGZ_MISMATCH
#elif !defined __cplusplus || defined __clang__
#undef _Static_assert /* Before C11, glibc's would drop the text. */
__extension__ _Static_assert(0, EGZ_VERDICT(EGZ_MISMATCH));
#elif __cplusplus >= 201103L
static_assert(false, EGZ_VERDICT(EGZ_MISMATCH));
#else
#pragma message(EGZ_VERDICT(EGZ_MISMATCH))
#error "This program cannot run the egz archive, for the cause above. EGZ_NO_TARGET_CHECK turns this check off."
#endif
