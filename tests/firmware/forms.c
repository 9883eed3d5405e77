#include "forms.h"

#include "vectors.h"

bool is_wide(enum form form) {
    return form >= SMALL_U64;
}

const void *in_form(enum form form, uint32_t n, const uint32_t *values) {
    static union {
        uint32_t narrow[2 * CAPACITY];
        uint64_t wide[2 * CAPACITY];
    } lifted;
    if (form == SMALL_U32) return values;
    bool is_large = form % 2 == 1, is_signed = form / 2 % 2 == 1;

    /* A random number of so many bits, times n, still fits the type. */
    uint32_t bits = (is_wide(form) ? 64u : 32u) - (32u - (uint32_t)__builtin_clz(n)) - is_signed;
    uint64_t mask = ((uint64_t)1 << bits) - 1, random = n;
    for (uint32_t i = 0; i < 2 * n - 1; i++) {
        random ^= random << 13, random ^= random >> 7, random ^= random << 17;
        uint64_t lift = is_large ? n * (random & mask) : is_signed * n;
        uint64_t value = is_signed ? values[i] - lift : values[i] + lift;
        if (is_wide(form)) lifted.wide[i] = value;
        else lifted.narrow[i] = (uint32_t)value;
    }
    return &lifted;
}
