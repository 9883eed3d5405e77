#include "paper_ceiling.h"

#include "board.h"
#include "measure.h"
#include "steps.h"
#include "vectors.h"

/* The prices of a subset sum's parts. */
enum { RUN = 270, SLOT = 36, ABSORBING_MERGE = 345, GENERAL_MERGE = 730, EUCLID_STEP = 10 };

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

static uint32_t ceiling(enum form form, uint32_t n, subset_sum_term *subset_sum) {
    bool is_prime = least_factor(n) == n;
    uint32_t total = is_prime ? 0 : COMPOSITE_PER_N * n + PER_LEVEL;
    if (is_wide(form)) total += (is_prime ? 2 : 1) * WIDE_PER_N * n;

    /* Each level takes out the least factor p of what is left. */
    uint32_t left = n;
    for (uint32_t p; (p = least_factor(left)) < left; left /= p) {
        total += PER_LEVEL + (p <= 3 ? SMALL_LEVEL_PER_N * left : LEVEL_PER_N * left + (p - 2) * subset_sum(p));
    }
    return total + PER_LEVEL + LAST_LEVEL_PER_N * left + subset_sum(left);
}

void check_paper_ceiling(enum form form, uint32_t n, uint32_t instructions) {
    if (HAS_CEILING && instructions > ceiling(form, n, dearest_subset_sum)) fail("a call passed the ceiling");
}

static void check_price(const char *name, uint32_t cost, uint32_t price) {
    print("    ");
    print(name);
    print(": ");
    print_number(cost, " of ");
    print_number(price, "\n");
    if (cost > price) fail("that costs more than its price in the ceiling");
}

static uint32_t cost_of_repeats(const struct probe *probe, uint32_t repeats) {
    make_probe(probe, repeats, buffers.words);
    return measure(PAPER, SMALL_U32, PROBE_PRIME).instructions;
}

/* The passes cost the same however often a probe is repeated, so a difference leaves its parts alone. */
static void check_parts(const struct probe *probe) {
    const struct parts *parts = &probe->parts;
    uint32_t more = cost_of_repeats(probe, MOST_REPEATS) - cost_of_repeats(probe, MOST_REPEATS / 2);
    check_price(probe->name, more / (MOST_REPEATS / 2),
                RUN * parts->runs + SLOT * parts->slots + ABSORBING_MERGE * parts->absorbing_merges +
                    GENERAL_MERGE * parts->general_merges + EUCLID_STEP * parts->euclid_steps);
}

/* The input that was just made has next to no runs, so the terms for the passes must cover it. */
static void check_passes(const char *name, enum form form, uint32_t n) {
    check_price(name, measure(PAPER, form, n).instructions / n, ceiling(form, n, sweeps_alone) / n);
}

void check_prices_of_paper_ceiling(void) {
    if (!HAS_CEILING) return;
    /* At the least n the fixed costs count the most. */
    for (uint32_t n = 1; n <= 64; n++) {
        for (enum family family = UNIFORM; family < FAMILIES; family++) {
            make_input(family, n, buffers.words);
            check_paper_ceiling(LARGE_I32, n, measure(PAPER, LARGE_I32, n).instructions);
        }
    }

    print("  the paper solver's prices, in instructions:\n");
    for (const struct probe *probe = probes; probe < probes + PROBES; probe++) check_parts(probe);
    make_probe(&probes[0], 1, buffers.words);
    check_passes("the passes at a prime, per n", LARGE_I32, PROBE_PRIME);
    check_passes("the same in 64 bits", LARGE_I64, PROBE_PRIME);
    make_input(UNIFORM, 1 << 14, buffers.words);
    check_passes("the levels for 2", LARGE_I32, 1 << 14);
    make_input(UNIFORM, 19683, buffers.words);
    check_passes("the levels for 3", LARGE_I32, 19683);
    make_input(UNIFORM, 78125, buffers.words);
    check_passes("the levels for 5", LARGE_I32, 78125);
}
