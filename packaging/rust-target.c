/* Names the Rust target that matches this C compiler and its flags. CMake compiles it and reads the
 * string. Where it cannot tell, the name is empty. */

#if defined __linux__ && !defined __ANDROID__
#include <features.h>
#endif

#ifdef __ARM_PCS_VFP
#define EABI "-none-eabihf"
#else
/* Both -mfloat-abi=soft and softfp pass arguments in the core's registers. */
#define EABI "-none-eabi"
#endif

#if defined __ARM_BIG_ENDIAN

#elif defined __GLIBC__
#if defined __i386__
#define TARGET "i686-unknown-linux-gnu"
#elif defined __x86_64__ && defined __LP64__
#define TARGET "x86_64-unknown-linux-gnu"
#elif defined __aarch64__ && defined __LP64__
#define TARGET "aarch64-unknown-linux-gnu"
#endif

#elif defined __unix__

#elif defined __ARM_ARCH_6M__ || defined __ARM_ARCH_6SM__
#define TARGET "thumbv6m" EABI
#elif defined __ARM_ARCH_7M__
#define TARGET "thumbv7m" EABI
#elif defined __ARM_ARCH_7EM__
#define TARGET "thumbv7em" EABI
#elif defined __ARM_ARCH_8M_BASE__
#define TARGET "thumbv8m.base" EABI
#elif defined __ARM_ARCH_8M_MAIN__ || defined __ARM_ARCH_8_1M_MAIN__
#define TARGET "thumbv8m.main" EABI

/* The target with the most extensions that the core has too. */
#elif defined __riscv && __riscv_xlen == 32 && !defined __riscv_32e
#if defined __riscv_float_abi_single && defined __riscv_mul && defined __riscv_atomic && defined __riscv_compressed
#define TARGET "riscv32imafc-unknown-none-elf"
#elif !defined __riscv_float_abi_soft
#elif !defined __riscv_div
#define TARGET "riscv32i-unknown-none-elf"
#elif !defined __riscv_compressed
#define TARGET "riscv32im-unknown-none-elf"
#elif !defined __riscv_atomic
#define TARGET "riscv32imc-unknown-none-elf"
#else
#define TARGET "riscv32imac-unknown-none-elf"
#endif

#endif

#ifndef TARGET
#define TARGET ""
#endif

extern const char egz_rust_target[];
const char egz_rust_target[] = "egz-rust-target[" TARGET "]";
