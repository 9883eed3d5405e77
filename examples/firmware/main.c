/* Solves the test vectors, then measures the stack and the instructions that a call takes. */
#include "baseline.h"
#include "board.h"
#include "inputs.h"
#include "vectors.h"

enum { PAINTED_WORDS = 320 };
#define PAINT 0xC5C5C5C5u

enum solver { COMPACT, COMPACT_SIGNED, PAPER, FULL, BASELINE, SOLVERS };

static const struct {
    const char *name;
    uint32_t capacity, stack_budget;
} solvers[SOLVERS] = {
    {"egz_compact_solve_u16", COMPACT_CAPACITY, COMPACT_STACK_BUDGET},
    {"egz_compact_solve_i16", COMPACT_CAPACITY, COMPACT_STACK_BUDGET},
    {"egz_paper_solve_u32", CAPACITY, 1024},
    {"egz_solve_u32", CAPACITY, 1024},
    {"baseline", COMPACT_CAPACITY < 4001 ? 401 : 4001, 4 * PAINTED_WORDS - 4},
};

/* For each size: a prime, a power of two, and two other composites. */
static const uint32_t sizes[][4] = {
    {401, 256, 360, 17 * 23},
    {997, 512, 3 * 3 * 3 * 37, 1000},
    {4001, 4096, 3 * 31 * 43, 59 * 67},
    {32749, 16384, 3 * 10909, 181 * 181},
    {100003, 65536, 3 * 179 * 181, 313 * 317},
};

static void print_number(uint32_t number, const char *after) {
    char text[11], *digit = text + 10;
    *digit = '\0';
    do *--digit = (char)('0' + number % 10);
    while ((number /= 10) != 0);
    print(digit);
    print(after);
}

static void raise(uint32_t *most, uint32_t value) {
    if (value > *most) *most = value;
}

/* Sorts the baseline's answer, which is not part of its cost. */
static void sort_answer(uint32_t n) {
    uint16_t *chosen = buffers.compact.workspace, *next = buffers.compact.indices;
    for (uint32_t i = 0; i < 2 * n - 1; i++) chosen[i] = 0;
    for (uint32_t i = 0; i < n; i++) chosen[next[i]] = 1, next[i] = 0;
    for (uint32_t i = 0; i < 2 * n - 1; i++) {
        if (chosen[i]) *next++ = (uint16_t)i;
    }
}

/* Solves one input and raises the two costs to its own. Returns whether the answer is right. */
__attribute__((noinline)) static bool measure(enum solver solver, enum family family, uint32_t n,
                                              uint32_t *stack, uint32_t *instructions) {
    struct full *full = &buffers.full;
    struct compact *compact = &buffers.compact;
    egz_status status = EGZ_OK;
    bool is_wide = solver == PAPER || solver == FULL;
    if (is_wide) make_input(family, n, full->values.u32);
    else make_compact_input(family, n);

    volatile uint32_t *top;
#ifdef __riscv
    __asm__ volatile("mv %0, sp" : "=r"(top));
#else
    __asm__ volatile("mov %0, sp" : "=r"(top));
#endif
    volatile uint32_t *deepest = top - PAINTED_WORDS;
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
        status = egz_paper_solve_u32(n, full->values.u32, 2 * n - 1, full->indices, n, full->workspace,
                                     EGZ_WORKSPACE_WORDS(n));
    } else if (solver == FULL) {
        status = egz_solve_u32(n, full->values.u32, 2 * n - 1, full->indices, n, full->workspace,
                               EGZ_WORKSPACE_WORDS(n));
    } else {
        baseline_solve(n, compact->values, compact->indices, compact->workspace);
    }
    raise(instructions, stop_counting() / n);

    while (*deepest == PAINT) deepest++;
    raise(stack, 4 * (uint32_t)(top - deepest));
    if (solver == BASELINE) sort_answer(n);
    if (status != EGZ_OK) return false;
    return is_wide ? is_answer(n, full->values.u32, full->indices) : is_compact_answer(n);
}

static const char *measure_size(const uint32_t moduli[4]) {
    static uint32_t stack_at_small_n[SOLVERS];
    uint32_t compact_instructions[2] = {0, 0};
    uint32_t budget = moduli[0] <= 4096 ? INSTRUCTION_BUDGET : LARGE_INSTRUCTION_BUDGET;
    for (enum solver solver = COMPACT; solver < SOLVERS; solver++) {
        if (moduli[0] > solvers[solver].capacity) continue;
        uint32_t stack = 0, instructions[2] = {0, 0};
        for (unsigned i = 0; i < 4 * FAMILIES; i++) {
            enum family family = (enum family)(i / 4);
            if (!measure(solver, family, moduli[i % 4], &stack, &instructions[i % 4 > 0])) {
                return "wrong answer";
            }
        }
        print("  n = ");
        print_number(moduli[0], ", ");
        print(solvers[solver].name);
        print(": stack ");
        print_number(stack, " bytes, ");
        print_number(instructions[0], " instructions per n; ");
        print_number(instructions[1], " at composites near it\n");

        if (stack > solvers[solver].stack_budget) return "the stack is over its budget";
        /* By n = 4,096 every path has been taken. */
        if (moduli[0] <= 4096) raise(&stack_at_small_n[solver], stack);
        if (stack > stack_at_small_n[solver]) return "the stack grows with n";
        for (unsigned kind = 0; kind < 2; kind++) {
            if (solver <= COMPACT_SIGNED) raise(&compact_instructions[kind], instructions[kind]);
            if (compact_instructions[kind] > budget) return "too many instructions";
            if (solver == BASELINE && instructions[kind] <= compact_instructions[kind]) {
                return "the baseline takes fewer instructions";
            }
        }
    }
    return NULL;
}

int main(void) {
    const char *failure = run_vectors();
    if (failure == NULL) print("  the test vectors pass\n");
    for (size_t size = 0; failure == NULL && size < sizeof sizes / sizeof *sizes; size++) {
        failure = measure_size(sizes[size]);
    }
    if (failure == NULL) return 0;
    print(failure);
    print("\n");
    return 1;
}
