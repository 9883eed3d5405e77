/* A program written for release 0.1. Every later release must pass it unchanged. */
#include <egz.h>

#include <stdio.h>

#define CHECK(condition) ((condition) ? 0 : (printf("line %d: %s\n", __LINE__, #condition), failed = 1))

/* A signature that changes no longer matches its pointer's type. */
#define SOLVE(T) egz_status (*const solve_##T)(size_t, const T *, size_t, uint32_t *, size_t, uint32_t *, size_t)
#define VERIFY(T) egz_status (*const verify_##T)(size_t, const T *, size_t, const uint32_t *, size_t)
#define SUBSET(T) egz_status (*const subset_##T)(size_t, const T *, size_t, T, uint32_t *, size_t, size_t *, uint32_t *, size_t)
#define PARTITION(T) egz_status (*const partition_##T)(size_t, const T *, size_t, uint32_t *, size_t, size_t *, uint32_t *, size_t)
#define GROUP(T) egz_status (*const group_##T)(const uint32_t *, size_t, const T *, size_t, uint32_t *, size_t, uint32_t *, size_t)

static SOLVE(uint32_t) = egz_solve_u32;
static SOLVE(int32_t) = egz_solve_i32;
static SOLVE(uint64_t) = egz_solve_u64;
static SOLVE(int64_t) = egz_solve_i64;
static VERIFY(uint32_t) = egz_verify_u32;
static VERIFY(int32_t) = egz_verify_i32;
static VERIFY(uint64_t) = egz_verify_u64;
static VERIFY(int64_t) = egz_verify_i64;
static SUBSET(uint32_t) = egz_subset_sum_u32;
static SUBSET(int64_t) = egz_subset_sum_i64;
static PARTITION(uint32_t) = egz_partition_u32;
static PARTITION(int64_t) = egz_partition_i64;
static GROUP(uint32_t) = egz_solve_group_u32;
static GROUP(int64_t) = egz_solve_group_i64;
static size_t (*const workspace_words)(size_t) = egz_workspace_words;
static size_t (*const partition_words)(size_t) = egz_partition_workspace_words;
static size_t (*const group_words)(const uint32_t *, size_t) = egz_group_workspace_words;
static const char *(*const status_message)(int32_t) = egz_status_message;
static uint32_t (*const version)(void) = egz_version;

/* Each stands at its number. */
static const egz_status statuses[] = {
    EGZ_OK, EGZ_ERR_NULL, EGZ_ERR_MISALIGNED, EGZ_ERR_OVERLAP, EGZ_ERR_INVALID_N,
    EGZ_ERR_VALUES_SHORT, EGZ_ERR_INDICES_SHORT, EGZ_ERR_WORKSPACE_SHORT, EGZ_ERR_NOT_PRIME,
    EGZ_ERR_ZERO_STEP, EGZ_ERR_INDEX_RANGE, EGZ_ERR_INDEX_ORDER, EGZ_ERR_NONZERO_SUM,
    EGZ_ERR_TOO_LONG, EGZ_ERR_ZERO_RANK, EGZ_ERR_ZERO_ORDER, EGZ_ERR_GROUP_TOO_LARGE,
    EGZ_ERR_RAGGED_VALUES,
};

#if EGZ_VERSION < 256 || EGZ_MAX_N < 134217711
#error "a limit went down"
#endif

static int failed;
static uint32_t by_macro[EGZ_WORKSPACE_WORDS(3)], work[256], out[5];
static size_t count;
static const uint32_t orders[] = {3};

/* The input has one right answer, so a release that chooses differently still passes. */
#define INPUT(T) static const T values[] = {1, 3, 1, 3, 3}
#define IS_THE_ANSWER (out[0] == 1 && out[1] == 3 && out[2] == 4)

#define USE_SOLVE(T)                                                             \
    do {                                                                         \
        INPUT(T);                                                                \
        CHECK(solve_##T(3, values, 5, out, 3, work, 76) == 0 && IS_THE_ANSWER);  \
        CHECK(verify_##T(3, values, 5, out, 3) == 0);                            \
        out[0] = 0;                                                              \
        CHECK(verify_##T(3, values, 5, out, 3) == 12);                           \
        CHECK(solve_##T(3, values, 4, out, 3, by_macro, sizeof by_macro / 4) == 5); \
    } while (0)

#define USE_THE_REST(T)                                                                         \
    do {                                                                                        \
        INPUT(T);                                                                               \
        CHECK(subset_##T(2, values, 1, 1, out, 1, &count, work, 72) == 0 && count == 1);        \
        CHECK(partition_##T(3, values, 5, out, 3, &count, work, 88) == 0 && IS_THE_ANSWER);     \
        out[0] = 0;                                                                             \
        CHECK(group_##T(orders, 1, values, 5, out, 3, work, 106) == 0 && IS_THE_ANSWER);        \
    } while (0)

int main(void) {
    USE_SOLVE(uint32_t);
    USE_SOLVE(int32_t);
    USE_SOLVE(uint64_t);
    USE_SOLVE(int64_t);
    USE_THE_REST(uint32_t);
    USE_THE_REST(int64_t);
    for (egz_status s = 0; s < 18; s++) CHECK(statuses[s] == s && status_message(s) != NULL);
    for (size_t n = 1; n < 4000000; n += n / 64 + 1) {
        const uint32_t pair[] = {(uint32_t)n, 1 + (n > 1)};
        CHECK(workspace_words(n) - 1 < 4 * n + 64 && EGZ_WORKSPACE_WORDS(n) <= 4 * n + 64);
        CHECK(partition_words(n) - 1 < 8 * n + 64);
        CHECK(group_words(pair, 2) - 1 < 6 * n * pair[1] + 8 * n + 64);
    }
    CHECK(version() >= 256);
    return failed;
}
