/* Runs the test vectors on an MSP430 under mspdebug's simulator, which stops at `finished` and
 * shows its argument in r12. Debian has no C library for the part, so the helpers are here too. */
#include "vectors.h"

enum { PASSED = 0x600D, FAILED = 0x0BAD };

__attribute__((noinline)) void finished(volatile unsigned result) {
    for (;;) (void)result;
}

void reset(void) {
    finished(run_vectors() == NULL ? PASSED : FAILED);
}

void abort(void) {
    finished(FAILED);
}

__asm__(".section .start, \"ax\"\n"
        "mov #stack_top, r1\n"
        "br #reset\n"
        ".text");

/* The hardware multiplier, which takes two 16-bit operands. */
static uint32_t multiply_16(uint16_t a, uint16_t b) {
    volatile uint16_t *first = (uint16_t *)0x130, *second = (uint16_t *)0x138, *result = (uint16_t *)0x13A;
    *first = a;
    *second = b;
    return (uint32_t)result[1] << 16 | result[0];
}

uint16_t __mspabi_mpyi(uint16_t a, uint16_t b) {
    return (uint16_t)multiply_16(a, b);
}

uint32_t __mspabi_mpyl(uint32_t a, uint32_t b) {
    uint16_t cross = __mspabi_mpyi(a >> 16, b) + __mspabi_mpyi(a, b >> 16);
    return multiply_16(a, b) + ((uint32_t)cross << 16);
}

uint64_t multiply_64(uint64_t a, uint64_t b) {
    uint64_t product = 0;
    for (; b != 0; b >>= 1, a <<= 1) {
        if (b & 1) product += a;
    }
    return product;
}

/* Long division and shifts, a bit at a time. */
#define DIVISION(type, divide, remainder)                                           \
    __attribute__((noinline)) static type divide##_both(type *rest, type divisor) { \
        type quotient = 0, bit = 1;                                                 \
        while (divisor <= *rest >> 1) divisor <<= 1, bit <<= 1;                     \
        for (; bit != 0; divisor >>= 1, bit >>= 1) {                                \
            if (*rest >= divisor) *rest -= divisor, quotient |= bit;                \
        }                                                                           \
        return quotient;                                                            \
    }                                                                               \
    type divide(type a, type b) { return divide##_both(&a, b); }                    \
    type remainder(type a, type b) { return divide##_both(&a, b), a; }

DIVISION(uint16_t, __mspabi_divu, __mspabi_remu)
DIVISION(uint32_t, __mspabi_divul, __mspabi_remul)
DIVISION(uint64_t, divide_64, remainder_64)

#define SHIFT(type, name, operator)            \
    type name(type value, int places) {        \
        while (places-- > 0) value operator 1; \
        return value;                          \
    }

SHIFT(uint32_t, __mspabi_slll, <<=)
SHIFT(uint32_t, __mspabi_srll, >>=)
SHIFT(int32_t, __mspabi_sral, >>=)

/* The vectors divide signed values only by a positive number. */
int64_t remainder_signed_64(int64_t a, int64_t b) {
    return (int64_t)(a < 0 ? -remainder_64(-(uint64_t)a, b) : remainder_64(a, b));
}

/* A 64-bit helper gets its operands in r8 to r11 and r12 to r15. C wants the first in r12 to r15,
 * and the second on the stack. */
#define ADAPT(helper, function)                                 \
    __asm__(".global " #helper "\n" #helper ":\n"               \
            "push r15\n push r14\n push r13\n push r12\n"       \
            "mov r8, r12\n mov r9, r13\n mov r10, r14\n mov r11, r15\n" \
            "call #" #function "\n add #8, r1\n ret")

ADAPT(__mspabi_mpyll, multiply_64);
ADAPT(__mspabi_divull, divide_64);
ADAPT(__mspabi_remull, remainder_64);
ADAPT(__mspabi_remlli, remainder_signed_64);
