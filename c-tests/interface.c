/* Pins the documented interface: every signature, every status number, and the sizes that a program
 * may have compiled in, which may not grow. It also calls each function once, so the checks of the
 * build use it as a program that needs the whole library. */
#include <egz.h>

#include <stdio.h>

static int failed;
#define CHECK(condition) ((condition) ? (void)0 : (void)(printf("line %d: %s\n", __LINE__, #condition), failed = 1))

#if EGZ_MAX_N < 134217711 || EGZ_COMPACT_MAX_N < 32767
#error "a limit has fallen"
#endif

/* The values have the residues 1 0 1 0 0 modulo 3, and so only one right answer. */
#define IS_THE_ANSWER(indices) (indices[0] == 1 && indices[1] == 3 && indices[2] == 4)

/* Defines a function that calls each operation on one type, in a workspace of the documented size.
 * A signature that changes no longer matches the type of its pointer. */
#define OPERATIONS(T, suffix)                                                                                       \
    static void operations_##suffix(void) {                                                                         \
        egz_status (*solve)(size_t, const T *, size_t, uint32_t *, size_t, uint32_t *, size_t) =                    \
            egz_solve_##suffix;                                                                                     \
        egz_status (*paper_solve)(size_t, const T *, size_t, uint32_t *, size_t, uint32_t *, size_t) =              \
            egz_paper_solve_##suffix;                                                                               \
        egz_status (*verify)(size_t, const T *, size_t, const uint32_t *, size_t) = egz_verify_##suffix;            \
        egz_status (*subset_sum)(size_t, const T *, size_t, T, uint32_t *, size_t, size_t *, uint32_t *, size_t) =  \
            egz_subset_sum_##suffix;                                                                                \
        egz_status (*partition)(size_t, const T *, size_t, uint32_t *, size_t, size_t *, uint32_t *, size_t) =      \
            egz_partition_##suffix;                                                                                 \
        egz_status (*verify_partition)(size_t, const T *, size_t, const uint32_t *, size_t, size_t, uint32_t *,     \
                                       size_t) = egz_verify_partition_##suffix;                                     \
        egz_status (*solve_group)(const uint32_t *, size_t, const T *, size_t, uint32_t *, size_t, uint32_t *,      \
                                  size_t) = egz_solve_group_##suffix;                                               \
        egz_status (*verify_group)(const uint32_t *, size_t, const T *, size_t, const uint32_t *, size_t) =         \
            egz_verify_group_##suffix;                                                                              \
        static const T values[] = {1, 3, 1, 3, 3, 1};                                                               \
        static const uint32_t orders[] = {3};                                                                       \
        static uint32_t full[3], paper[3], subset[1], blocks[6], rows[3], workspace[106];                           \
        size_t count = 0;                                                                                           \
        CHECK(solve(3, values, 5, full, 3, workspace, 76) == EGZ_OK && IS_THE_ANSWER(full));                        \
        CHECK(paper_solve(3, values, 5, paper, 3, workspace, 76) == EGZ_OK && IS_THE_ANSWER(paper));                \
        CHECK(verify(3, values, 5, full, 3) == EGZ_OK);                                                             \
        CHECK(subset_sum(2, values, 1, 1, subset, 1, &count, workspace, 72) == EGZ_OK && count == 1);               \
        CHECK(partition(3, values, 6, blocks, 3, &count, workspace, 88) == EGZ_OK && count == 1);                   \
        CHECK(partition(3, values, 6, blocks, 6, &count, workspace, 88) == EGZ_OK && count == 2);                   \
        CHECK(verify_partition(3, values, 6, blocks, 6, count, workspace, 1) == EGZ_OK);                            \
        CHECK(solve_group(orders, 1, values, 5, rows, 3, workspace, 106) == EGZ_OK && IS_THE_ANSWER(rows));         \
        CHECK(verify_group(orders, 1, values, 5, rows, 3) == EGZ_OK);                                               \
    }

#define COMPACT_OPERATIONS(T, suffix)                                                                               \
    static void operations_##suffix(void) {                                                                         \
        egz_status (*solve)(size_t, const T *, size_t, uint16_t *, size_t, uint16_t *, size_t) =                    \
            egz_compact_solve_##suffix;                                                                             \
        egz_status (*verify)(size_t, const T *, size_t, const uint16_t *, size_t) = egz_compact_verify_##suffix;    \
        static const T values[] = {1, 3, 1, 3, 3};                                                                  \
        static uint16_t indices[3], workspace[22];                                                                  \
        CHECK(solve(3, values, 5, indices, 3, workspace, 22) == EGZ_OK && IS_THE_ANSWER(indices));                  \
        CHECK(verify(3, values, 5, indices, 3) == EGZ_OK);                                                          \
    }

OPERATIONS(uint32_t, u32)
OPERATIONS(int32_t, i32)
OPERATIONS(uint64_t, u64)
OPERATIONS(int64_t, i64)
COMPACT_OPERATIONS(uint16_t, u16)
COMPACT_OPERATIONS(int16_t, i16)

static void statuses(void) {
    /* Each stands at its number. */
    static const egz_status numbered[] = {
        EGZ_OK, EGZ_ERR_NULL, EGZ_ERR_MISALIGNED, EGZ_ERR_OVERLAP, EGZ_ERR_INVALID_N,
        EGZ_ERR_VALUES_SHORT, EGZ_ERR_INDICES_SHORT, EGZ_ERR_WORKSPACE_SHORT, EGZ_ERR_NOT_PRIME,
        EGZ_ERR_ZERO_STEP, EGZ_ERR_INDEX_RANGE, EGZ_ERR_INDEX_ORDER, EGZ_ERR_NONZERO_SUM,
        EGZ_ERR_TOO_LONG, EGZ_ERR_ZERO_RANK, EGZ_ERR_ZERO_ORDER, EGZ_ERR_GROUP_TOO_LARGE,
        EGZ_ERR_RAGGED_VALUES, EGZ_ERR_TOO_FEW_BLOCKS,
    };
    const char *(*message)(int32_t) = egz_status_message;
    for (size_t i = 0; i < sizeof numbered / sizeof *numbered; i++) {
        CHECK(numbered[i] == (egz_status)i && message(numbered[i]) != NULL);
    }
}

/* A size query accepts n, and asks for no more than its macro, which asks for no more than `most`. */
#define WITHIN(query, macro, most) (0 < (query) && (query) <= (macro) && (macro) <= (most))

static void sizes(void) {
    size_t (*words)(size_t) = egz_workspace_words;
    size_t (*partition_words)(size_t) = egz_partition_workspace_words;
    size_t (*compact_words)(size_t) = egz_compact_workspace_words;
    size_t (*group_words)(const uint32_t *, size_t) = egz_group_workspace_words;
    /* The macros are constant expressions. */
    enum { ALL = EGZ_WORKSPACE_WORDS(3) + EGZ_PARTITION_WORKSPACE_WORDS(3) + EGZ_COMPACT_WORKSPACE_WORDS(3) };
    CHECK(ALL <= 76 + 88 + 22);

    for (size_t n = 1; n < 4000000; n += n / 64 + 1) {
        const uint32_t orders[] = {(uint32_t)n, n > 1 ? 2u : 1u};
        CHECK(WITHIN(words(n), EGZ_WORKSPACE_WORDS(n), 4 * n + 64));
        CHECK(WITHIN(partition_words(n), EGZ_PARTITION_WORKSPACE_WORDS(n), 8 * n + 64));
        CHECK(0 < group_words(orders, 2) && group_words(orders, 2) <= 6 * n * orders[1] + 8 * n + 64);
    }
    for (size_t n = 1; n <= 32767; n++) {
        CHECK(WITHIN(compact_words(n), EGZ_COMPACT_WORKSPACE_WORDS(n), 2 * n + n / 16 + 16));
    }
    CHECK(words(0) == 0 && partition_words(0) == 0 && compact_words(0) == 0);
}

int main(void) {
    uint32_t (*version)(void) = egz_version;
    CHECK(version() == EGZ_VERSION);
    operations_u32(), operations_i32(), operations_u64(), operations_i64();
    operations_u16(), operations_i16();
    statuses();
    sizes();
    return failed;
}
