/* Test vectors that every platform must answer with the same indices. */
#ifndef VECTORS_H
#define VECTORS_H

#include "inputs.h"

#include <egz.h>

/* The largest n that each solver's buffers hold. A capacity of 1 leaves its solvers out. */
#ifndef CAPACITY
#define CAPACITY 100003
#define COMPACT_CAPACITY EGZ_COMPACT_MAX_N
#endif

/* One solver is used at a time, so they share their memory. */
extern union buffers {
    struct full {
        union {
            uint32_t u32[2 * CAPACITY];
            int64_t i64[CAPACITY];
        } values;
        uint32_t indices[CAPACITY], workspace[EGZ_WORKSPACE_WORDS(CAPACITY)];
    } full;
    struct compact {
        uint16_t values[2 * COMPACT_CAPACITY - 1], indices[COMPACT_CAPACITY];
        uint16_t workspace[EGZ_COMPACT_WORKSPACE_WORDS(COMPACT_CAPACITY)];
    } compact;
    uint32_t words[2 * COMPACT_CAPACITY];
} buffers;

/* Turns the 2n - 1 values in `words` into the compact solver's, in place. */
void narrow_input(uint32_t n);

/* `is_answer`, on the compact buffers. */
bool is_compact_answer(uint32_t n);

/* The vectors for the compact solver, for the other two on a small board, for subset sums, partitions
 * and groups, for the last block and the checkers of partitions and groups, and for a large n. */
enum part { COMPACT_PART, SMALL_PART, OPERATIONS_PART, CHECKERS_PART, LARGE_PART, PARTS };

/* For each part, a hash of the indices that `run_vectors` was given. */
extern uint32_t digests[PARTS];

/* Solves and checks every vector that fits. Returns what went wrong, or NULL. */
const char *run_vectors(void);

#endif
