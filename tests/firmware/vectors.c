#include "vectors.h"

/* These change whenever the solver chooses other answers. `cargo test` prints the new ones. */
static const uint32_t expected_digests[PARTS] = {0x3B7AE5DFu, 0x13CF7593u, 0x28C2B68Fu, 0xEC5C2DEDu, 0xA9F19701u};

#define LENGTH(array) (sizeof(array) / sizeof *(array))

union buffers buffers;
uint32_t digests[PARTS];

/* A hash of all the indices so far. */
static uint32_t digest;

void narrow_input(uint32_t n) {
    for (uint32_t i = 0; i < 2 * n - 1; i++) buffers.compact.values[i] = (uint16_t)buffers.words[i];
}

bool is_compact_answer(uint32_t n) {
    const uint16_t *chosen = buffers.compact.indices;
    uint32_t sum = 0;
    for (uint32_t i = 0; i < n; i++) {
        if (chosen[i] >= 2 * n - 1 || (i > 0 && chosen[i] <= chosen[i - 1])) return false;
        sum += buffers.compact.values[chosen[i]];
    }
    return sum % n == 0;
}

/* The same residues as negative values give the same answer. */
static bool solve_compact(enum family family, uint32_t n) {
    struct compact *b = &buffers.compact;
    uint32_t before = digest, words = EGZ_COMPACT_WORKSPACE_WORDS(n);
    make_input(family, n, buffers.words);
    narrow_input(n);
    egz_status status = egz_compact_solve_u16(n, b->values, 2 * n - 1, b->indices, n, b->workspace, words);
    if (status != EGZ_OK || !is_compact_answer(n)) return false;
    if (egz_compact_verify_u16(n, b->values, 2 * n - 1, b->indices, n) != EGZ_OK) return false;
    for (uint32_t i = 0; i < n; i++) digest = (digest ^ b->indices[i]) * 16777619u;

    for (uint32_t i = 0; i < 2 * n - 1; i++) b->values[i] = (uint16_t)(b->values[i] % n - 32768 / n * n);
    status = egz_compact_solve_i16(n, (int16_t *)b->values, 2 * n - 1, b->indices, n, b->workspace, words);
    for (uint32_t i = 0; i < n; i++) before = (before ^ b->indices[i]) * 16777619u;
    if (status != EGZ_OK || before != digest) return false;

    /* The checker accepts that answer, but not once a chosen value has moved by 1. */
    status = egz_compact_verify_i16(n, (int16_t *)b->values, 2 * n - 1, b->indices, n);
    b->values[b->indices[0]] ^= 1;
    egz_status changed = egz_compact_verify_i16(n, (int16_t *)b->values, 2 * n - 1, b->indices, n);
    return status == EGZ_OK && changed == (n > 1 ? EGZ_ERR_NONZERO_SUM : EGZ_OK);
}

static const char *run_compact_part(void) {
    for (uint32_t n = 1; n <= 300; n++) {
        if (!solve_compact((enum family)(n % FAMILIES), n)) return "wrong answer from egz_compact_*";
    }
    for (enum family family = UNIFORM; family < FAMILIES; family++) {
        for (const uint16_t *n = small_moduli; *n != 0; n++) {
            if (!solve_compact(family, *n)) return "wrong answer from egz_compact_*";
        }
    }
    return NULL;
}

#if CAPACITY > 1

#define values (buffers.full.values)
#define indices (buffers.full.indices)
#define workspace (buffers.full.workspace)

static void record(size_t count) {
    for (size_t i = 0; i < count; i++) digest = (digest ^ indices[i]) * 16777619u;
}

/* The sum of one coordinate of some rows, modulo `modulus`. */
static uint32_t sum(const uint32_t *rows, size_t count, size_t rank, size_t coordinate,
                    uint32_t modulus) {
    uint32_t total = 0;
    for (size_t i = 0; i < count; i++) total += values.u32[rows[i] * rank + coordinate] % modulus;
    return total % modulus;
}

static bool solve(enum family family, uint32_t n) {
    make_input(family, n, values.u32);
    egz_status status =
        egz_solve_u32(n, values.u32, 2 * n - 1, indices, n, workspace, EGZ_WORKSPACE_WORDS(n));
    record(n);
    return status == EGZ_OK && is_answer(n, values.u32, indices);
}

static bool solve_by_paper(enum family family, uint32_t n) {
    make_input(family, n, values.u32);
    egz_status status =
        egz_paper_solve_u32(n, values.u32, 2 * n - 1, indices, n, workspace, EGZ_WORKSPACE_WORDS(n));
    record(n);
    return status == EGZ_OK && is_answer(n, values.u32, indices);
}

/* The same residues in wide values of both signs give the same answer. */
static bool solve_wide(enum family family, uint32_t n) {
    uint32_t before = digest;
    solve(family, n);
    uint32_t narrow = digest;
    for (size_t i = 2 * n - 1; i-- > 0;) {
        int64_t lift = (i % 2 ? INT64_MIN : INT64_MAX - 65536) / n * n;
        values.i64[i] = lift + values.u32[i];
    }
    egz_status status =
        egz_solve_i64(n, values.i64, 2 * n - 1, indices, n, workspace, LENGTH(workspace));
    digest = before;
    record(n);
    return status == EGZ_OK && digest == narrow && egz_verify_i64(n, values.i64, 2 * n - 1, indices, n) == EGZ_OK;
}

static bool subset_sum(enum family family, uint32_t p) {
    size_t count = 0;
    make_input(family, p, values.u32);
    for (size_t i = 0; i < p - 1; i++) values.u32[i] += values.u32[i] % p == 0;
    egz_status status = egz_subset_sum_u32(p, values.u32, p - 1, p / 3, indices, LENGTH(indices),
                                           &count, workspace, LENGTH(workspace));
    record(count);
    return status == EGZ_OK && sum(indices, count, 1, 0, p) == p / 3;
}

static bool partition(enum family family, uint32_t n) {
    size_t blocks = 0;
    make_input(family, 200, values.u32);
    egz_status status = egz_partition_u32(n, values.u32, 399, indices, LENGTH(indices), &blocks,
                                          workspace, LENGTH(workspace));
    record(blocks * n);
    for (size_t block = 0; block < blocks; block++) {
        if (sum(indices + block * n, n, 1, 0, n) != 0) return false;
    }
    return status == EGZ_OK && blocks == (400 - n) / n;
}

/* n divides the number of values and their sum, so every value is in a block. The checker must read
 * the last one too. */
static bool partition_with_last_block(enum family family, uint32_t n) {
    size_t blocks = 0, len = 200 / n * n;
    make_input(family, 200, values.u32);
    for (size_t i = 0; i < len; i++) indices[i] = i;
    values.u32[0] += n - sum(indices, len, 1, 0, n);
    egz_status status = egz_partition_u32(n, values.u32, len, indices, len, &blocks, workspace, LENGTH(workspace));
    if (status != EGZ_OK || blocks != len / n || sum(indices + len - n, n, 1, 0, n) != 0) return false;
    record(len);

    status = egz_verify_partition_u32(n, values.u32, len, indices, len, blocks, workspace, LENGTH(workspace));
    values.u32[indices[len - 1]]++;
    egz_status changed = egz_verify_partition_u32(n, values.u32, len, indices, len, blocks, workspace, LENGTH(workspace));
    return status == EGZ_OK && changed == EGZ_ERR_NONZERO_SUM;
}

static bool group(enum family family) {
    static const uint32_t orders[] = {6, 4, 5};
    make_input(family, 360, values.u32);
    egz_status status = egz_solve_group_u32(orders, 3, values.u32, 3 * 239, indices,
                                            LENGTH(indices), workspace, LENGTH(workspace));
    record(120);
    for (size_t c = 0; c < 3; c++) {
        if (status != EGZ_OK || sum(indices, 120, 3, c, orders[c]) != 0) return false;
    }
    return true;
}

/* Both coordinates of row r are r times a number prime to 6, and these row numbers sum to 18. */
static bool check_group(void) {
    static const uint32_t orders[] = {2, 3}, rows[] = {0, 1, 2, 3, 4, 8};
    for (uint32_t i = 0; i < 2 * 11; i++) values.u32[i] = i / 2 * 400000001u;
    egz_status status = egz_verify_group_u32(orders, 2, values.u32, 2 * 11, rows, 6);
    values.u32[2 * 8 + 1]++;
    return status == EGZ_OK && egz_verify_group_u32(orders, 2, values.u32, 2 * 11, rows, 6) == EGZ_ERR_NONZERO_SUM;
}

static const char *run_small_part(void) {
    for (enum family family = UNIFORM; family < FAMILIES; family++) {
        if (!solve_wide(family, 199)) return "wrong answer from egz_solve_i64 or its checker";
        for (const uint16_t *n = small_moduli; *n != 0; n++) {
            if (!solve(family, *n)) return "wrong answer from egz_solve_u32";
            if (!solve_by_paper(family, *n)) return "wrong answer from egz_paper_solve_u32";
        }
    }
    return NULL;
}

static const char *run_operations_part(void) {
    for (enum family family = UNIFORM; family < FAMILIES; family++) {
        if (!subset_sum(family, 397)) return "wrong answer from egz_subset_sum_u32";
        if (!partition(family, 35) || !partition(family, 6)) return "wrong answer from egz_partition_u32";
        if (!group(family)) return "wrong answer from egz_solve_group_u32";
    }
    return NULL;
}

static const char *run_checkers_part(void) {
    for (enum family family = UNIFORM; family < FAMILIES; family++) {
        if (!partition_with_last_block(family, 35)) return "a partition's last block is wrong, or is not checked";
    }
    return check_group() ? NULL : "wrong verdict from egz_verify_group_u32";
}

static const char *run_large_part(void) {
    for (enum family family = UNIFORM; family < FAMILIES; family++) {
        for (const uint16_t *n = large_moduli; *n != 0; n++) {
            if (!solve(family, *n)) return "wrong answer from egz_solve_u32";
            if (!solve_wide(family, *n)) return "wrong answer from egz_solve_i64 or its checker";
            if (!solve_by_paper(family, *n)) return "wrong answer from egz_paper_solve_u32";
            if (!solve_compact(family, *n)) return "wrong answer from egz_compact_*";
        }
    }
    return NULL;
}

#endif

static bool fits(enum part part) {
#ifdef ONLY_PART
    /* For a chip whose flash holds the code of one part alone. */
    if (part != ONLY_PART) return false;
#endif
    return part == COMPACT_PART ? COMPACT_CAPACITY > 1 : part == LARGE_PART ? CAPACITY >= 65535 : CAPACITY > 1;
}

static const char *run_part(enum part part) {
#if CAPACITY > 1
    if (part == SMALL_PART && fits(SMALL_PART)) return run_small_part();
    if (part == OPERATIONS_PART && fits(OPERATIONS_PART)) return run_operations_part();
    if (part == CHECKERS_PART && fits(CHECKERS_PART)) return run_checkers_part();
    if (part == LARGE_PART && fits(LARGE_PART)) return run_large_part();
#endif
    return fits(COMPACT_PART) && part == COMPACT_PART ? run_compact_part() : NULL;
}

const char *run_vectors(void) {
    bool same = true;
    for (enum part part = COMPACT_PART; part < PARTS; part++) {
        if (!fits(part)) continue;
        digest = 2166136261u;
        const char *failure = run_part(part);
        if (failure != NULL) return failure;
        digests[part] = digest;
        same = same && digest == expected_digests[part];
    }
    return same ? NULL : "the answers differ from those on other platforms";
}
