/* A program written for the names and sizes that release 0.1.5 added. Every later release must
 * pass it unchanged. */
#define EGZ_NO_TARGET_CHECK
#include <egz.h>

#define CHECK(condition) if (!(condition)) return __LINE__

/* Each input has only one right answer, so a release that chooses differently passes too. */
#define IS_ANSWER(indices) (indices[0] == 1 && indices[1] == 3 && indices[2] == 4)

static uint32_t indices[5], workspace[76], partition_workspace[88], group_workspace[106];
static uint32_t by_macro[EGZ_PARTITION_WORKSPACE_WORDS(3)];

/* Defines a function that calls each operation on five `values`, whose residues are 1 0 1 0 0. */
#define EVERY_OPERATION(T, suffix)                                                                                  \
    static int every_operation_##suffix(const T *values) {                                                          \
        egz_status (*solve)(size_t, const T *, size_t, uint32_t *, size_t, uint32_t *, size_t) =                    \
            egz_paper_solve_##suffix;                                                                               \
        egz_status (*subset_sum)(size_t, const T *, size_t, T, uint32_t *, size_t, size_t *, uint32_t *, size_t) =  \
            egz_subset_sum_##suffix;                                                                                \
        egz_status (*partition)(size_t, const T *, size_t, uint32_t *, size_t, size_t *, uint32_t *, size_t) =      \
            egz_partition_##suffix;                                                                                 \
        egz_status (*group)(const uint32_t *, size_t, const T *, size_t, uint32_t *, size_t, uint32_t *, size_t) =  \
            egz_solve_group_##suffix;                                                                               \
        const uint32_t order = 3;                                                                                   \
        const T steps[] = {1, 1};                                                                                   \
        size_t count = 0;                                                                                           \
        CHECK(solve(3, values, 5, indices, 3, workspace, 76) == EGZ_OK && IS_ANSWER(indices));                      \
        CHECK(subset_sum(3, steps, 2, values[0], indices, 2, &count, workspace, 76) == EGZ_OK && count == 1);       \
        CHECK(partition(3, values, 5, indices, 5, &count, partition_workspace, 88) == EGZ_OK);                      \
        CHECK(count == 1 && IS_ANSWER(indices));                                                                    \
        CHECK(partition(3, values, 5, indices, 5, &count, by_macro, EGZ_PARTITION_WORKSPACE_WORDS(3)) == EGZ_OK);   \
        CHECK(group(&order, 1, values, 5, indices, 3, group_workspace, 106) == EGZ_OK && IS_ANSWER(indices));       \
        return 0;                                                                                                   \
    }

EVERY_OPERATION(int32_t, i32)
EVERY_OPERATION(uint64_t, u64)

int main(void) {
    static const int32_t signed_values[] = {INT32_MIN, 0, INT32_MAX, -3, 3};
    static const uint64_t unsigned_values[] = {UINT64_MAX - 2, UINT64_MAX, 1, 0, 3};
    CHECK(every_operation_i32(signed_values) == 0);
    CHECK(every_operation_u64(unsigned_values) == 0);
    for (size_t n = 1; n <= 100000; n++) {
        CHECK(egz_partition_workspace_words(n) <= EGZ_PARTITION_WORKSPACE_WORDS(n));
        CHECK(EGZ_PARTITION_WORKSPACE_WORDS(n) <= 8 * n + 64);
    }
    return 0;
}
