/* Answers and statuses, through the header alone. Buffers are of the exact size and come
 * from malloc uninitialised, so that valgrind and the sanitizers see any stray access. */
#include <egz.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? (void)0 : fail(__LINE__, #condition))
#define NEW(type, count) ((type *)malloc((count) * sizeof(type)))

static void fail(int line, const char *condition) {
    printf("contract.c:%d: %s\n", line, condition);
    exit(1);
}

static uint32_t random_below(uint32_t limit) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(state >> 32) % limit;
}

static uint32_t *random_values(size_t count, uint32_t least, uint32_t range) {
    uint32_t *values = NEW(uint32_t, count);
    for (size_t i = 0; i < count; i++) values[i] = least + random_below(range);
    return values;
}

/* The sum of the values at every `stride`-th place, for indices that must ascend below `len`. */
static uint64_t sum(const uint32_t *values, size_t len, size_t stride, const uint32_t *indices,
                    size_t count) {
    uint64_t total = 0;
    for (size_t i = 0; i < count; i++) {
        CHECK(indices[i] < len && (i == 0 || indices[i - 1] < indices[i]));
        total += values[indices[i] * stride];
    }
    return total;
}

/* Makes `call` on `lifted`, which has the `len` values' residues in one `type`, near `lift`. In a dirty
 * workspace it must write to `again` the same `count` indices as before. */
#define SAME_IN_TYPE(type, lift, modulus, count, call)                                                    \
    do {                                                                                                  \
        type *lifted = NEW(type, len), m = (type)(modulus);                                               \
        uint32_t *again = NEW(uint32_t, room);                                                            \
        for (size_t i = 0; i < len; i++) lifted[i] = (lift) / m * m + (type)(values[i] % (modulus));      \
        memset(workspace, (int)random_below(256), words * sizeof *workspace);                             \
        CHECK((call) == EGZ_OK);                                                                          \
        CHECK(memcmp(indices, again, (count) * sizeof *again) == 0);                                      \
        free(lifted), free(again);                                                                        \
    } while (0)

/* The same in each of the four types, with values at the far end of it. */
#define SAME_IN_EVERY_TYPE(modulus, count, entry, ...)                                                    \
    do {                                                                                                  \
        SAME_IN_TYPE(uint32_t, UINT32_MAX - (uint32_t)(modulus), modulus, count, entry##u32(__VA_ARGS__)); \
        SAME_IN_TYPE(int32_t, INT32_MIN, modulus, count, entry##i32(__VA_ARGS__));                        \
        SAME_IN_TYPE(uint64_t, UINT64_MAX - (modulus), modulus, count, entry##u64(__VA_ARGS__));          \
        SAME_IN_TYPE(int64_t, INT64_MIN, modulus, count, entry##i64(__VA_ARGS__));                        \
    } while (0)

static void solve(size_t n, uint32_t range) {
    size_t len = 2 * n - 1, room = n, words = egz_workspace_words(n);
    uint32_t *values = random_values(len, UINT32_MAX - range, range);
    uint32_t *indices = NEW(uint32_t, n), *workspace = NEW(uint32_t, words);
    CHECK(egz_solve_u32(n, values, len, indices, n, workspace, words) == EGZ_OK);
    CHECK(sum(values, len, 1, indices, n) % n == 0);
    SAME_IN_EVERY_TYPE(n, n, egz_solve_, n, lifted, len, again, n, workspace, words);
    SAME_IN_EVERY_TYPE(n, 0, egz_verify_, n, lifted, len, indices, n);
    free(workspace), workspace = NEW(uint32_t, words);
    CHECK(egz_paper_solve_u32(n, values, len, indices, n, workspace, words) == EGZ_OK);
    CHECK(sum(values, len, 1, indices, n) % n == 0);
    SAME_IN_EVERY_TYPE(n, n, egz_paper_solve_, n, lifted, len, again, n, workspace, words);
    free(values), free(indices), free(workspace);
}

/* `least` puts the values at one end of a type. */
static void compact(size_t n, int32_t least, uint32_t range) {
    size_t len = 2 * n - 1, words = egz_compact_workspace_words(n);
    uint16_t *values = NEW(uint16_t, len), *indices = NEW(uint16_t, n), *workspace = NEW(uint16_t, words);
    int16_t *as_signed = (int16_t *)values;
    for (size_t i = 0; i < len; i++) values[i] = (uint16_t)(least + (int32_t)random_below(range));
    for (int is_signed = 0; is_signed < 2; is_signed++) {
        CHECK(EGZ_OK == (is_signed ? egz_compact_solve_i16(n, as_signed, len, indices, n, workspace, words)
                                   : egz_compact_solve_u16(n, values, len, indices, n, workspace, words)));
        int64_t total = 0;
        for (size_t i = 0; i < n; i++) {
            CHECK(indices[i] < len && (i == 0 || indices[i - 1] < indices[i]));
            total += is_signed ? as_signed[indices[i]] : values[indices[i]];
        }
        CHECK(total % (int64_t)n == 0);
        /* Changing one bit of a chosen value moves the sum by 1. */
        for (int is_changed = 0; is_changed < 2; is_changed++, values[indices[n / 2]] ^= 1) {
            egz_status verdict = is_signed ? egz_compact_verify_i16(n, as_signed, len, indices, n)
                                           : egz_compact_verify_u16(n, values, len, indices, n);
            CHECK(verdict == (is_changed && n > 1 ? EGZ_ERR_NONZERO_SUM : EGZ_OK));
        }
    }
    free(values), free(indices), free(workspace);
}

static void subset_sum(size_t p, uint32_t range) {
    size_t count, len = p - 1, room = len, words = egz_workspace_words(p);
    uint32_t *values = random_values(p - 1, 1, range), target = random_below(UINT32_MAX);
    uint32_t *indices = NEW(uint32_t, p - 1), *workspace = NEW(uint32_t, words);
    CHECK(egz_subset_sum_u32(p, values, p - 1, target, indices, p - 1, &count, workspace, words) == EGZ_OK);
    CHECK(sum(values, p - 1, 1, indices, count) % p == target % p);
    const size_t first_count = count;
    SAME_IN_EVERY_TYPE(p, first_count, egz_subset_sum_, p, lifted, len, (uint16_t)(target % p), again, room, &count,
                       workspace, words);
    CHECK(count == first_count);
    free(values), free(indices), free(workspace);
}

/* Cuts the values into a buffer of `room` indices, which must give the `expected` number of blocks. */
static void partition_in(size_t room, size_t n, uint32_t *values, size_t len, size_t expected) {
    size_t blocks, words = egz_partition_workspace_words(n), seen_words = (len + 31) / 32;
    uint32_t *indices = NEW(uint32_t, room), *workspace = NEW(uint32_t, words), *seen = NEW(uint32_t, seen_words);
    char *used = calloc(len, 1);
    CHECK(egz_partition_u32(n, values, len, indices, room, &blocks, workspace, words) == EGZ_OK);
    CHECK(blocks == expected);
    for (size_t b = 0; b < blocks; b++) CHECK(sum(values, len, 1, indices + b * n, n) % n == 0);
    for (size_t i = 0; i < blocks * n; i++) CHECK(used[indices[i]]++ == 0);
    SAME_IN_EVERY_TYPE(n, expected * n, egz_partition_, n, lifted, len, again, room, &blocks, workspace, words);
    SAME_IN_EVERY_TYPE(n, 0, egz_verify_partition_, n, lifted, len, indices, room, blocks, seen, seen_words);

    uint32_t *last = &values[indices[blocks * n - 1]];
    ++*last;
    CHECK(egz_verify_partition_u32(n, values, len, indices, room, blocks, seen, seen_words) ==
          (n > 1 ? EGZ_ERR_NONZERO_SUM : EGZ_OK));
    --*last;
    free(indices), free(workspace), free(seen), free(used);
}

static void partition(size_t n, size_t len, uint32_t range) {
    size_t promised = (len - n + 1) / n, total = 0;
    uint32_t *values = random_values(len, 0, range);
    partition_in(promised * n, n, values, len, promised);

    /* Now n divides both the number of values and their sum, so there is a last block. */
    len -= len % n;
    for (size_t i = 0; i < len; i++) total += values[i];
    values[0] += (uint32_t)(n - total % n);
    partition_in(len, n, values, len, len / n);
    partition_in(len + n, n, values, len, len / n);
    if (n > 1) {
        partition_in(len - n, n, values, len, len / n - 1);
        partition_in(len - 1, n, values, len, len / n - 1);
        values[0]++;
        partition_in(len, n, values, len, len / n - 1);
    }
    free(values);
}

static void group(uint32_t a, uint32_t b) {
    const uint32_t orders[] = {a, b};
    size_t n = a * b, rows = 2 * n - 1, len = 2 * rows, room = n, words = egz_group_workspace_words(orders, 2);
    uint32_t *values = random_values(2 * rows, 0, 1000), *indices = NEW(uint32_t, n);
    uint32_t *workspace = NEW(uint32_t, words);
    CHECK(egz_solve_group_u32(orders, 2, values, 2 * rows, indices, n, workspace, words) == EGZ_OK);
    CHECK(sum(values, rows, 2, indices, n) % a == 0 && sum(values + 1, rows, 2, indices, n) % b == 0);
    /* Both orders divide n, so a residue modulo n keeps either coordinate. */
    SAME_IN_EVERY_TYPE(n, n, egz_solve_group_, orders, 2, lifted, len, again, n, workspace, words);
    SAME_IN_EVERY_TYPE(n, 0, egz_verify_group_, orders, 2, lifted, len, indices, n);
    values[2 * indices[0] + 1]++;
    CHECK(egz_verify_group_u32(orders, 2, values, len, indices, n) == (b > 1 ? EGZ_ERR_NONZERO_SUM : EGZ_OK));
    free(values), free(indices), free(workspace);
}

/* The size queries at their limits, which on a 32-bit platform are near overflow. */
static void sizes(void) {
    size_t most = EGZ_MAX_N, most_words = PTRDIFF_MAX / 4, n = 1;
    CHECK(most == (sizeof(size_t) == 4 ? 134217711 : 2147483647));
    for (; n < most; n += (most - n) / 16 + 1) {
        CHECK(egz_workspace_words(n) == EGZ_WORKSPACE_WORDS(n));
        CHECK(egz_partition_workspace_words(n) <= most_words);
        CHECK(egz_partition_workspace_words(n) == 0 ||
              egz_partition_workspace_words(n) == EGZ_PARTITION_WORKSPACE_WORDS(n));
    }
    CHECK(egz_workspace_words(most) == EGZ_WORKSPACE_WORDS(most));
    CHECK(egz_workspace_words(most) <= most_words);
    CHECK(egz_workspace_words(0) == 0 && egz_workspace_words(most + 1) == 0);
    for (n = SIZE_MAX; n > most; n /= 2) {
        CHECK(egz_workspace_words(n) == 0 && egz_partition_workspace_words(n) == 0);
    }
    for (uint32_t orders[] = {1, 65535}; orders[0] != 0; orders[0] *= 2) {
        uint64_t order = (uint64_t)orders[0] * orders[1];
        size_t words = egz_group_workspace_words(orders, 2);
        CHECK(words == 0 ? order > most / 2 : order <= most && order < words && words <= most_words);
    }
    for (n = 1; n <= EGZ_COMPACT_MAX_N; n++) {
        CHECK(egz_compact_workspace_words(n) == EGZ_COMPACT_WORKSPACE_WORDS(n));
        CHECK(2 * (2 * n - 1 + n + egz_compact_workspace_words(n)) <= 10 * n + n / 8 + 30);
    }
    CHECK(egz_compact_workspace_words(0) == 0 && egz_compact_workspace_words(n) == 0);
    uint32_t word[3];
    CHECK(egz_solve_u32(most, word, 1, word + 1, 1, word + 2, 1) == EGZ_ERR_VALUES_SHORT);
    CHECK(egz_solve_u32(most + 1, word, 1, word + 1, 1, word + 2, 1) == EGZ_ERR_INVALID_N);
}

static uint32_t out[8], work[256];
static size_t count;

/* The call gives `status` and writes no output. */
#define REFUSED(status, call)                                     \
    do {                                                          \
        for (size_t i = 0; i < 8; i++) out[i] = 99;               \
        count = 99;                                               \
        CHECK((call) == (status));                                \
        for (size_t i = 0; i < 8; i++) CHECK(out[i] == 99);       \
        CHECK(count == 99);                                       \
    } while (0)

#define ASKEW(pointer) ((void *)((uintptr_t)(pointer) + 1))

/* Every solver gives the same statuses. `V` is its values' type and `W` its words'. */
#define WRONG_SOLVES(solve, V, W, too_large)                                             \
    do {                                                                                 \
        W *in = NEW(W, 256), *o = (W *)out, *k = (W *)work;                              \
        V *values = (V *)in;                                                             \
        for (W i = 0; i < 5; i++) in[i] = i;                                             \
        REFUSED(EGZ_ERR_INVALID_N, solve(0, values, 5, o, 3, k, w));                     \
        REFUSED(EGZ_ERR_INVALID_N, solve(too_large, values, 5, o, 3, k, w));             \
        REFUSED(EGZ_ERR_INVALID_N, solve(SIZE_MAX, values, 5, o, 3, k, w));              \
        REFUSED(EGZ_ERR_NULL, solve(3, NULL, 5, o, 3, k, w));                            \
        REFUSED(EGZ_ERR_NULL, solve(3, values, 5, NULL, 3, k, w));                       \
        REFUSED(EGZ_ERR_NULL, solve(3, values, 5, o, 3, NULL, w));                       \
        REFUSED(EGZ_ERR_MISALIGNED, solve(3, ASKEW(values), 5, o, 3, k, w));             \
        REFUSED(EGZ_ERR_MISALIGNED, solve(3, values, 5, ASKEW(o), 3, k, w));             \
        REFUSED(EGZ_ERR_MISALIGNED, solve(3, values, 5, o, 3, ASKEW(k), w));             \
        REFUSED(EGZ_ERR_VALUES_SHORT, solve(3, values, 4, o, 3, k, w));                  \
        REFUSED(EGZ_ERR_INDICES_SHORT, solve(3, values, 5, o, 2, k, w));                 \
        REFUSED(EGZ_ERR_WORKSPACE_SHORT, solve(3, values, 5, o, 3, k, w - 1));           \
        REFUSED(EGZ_ERR_OVERLAP, solve(3, (V *)o, 5, o + 4, 3, k, w));                   \
        REFUSED(EGZ_ERR_OVERLAP, solve(3, values, 5, o, 3, in + 4, w));                  \
        REFUSED(EGZ_ERR_OVERLAP, solve(3, values, 5, k + w - 1, 3, k, w));               \
        CHECK(solve(3, values, 5, in + 5, 3, in + 8, w) == EGZ_OK);                      \
        free(in);                                                                        \
    } while (0)

static void wrong_calls(void) {
    static uint32_t v[256] = {1, 2, 3, 5, 4, 6, 7, 8};
    static const uint32_t pair[] = {2, 1}, zero[] = {2, 0}, huge[] = {65536, 65536};
    size_t w = egz_workspace_words(3);
    WRONG_SOLVES(egz_solve_u32, uint32_t, uint32_t, (size_t)EGZ_MAX_N + 1);
    WRONG_SOLVES(egz_paper_solve_u32, uint32_t, uint32_t, (size_t)EGZ_MAX_N + 1);
    w = egz_compact_workspace_words(3);
    WRONG_SOLVES(egz_compact_solve_u16, uint16_t, uint16_t, EGZ_COMPACT_MAX_N + 1);
    WRONG_SOLVES(egz_compact_solve_i16, int16_t, uint16_t, EGZ_COMPACT_MAX_N + 1);

    REFUSED(EGZ_ERR_NOT_PRIME, egz_subset_sum_u32(1, v, 5, 0, out, 8, &count, work, 256));
    REFUSED(EGZ_ERR_NOT_PRIME, egz_subset_sum_u32(4, v, 5, 0, out, 8, &count, work, 256));
    REFUSED(EGZ_ERR_ZERO_STEP, egz_subset_sum_u32(5, v, 4, 0, out, 8, &count, work, 256));
    REFUSED(EGZ_ERR_NULL, egz_subset_sum_u32(3, v, 2, 0, out, 8, NULL, work, 256));
    REFUSED(EGZ_ERR_MISALIGNED, egz_subset_sum_u32(3, v, 2, 0, out, 8, ASKEW(&count), work, 256));
    REFUSED(EGZ_ERR_INDICES_SHORT, egz_subset_sum_u32(3, v, 2, 0, out, 1, &count, work, 256));
    size_t *shared = calloc(256, sizeof *shared);
    REFUSED(EGZ_ERR_OVERLAP, egz_subset_sum_u32(3, v, 2, 0, out, 8, shared, (void *)shared, 256));
    REFUSED(EGZ_ERR_OVERLAP, egz_partition_u32(2, (void *)shared, 3, out, 8, shared, work, 256));
    free(shared);

    w = egz_partition_workspace_words(2);
    REFUSED(EGZ_ERR_VALUES_SHORT, egz_partition_u32(2, v, 2, out, 8, &count, work, w));
    REFUSED(EGZ_ERR_INDICES_SHORT, egz_partition_u32(2, v, 8, out, 5, &count, work, w));
    REFUSED(EGZ_ERR_WORKSPACE_SHORT, egz_partition_u32(2, v, 8, out, 8, &count, work, w - 1));
    REFUSED(EGZ_ERR_TOO_LONG, egz_partition_u32(2, v, SIZE_MAX, out, SIZE_MAX, &count, work, w));

    w = egz_group_workspace_words(pair, 2);
    REFUSED(EGZ_ERR_NULL, egz_solve_group_u32(NULL, 2, v, 6, out, 8, work, w));
    REFUSED(EGZ_ERR_ZERO_RANK, egz_solve_group_u32(pair, 0, v, 6, out, 8, work, w));
    REFUSED(EGZ_ERR_ZERO_ORDER, egz_solve_group_u32(zero, 2, v, 6, out, 8, work, w));
    REFUSED(EGZ_ERR_GROUP_TOO_LARGE, egz_solve_group_u32(huge, 2, v, 6, out, 8, work, w));
    REFUSED(EGZ_ERR_RAGGED_VALUES, egz_solve_group_u32(pair, 2, v, 7, out, 8, work, w));
    REFUSED(EGZ_ERR_VALUES_SHORT, egz_solve_group_u32(pair, 2, v, 4, out, 8, work, w));
    REFUSED(EGZ_ERR_WORKSPACE_SHORT, egz_solve_group_u32(pair, 2, v, 6, out, 8, work, w - 1));
    work[0] = 2;
    REFUSED(EGZ_ERR_OVERLAP, egz_solve_group_u32(work, 1, v, 3, out, 8, work, 256));
    CHECK(egz_group_workspace_words(NULL, 2) == 0 && egz_group_workspace_words(zero, 2) == 0);
}

/* Every checker of one block gives the same statuses. `V` is its values' type and `I` its indices'. */
#define WRONG_BLOCKS(verify, V, I, too_large)                                  \
    do {                                                                       \
        static const V v[] = {1, 2, 3, 5, 4};                                  \
        static const I right[] = {0, 1, 2, 99};                                \
        CHECK(verify(3, v, 5, right, 3) == EGZ_OK);                            \
        CHECK(verify(3, v, 5, right, 4) == EGZ_OK);                            \
        CHECK(verify(3, v, 5, (I[]){0, 1, 3}, 3) == EGZ_ERR_NONZERO_SUM);      \
        CHECK(verify(3, v, 5, (I[]){0, 1, 5}, 3) == EGZ_ERR_INDEX_RANGE);      \
        CHECK(verify(3, v, 5, (I[]){1, 1, 1}, 3) == EGZ_ERR_INDEX_ORDER);      \
        CHECK(verify(3, v, 5, (I[]){0, 2, 1}, 3) == EGZ_ERR_INDEX_ORDER);      \
        CHECK(verify(0, v, 5, right, 3) == EGZ_ERR_INVALID_N);                 \
        CHECK(verify(too_large, v, 5, right, 3) == EGZ_ERR_INVALID_N);         \
        CHECK(verify(3, v, 4, right, 3) == EGZ_ERR_VALUES_SHORT);              \
        CHECK(verify(3, v, 5, right, 2) == EGZ_ERR_INDICES_SHORT);             \
        CHECK(verify(3, NULL, 5, right, 3) == EGZ_ERR_NULL);                   \
        CHECK(verify(3, v, 5, NULL, 3) == EGZ_ERR_NULL);                       \
        CHECK(verify(3, v, 5, ASKEW(right), 3) == EGZ_ERR_MISALIGNED);         \
    } while (0)

static void wrong_blocks(void) {
    WRONG_BLOCKS(egz_verify_u32, uint32_t, uint32_t, (size_t)EGZ_MAX_N + 1);
    WRONG_BLOCKS(egz_verify_i64, int64_t, uint32_t, (size_t)EGZ_MAX_N + 1);
    WRONG_BLOCKS(egz_compact_verify_u16, uint16_t, uint16_t, EGZ_COMPACT_MAX_N + 1);
    WRONG_BLOCKS(egz_compact_verify_i16, int16_t, uint16_t, EGZ_COMPACT_MAX_N + 1);
}

static void wrong_partitions(void) {
    static uint32_t v[] = {1, 3, 2, 4, 5, 7}, right[] = {0, 1, 2, 3, 4, 5, 99, 99};
#define VERDICT(blocks, ...) egz_verify_partition_u32(2, v, 6, (uint32_t[]){__VA_ARGS__}, 6, blocks, work, 1)
    CHECK(VERDICT(3, 4, 5, 0, 1, 2, 3) == EGZ_OK);
    CHECK(VERDICT(2, 0, 1, 2, 3, 9, 9) == EGZ_OK);
    CHECK(VERDICT(1, 0, 1, 2, 3, 4, 5) == EGZ_ERR_TOO_FEW_BLOCKS);
    CHECK(VERDICT(0, 0, 1, 2, 3, 4, 5) == EGZ_ERR_TOO_FEW_BLOCKS);
    CHECK(VERDICT(3, 0, 1, 2, 4, 3, 5) == EGZ_ERR_NONZERO_SUM);
    CHECK(VERDICT(3, 0, 1, 2, 3, 1, 5) == EGZ_ERR_INDEX_ORDER);
    CHECK(VERDICT(3, 0, 1, 2, 3, 5, 4) == EGZ_ERR_INDEX_ORDER);
    CHECK(VERDICT(3, 0, 1, 2, 3, 4, 6) == EGZ_ERR_INDEX_RANGE);
    CHECK(VERDICT(4, 0, 1, 2, 3, 4, 5) == EGZ_ERR_INDICES_SHORT);
    CHECK(VERDICT(SIZE_MAX / 2 + 4, 0, 1, 2, 3, 4, 5) == EGZ_ERR_INDICES_SHORT);

    CHECK(egz_verify_partition_u32(2, v, 6, right, 8, 3, work, 256) == EGZ_OK);
    CHECK(egz_verify_partition_u32(2, v, 6, right, 8, 3, right + 6, 1) == EGZ_OK);
    CHECK(egz_verify_partition_u32(2, v, 6, right, 8, 3, right + 5, 1) == EGZ_ERR_OVERLAP);
    CHECK(egz_verify_partition_u32(2, v, 6, right, 8, 3, v + 5, 1) == EGZ_ERR_OVERLAP);
    CHECK(egz_verify_partition_u32(0, v, 6, right, 8, 3, work, 1) == EGZ_ERR_INVALID_N);
    CHECK(egz_verify_partition_u32(2, v, 2, right, 8, 1, work, 1) == EGZ_ERR_VALUES_SHORT);
    CHECK(egz_verify_partition_u32(2, v, 6, right, 8, 3, work, 0) == EGZ_ERR_WORKSPACE_SHORT);
    CHECK(egz_verify_partition_u32(2, v, SIZE_MAX, right, 8, 3, work, SIZE_MAX) == EGZ_ERR_TOO_LONG);
    CHECK(egz_verify_partition_u32(2, NULL, 6, right, 8, 3, work, 1) == EGZ_ERR_NULL);
    CHECK(egz_verify_partition_u32(2, v, 6, NULL, 8, 3, work, 1) == EGZ_ERR_NULL);
    CHECK(egz_verify_partition_u32(2, v, 6, right, 8, 3, NULL, 1) == EGZ_ERR_NULL);
    CHECK(egz_verify_partition_u32(2, v, 6, right, 8, 3, ASKEW(work), 1) == EGZ_ERR_MISALIGNED);
    CHECK(v[5] == 7 && right[5] == 5);
}

static void wrong_groups(void) {
    static const uint32_t orders[] = {1, 2, 0}, v[] = {0, 1, 0, 2, 0, 3}, right[] = {0, 2, 99};
    CHECK(egz_verify_group_u32(orders, 2, v, 6, right, 2) == EGZ_OK);
    CHECK(egz_verify_group_u32(orders, 2, v, 6, right, 3) == EGZ_OK);
    CHECK(egz_verify_group_u32(orders, 2, v, 6, (uint32_t[]){0, 1}, 2) == EGZ_ERR_NONZERO_SUM);
    CHECK(egz_verify_group_u32(orders, 2, v, 6, (uint32_t[]){0, 3}, 2) == EGZ_ERR_INDEX_RANGE);
    CHECK(egz_verify_group_u32(orders, 2, v, 6, (uint32_t[]){2, 2}, 2) == EGZ_ERR_INDEX_ORDER);
    CHECK(egz_verify_group_u32(orders, 2, v, 6, right, 1) == EGZ_ERR_INDICES_SHORT);
    CHECK(egz_verify_group_u32(orders, 2, v, 4, right, 2) == EGZ_ERR_VALUES_SHORT);
    CHECK(egz_verify_group_u32(orders, 2, v, 5, right, 2) == EGZ_ERR_RAGGED_VALUES);
    CHECK(egz_verify_group_u32(orders, 0, v, 6, right, 2) == EGZ_ERR_ZERO_RANK);
    CHECK(egz_verify_group_u32(orders, 3, v, 6, right, 2) == EGZ_ERR_ZERO_ORDER);
    CHECK(egz_verify_group_u32(NULL, 2, v, 6, right, 2) == EGZ_ERR_NULL);
}

static void messages(void) {
    for (egz_status a = -1; a <= EGZ_ERR_TOO_FEW_BLOCKS; a++) {
        CHECK(strlen(egz_status_message(a)) > 0);
        for (egz_status b = -1; b < a; b++) {
            CHECK(strcmp(egz_status_message(a), egz_status_message(b)) != 0);
        }
    }
    CHECK(strcmp(egz_status_message(INT32_MAX), egz_status_message(INT32_MIN)) == 0);
}

int main(void) {
    static const uint32_t primes[] = {2, 3, 31, 37, 1009, 10007};
    static const uint32_t composites[] = {625, 729, 1024, 31 * 37, 2310, 101 * 101};
    for (size_t n = 1; n <= 130; n++) solve(n, 3), solve(n, 9), solve(n, UINT32_MAX);
    for (size_t i = 0; i < 6; i++) {
        for (uint32_t range = 2; range < 30000; range *= 5) {
            solve(primes[i], range), solve(composites[i], range);
            subset_sum(primes[i], range < primes[i] ? range : primes[i] - 1);
            partition(i * i * i + 1, 1000 + range % 7, range);
        }
        group((uint32_t)i + 1, 6), group(37, (uint32_t)i + 1);
    }
    static const uint32_t near_limit[] = {1, 2, 45, 32749, 181 * 181, 2 * 16381, 32767};
    for (size_t i = 0; i < 7; i++) {
        compact(near_limit[i], 0, 65536), compact(near_limit[i], 65533, 6), compact(near_limit[i], 32765, 6);
    }
    sizes();
    wrong_calls();
    wrong_blocks();
    wrong_partitions();
    wrong_groups();
    messages();
    CHECK(egz_version() == EGZ_VERSION);
    return 0;
}
