/* Solves the test vectors, then holds each solver's stack and instructions to their budgets. */
#include "board.h"
#include "ceiling.h"
#include "hard.h"
#include "measure.h"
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
    uint32_t ordinary[SIZES], worst[SIZES];
} solvers[SOLVERS] = {
    {"egz_compact_solve_u16", COMPACT_CAPACITY, 384, 401, {COMPACT_ORDINARY}, {COMPACT_WORST}},
    {"egz_compact_solve_i16", COMPACT_CAPACITY, 384, 401, {COMPACT_ORDINARY}, {COMPACT_WORST}},
    {"egz_paper_solve_u32", CAPACITY, 1024, 401, {PAPER_WORST}, {PAPER_WORST}},
    {"egz_solve_u32", CAPACITY, 1024, 4001, {FULL_WORST}, {FULL_WORST}},
    {"baseline", COMPACT_CAPACITY < 4001 ? 401 : 4001, PAINTED_BYTES - 4, 4001, {0}, {0}},
};

/* The most that a solver takes near one size. Instructions are per n. */
struct figures {
    uint32_t stack_bytes;
    uint32_t at_prime, at_composites, on_slow_steps, on_nested;
};

static void raise(uint32_t *most, uint32_t value) {
    if (value > *most) *most = value;
}

/* Solves the input that was just made, and raises the stack and `per_n` to its own. */
static void record(enum solver solver, uint32_t n, struct figures *figures, uint32_t *per_n) {
    struct cost cost = measure(solver, n);
    raise(&figures->stack_bytes, cost.stack_bytes);
    raise(per_n, cost.instructions / n);
    if (solver <= COMPACT_SIGNED) check_ceiling(n, cost.instructions);
}

static void measure_size(enum solver solver, const struct size *size, struct figures *most) {
    for (enum family family = UNIFORM; family < FAMILIES; family++) {
        make_input(family, size->prime, buffers.words);
        record(solver, size->prime, most, &most->at_prime);
        for (unsigned i = 0; i < 3; i++) {
            make_input(family, size->composites[i], buffers.words);
            record(solver, size->composites[i], most, &most->at_composites);
        }
    }
    make_slow_steps(size->prime, buffers.words);
    record(solver, size->prime, most, &most->on_slow_steps);
    make_nested(size->nested, nested_levels(size->nested), buffers.words);
    record(solver, size->nested, most, &most->on_nested);

    print("  n = ");
    print_number(size->prime, ", ");
    print(solvers[solver].name);
    print(": stack ");
    print_number(most->stack_bytes, " bytes; instructions per n ");
    print_number(most->at_prime, " / ");
    print_number(most->at_composites, " on ordinary input, ");
    print_number(most->on_slow_steps, " / ");
    print_number(most->on_nested, " on the hard families\n");
}

static void check_instructions(enum solver solver, unsigned size, const struct figures *most) {
    uint32_t ordinary = solvers[solver].ordinary[size], worst = solvers[solver].worst[size];
    if (most->at_prime > ordinary || most->at_composites > ordinary) {
        fail("ordinary input takes too many instructions");
    }
    if (most->on_slow_steps > worst || most->on_nested > worst) fail("a hard family takes too many instructions");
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
            uint32_t stack = figures[size][solver].stack_bytes;
            if (stack > solvers[solver].stack_budget) fail("the stack is over its budget");
            if (sizes[size].prime <= solvers[solver].every_path_by) raise(&settled_stack[solver], stack);
            if (stack > settled_stack[solver]) fail("the stack grows with n");
            if (solver != BASELINE) check_instructions(solver, size, &figures[size][solver]);
        }
        check_lead(&figures[size][COMPACT], &figures[size][BASELINE]);
        check_lead(&figures[size][COMPACT_SIGNED], &figures[size][BASELINE]);
    }
    check_terms_of_ceiling();
    return 0;
}
