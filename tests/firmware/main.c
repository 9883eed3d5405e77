/* Solves the test vectors, then holds each solver's stack and instructions to their budgets. */
#include "adversary.h"
#include "board.h"
#include "compact_ceiling.h"
#include "hard.h"
#include "measure.h"
#include "paper_ceiling.h"
#include "steps.h"
#include "vectors.h"

static const struct size {
    uint32_t prime, composites[3];
    /* The multiple of 3 at which the nested input is slowest, up to about the prime. */
    uint32_t nested;
} sizes[] = {
    {401, {2 * 199, 360, 17 * 23}, 351},
    {997, {512, 3 * 3 * 3 * 37, 2 * 499}, 999},
    {4001, {4096, 3 * 31 * 43, 59 * 67}, 3645},
    {32749, {16384, 3 * 10909, 181 * 181}, 28431},
    {100003, {65536, 3 * 179 * 181, 313 * 317}, 85293},
};
enum { SIZES = sizeof sizes / sizeof *sizes };

static const struct {
    const char *name;
    uint32_t capacity, stack_budget;
    /* By this n it has taken every path, so no larger n may need more stack. */
    uint32_t every_path_by;
    /* Budgets of instructions per n for each size, from the Makefile. One that is left out is 0, and fails. */
    uint32_t ordinary[SIZES], narrow[SIZES], wide[SIZES];
} solvers[SOLVERS] = {
    {"egz_compact_solve_u16", COMPACT_CAPACITY, 384, 401, {COMPACT_ORDINARY}, {COMPACT_16}, {0}},
    {"egz_compact_solve_i16", COMPACT_CAPACITY, 384, 401, {COMPACT_ORDINARY}, {COMPACT_16}, {0}},
    {"egz_paper_solve_*", CAPACITY, 1024, 401, {PAPER_32}, {PAPER_32}, {PAPER_64}},
    {"egz_solve_*", CAPACITY, 1024, 4001, {FULL_32}, {FULL_32}, {FULL_64}},
    {"egz_partition_*", PARTITION_CAPACITY, 1408, 4001, {PARTITION_32}, {PARTITION_32}, {PARTITION_64}},
    {"baseline", COMPACT_CAPACITY < 4001 ? 401 : 4001, PAINTED_BYTES - 4, 4001, {0}, {0}, {0}},
};

/* Up to this n every input is tried in every form. Beyond it, only those that are built to be slow, and
 * the slowest family at each modulus. */
enum { EVERY_FORM_UP_TO = 1000 };

/* The most that a solver takes near one size. Instructions are per n. */
struct figures {
    uint32_t stack_bytes;
    /* On the families, as small values. */
    uint32_t at_prime, at_composites;
    /* On any input, in up to 32 bits and in 64. */
    uint32_t narrow, wide;
};

static void raise(uint32_t *most, uint32_t value) {
    if (value > *most) *most = value;
}

/* Solves the input that was just made, and raises the figures to its own. Returns its instructions per n. */
static uint32_t record(enum solver solver, enum form form, uint32_t n, struct figures *most) {
    struct cost cost = measure(solver, form, n);
    raise(&most->stack_bytes, cost.stack_bytes);
    raise(is_wide(form) ? &most->wide : &most->narrow, cost.instructions / n);
    if (solver <= COMPACT_SIGNED) check_compact_ceiling(n, cost.instructions);
    if (solver == PAPER) check_paper_ceiling(form, n, cost.instructions);
    return cost.instructions / n;
}

static void record_every_form(enum solver solver, uint32_t n, struct figures *most) {
    for (enum form form = SMALL_U32; form < (takes_forms(solver) ? FORMS : 1); form++) record(solver, form, n, most);
}

/* Returns the most instructions per n that a family takes, as small values. */
static uint32_t record_families(enum solver solver, uint32_t n, struct figures *most) {
    uint32_t most_per_n = 0;
    enum family slowest = UNIFORM;
    for (enum family family = UNIFORM; family < FAMILIES; family++) {
        make_input(family, n, buffers.words);
        uint32_t per_n = record(solver, SMALL_U32, n, most);
        if (per_n > most_per_n) most_per_n = per_n, slowest = family;
        if (takes_forms(solver) && n <= EVERY_FORM_UP_TO) record_every_form(solver, n, most);
    }
    if (takes_forms(solver) && n > EVERY_FORM_UP_TO) {
        make_input(slowest, n, buffers.words);
        record_every_form(solver, n, most);
    }
    return most_per_n;
}

static void measure_size(enum solver solver, const struct size *size, struct figures *most) {
    most->at_prime = record_families(solver, size->prime, most);
    for (unsigned i = 0; i < 3; i++) raise(&most->at_composites, record_families(solver, size->composites[i], most));

    make_slow_steps(size->prime, buffers.words);
    record(solver, SMALL_U32, size->prime, most);
    make_nested(size->nested, nested_levels(size->nested), buffers.words);
    record(solver, SMALL_U32, size->nested, most);
    if (takes_forms(solver)) {
        make_crowded(size->prime, buffers.words);
        record_every_form(solver, size->prime, most);
        make_adversary(size->prime, buffers.words, buffers.full.workspace);
        record_every_form(solver, size->prime, most);
        make_adversary(size->composites[2], buffers.words, buffers.full.workspace);
        record_every_form(solver, size->composites[2], most);
    }
}

static void report(enum solver solver, const struct size *size, const struct figures *most) {
    print("  n = ");
    print_number(size->prime, ", ");
    print(solvers[solver].name);
    print(": stack ");
    print_number(most->stack_bytes, " bytes; instructions per n ");
    print_number(most->at_prime, " / ");
    print_number(most->at_composites, " on ordinary input, ");
    print_number(most->narrow, takes_forms(solver) ? " at most in 32 bits, " : " at most\n");
    if (takes_forms(solver)) print_number(most->wide, " in 64\n");
}

static void check_instructions(enum solver solver, unsigned size, const struct figures *most) {
    uint32_t ordinary = solvers[solver].ordinary[size];
    if (most->at_prime > ordinary || most->at_composites > ordinary) {
        fail("ordinary input takes too many instructions");
    }
    if (most->narrow > solvers[solver].narrow[size]) fail("some input takes too many instructions");
    if (most->wide > solvers[solver].wide[size]) fail("64-bit values take too many instructions");
}

static void check_lead(const struct figures *compact, const struct figures *baseline) {
    if (baseline->at_prime != 0 &&
        (baseline->at_prime <= compact->at_prime || baseline->at_composites <= compact->at_composites)) {
        fail("the baseline takes fewer instructions");
    }
}

int main(void) {
    const char *failure = run_vectors();
    if (failure != NULL) fail(failure);
    print("  the test vectors pass\n");

    /* A solver's figures stay zero at a size that it has no room for. */
    static struct figures figures[SIZES][SOLVERS];
    static uint32_t settled_stack[SOLVERS];
    for (unsigned size = 0; size < SIZES; size++) {
        for (enum solver solver = COMPACT; solver < SOLVERS; solver++) {
            if (sizes[size].prime > solvers[solver].capacity) continue;
            measure_size(solver, &sizes[size], &figures[size][solver]);
            report(solver, &sizes[size], &figures[size][solver]);
            uint32_t stack = figures[size][solver].stack_bytes;
            if (stack > solvers[solver].stack_budget) fail("the stack is over its budget");
            if (sizes[size].prime <= solvers[solver].every_path_by) raise(&settled_stack[solver], stack);
            if (stack > settled_stack[solver]) fail("the stack grows with n");
            if (solver != BASELINE) check_instructions(solver, size, &figures[size][solver]);
        }
        check_lead(&figures[size][COMPACT], &figures[size][BASELINE]);
        check_lead(&figures[size][COMPACT_SIGNED], &figures[size][BASELINE]);
    }
    check_terms_of_compact_ceiling();
    check_prices_of_paper_ceiling();
    return 0;
}
