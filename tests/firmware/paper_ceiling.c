#include "paper_ceiling.h"

#include "board.h"
#include "ceiling.h"
#include "measure.h"
#include "steps.h"
#include "vectors.h"

/* The prices of a subset sum's parts. */
enum { RUN = 270, SLOT = 36, ABSORBING_MERGE = 345, GENERAL_MERGE = 730, EUCLID_STEP = 10 };

void check_paper_ceiling(enum form form, uint32_t n, uint32_t instructions) {
    if (HAS_CEILING && instructions > paper_ceiling(n, is_wide(form))) fail("a call passed the ceiling");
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

/* The input that was just made has almost no runs, so the terms for the passes must cover it. */
static void check_passes(const char *name, uint32_t n) {
    check_price(name, measure(PAPER, LARGE_I32, n).instructions / n, paper_ceiling_of_passes(n, false) / n);
    check_price("  in 64 bits", measure(PAPER, LARGE_I64, n).instructions / n, paper_ceiling_of_passes(n, true) / n);
}

void check_prices_of_paper_ceiling(void) {
    if (!HAS_CEILING) return;
    /* At the least n the fixed costs count the most. */
    for (uint32_t n = 1; n <= 64; n++) {
        for (enum family family = UNIFORM; family < FAMILIES; family++) {
            make_input(family, n, buffers.words);
            check_paper_ceiling(LARGE_I32, n, measure(PAPER, LARGE_I32, n).instructions);
            check_paper_ceiling(LARGE_I64, n, measure(PAPER, LARGE_I64, n).instructions);
        }
    }

    print("  the paper solver's prices, in instructions:\n");
    for (const struct probe *probe = probes; probe < probes + PROBES; probe++) check_parts(probe);
    make_probe(&probes[0], 1, buffers.words);
    check_passes("the passes at a prime, per n", PROBE_PRIME);
    make_input(UNIFORM, 1 << 14, buffers.words);
    check_passes("the levels for 2", 1 << 14);
    make_input(UNIFORM, 19683, buffers.words);
    check_passes("the levels for 3", 19683);
    make_input(UNIFORM, 78125, buffers.words);
    check_passes("the levels for 5", 78125);
}
