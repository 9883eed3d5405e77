#include "baseline.h"

enum { UNREACHED = 0xFFFF };

static uint32_t inverse(uint32_t a, uint32_t p) {
    int32_t before = 0, last = 1;
    for (uint32_t b = p; a > 1;) {
        uint32_t rest = b % a;
        int32_t next = before - (int32_t)(b / a) * last;
        before = last, last = next, b = a, a = rest;
    }
    return (uint32_t)(last < 0 ? last + (int32_t)p : last);
}

/* Lists the 2p - 1 positions in `pool`, or the first 2p - 1 if it is null, in `sorted`.
 * The first p there sum to a multiple of p. `table` is p words of scratch. */
static void solve_prime(uint32_t p, const uint16_t *values, const uint16_t *pool, uint16_t *sorted,
                        uint16_t *table) {
    uint32_t len = 2 * p - 1, sum = 0;
    for (uint32_t r = 0; r < p; r++) table[r] = 0;
    for (uint32_t i = 0; i < len; i++) table[values[pool ? pool[i] : i] % p]++;
    for (uint32_t r = 1; r < p; r++) table[r] += table[r - 1];
    for (uint32_t i = 0; i < len; i++) {
        uint32_t position = pool ? pool[i] : i;
        sorted[--table[values[position] % p]] = (uint16_t)position;
    }

    uint32_t equal = p;
    for (uint32_t i = 0; i < p; i++) {
        if (values[sorted[i]] % p == values[sorted[i + p - 1]] % p) equal = i;
        sum += values[sorted[i]];
        table[i] = UNREACHED;
    }
    if (equal < p) {
        for (uint32_t i = 0; i < p; i++) {
            uint16_t other = sorted[i];
            sorted[i] = sorted[equal + i], sorted[equal + i] = other;
        }
        return;
    }

    /* Each exchange reaches one new sum, which a binary search along its step finds. */
    table[sum % p] = 0;
    for (uint32_t i = 0; table[0] == UNREACHED; i++) {
        uint32_t step = values[sorted[i + p]] % p - values[sorted[i]] % p;
        uint32_t reached = sum % p * inverse(step, p) % p, unreached = p;
        while (reached + 1 < unreached) {
            uint32_t middle = (reached + unreached) / 2;
            if (table[middle * step % p] == UNREACHED) unreached = middle;
            else reached = middle;
        }
        table[unreached * step % p] = (uint16_t)i;
    }
    for (uint32_t at = 0; at != sum % p;) {
        uint32_t i = table[at];
        uint16_t low = sorted[i], high = sorted[i + p];
        at = (at + p + values[low] % p - values[high] % p) % p;
        sorted[i] = high, sorted[i + p] = low;
    }
}

void baseline_solve(uint32_t n, const uint16_t *values, uint16_t *indices, uint16_t *work) {
    uint32_t p = 2;
    while (p * p <= n && n % p != 0) p++;
    if (p * p > n) {
        solve_prime(n, values, 0, work, indices);
        for (uint32_t i = 0; i < n; i++) indices[i] = work[i];
        return;
    }

    /* Each block ends up first in its window of `order`, and what is left starts the next. */
    uint32_t q = n / p;
    uint16_t *order = work, *means = order + 2 * n, *rest = means + 2 * q;
    for (uint32_t i = 0; i < 2 * n - 1; i++) order[i] = (uint16_t)i;
    for (uint32_t block = 0; block < 2 * q - 1; block++) {
        uint32_t sum = 0;
        solve_prime(p, values, order + block * p, rest, indices);
        for (uint32_t i = 0; i < 2 * p - 1; i++) order[block * p + i] = rest[i];
        for (uint32_t i = 0; i < p; i++) sum += values[rest[i]];
        means[block] = (uint16_t)(sum / p);
    }
    baseline_solve(q, means, indices, rest);
    for (uint32_t i = n; i-- > 0;) indices[i] = order[indices[i / p] * p + i % p];
}
