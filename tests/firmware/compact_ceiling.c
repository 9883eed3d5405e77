#include "compact_ceiling.h"

#include "board.h"
#include "ceiling.h"
#include "hard.h"
#include "measure.h"
#include "vectors.h"

void check_compact_ceiling(uint32_t n, uint32_t instructions) {
    if (HAS_CEILING && instructions > compact_ceiling(n)) fail("a call passed the ceiling");
}

/* What a run adds to a call: an input of six runs against one of two. The few sums that those
 * reach are counted in, so this errs on the high side. */
static uint32_t cost_of_a_run(uint32_t n) {
    make_few_steps(n, 3, buffers.words);
    uint32_t six = measure(COMPACT_SIGNED, SMALL_U32, n).instructions;
    make_few_steps(n, 1, buffers.words);
    return (six - measure(COMPACT_SIGNED, SMALL_U32, n).instructions) / 4;
}

/* What one more attempt adds for each n, with its few runs. */
static uint32_t cost_of_an_attempt(uint32_t n) {
    make_nested(n, nested_levels(n), buffers.words);
    uint32_t more = measure(COMPACT_SIGNED, SMALL_U32, n).instructions;
    make_nested(n, nested_levels(n) - 1, buffers.words);
    return (more - measure(COMPACT_SIGNED, SMALL_U32, n).instructions) / n;
}

void check_terms_of_compact_ceiling(void) {
    if (!HAS_CEILING) return;
    /* At the least n the fixed costs count the most. */
    for (uint32_t n = 1; n <= 64; n++) {
        for (enum family family = UNIFORM; family < FAMILIES; family++) {
            make_input(family, n, buffers.words);
            check_compact_ceiling(n, measure(COMPACT_SIGNED, SMALL_U32, n).instructions);
        }
    }

    /* The same runs on a small bit set and on a large one tell the two terms apart. */
    enum { SMALL = 401, LARGE = 32749, NESTED = 28431 };
    uint32_t small = cost_of_a_run(SMALL), large = cost_of_a_run(LARGE);
    uint32_t words = (LARGE - SMALL) / 32;
    uint32_t word = (large - small + words / 2) / words, run = small - word * SMALL / 32;
    uint32_t attempt = cost_of_an_attempt(NESTED);
    print("  the ceiling's terms: ");
    print_number(run, " instructions for a run, ");
    print_number(word, " for a word, ");
    print_number(attempt, " per n for an attempt\n");
    if (run > PER_RUN) fail("a run costs more than its term of the ceiling");
    if (word > PER_WORD) fail("a word costs more than its term of the ceiling");
    if (attempt > PER_N_IN_AN_ATTEMPT) fail("an attempt costs more than its term of the ceiling");
}
