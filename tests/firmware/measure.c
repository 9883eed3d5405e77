#include "measure.h"

#include "baseline.h"
#include "board.h"
#include "vectors.h"

#define PAINT 0xC5C5C5C5u

static uint32_t partition_workspace[EGZ_PARTITION_WORKSPACE_WORDS(PARTITION_CAPACITY)];

/* Sorts the baseline's answer, which is not part of its cost. */
static void sort_answer(uint32_t n) {
    uint16_t *chosen = buffers.compact.workspace, *next = buffers.compact.indices;
    for (uint32_t i = 0; i < 2 * n - 1; i++) chosen[i] = 0;
    for (uint32_t i = 0; i < n; i++) chosen[next[i]] = 1, next[i] = 0;
    for (uint32_t i = 0; i < 2 * n - 1; i++) {
        if (chosen[i]) *next++ = (uint16_t)i;
    }
}

bool takes_forms(enum solver solver) {
    return solver == PAPER || solver == FULL || solver == PARTITION;
}

/* Calls the function of this `prefix` for the form's type. */
#define SOLVE_IN_FORM(prefix, ...)                    \
    (form <= LARGE_U32   ? prefix##u32(__VA_ARGS__)   \
     : form <= LARGE_I32 ? prefix##i32(__VA_ARGS__)   \
     : form <= LARGE_U64 ? prefix##u64(__VA_ARGS__)   \
                         : prefix##i64(__VA_ARGS__))

struct cost measure(enum solver solver, enum form form, uint32_t n) {
    struct full *full = &buffers.full;
    struct compact *compact = &buffers.compact;
    egz_status status = EGZ_OK;
    const void *values = in_form(form, n, full->values.u32);
    if (!takes_forms(solver)) narrow_input(n);

    volatile uint32_t *top;
#ifdef __riscv
    __asm__ volatile("mv %0, sp" : "=r"(top));
#else
    __asm__ volatile("mov %0, sp" : "=r"(top));
#endif
    volatile uint32_t *deepest = top - PAINTED_BYTES / 4;
    for (volatile uint32_t *word = deepest; word < top; word++) *word = PAINT;

    start_counting();
    if (solver == COMPACT) {
        status = egz_compact_solve_u16(n, compact->values, 2 * n - 1, compact->indices, n,
                                       compact->workspace, EGZ_COMPACT_WORKSPACE_WORDS(n));
    } else if (solver == COMPACT_SIGNED) {
        /* Its time does not depend on the values' signs, and these are all below 2^15. */
        status = egz_compact_solve_i16(n, (int16_t *)compact->values, 2 * n - 1, compact->indices, n,
                                       compact->workspace, EGZ_COMPACT_WORKSPACE_WORDS(n));
    } else if (solver == PAPER) {
        status = SOLVE_IN_FORM(egz_paper_solve_, n, values, 2 * n - 1, full->indices, n, full->workspace,
                               EGZ_WORKSPACE_WORDS(n));
    } else if (solver == FULL) {
        status = SOLVE_IN_FORM(egz_solve_, n, values, 2 * n - 1, full->indices, n, full->workspace,
                               EGZ_WORKSPACE_WORDS(n));
    } else if (solver == PARTITION) {
        /* So many values make one block. */
        size_t blocks;
        status = SOLVE_IN_FORM(egz_partition_, n, values, 2 * n - 1, full->indices, n, &blocks, partition_workspace,
                               EGZ_PARTITION_WORKSPACE_WORDS(n));
    } else {
        baseline_solve(n, compact->values, compact->indices, compact->workspace);
    }
    uint32_t instructions = stop_counting();

    while (*deepest == PAINT) deepest++;
    if (solver == BASELINE) sort_answer(n);
    bool is_right = takes_forms(solver) ? is_answer(n, full->values.u32, full->indices) : is_compact_answer(n);
    if (status != EGZ_OK || !is_right) fail("wrong answer");
    return (struct cost){4 * (uint32_t)(top - deepest), instructions};
}
