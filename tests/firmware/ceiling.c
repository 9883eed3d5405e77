#include "ceiling.h"

#include "inputs.h"

/* A subset sum's term of the formula. The parts make at most PARTS_PER_P, and its sweeps the rest. */
enum { PARTS_PER_P = 370, SWEEPS_PER_P = 35, PER_ROOT = 1150, PER_SUBSET_SUM = 7500 };

/* The terms for the passes. */
enum { COMPOSITE_PER_N = 75, SMALL_LEVEL_PER_N = 155, LEVEL_PER_N = 210, LAST_LEVEL_PER_N = 150, PER_LEVEL = 1000 };

/* What 64 bits add, each time that the values are read. */
enum { WIDE_PER_N = 50 };

/* The term for one subset sum modulo p. */
typedef uint32_t subset_sum_term(uint32_t p);

static uint32_t dearest_subset_sum(uint32_t p) {
    return (PARTS_PER_P + SWEEPS_PER_P) * p + PER_ROOT * square_root(p) + PER_SUBSET_SUM;
}

static uint32_t sweeps_alone(uint32_t p) {
    return SWEEPS_PER_P * p + PER_SUBSET_SUM;
}

static uint32_t least_factor(uint32_t n) {
    for (uint32_t factor = 2; factor * factor <= n; factor++) {
        if (n % factor == 0) return factor;
    }
    return n;
}

static uint32_t sum_of_levels(uint32_t n, bool is_wide, subset_sum_term *subset_sum) {
    bool is_prime = least_factor(n) == n;
    uint32_t total = is_prime ? 0 : COMPOSITE_PER_N * n + PER_LEVEL;
    if (is_wide) total += (is_prime ? 2 : 1) * WIDE_PER_N * n;

    /* Each level takes out the least factor p of what is left. */
    uint32_t left = n;
    for (uint32_t p; (p = least_factor(left)) < left; left /= p) {
        total += PER_LEVEL + (p <= 3 ? SMALL_LEVEL_PER_N * left : LEVEL_PER_N * left + (p - 2) * subset_sum(p));
    }
    return total + PER_LEVEL + LAST_LEVEL_PER_N * left + subset_sum(left);
}

uint32_t paper_ceiling(uint32_t n, bool is_wide) {
    return sum_of_levels(n, is_wide, dearest_subset_sum);
}

uint32_t paper_ceiling_of_passes(uint32_t n, bool is_wide) {
    return sum_of_levels(n, is_wide, sweeps_alone);
}

/* The attempts and the runs are those that docs/bounds.md proves enough. */
uint32_t compact_ceiling(uint32_t n) {
    uint32_t attempts = 1, runs = square_root(8 * n) + 1;
    if (n == 1 || least_factor(n) < n) {
        attempts = 9;
        runs = square_root(41 * 41 * n);
        runs = (runs < 3 * n / 2 ? runs : 3 * n / 2) + 120;
    }
    return n * (COMPACT_PER_N + PER_N_IN_AN_ATTEMPT * attempts) + runs * (PER_RUN + PER_WORD * n / 32);
}
