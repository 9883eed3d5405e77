/* Solves the test vectors, then measures the stack and the instructions that a call takes. */
#include "board.h"
#include "inputs.h"
#include "vectors.h"

enum { STACK_BUDGET = 1024, PAINTED_WORDS = 512 };
#define PAINT 0xC5C5C5C5u

/* For each size: a prime, a power of two, and two products of odd primes. */
static const uint32_t sizes[][4] = {
    {401, 256, 3 * 5 * 23, 17 * 23},
    {4001, 2048, 3 * 31 * 43, 59 * 67},
    {100003, 65536, 3 * 179 * 181, 313 * 317},
};

struct cost {
    uint32_t stack, instructions_per_n, n;
    enum family family;
};

static void print_number(uint32_t number, const char *after) {
    char text[11], *digit = text + 10;
    *digit = '\0';
    do *--digit = (char)('0' + number % 10);
    while ((number /= 10) != 0);
    print(digit);
    print(after);
}

/* Solves one input and raises `worst` to its cost. Returns whether the answer is right. */
__attribute__((noinline)) static bool measure(enum family family, uint32_t n, struct cost *worst) {
    make_input(family, n, values.u32);

    volatile uint32_t *top;
#ifdef __riscv
    __asm__ volatile("mv %0, sp" : "=r"(top));
#else
    __asm__ volatile("mov %0, sp" : "=r"(top));
#endif
    volatile uint32_t *deepest = top - PAINTED_WORDS;
    for (volatile uint32_t *word = deepest; word < top; word++) *word = PAINT;

    start_counting();
    egz_status status =
        egz_solve_u32(n, values.u32, 2 * n - 1, indices, n, workspace, EGZ_WORKSPACE_WORDS(n));
    uint32_t instructions_per_n = stop_counting() / n;

    while (*deepest == PAINT) deepest++;
    uint32_t stack = 4 * (uint32_t)(top - deepest);
    if (stack > worst->stack) worst->stack = stack;
    if (instructions_per_n > worst->instructions_per_n) {
        worst->instructions_per_n = instructions_per_n;
        worst->n = n;
        worst->family = family;
    }
    return status == EGZ_OK && is_answer(n, values.u32, indices);
}

static const char *measure_each_size(void) {
    uint32_t first_stack = 0;
    for (size_t size = 0; size < sizeof sizes / sizeof *sizes && sizes[size][0] <= CAPACITY; size++) {
        struct cost worst;
        worst.stack = worst.instructions_per_n = 0;
        for (unsigned i = 0; i < 4 * FAMILIES; i++) {
            if (!measure((enum family)(i / 4), sizes[size][i % 4], &worst)) return "wrong answer";
        }
        print("  n <= ");
        print_number(sizes[size][0], ": stack ");
        print_number(worst.stack, " bytes, ");
        print_number(worst.instructions_per_n, " instructions per n (");
        print(family_names[worst.family]);
        print(", n = ");
        print_number(worst.n, ")\n");
        if (worst.stack > STACK_BUDGET) return "the stack is over its budget";
        if (size == 0) first_stack = worst.stack;
        if (worst.stack > first_stack) return "the stack grows with n";
    }
    return NULL;
}

int main(void) {
    const char *failure = run_vectors();
    if (failure == NULL) {
        print("  the test vectors pass\n");
        failure = measure_each_size();
    }
    if (failure == NULL) return 0;
    print(failure);
    print("\n");
    return 1;
}
