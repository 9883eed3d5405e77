#include "adversary.h"

#include "inputs.h"

enum { PIECE = 64 };

static uint32_t hash(uint32_t number, uint32_t bits) {
    return number * 0x9E3779B1u >> (32 - bits);
}

static uint32_t log2_of(uint32_t n) {
    return 31 - (uint32_t)__builtin_clz(n);
}

static uint32_t least(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

/* Every value is moved up by n / 2, which gives the paper's algorithm most steps. */
static uint32_t shifted(uint32_t n, uint32_t value) {
    return value + n / 2 < n ? value + n / 2 : value + n / 2 - n;
}

/* Where the ladder's histogram keeps a value. */
static uint32_t slot(uint32_t n, uint32_t value) {
    return hash(shifted(n, value), least(log2_of(n) / 2 + 5, log2_of(n) - 2));
}

/* Writes the values in the order that the ladder is to meet them: some ones, the owners, so many
 * `zeros`, and each other residue. That is at most 2n words of `script`, which is followed by 2n of scratch. */
static void write_script(uint32_t n, uint32_t zeros, uint32_t *script) {
    uint32_t *is_taken = script + 2 * n, *others = script + 3 * n, state = n;
    uint32_t len = 0, other_count = 0, ones = 1, root = square_root(n);
    while ((ones + 1) * (ones + 1) * (ones + 1) <= n) ones++;
    while (len < ones) script[len++] = 1;

    for (uint32_t i = 0; i < n; i++) is_taken[i] = 0;
    is_taken[slot(n, 0)] = is_taken[slot(n, 1)] = 1;
    for (uint32_t residue = 2, next_owner = ones + 3; residue < n; residue++) {
        if (residue >= next_owner && !is_taken[slot(n, residue)] && len < root) {
            is_taken[slot(n, residue)] = 1;
            script[len++] = residue;
            next_owner = residue + ones + 2 + random_below(&state, ones + 1);
        } else {
            others[other_count++] = residue;
        }
    }
    while (zeros-- > 0) script[len++] = 0;
    while (other_count > 0) {
        uint32_t *any = &others[random_below(&state, other_count)];
        script[len++] = *any;
        *any = others[--other_count];
    }
    while (len < 2 * n) script[len++] = 0;
}

void make_adversary(uint32_t n, uint32_t *values, uint32_t *scratch) {
    const uint32_t len = 2 * n - 1, log = log2_of(n), bits = (log - 1) / 2, stride = 1u << bits, UNSET = n;

    /* Zeros go where the ladder's first sample looks, and where the exchange might drop a value. */
    for (uint32_t at = 0; at < len; at++) {
        uint32_t piece = at / PIECE, stratum = piece >> bits;
        values[at] = (piece & (stride - 1)) == hash(stratum * stratum, bits) ? shifted(n, 0) : UNSET;
    }
    for (uint32_t state = 1, drops = least((5 + log % 2 * 2) << (log / 2), n / 4); drops > 0; drops--) {
        values[(uint64_t)state * n >> 32] = shifted(n, 0);
        state = state * 0x2C9277B5u + 0xAC564B05u;
    }
    uint32_t unset = 0;
    for (uint32_t at = 0; at < len; at++) unset += values[at] == UNSET;

    write_script(n, unset > n ? unset - n : 0, scratch);
    for (uint32_t rank = 1; rank < stride; rank++) {
        for (uint32_t stratum = 0; stratum * stride * PIECE < len; stratum++) {
            uint32_t piece = stratum * stride + ((hash(stratum * stratum, bits) + rank) & (stride - 1));
            for (uint32_t at = piece * PIECE; at < least((piece + 1) * PIECE, len); at++) {
                if (values[at] == UNSET) values[at] = shifted(n, *scratch++);
            }
        }
    }
}
